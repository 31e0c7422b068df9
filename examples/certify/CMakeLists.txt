# A project of your own. It takes halin from a git URL if HALIN_URL is set, and otherwise finds it.
cmake_minimum_required(VERSION 3.25)
project(certify_file LANGUAGES CXX)

if(HALIN_URL)
  set(HALIN_BUILD_CERTIFY ON)
  set(HALIN_BUILD_FORMATS ON)
  include(FetchContent)
  FetchContent_Declare(halin GIT_REPOSITORY ${HALIN_URL} GIT_TAG main)
  FetchContent_MakeAvailable(halin)
else()
  find_package(halin REQUIRED)
endif()

add_executable(certify-file certify_file.cpp)
target_link_libraries(certify-file PRIVATE halin::certify halin::formats)
