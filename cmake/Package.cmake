# What lets other builds find an installed helmcheck: the files for CMake and for pkg-config.
include(CMakePackageConfigHelpers)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/helmcheck)
write_basic_package_version_file(helmcheckConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(EXPORT helmcheck NAMESPACE helmcheck:: FILE helmcheckTargets.cmake
        DESTINATION ${package_folder} COMPONENT main)
install(FILES packaging/helmcheckConfig.cmake ${PROJECT_BINARY_DIR}/helmcheckConfigVersion.cmake
        DESTINATION ${package_folder} COMPONENT main)

function(install_pkgconfig name)
  file(RELATIVE_PATH pkgconfig_to_include ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig
       ${CMAKE_INSTALL_FULL_INCLUDEDIR})
  configure_file(packaging/${name}.pc.in ${name}.pc @ONLY)
  install(FILES ${PROJECT_BINARY_DIR}/${name}.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig
          COMPONENT main)
endfunction()

install_pkgconfig(helmcheck-order)
