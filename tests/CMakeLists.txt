find_package(Qt6 REQUIRED COMPONENTS Test)

add_library(miara_simulated STATIC support/polish_examples.cpp support/simulated.cpp support/simulated_control.cpp
    support/simulated_method.cpp support/simulated_organisms.cpp support/simulated_pesticides.cpp
    support/simulated_properties.cpp support/simulated_runs.cpp)
miara_configure(miara_simulated)
miara_join_sources(miara_simulated)
miara_uses_headers(miara_simulated Core)
target_link_libraries(miara_simulated PUBLIC miara_core)

add_executable(make_examples tools/make_examples.cpp)
miara_configure(make_examples)
miara_uses_headers(make_examples Core)
target_link_libraries(make_examples PRIVATE miara_simulated)

add_executable(make_pictures tools/make_pictures.cpp)
miara_configure(make_pictures)
miara_uses_headers(make_pictures Widgets)
target_link_libraries(make_pictures PRIVATE miara_ui miara_simulated)

file(GLOB_RECURSE suites CONFIGURE_DEPENDS core/*_test.cpp ui/*_test.cpp app/*_test.cpp)
if(NOT MIARA_CHARTS)
    list(FILTER suites EXCLUDE REGEX "/qt_charts_test.cpp$")
endif()
add_executable(miara_tests support/suite.cpp support/driver.cpp support/random_layout.cpp support/table_cases.cpp
    support/wine.cpp ${suites})
miara_configure(miara_tests)
set_target_properties(miara_tests PROPERTIES AUTOMOC ON)
target_link_libraries(miara_tests PRIVATE miara_ui miara_simulated Qt6::Test PkgConfig::Minizip)
if(MIARA_CHARTS)
    target_link_libraries(miara_tests PRIVATE Qt6::Charts)
endif()
target_compile_definitions(miara_tests PRIVATE MIARA_SOURCE="${PROJECT_SOURCE_DIR}"
    MIARA_PROGRAM="$<TARGET_FILE:miara>" MIARA_LUPDATE="$<TARGET_FILE:Qt6::lupdate>")
# The tests' own code needs no speed, and compiles in half the time.
target_compile_options(miara_tests PRIVATE -O0)
miara_join_sources(miara_tests)
miara_keep_apart_on_windows(support/wine.cpp)
# Its own, because GCC cannot use headers that were precompiled with other options.
miara_precompile(miara_tests ${widget_headers} QProcess QTemporaryDir QTest)
add_dependencies(miara_tests miara)

foreach(file ${suites})
    file(STRINGS ${file} declaration REGEX "^class [A-Za-z]+Test ")
    string(REGEX MATCH "[A-Za-z]+Test" suite "${declaration}")
    add_test(NAME ${suite} COMMAND miara_tests ${suite})
endforeach()

set(program $<TARGET_FILE:miara>)
if(CMAKE_CROSSCOMPILING)
    # The reference scripts run on Linux, and take the program as one word.
    file(GENERATE OUTPUT miara-under-wine CONTENT "#!/bin/sh\nexec wine '${program}' \"$@\"\n"
        FILE_PERMISSIONS OWNER_READ OWNER_WRITE OWNER_EXECUTE)
    set(program ${CMAKE_CURRENT_BINARY_DIR}/miara-under-wine)
endif()
set(reference ${PROJECT_SOURCE_DIR}/../shared/reference)
function(miara_reference_test name script)
    add_test(NAME Reference.${name} COMMAND sh -c [[test -f "$1" || exit 77; exec python3 "$@"]] sh
        ${reference}/${script} ${program} ${ARGN})
    set_tests_properties(Reference.${name} PROPERTIES SKIP_RETURN_CODE 77)
endfunction()
foreach(cases cases nist files published layouts verdicts routine everyday field sectors)
    miara_reference_test(${cases} check ${reference}/${cases}.json)
endforeach()
miara_reference_test(lab-files check ${reference}/../lab-files/cases.json)
miara_reference_test(kinds check ${reference}/kinds.json)

foreach(simulation virtual-lab everyday-lab after-approval)
    miara_reference_test(${simulation} ${simulation})
endforeach()

add_subdirectory(numerics)
if(WIN32)
    add_test(NAME Installation COMMAND python3 ${CMAKE_CURRENT_SOURCE_DIR}/windows/installation.py ${PROJECT_BINARY_DIR}
        ${PROJECT_VERSION})
    return()
endif()

# Under a Polish locale the C library reads and writes numbers with a comma.
set(locales ${CMAKE_CURRENT_BINARY_DIR}/locales)
file(MAKE_DIRECTORY ${locales})
add_test(NAME Polish.locale COMMAND localedef -i pl_PL -f UTF-8 ${locales}/pl_PL.UTF-8)
set_tests_properties(Polish.locale PROPERTIES FIXTURES_SETUP polish)
foreach(suite ApprovalTest CommandLineTest ExportTest ImportLayoutTest ImportTest MarkupReaderTest NumbersTest ProtocolTest StudyTest
        WorkbookReaderTest)
    add_test(NAME Polish.${suite} COMMAND miara_tests ${suite})
    set_tests_properties(Polish.${suite} PROPERTIES FIXTURES_REQUIRED polish
        ENVIRONMENT "LOCPATH=${locales};LC_ALL=pl_PL.UTF-8;MIARA_EXPECT_DECIMAL_COMMA=1")
endforeach()

add_test(NAME Installation COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/installation.sh ${PROJECT_BINARY_DIR})

add_subdirectory(bench)
add_subdirectory(fuzz)
