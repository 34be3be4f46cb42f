find_package(Threads REQUIRED)

miara_library(miara_threads)
target_link_libraries(miara_threads PUBLIC Threads::Threads)
miara_join_sources(miara_threads)
