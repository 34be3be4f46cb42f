miara_library(miara_import)
target_link_libraries(miara_import PUBLIC miara_study miara_files PRIVATE PkgConfig::Minizip)
miara_join_sources(miara_import)

# clang-tidy looks for its settings above the file that it is given, and the lint build's are in the build folder.
configure_file(.clang-tidy .clang-tidy COPYONLY)
