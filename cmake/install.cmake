# What `cmake --install` and `cpack -G DEB` hold. The tree can be moved, and no program finds anything in it unless it
# is started through the launcher or GLVND is told to use Scoria. A 32-bit build adds only its libraries.
install(DIRECTORY ${PROJECT_BINARY_DIR}/lib/scoria/${CMAKE_LIBRARY_ARCHITECTURE}/
    DESTINATION lib/scoria/${CMAKE_LIBRARY_ARCHITECTURE})
install(TARGETS GLX_scoria EGL_scoria LIBRARY DESTINATION lib/${CMAKE_LIBRARY_ARCHITECTURE} NAMELINK_SKIP)
if(NOT CMAKE_CROSSCOMPILING)
    install(TARGETS launcher RUNTIME DESTINATION bin)
    install(DIRECTORY ${PROJECT_BINARY_DIR}/lib/scoria/redirect DESTINATION lib/scoria)
    install(DIRECTORY ${PROJECT_BINARY_DIR}/share/ DESTINATION share)
    install(DIRECTORY docs DESTINATION share/doc/scoria)
    install(FILES README.md DESTINATION share/doc/scoria OPTIONAL)
endif()

set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The Scoria project")
set(CPACK_PACKAGE_DESCRIPTION "Runs OpenGL 2.1 and OpenGL ES 1.1 and 2.0 programs on any Vulkan driver.
Start a program with the scoria command; nothing changes for other programs.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION graphics)
# These are loaded with dlopen, which dpkg-shlibdeps cannot see.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "libvulkan1, mesa-vulkan-drivers | vulkan-icd")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "libx11-6, libx11-xcb1, libxcb1, libwayland-client0")
if(CMAKE_CROSSCOMPILING)
    # dpkg-shlibdeps knows only installed libraries. The sysroot's libc is of the machine's own release.
    execute_process(COMMAND getconf GNU_LIBC_VERSION OUTPUT_VARIABLE libc_version)
    string(REGEX MATCH "[0-9.]+" libc_version "${libc_version}")
    set(CPACK_DEBIAN_PACKAGE_NAME scoria-i386)
    set(CPACK_DEBIAN_PACKAGE_ARCHITECTURE i386)
    string(APPEND CPACK_DEBIAN_PACKAGE_DEPENDS ", libc6 (>= ${libc_version}), scoria (= ${PROJECT_VERSION})")
else()
    set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
    set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS_PRIVATE_DIRS ${SCORIA_LIBRARY_DIRECTORY})
    set(CPACK_DEBIAN_PACKAGE_MULTIARCH foreign)
endif()
include(CPack)
