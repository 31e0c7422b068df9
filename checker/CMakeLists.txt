find_package(nlohmann_json 3.11 REQUIRED)

add_library(halin_checker STATIC
  bind.cpp checker.cpp definitions.cpp parse.cpp replay.cpp reverse.cpp)
add_library(halin::checker ALIAS halin_checker)
set_target_properties(halin_checker PROPERTIES EXPORT_NAME checker POSITION_INDEPENDENT_CODE ON)
target_compile_features(halin_checker PUBLIC cxx_std_20)
target_link_libraries(halin_checker PRIVATE $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)

# The folder stays flat, so that one command compiles it. Users include <halin/checker.hpp>.
file(CONFIGURE OUTPUT include/halin/checker.hpp
     CONTENT "#include \"${CMAKE_CURRENT_SOURCE_DIR}/checker.hpp\"\n")
target_include_directories(halin_checker
  INTERFACE $<BUILD_INTERFACE:${CMAKE_CURRENT_BINARY_DIR}/include>)

if(HALIN_BUILD_PROGRAMS)
  add_executable(halin-check main.cpp)
  target_link_libraries(halin-check PRIVATE halin::checker)
endif()
