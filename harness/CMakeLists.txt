string(TOUPPER "${CMAKE_BUILD_TYPE}" build_type)
list(JOIN HELMCHECK_FLAGS " " flags)
string(STRIP "${CMAKE_C_FLAGS} ${CMAKE_C_FLAGS_${build_type}} ${flags}" flags)
set(build_info ${CMAKE_CURRENT_BINARY_DIR}/build_info.c)
add_custom_target(build_info BYPRODUCTS ${build_info} VERBATIM COMMENT "Recording the provenance"
  COMMAND ${CMAKE_COMMAND} -DSOURCE=${PROJECT_SOURCE_DIR} -DOUTPUT=${build_info} -DFLAGS=${flags}
          "-DCOMPILER=${CMAKE_C_COMPILER_ID} ${CMAKE_C_COMPILER_VERSION}"
          -P ${PROJECT_SOURCE_DIR}/cmake/BuildInfo.cmake)

# Of the core, the harness sees the headers of core/include and the team. Its pure part links
# without Jansson, libyaml or system/, which keeps that part pure.
function(add_part name)
  list(TRANSFORM ARGN REPLACE "(.+)" "src/\\1/*.c" OUTPUT_VARIABLE patterns)
  file(GLOB sources CONFIGURE_DEPENDS ${patterns})
  add_library(${name} OBJECT ${sources})
  target_include_directories(${name} PUBLIC src order/include ../core/include ../core/team)
endfunction()

add_part(harness_pure util model judge compare)
target_link_libraries(harness_pure PUBLIC order PkgConfig::LAPACKE PkgConfig::UTF8PROC m)

add_part(harness_objects system input table json plan measure output cli)
target_sources(harness_objects PRIVATE src/main.c ${build_info})
add_dependencies(harness_objects build_info)
target_link_libraries(harness_objects PUBLIC PkgConfig::JANSSON PkgConfig::YAML PkgConfig::PCRE2
                      Iconv::Iconv OpenMP::OpenMP_C)

add_executable(helmcheck)
set_target_properties(helmcheck PROPERTIES EXPORT_NAME program)
target_link_libraries(helmcheck PRIVATE harness_objects harness_pure core_serial)
if(HELMCHECK_HAS_MPI)
  add_executable(helmcheck-mpi)
  target_link_libraries(helmcheck-mpi PRIVATE harness_objects harness_pure core_mpi)
endif()

if(HELMCHECK_TESTS)
  file(GLOB unit_sources CONFIGURE_DEPENDS tests/unit/*.c order/tests/*.c)
  add_executable(harness-tests ${unit_sources})
  target_link_libraries(harness-tests PRIVATE harness_pure core_serial PkgConfig::CRITERION)
  add_criterion_test(harness harness-tests)
endif()
if(HELMCHECK_FUZZ)
  file(GLOB table_sources CONFIGURE_DEPENDS src/table/*.c src/input/decode.c)
  add_executable(fuzz-table fuzz/table.c ${table_sources})
  target_link_libraries(fuzz-table PRIVATE
    harness_pure core_serial PkgConfig::YAML PkgConfig::PCRE2 Iconv::Iconv -fsanitize=fuzzer)
endif()
