miara_library(miara_study)
target_link_libraries(miara_study PUBLIC miara_text)
set_source_files_properties(study.cpp PROPERTIES COMPILE_DEFINITIONS MIARA_VERSION="${PROJECT_VERSION}")
miara_join_sources(miara_study)
