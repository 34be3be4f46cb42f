# Settings that every target of the project shares.

function(miara_configure target)
    target_include_directories(${target} PUBLIC ${PROJECT_SOURCE_DIR})
    if(MSVC)
        target_compile_options(${target} PRIVATE /W4 /utf-8 /fp:precise)
    else()
        # No fused multiply-add unless the code asks for it: the same digits on every processor.
        target_compile_options(${target} PRIVATE -Wall -Wextra -Wconversion -ffp-contract=off)
    endif()
    set_target_properties(${target} PROPERTIES COMPILE_WARNING_AS_ERROR ${MIARA_WERROR})
endfunction()

# A library of every source in the calling folder and below it; static unless a kind follows the name.
function(miara_library target)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
    list(APPEND ARGN STATIC)
    list(GET ARGN 0 kind)
    add_library(${target} ${kind} ${sources})
    miara_configure(${target})
endfunction()

# Most of a file's compile time goes to headers and templates, so neighbouring files are compiled together.
function(miara_join_sources target)
    if(NOT DEFINED CMAKE_UNITY_BUILD)
        set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 20)
    endif()
endfunction()

# Qt's headers are parsed once, for the plain optimised build. The others do without: clang-tidy cannot read what
# GCC has precompiled, and a missing #include must show somewhere.
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_BUILD_TYPE STREQUAL "Release" AND NOT DEFINED CMAKE_UNITY_BUILD)
    set(MIARA_PRECOMPILE ON)
endif()

# Adds the target miara_precompiled_<module>.
function(miara_precompile module)
    if(MIARA_PRECOMPILE)
        set(target miara_precompiled_${module})
        file(CONFIGURE OUTPUT ${target}.cpp CONTENT "")
        add_library(${target} OBJECT ${CMAKE_CURRENT_BINARY_DIR}/${target}.cpp)
        miara_configure(${target})
        target_link_libraries(${target} PRIVATE Qt6::${module})
        list(TRANSFORM ARGN REPLACE "(.+)" "<\\1>")
        target_precompile_headers(${target} PRIVATE ${ARGN})
    endif()
endfunction()

# For a target that uses that module of Qt: Core or Widgets.
function(miara_uses_headers target module)
    if(MIARA_PRECOMPILE)
        target_precompile_headers(${target} REUSE_FROM miara_precompiled_${module})
    endif()
endfunction()

# Runs moc on each file, and returns the outputs: NAME.moc, which the target can #include. AUTOMOC takes twenty
# times as long, because it makes moc read all of Qt's headers again for every file.
function(miara_moc target outputs)
    set(folder ${CMAKE_CURRENT_BINARY_DIR}/${target}_autogen/include)
    file(MAKE_DIRECTORY ${folder})
    set(made)
    foreach(file ${ARGN})
        cmake_path(GET file STEM name)
        add_custom_command(OUTPUT ${folder}/${name}.moc DEPENDS ${file} VERBATIM
            COMMAND Qt6::moc --no-notes ${file} -o ${folder}/${name}.moc)
        list(APPEND made ${folder}/${name}.moc)
    endforeach()
    add_custom_target(${target}_moc DEPENDS ${made})
    add_dependencies(${target} ${target}_moc)
    target_include_directories(${target} SYSTEM PRIVATE ${folder})
    set(${outputs} ${made} PARENT_SCOPE)
endfunction()
