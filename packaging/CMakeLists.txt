include(GNUInstallDirs)
set(share ${CMAKE_INSTALL_DATADIR})
set(doc ${share}/doc/miara)

# The program carries its translations, examples and manual within it; these copies are for reading and reuse.
install(TARGETS miara miara-window)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/resources/examples DESTINATION ${share}/miara FILES_MATCHING PATTERN *.miara)
install(FILES ${PROJECT_BINARY_DIR}/translations/miara_pl.qm ${PROJECT_BINARY_DIR}/translations/miara_en.qm
    DESTINATION ${share}/miara/translations)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs DESTINATION ${doc})
install(FILES ${PROJECT_SOURCE_DIR}/README.md ${PROJECT_SOURCE_DIR}/CONTRIBUTING.md DESTINATION ${doc})
install(FILES ${PROJECT_SOURCE_DIR}/LICENSE DESTINATION ${doc} RENAME copyright)

set(CPACK_PACKAGE_NAME miara)
set(CPACK_PACKAGE_CONTACT "The Miara maintainers")
set(CPACK_PACKAGE_DESCRIPTION "Linearity, limits, precision, trueness and measurement uncertainty from replicate
data, with signed protocols in Polish or English.")
set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/LICENSE)
set(CPACK_VERBATIM_VARIABLES ON)

if(WIN32)
    include(windows/installer.cmake)
else()
    file(ARCHIVE_CREATE OUTPUT ${CMAKE_CURRENT_BINARY_DIR}/miara.1.gz PATHS ${CMAKE_CURRENT_SOURCE_DIR}/miara.1 FORMAT raw COMPRESSION GZip)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS miara.1)
    install(FILES ${CMAKE_CURRENT_BINARY_DIR}/miara.1.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
    install(FILES miara.desktop DESTINATION ${share}/applications)
    install(FILES miara-mime.xml DESTINATION ${share}/mime/packages RENAME miara.xml)
    install(FILES org.miara.Miara.metainfo.xml DESTINATION ${share}/metainfo)
    install(FILES ${PROJECT_SOURCE_DIR}/resources/miara.svg DESTINATION ${share}/icons/hicolor/scalable/apps)
    install(FILES ${PROJECT_SOURCE_DIR}/resources/miara.png DESTINATION ${share}/icons/hicolor/128x128/apps)

    set(CPACK_GENERATOR DEB)
    set(CPACK_STRIP_FILES ON)
    set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
    set(CPACK_DEBIAN_PACKAGE_SECTION science)
    set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
    # What is loaded at run time, and so not found among the linked libraries.
    set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, qt6-translations-l10n, fonts-liberation2, fonts-dejavu-core")
    set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "qt6-gtk-platformtheme")
endif()
include(CPack)
