string(TOUPPER "${CMAKE_BUILD_TYPE}" build_type)
list(JOIN HELMCHECK_FLAGS " " flags)
string(STRIP "${CMAKE_C_FLAGS} ${CMAKE_C_FLAGS_${build_type}} ${flags}" flags)
set(build_info ${CMAKE_CURRENT_BINARY_DIR}/build_info.c)
add_custom_target(build_info BYPRODUCTS ${build_info} VERBATIM COMMENT "Recording the provenance"
  COMMAND ${CMAKE_COMMAND} -DSOURCE=${PROJECT_SOURCE_DIR} -DOUTPUT=${build_info} -DFLAGS=${flags}
          "-DCOMPILER=${CMAKE_C_COMPILER_ID} ${CMAKE_C_COMPILER_VERSION}"
          -P ${PROJECT_SOURCE_DIR}/cmake/BuildInfo.cmake)

# The harness sees the core's public header and the team, and nothing else of it.
file(GLOB_RECURSE harness_sources CONFIGURE_DEPENDS src/*.c)
add_library(harness_objects OBJECT ${harness_sources} ${build_info})
add_dependencies(harness_objects build_info)
target_include_directories(harness_objects PRIVATE src ../core/include ../core/team)
target_link_libraries(harness_objects PUBLIC PkgConfig::JANSSON PkgConfig::YAML PkgConfig::LAPACKE
                      PkgConfig::OPENBLAS m)

add_executable(helmcheck)
target_link_libraries(helmcheck PRIVATE harness_objects core_serial)
if(HELMCHECK_HAS_MPI)
  add_executable(helmcheck-mpi)
  target_link_libraries(helmcheck-mpi PRIVATE harness_objects core_mpi)
endif()
