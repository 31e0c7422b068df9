find_package(Boost 1.74 REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)

foreach(file page.html style.css script.js)
  cmake_path(GET file STEM variable)
  file(READ drawing/report/${file} ${variable})
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS drawing/report/${file})
endforeach()
configure_file(drawing/report/report_files.hpp.in report_files.hpp @ONLY)

file(GLOB sources CONFIGURE_DEPENDS */*.cpp)
list(FILTER sources EXCLUDE REGEX "/tests/[^/]*$")
add_library(halin_certify STATIC ${sources} certificate.cpp judging.cpp verdicts.cpp)
target_include_directories(halin_certify PUBLIC . include ${PROJECT_SOURCE_DIR} PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
target_link_libraries(halin_certify
  PUBLIC halin::core halin::checker PRIVATE Boost::headers nlohmann_json::nlohmann_json)
