file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.cpp)
add_library(halin_core STATIC ${sources})
add_library(halin::core ALIAS halin_core)
set_target_properties(halin_core PROPERTIES EXPORT_NAME core POSITION_INDEPENDENT_CODE ON)
target_compile_features(halin_core PUBLIC cxx_std_20)
target_include_directories(halin_core
  PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include> PRIVATE src)
