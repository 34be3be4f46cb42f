file(GLOB sources CONFIGURE_DEPENDS *.cpp *.h)
add_executable(miara ${sources})
miara_configure(miara)
target_link_libraries(miara PRIVATE miara_ui)
miara_join_sources(miara)
if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
    # Every library that is loaded costs each command about a millisecond.
    target_link_options(miara PRIVATE LINKER:--as-needed)
endif()
