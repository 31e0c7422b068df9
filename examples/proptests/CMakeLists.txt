cmake_minimum_required(VERSION 3.25)
project(own-recogniser LANGUAGES CXX)

find_package(halin 1.0 REQUIRED)
add_executable(own-recogniser own_recogniser.cpp)
target_link_libraries(own-recogniser PRIVATE halin::proptests)
