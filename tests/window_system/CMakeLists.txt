# The window systems and the launcher. Each test starts the display server that it needs.
find_package(X11 REQUIRED)
set(WITH_SERVER ${CMAKE_CURRENT_SOURCE_DIR}/with-server)

add_library(screen STATIC screen.c)
target_link_libraries(screen PUBLIC GL X11::X11 Threads::Threads ${CMOCKA} m)

function(add_window_test name server)
    add_executable(window_${name} ${name}_test.c)
    target_link_libraries(window_${name} PRIVATE ${ARGN})
    add_device_tests(window.${name} ${WITH_SERVER} ${server} $<TARGET_FILE:window_${name}>)
    # A software device copies its frames to an X server, and only a GPU presents them.
    if(NOT server STREQUAL "none")
        add_probe_test(window.${name}.discrete --discrete ${WITH_SERVER} ${server} $<TARGET_FILE:window_${name}>)
    endif()
endfunction()

add_window_test(glx_window x11 screen)
# When several windows present to one queue at once, newer validation layers call two presents of an image a hazard,
# although an acquire and a submit, with their semaphores, lie between. It is a known fault of the layer. That one
# message is off in this one test; every other test keeps it.
add_device_tests(window.glx_threads ${WITH_SERVER} x11 $<TARGET_FILE:window_glx_window> threads)
add_probe_test(window.glx_threads.discrete --discrete env VK_LAYER_MESSAGE_ID_FILTER=SYNC-HAZARD-WRITE-AFTER-PRESENT
    ${WITH_SERVER} x11 $<TARGET_FILE:window_glx_window> threads)
add_probe_test(window.glx_window.no_present --discrete --no-present ${WITH_SERVER} x11 $<TARGET_FILE:window_glx_window>)
add_window_test(glx_order x11 screen)
add_window_test(glx_visuals x11 screen)
foreach(server x11-16 x11-30 x11-with-glx)
    add_probe_test(window.glx_visuals.${server} --discrete ${WITH_SERVER} ${server} $<TARGET_FILE:window_glx_visuals>)
endforeach()
add_window_test(process x11 screen)
# Without validation, whose own threads take signals.
add_test(NAME window.process.signals COMMAND ${WITH_SERVER} x11 $<TARGET_FILE:window_process> signals)
add_window_test(glx_objects x11 screen)
add_window_test(glx_modes x11 screen ${CMAKE_DL_LIBS})
set(lose_device --fail submit:8 ${WITH_SERVER} x11 $<TARGET_FILE:window_glx_modes> reset)
add_device_tests(window.glx_reset ${lose_device})
add_probe_test(window.glx_reset.discrete --discrete ${lose_device})
add_window_test(accumulation x11 screen) # only GLX has configs with that buffer
add_window_test(egl_x11 x11 screen EGL)
add_window_test(egl_headless none test_support ${CMOCKA} m)
add_window_test(wayland wayland screen SDL2::SDL2 -Wl,--no-as-needed EGL)
# A server with GLX has a visual for each config, and error codes of its own.
add_test(NAME window.glx_objects.server_with_glx
    COMMAND ${WITH_PROBE} --validate ${WITH_SERVER} x11-with-glx $<TARGET_FILE:window_glx_objects>)
set_tests_properties(window.glx_objects.server_with_glx PROPERTIES FAIL_REGULAR_EXPRESSION "Validation Error")

add_executable(window_glx_restart glx_restart_test.c)
target_link_libraries(window_glx_restart PRIVATE screen)
add_test(NAME window.glx_restart COMMAND ${WITH_SERVER} x11 $<TARGET_FILE:window_glx_restart>)

# With no RPATH it gets the system's GL, unless the launcher or GLVND's variables say otherwise.
add_executable(report report.c)
set_target_properties(report PROPERTIES SKIP_BUILD_RPATH ON)
target_link_libraries(report PRIVATE EGL OpenGL)
add_library(static_tls_user MODULE static_tls_user.c)
set_target_properties(static_tls_user PROPERTIES LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
add_test(NAME window.launcher COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/launcher_test.py
    ${PROJECT_BINARY_DIR} $<TARGET_FILE:report> ${SCORIA_ARCHITECTURE} ${CMAKE_INSTALL_LIBDIR} ${SYSTEM_GL})

set_tests_properties(window.launcher window.glx_restart window.glx_objects.server_with_glx window.process.signals
    PROPERTIES TIMEOUT 300
    ENVIRONMENT "XDG_CACHE_HOME=${CMAKE_CURRENT_BINARY_DIR}/cache;XDG_CONFIG_HOME=${CMAKE_CURRENT_BINARY_DIR}/config")

# A sample must draw the same picture on each platform. tests/samples runs them all with no display.
function(add_platform_test name sample server)
    add_device_tests(window.sample.${name} ${PROJECT_SOURCE_DIR}/tests/samples/check-sample
        $<TARGET_FILE:compare_pictures> ${PROJECT_SOURCE_DIR}/docs/images/${sample}.png
        ${WITH_SERVER} ${server} env ${ARGN} $<TARGET_FILE:${sample}>)
endfunction()

if(TARGET compare_pictures)
    add_platform_test(glx outlines x11 SDL_VIDEODRIVER=x11 $<TARGET_FILE:launcher>)
    add_platform_test(egl_x11 es1-reflections x11 SDL_VIDEODRIVER=x11 SDL_VIDEO_X11_FORCE_EGL=1 $<TARGET_FILE:launcher>)
    add_platform_test(wayland outlines wayland SDL_VIDEODRIVER=wayland $<TARGET_FILE:launcher>)
    # GLVND needs GLX in the server. Mesa is left no driver, so it cannot be what draws.
    add_platform_test(glvnd outlines x11-with-glx SDL_VIDEODRIVER=x11 __GLX_VENDOR_LIBRARY_NAME=scoria
        LIBGL_DRIVERS_PATH=/nonexistent LD_LIBRARY_PATH=$<TARGET_FILE_DIR:GLX_scoria>)
endif()
