#!/bin/sh
# Unpacks Debian's i386 packages, with all that they depend on, into a folder. It needs no root, and leaves the
# machine's own package state alone: some of these, such as spirv-tools, conflict with their 64-bit selves.
#
#   unpack-i386.sh SYSROOT PACKAGE...
set -eu
mkdir -p "$1"
sysroot=$(realpath "$1")
shift
state=$sysroot/apt
stamp=$state/unpacked-$(echo "$*" | cksum | cut -d' ' -f1)
[ -e "$stamp" ] && exit 0

private_apt() {
    apt-get -qq -o APT::Architecture=i386 -o APT::Architectures=i386 -o Dir::State="$state" \
        -o Dir::State::status="$state/status" -o Dir::Cache="$state" -o Debug::NoLocking=true \
        -o APT::Sandbox::User="$(id -un)" "$@"
}

echo "Unpacking for i386: $*"
mkdir -p "$state/lists/partial" "$state/archives/partial"
: >"$state/status"
private_apt update
private_apt install --yes --download-only --no-install-recommends "$@"
for package in "$state"/archives/*.deb; do
    dpkg-deb --extract "$package" "$sysroot"
    rm "$package"
done

# Absolute links would lead out of the sysroot, and newer packages expect /lib to be /usr/lib.
find "$sysroot" -type l -lname '/*' | while read -r link; do
    ln -sfnr "$sysroot$(readlink "$link")" "$link"
done
[ -e "$sysroot/lib" ] || ln -s usr/lib "$sysroot/lib"
touch "$stamp"
