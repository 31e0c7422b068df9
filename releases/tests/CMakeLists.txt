find_package(Boost 1.74 REQUIRED)
find_package(rapidcheck REQUIRED)

function(halin_program_for release)
  add_executable(program-for-${release} ../${release}/program.cpp)
  target_compile_options(program-for-${release} PRIVATE -O0)
  target_link_libraries(program-for-${release} PRIVATE ${ARGN})
endfunction()

halin_program_for(1.0.0 halin::core halin::checker halin::proptests Boost::headers)
halin_program_for(1.1.0 halin::certify halin::formats)

halin_python_tests(releases)
