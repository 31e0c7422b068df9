# A project of your own. It takes halin from a git URL if HALIN_URL is set, and otherwise finds it.
cmake_minimum_required(VERSION 3.25)
project(prism LANGUAGES CXX)

if(HALIN_URL)
  include(FetchContent)
  FetchContent_Declare(halin GIT_REPOSITORY ${HALIN_URL} GIT_TAG main)
  FetchContent_MakeAvailable(halin)
else()
  find_package(halin 1.0 REQUIRED)
endif()

add_executable(prism prism.cpp)
target_link_libraries(prism PRIVATE halin::core)
