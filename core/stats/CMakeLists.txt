find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(Boost 1.74 REQUIRED)

miara_library(miara_stats)
target_link_libraries(miara_stats PRIVATE Eigen3::Eigen Boost::headers)
