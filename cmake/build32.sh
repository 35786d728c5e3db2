#!/bin/sh
# Builds the 32-bit libraries in BUILD/i386, and puts them beside the 64-bit ones, so that BUILD/bin/scoria serves both.
#
#   build32.sh [BUILD [CMAKE_OPTION...]]
set -eu
here=$(dirname "$(realpath "$0")")
build=$(realpath -m "${1:-$here/../build}")
[ $# -eq 0 ] || shift

"$here/unpack-i386.sh" "$build/i386/sysroot" libc6-dev "libstdc++-$(gcc -dumpversion)-dev" glslang-dev spirv-tools
cmake -S "$here/.." -B "$build/i386" -DCMAKE_TOOLCHAIN_FILE="$here/toolchain_i386.cmake" \
    -DSCORIA_SYSROOT="$build/i386/sysroot" -DSCORIA_BUILD_TESTS=OFF -DSCORIA_BUILD_SAMPLES=OFF "$@"
cmake --build "$build/i386" --parallel "$(nproc)"
cmake --install "$build/i386" --prefix "$build"
