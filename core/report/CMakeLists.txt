miara_library(miara_report)
target_link_libraries(miara_report PUBLIC miara_study)
miara_precompile(miara_report QDate QHash QMap QRegularExpression QSet QStringList any map optional set)
