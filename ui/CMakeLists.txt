set(CMAKE_AUTOMOC ON)
miara_library(miara_ui)
target_link_libraries(miara_ui PUBLIC miara_core Qt6::Widgets Qt6::PrintSupport PRIVATE Qt6::Svg)
miara_join_sources(miara_ui)
