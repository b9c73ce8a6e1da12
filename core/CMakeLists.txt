# The finite elements stand alone: they need OpenMP and libm, and no other part of the core.
file(GLOB fem_sources CONFIGURE_DEPENDS src/base/*.c src/fem/*.c)
add_library(fem OBJECT ${fem_sources})
target_include_directories(fem PUBLIC include src)
target_link_libraries(fem PUBLIC OpenMP::OpenMP_C m)

# The core is compiled once. What links it adds a team and the MUMPS that goes with it: the
# sequential MUMPS brings its own MPI_Init, and must never meet the real one.
file(GLOB_RECURSE core_sources CONFIGURE_DEPENDS src/*.c)
list(REMOVE_ITEM core_sources ${fem_sources})
add_library(core_objects OBJECT ${core_sources})
target_sources(core_objects INTERFACE $<TARGET_OBJECTS:fem>)
target_include_directories(core_objects PUBLIC include src team)
target_compile_definitions(core_objects PRIVATE HC_VERSION="${PROJECT_VERSION}")
target_link_libraries(core_objects PUBLIC OpenMP::OpenMP_C PkgConfig::OPENBLAS PkgConfig::LAPACKE
                      outside::METIS outside::GSL outside::FFTW Threads::Threads m)
target_include_directories(core_objects SYSTEM PRIVATE ${MUMPS_INCLUDE_DIR})

# src/solve/tensor/batch.h says why these files are compiled twice.
if(CMAKE_SYSTEM_PROCESSOR STREQUAL "x86_64" AND CMAKE_C_COMPILER_ID STREQUAL "GNU"
   AND CMAKE_C_COMPILER_VERSION VERSION_GREATER_EQUAL 12)
  foreach(name banded.c kernels.c load.c norms.c planar.c sampler.c)
    file(CONFIGURE OUTPUT wide/${name} CONTENT "#define HC_WIDE\n#include \"solve/tensor/${name}\"\n")
    target_sources(core_objects PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/wide/${name})
    set_source_files_properties(${CMAKE_CURRENT_BINARY_DIR}/wide/${name}
                                PROPERTIES COMPILE_OPTIONS -march=x86-64-v4)
  endforeach()
  target_compile_definitions(core_objects PRIVATE HC_HAS_WIDE)
endif()

function(add_core name team)
  add_library(${name} STATIC ${team})
  target_include_directories(${name} PUBLIC include team)
  target_link_libraries(${name} PRIVATE core_objects ${ARGN})
endfunction()

add_core(core_serial team/serial.c outside::MUMPS)
if(HELMCHECK_HAS_MPI)
  add_core(core_mpi team/mpi.c outside::MUMPS_MPI)
endif()

add_library(library SHARED team/serial.c)
target_link_libraries(library PRIVATE core_objects outside::MUMPS)
target_include_directories(library INTERFACE $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
set_target_properties(library PROPERTIES OUTPUT_NAME helmcheck EXPORT_NAME helmcheck
                      VERSION ${PROJECT_VERSION} SOVERSION 0)

if(HELMCHECK_TESTS)
  add_subdirectory(tests)
endif()
if(HELMCHECK_FUZZ)
  foreach(name gmsh formula)
    add_executable(fuzz-${name} fuzz/fuzzer.c fuzz/targets.c)
    target_compile_definitions(fuzz-${name} PRIVATE TARGET=fuzz_${name})
    target_include_directories(fuzz-${name} PRIVATE src)
    target_link_libraries(fuzz-${name} PRIVATE core_serial -fsanitize=fuzzer)
  endforeach()
endif()
