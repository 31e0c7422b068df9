# What `cmake --install` lays down, and the Debian package of it.
include(CMakePackageConfigHelpers)
include(GNUInstallDirs)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/halin)

# The detail headers of certify and formats are for the program alone.
set(libraries halin_core)
install(DIRECTORY ../core/include/ ../proptests/include/ TYPE INCLUDE)
if(TARGET halin_certify)
  list(PREPEND libraries halin_certify halin_checker)
  install(FILES ../certify/include/halin/certify.hpp ../checker/checker.hpp
          DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/halin)
endif()
if(TARGET halin_formats)
  set(linked_by_formats cgraph fmt pugixml z)
  find_package(Iconv REQUIRED)
  if(NOT Iconv_IS_BUILT_IN)
    list(APPEND linked_by_formats iconv)
    set(iconv_flag -liconv)
  endif()
  install(TARGETS halin_formats EXPORT halin INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
  install(FILES ../formats/include/halin/formats.hpp DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/halin)
  configure_file(halin-formats.pc.in halin-formats.pc @ONLY)
  install(FILES ${CMAKE_CURRENT_BINARY_DIR}/halin-formats.pc
          DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
endif()
if(TARGET halin)
  install(TARGETS halin halin-check)
  foreach(program halin halin-check)
    configure_file(${program}.1.in ${program}.1 @ONLY)
    install(FILES ${CMAKE_CURRENT_BINARY_DIR}/${program}.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
    install(FILES completion.bash RENAME ${program}
            DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
  endforeach()
endif()
install(FILES ../docs/certificate.schema.json DESTINATION ${CMAKE_INSTALL_DATADIR}/halin)
install(DIRECTORY ../docs ../examples TYPE DOC USE_SOURCE_PERMISSIONS PATTERN tests EXCLUDE)
install(FILES ../README.md TYPE DOC)

install(TARGETS ${libraries} halin_proptests EXPORT halin
        INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(EXPORT halin FILE halin-targets.cmake NAMESPACE halin:: DESTINATION ${package_folder})
write_basic_package_version_file(halin-config-version.cmake COMPATIBILITY AnyNewerVersion)
configure_file(halin-config.cmake.in halin-config.cmake @ONLY)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/halin-config.cmake
              ${CMAKE_CURRENT_BINARY_DIR}/halin-config-version.cmake
        DESTINATION ${package_folder})

# The paths are relative to the file, so that the tree can be moved.
set(pkgconfig_folder ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig)
file(RELATIVE_PATH to_headers ${pkgconfig_folder} ${CMAKE_INSTALL_FULL_INCLUDEDIR})
list(TRANSFORM libraries PREPEND -l)
list(JOIN libraries " " link_flags)
configure_file(halin.pc.in halin.pc @ONLY)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/halin.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)

if(PROJECT_IS_TOP_LEVEL)
  set(CPACK_GENERATOR DEB)
  set(CPACK_STRIP_FILES ON)
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  set(CPACK_DEBIAN_PACKAGE_MAINTAINER "The halin project" CACHE STRING "Who answers for the package")
  set(CPACK_DEBIAN_PACKAGE_SECTION math)
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
  set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "libfmt-dev, libgraphviz-dev, libpugixml-dev, zlib1g-dev")
  set(CPACK_DEBIAN_PACKAGE_SUGGESTS "nauty, libboost-graph-dev, librapidcheck-dev")
  set(CPACK_PACKAGE_DESCRIPTION "The recogniser halin, the independent checker halin-check, and their C++20 libraries.")
  include(CPack)
endif()

if(HALIN_BUILD_TESTS)
  add_subdirectory(tests)
endif()
