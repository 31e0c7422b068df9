# pip has put Boost and nlohmann/json beside the interpreter, as bare headers. Its copies are used
# even where the system has its own, so that a wheel is the same everywhere.
find_package(Python 3.10 REQUIRED COMPONENTS Interpreter Development.Module)

function(halin_headers_from_pip package target module)
  execute_process(
    COMMAND ${Python_EXECUTABLE} -c "import ${module}; print(${module}.__path__[0], end='')"
    OUTPUT_VARIABLE folder COMMAND_ERROR_IS_FATAL ANY)
  add_library(${target} INTERFACE IMPORTED GLOBAL)
  target_include_directories(${target} INTERFACE "${folder}/include")
  # find_package looks here first, and finds that nothing is left to do.
  string(TOLOWER ${package} name)
  file(WRITE ${CMAKE_FIND_PACKAGE_REDIRECTS_DIR}/${name}-config.cmake "")
  file(WRITE ${CMAKE_FIND_PACKAGE_REDIRECTS_DIR}/${name}-config-version.cmake
       "set(PACKAGE_VERSION_COMPATIBLE TRUE)")
endfunction()

halin_headers_from_pip(Boost Boost::headers libboost_headers)
halin_headers_from_pip(nlohmann_json nlohmann_json::nlohmann_json nlohmann_json)
