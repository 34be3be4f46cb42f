# As objects, because the lower layers find the list of analyses here when a program is linked.
miara_library(miara_dossier OBJECT)
target_link_libraries(miara_dossier PUBLIC miara_control miara_analyses miara_records miara_import miara_export PRIVATE miara_resources)
miara_join_sources(miara_dossier)

add_library(miara_core INTERFACE)
target_link_libraries(miara_core INTERFACE miara_dossier $<TARGET_OBJECTS:miara_dossier>)
