find_package(Boost 1.74 REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)

foreach(file page.html style.css script.js)
  cmake_path(GET file STEM variable)
  file(READ src/pictures/report/${file} ${variable})
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS src/pictures/report/${file})
endforeach()
configure_file(src/pictures/report/report_files.hpp.in report_files.hpp @ONLY)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.cpp)
add_library(halin_certify STATIC ${sources})
add_library(halin::certify ALIAS halin_certify)
set_target_properties(halin_certify PROPERTIES EXPORT_NAME certify POSITION_INDEPENDENT_CODE ON)

# g++ sees variables inside Boost's planarity test that may not be set.
set_source_files_properties(src/explain/planarity.cpp PROPERTIES
  COMPILE_OPTIONS $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)

# The judges use the checker's own definitions, as "checker/steps.hpp".
target_include_directories(halin_certify
  PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
  PRIVATE src ${PROJECT_SOURCE_DIR} ${CMAKE_CURRENT_BINARY_DIR})
target_link_libraries(halin_certify
  PUBLIC halin::core halin::checker
  PRIVATE $<BUILD_INTERFACE:Boost::headers> $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
