find_package(Boost 1.74 REQUIRED)
find_package(rapidcheck REQUIRED)

add_executable(program-for-1.0.0 ../1.0.0/program.cpp)
target_compile_options(program-for-1.0.0 PRIVATE -O0)
target_link_libraries(program-for-1.0.0
  PRIVATE halin::core halin::checker halin::proptests Boost::headers)

halin_python_tests(releases)
