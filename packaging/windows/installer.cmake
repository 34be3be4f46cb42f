# The NSIS installer: cmake --preset windows && cmake --build --preset windows, then cpack in build. Untested.
qt_generate_deploy_app_script(TARGET miara-window FILENAME_VARIABLE deploy NO_UNSUPPORTED_PLATFORM_ERROR)
install(SCRIPT ${deploy})
install(DIRECTORY ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/ TYPE BIN FILES_MATCHING PATTERN *.dll)
include(InstallRequiredSystemLibraries)

set(CPACK_GENERATOR NSIS)
set(CPACK_PACKAGE_INSTALL_DIRECTORY Miara)
set(CPACK_PACKAGE_EXECUTABLES miara-window Miara)
set(CPACK_NSIS_ENABLE_UNINSTALL_BEFORE_INSTALL ON)
set(CPACK_NSIS_EXTRA_INSTALL_COMMANDS [[
    WriteRegStr HKCR ".miara" "" "Miara.Study"
    WriteRegStr HKCR "Miara.Study\shell\open\command" "" '"$INSTDIR\bin\miara-window.exe" "%1"']])
set(CPACK_NSIS_EXTRA_UNINSTALL_COMMANDS [[
    DeleteRegKey HKCR ".miara"
    DeleteRegKey HKCR "Miara.Study"]])
