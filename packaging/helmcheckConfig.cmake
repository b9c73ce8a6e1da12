# find_package(helmcheck) gives these targets:
#   helmcheck::order      the judge of an order
#   helmcheck::helmcheck  the solver's library
#   helmcheck::program    the program
# An install made with HELMCHECK_ORDER_ONLY has only the first.
include("${CMAKE_CURRENT_LIST_DIR}/helmcheckTargets.cmake")

# helmcheck_add_test(NAME name CASE file... [PROGRAMS target...] [FLAGS flag...])
#
# Adds a test that runs the cases into the folder helmcheck/name of the current build folder. With
# PROGRAMS the cases may run commands, and find those targets by their file names.
function(helmcheck_add_test)
  cmake_parse_arguments(PARSE_ARGV 0 given "" NAME "CASE;PROGRAMS;FLAGS")
  if(NOT given_NAME OR NOT given_CASE OR given_UNPARSED_ARGUMENTS)
    message(FATAL_ERROR "Usage: helmcheck_add_test(NAME name CASE file... [PROGRAMS target...] [FLAGS flag...])")
  endif()
  if(NOT TARGET helmcheck::program)
    message(FATAL_ERROR "helmcheck_add_test needs the program, and this install has only the judge of an order")
  endif()
  if(given_PROGRAMS AND CMAKE_VERSION VERSION_LESS 3.22)
    message(FATAL_ERROR "helmcheck_add_test needs CMake 3.22 for PROGRAMS")
  endif()

  set(search_path "")
  foreach(program IN LISTS given_PROGRAMS)
    list(APPEND search_path "PATH=path_list_prepend:$<TARGET_FILE_DIR:${program}>")
  endforeach()
  if(given_PROGRAMS)
    list(APPEND given_FLAGS --allow-commands)
  endif()
  add_test(NAME "${given_NAME}" WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}"
           COMMAND helmcheck::program run --out "${CMAKE_CURRENT_BINARY_DIR}/helmcheck/${given_NAME}"
                   ${given_FLAGS} -- ${given_CASE})
  if(given_PROGRAMS)
    set_tests_properties("${given_NAME}" PROPERTIES ENVIRONMENT_MODIFICATION "${search_path}")
  endif()
endfunction()
