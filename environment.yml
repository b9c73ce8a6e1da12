# All that ci/reproduce and ci/test need, without root:
#   conda env create --file environment.yml && conda activate helmcheck
name: helmcheck
channels: [conda-forge, nodefaults]
dependencies:
  # to build and to report
  - c-compiler
  - cmake >=3.22
  - ninja
  - pkg-config
  - git
  - mumps-seq
  - openblas >=0.3.21
  - libblas * *openblas  # for MUMPS too: helmcheck sets the threads of OpenBLAS alone
  - metis
  - gsl
  - fftw
  - yaml
  - jansson
  - libutf8proc
  - pcre2
  - libiconv
  - python >=3.11
  - matplotlib-base
  - jinja2
  # to test
  - cxx-compiler
  - fortran-compiler
  - mumps-mpi
  - openmpi
  - gmsh
  - pip
  - setuptools
  - wheel
  - pytest
  - pytest-xdist
  - jsonschema
  - pyyaml
  - scipy
  - mpmath
  - meshio
  # to lint. Each release of the Clang tools formats and warns differently.
  - clang-format 14.*
  - clang-tools 14.*
  - clang-14
  - shellcheck
  - flake8
  - mypy
