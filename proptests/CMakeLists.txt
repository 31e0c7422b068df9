# The generators are for anybody who has RapidCheck. Nothing here is compiled without the tests.
add_library(halin_proptests INTERFACE)
add_library(halin::proptests ALIAS halin_proptests)
set_target_properties(halin_proptests PROPERTIES EXPORT_NAME proptests)
target_compile_features(halin_proptests INTERFACE cxx_std_20)
target_include_directories(halin_proptests
  INTERFACE $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
target_link_libraries(halin_proptests INTERFACE rapidcheck)

if(NOT HALIN_BUILD_TESTS)
  return()
endif()
find_package(Boost 1.74 REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)
find_package(rapidcheck REQUIRED)

# It does not link core, so it cannot include it.
add_library(halin_oracles STATIC
  layouts/layouts.cpp
  oracles/definitions.cpp oracles/explanations.cpp oracles/optima.cpp
  oracles/planarity.cpp oracles/rules.cpp oracles/validator.cpp)
target_compile_options(halin_oracles PRIVATE $<$<CONFIG:Release>:-O1>)
target_include_directories(halin_oracles PUBLIC . include)
target_compile_features(halin_oracles PUBLIC cxx_std_20)
target_link_libraries(halin_oracles PUBLIC Boost::headers nlohmann_json::nlohmann_json)

halin_gtest(proptests halin::proptests halin_oracles halin_cli)

add_executable(exhaustive exhaustive.cpp)
target_link_libraries(exhaustive PRIVATE halin_oracles halin::certify halin::formats)
halin_test(proptests.exhaustive-to-7 COMMAND exhaustive 1 7)
halin_test(proptests.exhaustive-8-and-9 COMMAND exhaustive 8 9 LABELS uninstrumented)

# These need a program that needs Coq, so only `./dev prove` builds and runs them.
add_executable(proved-checker-tests EXCLUDE_FROM_ALL
  proved/certificates.cpp proved/files.cpp proved/package.cpp)
set_target_properties(proved-checker-tests PROPERTIES UNITY_BUILD ON)
target_compile_options(proved-checker-tests PRIVATE -O0)
target_link_libraries(proved-checker-tests
  PRIVATE GTest::gtest_main halin::certify halin::proptests halin_oracles)

# Without libFuzzer, a target runs on the files that it is given: the seeds and past findings.
option(HALIN_LINK_LIBFUZZER "Link the fuzz targets with libFuzzer" OFF)
foreach(target checker readers witnesses)
  add_executable(fuzz-${target} fuzz/${target}.cpp)
  target_link_libraries(fuzz-${target} PRIVATE halin_oracles halin_cli)
  if(HALIN_LINK_LIBFUZZER)
    target_link_options(fuzz-${target} PRIVATE -fsanitize=fuzzer)
  else()
    target_sources(fuzz-${target} PRIVATE fuzz/replay.cpp)
    set_target_properties(fuzz-${target} PROPERTIES UNITY_BUILD OFF)
    halin_test(proptests.fuzz-${target}
               COMMAND fuzz-${target} ../checker/tests/fixtures ../formats/tests/fixtures)
  endif()
endforeach()

# packaging/tests builds the examples as a user would. Here they are only named, for clang-tidy.
add_library(examples OBJECT EXCLUDE_FROM_ALL
  ../examples/certify/certify_file.cpp ../examples/library/prism.cpp
  ../examples/proptests/own_recogniser.cpp)
set_target_properties(examples PROPERTIES UNITY_BUILD OFF)
target_link_libraries(examples PRIVATE halin::certify halin::formats halin::proptests)
