pkg_check_modules(Qpdf REQUIRED IMPORTED_TARGET libqpdf)

miara_library(miara_ui)
target_link_libraries(miara_ui PUBLIC miara_core Qt6::Widgets Qt6::PrintSupport PRIVATE Qt6::Svg PkgConfig::Qpdf)
if(MIARA_CHARTS)
    target_link_libraries(miara_ui PRIVATE Qt6::Charts)
    target_compile_definitions(miara_ui PRIVATE MIARA_CHARTS)
endif()
miara_join_sources(miara_ui)
miara_uses_headers(miara_ui Widgets)
set_target_properties(miara_ui PROPERTIES AUTOMOC ON)

# Qpdf puts names such as Buffer in the global namespace.
set_source_files_properties(print/pdf_navigation.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

find_path(MIARA_ICONS folder2-open.svg PATHS /usr/share/bootstrap-icons/svg REQUIRED DOC "The SVG files of Bootstrap Icons")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS icons.txt)
file(STRINGS icons.txt icons)
list(TRANSFORM icons REPLACE "(.+)" "${MIARA_ICONS}/\\1.svg")
qt_add_resources(miara_ui icons PREFIX /icons BASE ${MIARA_ICONS} FILES ${icons})
