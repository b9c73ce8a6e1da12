# MUMPS for real and complex numbers of both precisions:
# outside::MUMPS, and outside::MUMPS_MPI if there is a parallel one.
# Debian and conda call the sequential libraries zmumps_seq. Spack and MUMPS's own makefile call
# either kind zmumps, and put the stand-in for MPI, mpiseq, beside the sequential one.

# Appends to `result` those of the libraries that lie in `folder`.
function(add_libraries_in folder result)
  foreach(name IN LISTS ARGN)
    unset(library)
    find_library(library ${name} PATHS ${folder} NO_DEFAULT_PATH NO_CACHE)
    if(library)
      list(APPEND ${result} ${library})
    endif()
  endforeach()
  set(${result} ${${result}} PARENT_SCOPE)
endfunction()

find_library(MPISEQ_LIBRARY NAMES mpiseq_seq mpiseq NAMES_PER_DIR)
if(MPISEQ_LIBRARY)
  cmake_path(GET MPISEQ_LIBRARY PARENT_PATH folder)
  find_library(ZMUMPS_SERIAL NAMES zmumps_seq zmumps PATHS ${folder} NO_DEFAULT_PATH)
endif()
find_library(ZMUMPS_SERIAL zmumps_seq)
if(NOT ZMUMPS_SERIAL)
  message(FATAL_ERROR "No sequential MUMPS was found. Install libmumps-seq-dev, conda's mumps-seq or "
                      "Spack's mumps~mpi+complex+float+double, or name its prefix in MUMPS_ROOT.")
endif()
cmake_path(GET ZMUMPS_SERIAL PARENT_PATH serial_folder)
string(REGEX MATCH "_seq[^/]*$" suffix ${ZMUMPS_SERIAL})
string(REGEX MATCH "_seq" suffix "${suffix}")
find_library(CMUMPS_SERIAL cmumps${suffix} PATHS ${serial_folder} NO_DEFAULT_PATH REQUIRED)
find_library(DMUMPS_SERIAL dmumps${suffix} PATHS ${serial_folder} NO_DEFAULT_PATH REQUIRED)
find_library(SMUMPS_SERIAL smumps${suffix} PATHS ${serial_folder} NO_DEFAULT_PATH REQUIRED)
set(companions ${CMUMPS_SERIAL} ${DMUMPS_SERIAL} ${SMUMPS_SERIAL})
if(NOT suffix) # these builds leave their dependencies to the program
  add_libraries_in(${serial_folder} companions mumps_common pord mpiseq)
  list(APPEND companions outside::METIS PkgConfig::OPENBLAS gfortran)
endif()
import(MUMPS zmumps_c.h ${ZMUMPS_SERIAL} ${companions})

if(HELMCHECK_MPI)
  find_package(MPI QUIET COMPONENTS C)
  find_library(ZMUMPS_PARALLEL zmumps)
  find_library(CMUMPS_PARALLEL cmumps)
  find_library(DMUMPS_PARALLEL dmumps)
  find_library(SMUMPS_PARALLEL smumps)
endif()
if(HELMCHECK_MPI AND MPI_C_FOUND AND ZMUMPS_PARALLEL AND CMUMPS_PARALLEL AND DMUMPS_PARALLEL AND SMUMPS_PARALLEL)
  # One compiled core serves both programs, so the two must have one version of the header.
  import(MUMPS_MPI zmumps_c.h ${ZMUMPS_PARALLEL} ${CMUMPS_PARALLEL} ${DMUMPS_PARALLEL} ${SMUMPS_PARALLEL}
         MPI::MPI_C)
  set(pattern "define MUMPS_VERSION \"")
  file(STRINGS ${MUMPS_INCLUDE_DIR}/zmumps_c.h serial_version REGEX ${pattern})
  file(STRINGS ${MUMPS_MPI_INCLUDE_DIR}/zmumps_c.h parallel_version REGEX ${pattern})
  if(ZMUMPS_PARALLEL STREQUAL ZMUMPS_SERIAL OR NOT serial_version STREQUAL parallel_version)
    message(STATUS "helmcheck-mpi is left out: ${ZMUMPS_PARALLEL} is no parallel twin of ${ZMUMPS_SERIAL}")
  else()
    set(HELMCHECK_HAS_MPI TRUE)
  endif()
endif()
