# How every folder declares its tests.
find_package(GTest REQUIRED)

# Debian's python3-* modules are for the system's interpreter, whatever else is on the PATH.
find_program(HALIN_PYTHON python3 HINTS /usr/bin REQUIRED)

# Tests that call the programs find this build's on the PATH.
function(halin_test name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "COMMAND;LABELS")
  add_test(NAME ${name} COMMAND ${arg_COMMAND} WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
  set_tests_properties(${name} PROPERTIES
    LABELS "${arg_LABELS}"
    ENVIRONMENT "PYTHONDONTWRITEBYTECODE=1;HALIN_BUILD=${PROJECT_BINARY_DIR};CXX=${CMAKE_CXX_COMPILER}"
    ENVIRONMENT_MODIFICATION "PATH=path_list_prepend:$<TARGET_FILE_DIR:halin>")
endfunction()

# One program from the folder's *_test.cpp, and a CTest test PREFIX.Suite for each of its suites.
# Sanitizer runs leave out the suites named Large..., most of which cap memory, and Isolation.
function(halin_gtest prefix)
  file(GLOB sources CONFIGURE_DEPENDS *_test.cpp)
  add_executable(${prefix}-tests ${sources})
  target_compile_features(${prefix}-tests PRIVATE cxx_std_20)
  target_compile_definitions(${prefix}-tests PRIVATE HALIN_VERSION="${PROJECT_VERSION}")
  target_compile_options(${prefix}-tests PRIVATE -O0)  # They take longer to compile than to run.
  target_include_directories(${prefix}-tests PRIVATE ${PROJECT_SOURCE_DIR})
  target_link_libraries(${prefix}-tests PRIVATE GTest::gtest_main ${ARGN})
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${sources})

  foreach(source ${sources})
    file(READ ${source} text)
    string(REGEX MATCHALL "\n(TEST|TEST_F|RC_GTEST_PROP)\\([ \n]*[A-Za-z0-9]+" heads "${text}")
    list(TRANSFORM heads REPLACE ".*[( \n]" "")
    list(APPEND suites ${heads})
  endforeach()
  list(REMOVE_DUPLICATES suites)
  foreach(suite ${suites})
    set(labels "")
    if(suite MATCHES "^(Large|Isolation)")
      set(labels uninstrumented)
    endif()
    halin_test(${prefix}.${suite} COMMAND ${prefix}-tests --gtest_filter=${suite}.* LABELS ${labels})
  endforeach()
endfunction()

# The folder's test_*.py. They take nothing from sanitizers that the other tests do not.
function(halin_python_tests prefix)
  file(GLOB scripts CONFIGURE_DEPENDS test_*.py)
  foreach(script ${scripts})
    cmake_path(GET script STEM name)
    halin_test(${prefix}.${name} COMMAND ${HALIN_PYTHON} ${script} LABELS uninstrumented)
  endforeach()
endfunction()
