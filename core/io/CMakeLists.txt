pkg_check_modules(XlsxWriter REQUIRED IMPORTED_TARGET xlsxwriter)

miara_library(miara_io)
target_link_libraries(miara_io PUBLIC miara_report PRIVATE miara_resources PkgConfig::Minizip PkgConfig::XlsxWriter)
miara_precompile(miara_io QDir QHash QJsonArray QJsonDocument QJsonObject QMap QRegularExpression QSet any array map)
