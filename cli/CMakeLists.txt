find_package(CLI11 REQUIRED)
find_package(fmt REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)
find_package(Threads REQUIRED)
find_package(ZLIB REQUIRED)

# What the commands are made of, so that tests and fuzzers can link it. It is not installed.
file(GLOB parts CONFIGURE_DEPENDS audit/*.cpp stream/*.cpp system/*.cpp verify/*.cpp)
add_library(halin_cli STATIC ${parts})
target_include_directories(halin_cli PUBLIC .)
target_link_libraries(halin_cli
  PUBLIC halin::audit halin::certify halin::formats halin::solve fmt::fmt Threads::Threads
  PRIVATE nlohmann_json::nlohmann_json ZLIB::ZLIB)

file(GLOB commands CONFIGURE_DEPENDS *.cpp commands/*.cpp)
add_executable(halin ${commands})
target_compile_definitions(halin PRIVATE HALIN_VERSION="${PROJECT_VERSION}")
target_link_libraries(halin PRIVATE halin_cli CLI11::CLI11)
