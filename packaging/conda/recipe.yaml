# rattler-build build --recipe packaging/conda --channel conda-forge
package:
  name: helmcheck
  version: 0.3.0

source:
  path: ../..

build:
  number: 0
  script:
    - cmake -G Ninja -B build $CMAKE_ARGS -DCMAKE_BUILD_TYPE=Release -DCMAKE_INSTALL_PREFIX="$PREFIX" -DCMAKE_PREFIX_PATH="$PREFIX" -DCMAKE_INSTALL_LIBDIR=lib -DHELMCHECK_MPI=OFF
    - cmake --build build --target install
    - $PYTHON -m pip install --no-deps --no-build-isolation .

requirements:
  build:
    - ${{ compiler('c') }}
    - cmake >=3.22
    - ninja
    - pkg-config
  host:
    - mumps-seq
    - openblas >=0.3.21
    - libblas * *openblas
    - metis
    - gsl
    - fftw
    - yaml
    - jansson
    - libutf8proc
    - pcre2
    - libiconv
    - python >=3.11
    - matplotlib-base  # so that the Python is one that has it
    - pip
    - setuptools
    - wheel
  run:
    - libopenblas >=0.3.21
    - libblas * *openblas  # for MUMPS too: helmcheck sets the threads of OpenBLAS alone
    - python
    - matplotlib-base
    - jinja2

tests:
  - python:
      imports: [helmcheck]
  - script:
      - helmcheck run --case square-orders --suite gate --out run
      - helmcheck report run

about:
  summary: Checks orders of convergence, and Du and Wu's analysis of FEM and CIP-FEM for the Helmholtz equation
