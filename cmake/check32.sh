#!/bin/sh
# After build32.sh: runs tests/window_system/i386_check.c on i386 lavapipe under qemu-i386 (package qemu-user), with
# the environment that the launcher gives a program.
#
#   check32.sh [BUILD]
set -eu
here=$(dirname "$(realpath "$0")")
build=$(realpath "${1:-$here/../build}")
sysroot=$build/i386/sysroot

"$here/unpack-i386.sh" "$sysroot" libvulkan1 mesa-vulkan-drivers
cmake --build "$build/i386" --target i386_check
export VK_DRIVER_FILES="$build/i386/lavapipe.json" XDG_CACHE_HOME="$build/i386/cache"
printf '{"file_format_version": "1.0.0", "ICD": {"library_path": "%s", "api_version": "1.3.0"}}\n' \
    "$sysroot/usr/lib/i386-linux-gnu/libvulkan_lvp.so" >"$VK_DRIVER_FILES"
LD_LIBRARY_PATH="$sysroot/usr/lib/i386-linux-gnu:$sysroot/lib/i386-linux-gnu" \
    "$build/bin/scoria" qemu-i386 -L "$sysroot" "$build/i386/bin/i386_check"
