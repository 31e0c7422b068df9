enable_language(C)
find_package(benchmark REQUIRED)
find_package(Boost 1.74 REQUIRED)
find_library(HALIN_LIBPLANARITY planarity REQUIRED)

add_executable(library-bench families.cpp libplanarity.c library_bench.cpp syslo_proskurowski.cpp)
target_link_libraries(library-bench PRIVATE halin::core benchmark::benchmark Boost::headers ${HALIN_LIBPLANARITY})
