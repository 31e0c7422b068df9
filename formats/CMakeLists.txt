find_package(fmt REQUIRED)
find_package(Iconv REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)
find_package(pugixml REQUIRED)
find_package(ZLIB REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(halin_cgraph REQUIRED IMPORTED_TARGET GLOBAL libcgraph)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.cpp)
add_library(halin_formats STATIC ${sources})
add_library(halin::formats ALIAS halin_formats)
set_target_properties(halin_formats PROPERTIES EXPORT_NAME formats POSITION_INDEPENDENT_CODE ON)
target_include_directories(halin_formats
  PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include> PRIVATE src)

# An installed copy finds these by itself: see packaging/halin-config.cmake.in.
set(dependencies fmt::fmt Iconv::Iconv nlohmann_json::nlohmann_json PkgConfig::halin_cgraph
                 pugixml::pugixml ZLIB::ZLIB)
target_link_libraries(halin_formats PUBLIC halin::core PRIVATE "$<BUILD_INTERFACE:${dependencies}>")
