#!/bin/sh
# packages.sh check|install GROUP...    Name or install what is missing of packages.txt.
# `check` prints a line for each library: its name and its flags.
set -eu
action=$1
shift
groups=" $* "
tools=$(dirname "$0")

has_command() {
    command -v "$1" >/dev/null 2>&1
}

has_compiler() {
    echo '#include <stdio.h>' | ${CC:-cc} -E -x c - >/dev/null 2>&1
}

# shellcheck disable=SC2086 # flags are split into words
has_library() {
    flags=$("$tools/library.sh" "$1" $earlier) || return 1
    earlier="$earlier $flags"
    [ "$action" = install ] || echo "$1 $flags"
}

# shellcheck disable=SC2086 # a file is given by a glob
is_present() {
    name=${1#*:}
    case $1 in
    command:*) has_command "$name" ;;
    compiler:) has_compiler ;;
    library:openmp) has_library openmp || ! has_compiler ;; # gcc will bring its own
    library:*) has_library "$name" ;;
    blas:) "$tools/blas.sh" present ;;
    python:*) /usr/bin/python3 -c "import $name" 2>/dev/null ;;
    file:*) ls $name >/dev/null 2>&1 ;;
    esac
}

find_missing() {
    packages=
    described=
    earlier=
    while read -r group probe package description; do
        case $groups in *" $group "*) ;; *) continue ;; esac
        case $action$description in check*'(optional)') continue ;; esac
        is_present "$probe" </dev/null && continue
        packages="$packages $package"
        described="$described
  $description (Debian: $package)"
    done <"$tools/packages.txt"
}

# A compiler with a root of its own, as conda's, does not see what apt installs.
apt_can_help() {
    [ -z "$(${CC:-cc} -print-sysroot 2>/dev/null)" ] && has_command apt-get &&
        grep -Eqs '^ID(_LIKE)?=.*(debian|ubuntu)' "${OS_RELEASE:-/etc/os-release}"
}

stop() {
    printf 'Missing:%s\n%s\n' "$described" "$1" >&2
    exit 1
}

as_root() {
    if [ "$(id -u)" -eq 0 ]; then "$@"; else sudo "$@"; fi
}

# With a flag that the compiler refuses, every library would seem to be missing.
if has_compiler; then
    echo 'int main(void) { return 0; }' | eval "${COMPILE:-cc} -x c - -o /dev/null"
fi
find_missing
[ -n "$packages" ] || exit 0
if ! apt_can_help; then
    echo "$described" | grep -v '(optional)' | grep -q . ||
        { echo "Going on without:$described" >&2 && exit 0; }
    stop "Install these, with their headers, through this system's package manager.
Without root, or with conda, see docs/install.md."
fi
[ "$action" = install ] || stop "To install them: make deps DEPS='$*'"
[ "$(id -u)" -eq 0 ] || has_command sudo ||
    stop "There is no sudo. Run make deps as root, or see docs/install.md."

echo "Installing:$packages" >&2
as_root apt-get update -q || echo "Going on with the package lists at hand." >&2
blis=$(echo "$packages" | grep -o 'libblis[^ ]*' || true)
packages=$(echo "$packages" | sed 's/ libblis[^ ]*//')
# shellcheck disable=SC2086 # one word a package
as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qy --no-install-recommends $packages
[ -z "$blis" ] || as_root "$tools/blas.sh" unpack "$blis"
find_missing
[ -z "$packages" ] || stop "These are installed, yet cannot be found."
