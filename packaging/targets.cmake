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

# Most of a file's compile time goes to Qt's headers and templates, so neighbouring files are compiled together.
function(miara_join_sources target)
    if(NOT DEFINED CMAKE_UNITY_BUILD)
        set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 12)
    endif()
endfunction()
