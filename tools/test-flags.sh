#!/bin/sh
# test-flags.sh    What users' flags and variables do to the build.
set -eu
unset MAKEFLAGS MAKELEVEL BUILD CC CFLAGS CPPFLAGS LDFLAGS
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

fail() {
    echo "test-flags: $*" >&2
    exit 1
}

build_folder() {
    env "$@" -n clean | sed 's/rm -rf //'
}

conda=BUILD=x86_64-conda-linux-gnu
[ "$(build_folder $conda make) $(build_folder $conda make BUILD=a) $(build_folder BUILD=b make)" = \
    'build a b' ] || fail "the build folder is not the one asked for"

cat >"$work/main.c" <<'END'
#include "io/machine.h"
int main(void) { return hsg_arithmetic_validate(0) != HSG_OK; }
END
is_sound() {
    cc -I. -Iref "$work/main.c" ref/status.c "$work/obj/io/arithmetic.o" -lm -o "$work/main" ||
        fail "the test program does not link"
    "$work/main"
}

for compiler in gcc clang; do
    for flags in -ffast-math -Ofast -ffinite-math-only -funsafe-math-optimizations; do
        make -s BUILD="$work" CC=$compiler CFLAGS="-O2 $flags" "$work/obj/io/arithmetic.o" \
            >/dev/null 2>"$work/said"
        grep -q "Ignoring $flags" "$work/said" || fail "make does not name $flags"
        is_sound || fail "make lets $flags through to $compiler"
        $compiler -O2 $flags -I. -Iref -c io/arithmetic.c -o "$work/obj/io/arithmetic.o"
        ! is_sound || fail "the test at start-up misses $compiler $flags"
        rm "$work/obj/io/arithmetic.o"
    done
done
make -n BUILD="$work" LDFLAGS='-Ofast -ffast-math' >"$work/said" 2>/dev/null
! grep -e ' -Ofast' -e ' -ffast-math' "$work/said" || fail "a link has fast mathematics"
echo "The flags and variables do what they should."
