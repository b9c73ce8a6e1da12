# shellcheck shell=bash disable=SC2034
# What the scripts of this folder share. Sourcing it moves to the project's root.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."
source ci/packages.sh

# The python3 on PATH may be one that cannot see Debian's modules.
PYTHON=${HELMCHECK_PYTHON:-/usr/bin/python3}
HELMCHECK=build/bin/helmcheck

step() {
    printf '\n== %s (at %d s)\n' "$*" "$SECONDS" >&2
}

install_missing() {
    local package missing=() as_root=()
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
    local log
    step "building $1"
    log=$(cmake --preset "$@" 2>&1 && cmake --build --preset "$1" 2>&1) || {
        echo "$log" >&2
        return 3
    }
}
