# Faults, limits and memory. docs/robustness.md says what each check shows.
find_package(X11 REQUIRED)
set(own_folders "XDG_CACHE_HOME=${PROJECT_BINARY_DIR}/tests/cache;XDG_CONFIG_HOME=${PROJECT_BINARY_DIR}/tests/config")

add_library(robustness_scenes STATIC scenes.c modern_scenes.c)
target_link_libraries(robustness_scenes PUBLIC test_support ${CMOCKA} m)
function(add_robustness_program name)
    add_executable(${name} ${ARGN})
    target_link_libraries(${name} PRIVATE robustness_scenes)
    # That build borrows the compiler of the ordinary one.
    if(NOT SCORIA_SANITIZE STREQUAL "thread")
        add_dependencies(${name} vkprobe scoria_glsl)
    endif()
endfunction()

add_robustness_program(host_program host_program_test.c)
add_robustness_program(limits limits_test.c)
add_robustness_program(host_memory host_memory_test.c failing_malloc.c)
add_robustness_program(threads threads_test.c)
# It runs before a sanitizer has started.
set_source_files_properties(failing_malloc.c PROPERTIES COMPILE_OPTIONS "-fno-sanitize=all;-fno-builtin")
foreach(name host_program limits host_memory threads)
    add_device_tests(robustness.${name} $<TARGET_FILE:${name}>)
endforeach()

add_robustness_program(faulty_game faulty_game.c)
target_link_libraries(faulty_game PRIVATE X11::X11)
set(sweep ${PROJECT_SOURCE_DIR}/tests/window_system/with-server x11 ${Python3_EXECUTABLE} -B
    ${CMAKE_CURRENT_SOURCE_DIR}/device_faults.py 4 ${WITH_PROBE} $<TARGET_FILE:faulty_game>)
add_test(NAME robustness.device_faults.full COMMAND ${sweep})
add_test(NAME robustness.device_faults.bare COMMAND ${sweep} --bare)
set_tests_properties(robustness.device_faults.full robustness.device_faults.bare PROPERTIES
    TIMEOUT 600 ENVIRONMENT "${own_folders}")

# Without validation, whose own records grow, and with no cache, whose pipelines would be built during the run.
add_robustness_program(memory_growth memory_growth.c)
function(add_memory_test work count allowance)
    add_test(NAME robustness.memory.${work} COMMAND ${WITH_PROBE} ${ARGN}
        $<TARGET_FILE:memory_growth> ${work} ${count} ${allowance})
    set_tests_properties(robustness.memory.${work} PROPERTIES TIMEOUT 300
        ENVIRONMENT "XDG_CACHE_HOME=/dev/null;XDG_CONFIG_HOME=/dev/null")
endfunction()
add_memory_test(frames 3000 8)
add_memory_test(restarts 100 8)
add_memory_test(draws 1000000 64 --no-gpu)
add_memory_test(uploads 200000 64 --no-gpu)
add_memory_test(queries 1000000 96)
