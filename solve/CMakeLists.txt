find_package(Boost 1.74 REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS src/*.cpp)
add_library(halin_solve STATIC ${sources})
add_library(halin::solve ALIAS halin_solve)
set_target_properties(halin_solve PROPERTIES EXPORT_NAME solve POSITION_INDEPENDENT_CODE ON)
target_include_directories(halin_solve
  PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include> PRIVATE src)
target_link_libraries(halin_solve PUBLIC halin::core PRIVATE $<BUILD_INTERFACE:Boost::headers>)
# g++ 12 sees an overlap where Boost assigns "0" to a string.
target_compile_options(halin_solve PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict>)
