file(GLOB test_sources CONFIGURE_DEPENDS test_*.c)
add_executable(core-tests ${test_sources} support.c ../fuzz/targets.c)
target_include_directories(core-tests PRIVATE ../src ../fuzz)
target_link_libraries(core-tests PRIVATE core_serial outside::MUMPS PkgConfig::CRITERION
                      OpenMP::OpenMP_C m)
target_link_options(core-tests PRIVATE -Wl,--wrap=calloc -Wl,--wrap=zmumps_c)
add_criterion_test(core core-tests)

# These two link the finite elements and nothing else of the core.
add_executable(fem-tests fem/test_identities.c)
target_link_libraries(fem-tests PRIVATE fem PkgConfig::CRITERION)
add_criterion_test(fem fem-tests)
add_executable(fem-example ${PROJECT_SOURCE_DIR}/examples/fem/helmholtz.c)
target_link_libraries(fem-example PRIVATE fem PkgConfig::LAPACKE)

if(HELMCHECK_SANITIZE)
  add_executable(leak-canary leak_canary.c)
  target_link_libraries(leak-canary PRIVATE PkgConfig::CRITERION)
  add_criterion_test(a-deliberate-leak-fails leak-canary)
  set_tests_properties(a-deliberate-leak-fails PROPERTIES WILL_FAIL TRUE)
endif()
