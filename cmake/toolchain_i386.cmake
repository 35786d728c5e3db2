# Builds for i386 with the machine's own GCC, against the sysroot that build32.sh unpacks and names in SCORIA_SYSROOT.
set(CMAKE_SYSTEM_NAME Linux)
set(CMAKE_SYSTEM_PROCESSOR i686)
set(CMAKE_TRY_COMPILE_PLATFORM_VARIABLES SCORIA_SYSROOT)
set(CMAKE_C_COMPILER gcc)
set(CMAKE_CXX_COMPILER g++)
set(CMAKE_SYSROOT ${SCORIA_SYSROOT})
set(CMAKE_LIBRARY_ARCHITECTURE i386-linux-gnu)

execute_process(COMMAND gcc -dumpversion OUTPUT_VARIABLE gcc_version OUTPUT_STRIP_TRAILING_WHITESPACE)
# Headers that are the same for every architecture come from the machine.
set(flags "-m32 -B${SCORIA_SYSROOT}/usr/lib/gcc/i686-linux-gnu/${gcc_version} -idirafter /usr/include")
set(CMAKE_C_FLAGS_INIT "${flags}")
set(CMAKE_CXX_FLAGS_INIT "${flags} -isystem ${SCORIA_SYSROOT}/usr/include/i386-linux-gnu/c++/${gcc_version}")

set(CMAKE_FIND_ROOT_PATH_MODE_PROGRAM NEVER)
set(CMAKE_FIND_ROOT_PATH_MODE_LIBRARY ONLY)
set(CMAKE_FIND_ROOT_PATH_MODE_PACKAGE ONLY)
