# shellcheck shell=bash disable=SC2034
# Every Debian package that the project uses, by purpose.

BUILD_PACKAGES=(
    gcc libc6-dev cmake ninja-build pkg-config git
    libopenblas-pthread-dev liblapacke-dev libmumps-seq-dev libmetis-dev libgsl-dev libfftw3-dev
    libyaml-dev libjansson-dev libutf8proc-dev libpcre2-dev python3 python3-matplotlib python3-jinja2
)
MPI_PACKAGES=(libmumps-dev libopenmpi-dev openmpi-bin)
LINT_PACKAGES=(flake8 mypy shellcheck)
REFERENCE_PACKAGES=(python3-scipy python3-mpmath python3-meshio)
TEST_PACKAGES=(
    libcriterion-dev python3-pytest python3-pytest-xdist python3-jsonschema python3-yaml
    python3-pip python3-setuptools python3-wheel
    g++ gfortran gmsh locales dpkg-dev file poppler-utils texlive-latex-base texlive-latex-recommended
    "${REFERENCE_PACKAGES[@]}"
)
FUZZ_PACKAGES=(clang libclang-rt-dev libomp-dev)
PEER_PACKAGES=()
CONDA_PEER_PACKAGES=(fenics-dolfinx=0.10 'petsc=*=complex*' scipy mkl) # from conda-forge

# shellcheck disable=SC1091
SYSTEM=$(source /etc/os-release 2>/dev/null && echo "$ID ${VERSION_ID:-}") || SYSTEM=unknown

# Each release of the Clang tools formats and warns differently, so one is used wherever it is offered.
CLANG_SUFFIX=
case $SYSTEM in "debian 12" | "ubuntu 22.04" | "ubuntu 24.04") CLANG_SUFFIX=-14 ;; esac
LINT_PACKAGES+=("clang-format$CLANG_SUFFIX" "clang-tidy$CLANG_SUFFIX" "libomp$CLANG_SUFFIX-dev")

# Ubuntu has Chromium as a snap only. The tests of the page use any Chrome that is installed.
if [[ $SYSTEM == debian* ]]; then
    TEST_PACKAGES+=(chromium chromium-driver python3-selenium)
fi
if [[ $SYSTEM == "ubuntu 22.04" ]]; then
    TEST_PACKAGES+=(python3-tomli)
    FUZZ_PACKAGES=(clang libomp-dev)
fi
# reference/dolfinx is written for DOLFINx 0.5, and reference/freefem is tried with the FreeFEM beside it.
if [[ $SYSTEM == "debian 12" ]]; then
    PEER_PACKAGES+=(python3-dolfinx-complex python3-scipy openmpi-bin freefem++ libfreefem++)
fi
