# halin::core and halin::checker need nothing else. Only halin::proptests links RapidCheck.
find_package(rapidcheck QUIET)
include(${CMAKE_CURRENT_LIST_DIR}/halin-targets.cmake)
