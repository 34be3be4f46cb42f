file(GLOB_RECURSE embedded CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} examples/*.miara rules/*.json selftest/* miara.png)
file(GLOB_RECURSE manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/manual/*)

add_library(miara_resources STATIC ${embedded})
set_target_properties(miara_resources PROPERTIES LINKER_LANGUAGE CXX)
target_link_libraries(miara_resources PRIVATE Qt6::Core)
qt_add_resources(miara_resources data PREFIX / FILES ${embedded})
qt_add_resources(miara_resources manual PREFIX / BASE ${PROJECT_SOURCE_DIR}/docs FILES ${manual})
