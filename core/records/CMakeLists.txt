pkg_check_modules(Sodium REQUIRED IMPORTED_TARGET libsodium)

miara_library(miara_records)
target_link_libraries(miara_records PUBLIC miara_report miara_files PRIVATE PkgConfig::Sodium)
miara_join_sources(miara_records)
