pkg_check_modules(XlsxWriter REQUIRED IMPORTED_TARGET xlsxwriter)

miara_library(miara_export)
target_link_libraries(miara_export PUBLIC miara_report miara_files PRIVATE PkgConfig::Minizip)
miara_join_sources(miara_export)
if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
    # See xlsx_loader.cpp.
    target_include_directories(miara_export SYSTEM PRIVATE ${XlsxWriter_INCLUDE_DIRS})
    target_compile_definitions(miara_export PRIVATE MIARA_LOAD_XLSXWRITER)
else()
    target_link_libraries(miara_export PRIVATE PkgConfig::XlsxWriter)
endif()
