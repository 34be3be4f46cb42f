find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(Boost 1.74 REQUIRED)
find_package(Threads REQUIRED)

miara_library(miara_uncertainty)
target_link_libraries(miara_uncertainty PUBLIC miara_stats PRIVATE Eigen3::Eigen Boost::headers Threads::Threads)
miara_join_sources(miara_uncertainty)
if(NOT MSVC)
    # Vectorises the loops over a block of trials. Neither option changes a result.
    set_source_files_properties(formula.cpp sampler.cpp PROPERTIES COMPILE_OPTIONS "-O3;-fno-math-errno")
endif()
