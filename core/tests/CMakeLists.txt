file(GLOB test_sources CONFIGURE_DEPENDS test_*.c)
add_executable(core-tests ${test_sources} support.c ../fuzz/targets.c)
target_include_directories(core-tests PRIVATE ../src ../fuzz)
target_link_libraries(core-tests PRIVATE core_serial PkgConfig::CRITERION m)
target_link_options(core-tests PRIVATE -Wl,--wrap=calloc -Wl,--wrap=zmumps_c)
add_test(NAME core COMMAND core-tests)
# Criterion ignores its own --timeout, and passes a test whose leak is reported after its body.
set_tests_properties(core PROPERTIES TIMEOUT 400 ENVIRONMENT "OMP_WAIT_POLICY=passive"
                     FAIL_REGULAR_EXPRESSION "Sanitizer|runtime error|crashed")

if(HELMCHECK_SANITIZE)
  add_executable(leak-canary leak_canary.c)
  target_link_libraries(leak-canary PRIVATE PkgConfig::CRITERION)
  add_test(NAME a-deliberate-leak-fails COMMAND leak-canary)
  set_tests_properties(a-deliberate-leak-fails PROPERTIES TIMEOUT 60 WILL_FAIL TRUE
                       FAIL_REGULAR_EXPRESSION "Sanitizer|runtime error|crashed")
endif()
