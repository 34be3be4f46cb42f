pkg_check_modules(XlsxWriter REQUIRED IMPORTED_TARGET xlsxwriter)

miara_library(miara_export)
target_link_libraries(miara_export PUBLIC miara_report miara_files PRIVATE PkgConfig::Minizip PkgConfig::XlsxWriter)
miara_join_sources(miara_export)
