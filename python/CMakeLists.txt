# The extension module halin._native. pip builds it, through pyproject.toml.
set_directory_properties(PROPERTIES COMPILE_OPTIONS "")  # Our warnings are not for nanobind's code.
find_package(nanobind CONFIG REQUIRED)

nanobind_add_module(_native NB_SUPPRESS_WARNINGS NOMINSIZE
  src/audit.cpp src/evidence.cpp src/generators.cpp src/graphs.cpp src/module.cpp src/pairs.cpp src/solving.cpp src/structure.cpp src/rows.cpp)
get_directory_property(warnings DIRECTORY .. COMPILE_OPTIONS)
target_compile_options(_native PRIVATE ${warnings})
target_compile_definitions(_native PRIVATE HALIN_VERSION="${PROJECT_VERSION}")
target_include_directories(_native PRIVATE ${PROJECT_SOURCE_DIR} ../proptests/include)
target_link_libraries(_native PRIVATE halin::audit halin::certify halin::solve)
install(TARGETS _native LIBRARY DESTINATION halin)
