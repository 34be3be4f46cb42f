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

# A static library of every source in the calling folder and below it.
function(miara_library target)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
    add_library(${target} STATIC ${sources})
    miara_configure(${target})
endfunction()

function(miara_precompile target)
    list(TRANSFORM ARGN REPLACE "(.+)" "<\\1>" OUTPUT_VARIABLE headers)
    target_precompile_headers(${target} PRIVATE ${headers} <algorithm> <cmath> <functional> <memory> <variant>)
endfunction()
