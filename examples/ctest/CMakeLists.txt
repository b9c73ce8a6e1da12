cmake_minimum_required(VERSION 3.22)
project(heat C)
enable_testing()
find_package(helmcheck REQUIRED)

add_library(scheme scheme.c)
target_link_libraries(scheme PUBLIC m)

# One way: a case runs the solver as a program, and reads the error that it prints.
add_executable(heat heat.c)
target_link_libraries(heat PRIVATE scheme)
helmcheck_add_test(NAME space CASE space.yaml PROGRAMS heat)
helmcheck_add_test(NAME time CASE time.yaml PROGRAMS heat)

# The other: a test of your own calls the judge.
add_executable(test_order test_order.c)
target_link_libraries(test_order PRIVATE scheme helmcheck::order)
add_test(NAME order COMMAND test_order)
