# The distribution's own Python, which has its package of Pillow, before any other on the path.
find_program(SYSTEM_PYTHON python3 HINTS /usr/bin REQUIRED)
add_executable(settings_scenes settings/scenes.c)
target_link_libraries(settings_scenes PRIVATE test_support ${CMOCKA})
set(settings_test ${SYSTEM_PYTHON} -B ${CMAKE_CURRENT_LIST_DIR}/settings_test.py
    $<TARGET_FILE:launcher> $<TARGET_FILE:settings_scenes> $<TARGET_FILE:glbench>)
add_test(NAME settings.sources COMMAND ${settings_test} Sources)
add_test(NAME settings.window COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/window_system/with-server x11 ${settings_test} Window)
add_device_tests(settings.effects ${settings_test} Picture Compatibility Runs)
add_probe_test(settings.versions ${settings_test} Versions)

set(profiles_test ${SYSTEM_PYTHON} -B ${CMAKE_CURRENT_LIST_DIR}/profiles_test.py
    $<TARGET_FILE:launcher> $<TARGET_FILE:settings_scenes>)
add_test(NAME settings.profiles COMMAND ${profiles_test} Table)
set_tests_properties(settings.profiles PROPERTIES ENVIRONMENT "XDG_CACHE_HOME=${CMAKE_CURRENT_BINARY_DIR}/cache")
add_device_tests(settings.profile_effects ${profiles_test} Effects)
