# What `cmake --install` lays down, and the Debian package of it.
include(CMakePackageConfigHelpers)
include(GNUInstallDirs)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/halin)

set(libraries halin_core)
install(DIRECTORY ../core/include/ ../proptests/include/ TYPE INCLUDE)
if(TARGET halin)
  list(APPEND libraries halin_checker)
  install(FILES ../checker/checker.hpp DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/halin)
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
install(FILES halin-config.cmake ${CMAKE_CURRENT_BINARY_DIR}/halin-config-version.cmake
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
  set(CPACK_DEBIAN_PACKAGE_SUGGESTS "nauty, libboost-graph-dev, librapidcheck-dev")
  set(CPACK_PACKAGE_DESCRIPTION "The recogniser halin, the independent checker halin-check, and their C++20 libraries.")
  include(CPack)
endif()

if(HALIN_BUILD_TESTS)
  add_subdirectory(tests)
endif()
