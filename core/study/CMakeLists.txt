pkg_check_modules(Sodium REQUIRED IMPORTED_TARGET libsodium)

miara_library(miara_study)
target_link_libraries(miara_study PUBLIC miara_uncertainty Qt6::Core PRIVATE miara_translations PkgConfig::Sodium)
set_source_files_properties(study.cpp PROPERTIES COMPILE_DEFINITIONS MIARA_VERSION="${PROJECT_VERSION}" SKIP_PRECOMPILE_HEADERS ON)
miara_precompile(miara_study QDateTime QHash QMap QRegularExpression QSet QStringList)
