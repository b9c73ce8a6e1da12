# The outside libraries. ci/packages.sh names the Debian package of each. Spack, conda and modules
# announce theirs through the environment, and are searched before the system.
foreach(variable MUMPS_ROOT MUMPS_DIR MUMPS_HOME EBROOTMUMPS METIS_ROOT METIS_DIR METIS_HOME
                 EBROOTMETIS GSL_ROOT GSL_DIR EBROOTGSL FFTW_ROOT FFTW_DIR EBROOTFFTW)
  list(APPEND CMAKE_PREFIX_PATH ${${variable}} $ENV{${variable}})
endforeach()
# A conda environment that is merely active must not replace some of the system's libraries.
if(DEFINED ENV{CONDA_PREFIX} AND EXISTS "$ENV{CONDA_PREFIX}/include/zmumps_c.h")
  list(APPEND CMAKE_PREFIX_PATH $ENV{CONDA_PREFIX})
  set(from_conda TRUE)
endif()
cmake_path(CONVERT "$ENV{LIBRARY_PATH}" TO_CMAKE_PATH_LIST folders)
list(APPEND CMAKE_LIBRARY_PATH ${folders})
cmake_path(CONVERT "$ENV{CPATH}:$ENV{C_INCLUDE_PATH}" TO_CMAKE_PATH_LIST folders)
list(APPEND CMAKE_INCLUDE_PATH ${folders})
set(CMAKE_INSTALL_RPATH_USE_LINK_PATH ON)

find_package(PkgConfig REQUIRED)
find_package(OpenMP REQUIRED COMPONENTS C)
find_package(Threads REQUIRED)
find_package(Iconv REQUIRED) # glibc's, unless GNU's iconv.h hides it, as in conda
pkg_check_modules(OPENBLAS REQUIRED IMPORTED_TARGET openblas)
pkg_check_modules(LAPACKE IMPORTED_TARGET lapacke)
if(NOT LAPACKE_FOUND) # outside Debian, OpenBLAS holds it
  add_library(PkgConfig::LAPACKE INTERFACE IMPORTED)
  target_link_libraries(PkgConfig::LAPACKE INTERFACE PkgConfig::OPENBLAS)
endif()
pkg_check_modules(JANSSON REQUIRED IMPORTED_TARGET jansson)
pkg_check_modules(YAML REQUIRED IMPORTED_TARGET yaml-0.1)
pkg_check_modules(UTF8PROC REQUIRED IMPORTED_TARGET libutf8proc)
pkg_check_modules(PCRE2 REQUIRED IMPORTED_TARGET libpcre2-8)

# Makes the target outside::NAME. The header is looked for beside the library first.
function(import name header library)
  cmake_path(GET library PARENT_PATH folder)
  find_path(${name}_INCLUDE_DIR ${header} PATHS ${folder}/../include ${folder}/../../include
            PATH_SUFFIXES mumps NO_DEFAULT_PATH)
  find_path(${name}_INCLUDE_DIR ${header} PATH_SUFFIXES mumps MUMPS REQUIRED)
  add_library(outside::${name} INTERFACE IMPORTED)
  target_include_directories(outside::${name} INTERFACE ${${name}_INCLUDE_DIR})
  target_link_libraries(outside::${name} INTERFACE ${library} ${ARGN})
endfunction()

find_library(GSL_LIBRARY gsl REQUIRED)
import(GSL gsl/gsl_sf_bessel.h ${GSL_LIBRARY})
find_library(FFTW_LIBRARY fftw3 REQUIRED)
import(FFTW fftw3.h ${FFTW_LIBRARY})
find_library(METIS_LIBRARY metis REQUIRED)
import(METIS metis.h ${METIS_LIBRARY})
include(${CMAKE_CURRENT_LIST_DIR}/Mumps.cmake)

# conda-forge has no Criterion, and the system's does not fit its compilers.
if(HELMCHECK_TESTS AND NOT from_conda)
  pkg_check_modules(CRITERION IMPORTED_TARGET criterion)
endif()
if(HELMCHECK_TESTS AND NOT TARGET PkgConfig::CRITERION)
  message(STATUS "Criterion is missing, so the C tests get the plain runner")
  add_library(plain_runner STATIC core/tests/plain/runner.c)
  target_include_directories(plain_runner PUBLIC core/tests/plain)
  add_library(PkgConfig::CRITERION ALIAS plain_runner)
endif()
