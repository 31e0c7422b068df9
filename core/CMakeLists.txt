add_library(halin_core
  src/decompositions.cpp
  src/embedding.cpp
  src/graph.cpp
  src/hamiltonian_cycle.cpp
  src/large_array.cpp
  src/plane_graph.cpp
  src/recognize.cpp
  src/reduction.cpp
  src/work_graph.cpp)
add_library(halin::core ALIAS halin_core)
target_compile_features(halin_core PUBLIC cxx_std_20)
target_include_directories(halin_core PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
