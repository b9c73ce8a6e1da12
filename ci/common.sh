# shellcheck shell=bash disable=SC2034
# What the scripts of this folder share. Sourcing it moves to the project's root.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."
source ci/packages.sh

# An active conda environment counts only if it has our libraries, as that of environment.yml does.
# Outside one, the python3 on PATH may be one that cannot see Debian's modules.
if [[ -n ${CONDA_PREFIX:-} && -f $CONDA_PREFIX/include/zmumps_c.h ]]; then
    TOOLS_FROM=$CONDA_PREFIX
    CLANG_SUFFIX=
else
    TOOLS_FROM=/usr
fi
PYTHON=${HELMCHECK_PYTHON:-$TOOLS_FROM/bin/python3}
HELMCHECK=build/bin/helmcheck

step() {
    printf '\n== %s (at %d s)\n' "$*" "$SECONDS" >&2
}

install_missing() {
    local package missing=() as_root=()
    [[ $TOOLS_FROM == /usr ]] || return 0
    if ! command -v apt-get >/dev/null; then
        echo "There is no apt-get here, so these or their like must be installed: $*" >&2
        return
    fi
    for package in "$@"; do
        [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed* ]] ||
            missing+=("$package")
    done
    ((${#missing[@]})) || return 0
    step "installing ${missing[*]}"
    ((EUID == 0)) || as_root=(sudo)
    "${as_root[@]}" apt-get update -qq
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
}

# build PRESET [CMAKE FLAGS]
build() {
    local log folder=build-$1
    [[ $1 != release ]] || folder=build
    step "building $1"
    # CMake remembers its compiler and libraries, so it must start afresh in another environment.
    if [[ -f $folder/tools-from && $(<"$folder/tools-from") != "$TOOLS_FROM" ]]; then
        rm -rf "$folder/CMakeCache.txt" "$folder/CMakeFiles"
    fi
    mkdir -p "$folder"
    echo "$TOOLS_FROM" >"$folder/tools-from"
    log=$(cmake --preset "$@" 2>&1 && cmake --build --preset "$1" 2>&1) || {
        echo "$log" >&2
        return 3
    }
}
