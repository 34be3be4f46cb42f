miara_library(miara_text)
target_link_libraries(miara_text PUBLIC miara_stats Qt6::Core PRIVATE miara_uncertainty miara_translations)
miara_join_sources(miara_text)
