cmake_minimum_required(VERSION 3.25)
project(halin VERSION 1.0.0 LANGUAGES CXX
        DESCRIPTION "Certifying recognition of Halin graphs and D3-reducible graphs")

# As a subproject, halin is a library that needs nothing but a compiler.
option(HALIN_BUILD_PROGRAMS "Build halin and halin-check" ${PROJECT_IS_TOP_LEVEL})
option(HALIN_WARNINGS_ARE_ERRORS "Stop at a compiler warning" OFF)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "The build type" FORCE)
endif()
set(CMAKE_CXX_EXTENSIONS OFF)
add_compile_options(-Wall -Wextra -Wconversion $<$<BOOL:${HALIN_WARNINGS_ARE_ERRORS}>:-Werror>)
include(GNUInstallDirs)
if(PROJECT_IS_TOP_LEVEL)
  set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
endif()

add_subdirectory(core)
add_subdirectory(checker)
add_subdirectory(certify)
