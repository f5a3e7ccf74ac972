#!/bin/sh
# test-old.sh TARBALL    A plain `make` and a few claims, with old versions from conda-forge.
# CLAIMS='*' verifies every claim.
set -euf
unset MAKEFLAGS MAKELEVEL BUILD WERROR CC CFLAGS CPPFLAGS LDFLAGS LD_LIBRARY_PATH
conda=$(command -v micromamba || command -v mamba || command -v conda) || {
    echo "test-old needs micromamba, mamba or conda." >&2
    exit 1
}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
tar -xzf "$1" -C "$work" --strip-components 1
cd "$work"

# packages create|install PACKAGE...
packages() {
    "$conda" "$@" -qy -p "$work/old" --override-channels -c conda-forge >conda.log 2>&1 ||
        { cat conda.log && exit 1; }
}

build() {
    "$conda" run -p "$work/old" make -j"$(getconf _NPROCESSORS_ONLN)" >make.log
}

# Through a snapshot of several chunks, a run must end as an unbroken one does.
check_snapshots() {
    rm -rf out
    set -- build/hsgpic run landau --set particles.count=1e5
    "$@" --out out/whole --set time.end=0.4
    "$@" --out out/resumed --set time.end=0.2
    "$@" --out out/resumed --set time.end=0.4 --resume
    cmp out/whole/diagnostics.csv out/resumed/diagnostics.csv
}

packages create gcc_linux-64=8.5 sysroot_linux-64=2.28 gsl=2.5 suitesparse=5.10 hdf5=1.10.2 muparser make
# Debian lends the three that conda-forge does not supply.
ln -s /usr/include/Random123 /usr/include/cjson /usr/include/ini.h old/include
ln -s "$(cc -print-file-name=libcjson.so)" "$(cc -print-file-name=libinih.so)" old/lib

build
readelf -p .comment build/hsgpic | grep -q ' 8\.5\.' || { echo "Not built by gcc 8.5." >&2 && exit 1; }
if find build -name 'libhsgpic.so.*' -exec ldd {} + | grep 'not found'; then exit 1; fi
for engine in ref fast; do
    # shellcheck disable=SC2086 # one word a claim
    build/hsgpic verify ${CLAIMS:-periodicity symmetry gyration independent.values} \
        --engine $engine >verify.log || { cat verify.log && exit 1; }
    tail -n 1 verify.log
done
check_snapshots

# 1.12.0 lacks a function that later releases of 1.10 have.
packages install hdf5=1.12.0
touch app/snapshot/h5.h
build
check_snapshots
