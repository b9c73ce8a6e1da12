# The program finds its data at ../share/helmcheck from its own folder. An install copies the data
# there, and the build tree links to the source.
set(data_folders cases paper reference results examples harness/report harness/schema)
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/share/helmcheck)
foreach(folder IN LISTS data_folders)
  cmake_path(GET folder FILENAME name)
  file(CREATE_LINK ${PROJECT_SOURCE_DIR}/${folder} ${PROJECT_BINARY_DIR}/share/helmcheck/${name} SYMBOLIC)
endforeach()
install(DIRECTORY ${data_folders} DESTINATION share/helmcheck OPTIONAL USE_SOURCE_PERMISSIONS
        COMPONENT main PATTERN __pycache__ EXCLUDE PATTERN .mypy_cache EXCLUDE)

install(TARGETS helmcheck EXPORT helmcheck DESTINATION bin COMPONENT main)
if(HELMCHECK_HAS_MPI)
  install(TARGETS helmcheck-mpi DESTINATION bin COMPONENT mpi)
endif()
install(TARGETS library EXPORT helmcheck LIBRARY COMPONENT main)
install(FILES core/include/helmcheck.h TYPE INCLUDE COMPONENT main)
install(FILES packaging/helmcheck.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1 COMPONENT main)
install(FILES packaging/completion.bash DESTINATION share/bash-completion/completions
        RENAME helmcheck COMPONENT main)
install(FILES README.md CITATION.cff TYPE DOC COMPONENT main)
install(DIRECTORY docs TYPE DOC COMPONENT main)

include(${CMAKE_CURRENT_LIST_DIR}/Package.cmake)
install_pkgconfig(helmcheck)

# Two packages, so that the plain program needs no MPI.
set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The helmcheck maintainers")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEB_COMPONENT_INSTALL ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
set(CPACK_DEBIAN_MAIN_PACKAGE_NAME helmcheck)
set(CPACK_DEBIAN_MAIN_PACKAGE_DEPENDS "python3, python3-matplotlib, python3-jinja2")
set(CPACK_DEBIAN_MAIN_PACKAGE_SUGGESTS "python3-dolfinx-complex")
set(CPACK_DEBIAN_MPI_PACKAGE_NAME helmcheck-mpi)
set(CPACK_DEBIAN_MPI_PACKAGE_DEPENDS "helmcheck (= ${PROJECT_VERSION}), openmpi-bin")
include(CPack)
