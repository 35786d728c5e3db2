# The scoria command, and the module that it gives the dynamic linker.
set(launcher_directory ${CMAKE_CURRENT_LIST_DIR})
if(SCORIA_PROCESSOR STREQUAL "x86_64")
    set(other_architecture i386-linux-gnu)
endif()

add_executable(launcher launcher/main.c launcher/driver_check.c launcher/environment.c launcher/options.c
    launcher/privileges.c launcher/program_path.c launcher/static_tls.c launcher/supervise.c core/settings/ini.c
    core/settings/profiles.c core/settings/program_name.c core/settings/settings.c core/settings/table.c
    ${PROJECT_SOURCE_DIR}/base/log.c)
set_target_properties(launcher PROPERTIES OUTPUT_NAME scoria)
scoria_way_to_private_folder(installed_way ${CMAKE_INSTALL_BINDIR})
target_compile_definitions(launcher PRIVATE SCORIA_WAY_TO_LIBRARIES="${installed_way}"
    SCORIA_ARCHITECTURE="${SCORIA_ARCHITECTURE}" SCORIA_OTHER_ARCHITECTURE="${other_architecture}")
target_link_libraries(launcher PRIVATE ${CMAKE_DL_LIBS})

# A GL program, which lies beside the libraries that it links.
file(GLOB self_test_sources CONFIGURE_DEPENDS launcher/self_test/*.c)
add_executable(self_test ${self_test_sources})
set_target_properties(self_test PROPERTIES OUTPUT_NAME self-test RUNTIME_OUTPUT_DIRECTORY ${SCORIA_LIBRARY_DIRECTORY}
    BUILD_WITH_INSTALL_RPATH ON INSTALL_RPATH $ORIGIN)
target_link_libraries(self_test PRIVATE OpenGL EGL scoria)

set(man_page ${PROJECT_BINARY_DIR}/share/man/man1/scoria.1)
set(man_page_sources api/generator/settings_pages.py core/settings/settings.def launcher/scoria.1.in)
add_custom_command(OUTPUT ${man_page} DEPENDS ${man_page_sources} WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR} VERBATIM
    COMMAND Python3::Interpreter -B ${man_page_sources} ${man_page})
add_custom_target(man_page ALL DEPENDS ${man_page})

# The module takes none of the project's flags, since a sanitizer's would tie it to libraries.
function(scoria_redirect_module folder architecture)
    set(module ${SCORIA_PRIVATE_DIRECTORY}/redirect/${folder}/redirect.so)
    separate_arguments(compiler_arguments UNIX_COMMAND "${CMAKE_C_COMPILER_ARG1}") # as in CC="ccache gcc"
    add_custom_command(OUTPUT ${module} DEPENDS ${launcher_directory}/redirect.c ${launcher_directory}/redirect.h VERBATIM
        COMMAND ${CMAKE_COMMAND} -E make_directory ${SCORIA_PRIVATE_DIRECTORY}/redirect/${folder}
        COMMAND ${CMAKE_C_COMPILER} ${compiler_arguments} ${ARGN} -std=c11 -O2 -Wall -Wextra
                $<$<BOOL:${SCORIA_WERROR}>:-Werror> -s -shared -fPIC -ffreestanding -fno-stack-protector -nostdlib
                -Wl,--no-undefined -I${PROJECT_SOURCE_DIR} "-DSCORIA_ARCHITECTURE=\"${architecture}\""
                ${launcher_directory}/redirect.c -o ${module}
        COMMAND_EXPAND_LISTS)
    add_custom_target(redirect_${folder} DEPENDS ${module})
    add_dependencies(launcher redirect_${folder})
endfunction()

if(other_architecture)
    # One for each name that glibc puts for $PLATFORM on such a machine. $LIB would not do: "lib" is 64-bit on Arch,
    # and 32-bit on Fedora.
    foreach(platform x86_64 haswell xeon_phi)
        scoria_redirect_module(${platform} ${SCORIA_ARCHITECTURE} -m64)
    endforeach()
    # This needs no 32-bit toolchain. Without it each 32-bit program would start with a warning from its linker.
    scoria_redirect_module(i686 ${other_architecture} -m32)
elseif(SCORIA_PROCESSOR STREQUAL "i386")
    scoria_redirect_module(native ${SCORIA_ARCHITECTURE} -m32)
elseif(CMAKE_C_COMPILER_TARGET)
    scoria_redirect_module(native ${SCORIA_ARCHITECTURE} --target=${CMAKE_C_COMPILER_TARGET})
else()
    scoria_redirect_module(native ${SCORIA_ARCHITECTURE})
endif()
