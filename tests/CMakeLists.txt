# unit/NAME_test.c    tests translate/, or the backend's pure decisions; it needs no device.
# backend/NAME_test.c tests vk_backend/ on a device.
# pixel/NAME_test.c   tests through the public API.
# Those with a device run twice under Vulkan validation: on the full device and on the bare one.
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})

file(GLOB probe_sources CONFIGURE_DEPENDS probe/*.c)
add_library(vkprobe MODULE ${probe_sources})
target_link_libraries(vkprobe PRIVATE Threads::Threads ${CMAKE_DL_LIBS})
set_target_properties(vkprobe PROPERTIES PREFIX "" C_VISIBILITY_PRESET default
    LIBRARY_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/probe)
target_compile_options(vkprobe PRIVATE -Wno-vla)
target_link_options(vkprobe PRIVATE LINKER:-z,nodelete LINKER:-Bsymbolic)
configure_file(probe/vkprobe.json probe/vkprobe.json COPYONLY)
configure_file(probe/with-probe probe/with-probe COPYONLY)
set(WITH_PROBE ${CMAKE_CURRENT_BINARY_DIR}/probe/with-probe)
add_compile_definitions(PROBE_LAYER="$<TARGET_FILE:vkprobe>")

# The arguments are with-probe's.
function(add_probe_test name)
    add_test(NAME ${name} COMMAND ${WITH_PROBE} --validate ${ARGN})
    set_tests_properties(${name} PROPERTIES TIMEOUT 300 FAIL_REGULAR_EXPRESSION "Validation Error"
        ENVIRONMENT "XDG_CACHE_HOME=${CMAKE_CURRENT_BINARY_DIR}/cache;XDG_CONFIG_HOME=${CMAKE_CURRENT_BINARY_DIR}/config")
endfunction()

function(add_device_tests name)
    add_probe_test(${name}.full ${ARGN})
    add_probe_test(${name}.bare --bare ${ARGN})
endfunction()

# Makes KIND_NAME from each KIND/NAME_test.c, and KIND_tests for them all. Lists the names in `names`.
macro(add_test_programs kind)
    file(GLOB sources CONFIGURE_DEPENDS ${kind}/*_test.c)
    set(names)
    add_custom_target(${kind}_tests)
    foreach(source ${sources})
        string(REGEX REPLACE ".*/(.*)_test.c" "\\1" name ${source})
        add_executable(${kind}_${name} ${source})
        target_link_libraries(${kind}_${name} PRIVATE ${ARGN} ${CMOCKA} m)
        add_dependencies(${kind}_tests ${kind}_${name})
        list(APPEND names ${name})
    endforeach()
endmacro()

add_test_programs(unit scoria_translate scoria_backend)
foreach(name ${names})
    add_test(NAME unit.${name} COMMAND unit_${name})
endforeach()
foreach(name assembly glsl_compiler glsl_emit shader_variant)
    target_link_libraries(unit_${name} PRIVATE SPIRV-Tools stdc++)
endforeach()
target_sources(unit_version PRIVATE ../frontend/core/version.c)
file(GLOB settings_sources ../frontend/core/settings/*.c)
target_sources(unit_extensions PRIVATE ../frontend/core/extensions.c ${settings_sources})
target_compile_definitions(unit_extensions PRIVATE
    RELEASED_EXTENSIONS="${CMAKE_CURRENT_SOURCE_DIR}/promises/released/extensions.txt")
target_sources(unit_panel PRIVATE ../frontend/platform/frame/panel.c ../frontend/platform/frame/statistics.c)

set(locales ${CMAKE_CURRENT_BINARY_DIR}/locales)
add_custom_command(TARGET unit_glsl_compiler POST_BUILD VERBATIM
    COMMAND ${CMAKE_COMMAND} -DFOLDER=${locales} -P ${CMAKE_CURRENT_SOURCE_DIR}/support/comma_locale.cmake)
target_compile_definitions(unit_glsl_compiler PRIVATE LOCALE_FOLDER="${locales}")
foreach(name glsl_compiler glsl_emit)
    add_dependencies(unit_${name} scoria_glsl)
    target_compile_definitions(unit_${name} PRIVATE COMPILER_MODULE="$<TARGET_FILE:scoria_glsl>")
endforeach()

add_test_programs(backend scoria_backend)
foreach(name ${names})
    add_device_tests(backend.${name} $<TARGET_FILE:backend_${name}>)
endforeach()

if(TARGET EGL)
    file(GLOB support CONFIGURE_DEPENDS support/*.c)
    add_library(test_support STATIC ${support})
    target_link_libraries(test_support PUBLIC OpenGL EGL Threads::Threads ${CMAKE_DL_LIBS})
    add_test_programs(pixel test_support)
    foreach(name ${names})
        add_device_tests(pixel.${name} $<TARGET_FILE:pixel_${name}>)
        file(STRINGS pixel/${name}_test.c old_tests REGEX "\\.max_version")
        if(old_tests)
            add_device_tests(pixel.${name}.old env SCORIA_MAX_VERSION=2.1 $<TARGET_FILE:pixel_${name}>)
        endif()
    endforeach()

    # Newer validation counts gl_FragCoord and gl_FrontFacing as inputs, and so finds 65 where 60 varyings are.
    include(CheckSymbolExists)
    check_symbol_exists(VK_VERSION_1_4 vulkan/vulkan_core.h HAS_VULKAN_1_4)
    if(HAS_VULKAN_1_4)
        set_property(TEST pixel.small_device.bare APPEND PROPERTY
            ENVIRONMENT VK_LAYER_MESSAGE_ID_FILTER=VUID-RuntimeSpirv-Location-06272)
    endif()

    set(inputs ${CMAKE_CURRENT_SOURCE_DIR}/support/state_names.py ${GL_XML}
        ${PROJECT_SOURCE_DIR}/frontend/core/offer.def)
    add_custom_command(OUTPUT ${SCORIA_GENERATED}/state_names.inc VERBATIM
        DEPENDS ${inputs} ${PROJECT_SOURCE_DIR}/frontend/api/generator/registry.py
        COMMAND ${CMAKE_COMMAND} -E env PYTHONPATH=${PROJECT_SOURCE_DIR}/frontend/api/generator
                ${Python3_EXECUTABLE} -B ${inputs} ${SCORIA_GENERATED}/state_names.inc)
    target_sources(pixel_state_names PRIVATE ${SCORIA_GENERATED}/state_names.inc)
endif()

add_test(NAME registry.every_function COMMAND Python3::Interpreter -B
    ${CMAKE_CURRENT_SOURCE_DIR}/registry/every_function.py ${GL_XML} ${SCORIA_LIBRARY_DIRECTORY})

add_test(NAME lint.includes COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/lint/includes_test.py)

add_test(NAME building.packages COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/building/packages_test.py)

# The scenes of `./dev bench`. They run on any GL.
foreach(bench glbench glbench_tenfold)
    add_executable(${bench} bench/glbench.c)
    target_link_libraries(${bench} PRIVATE SDL2::SDL2 ${SYSTEM_GL})
endforeach()
target_compile_definitions(glbench_tenfold PRIVATE SCALE=10)
if(SCORIA_BUILD_SAMPLES)
    add_subdirectory(samples)
endif()
add_subdirectory(window_system)
include(settings/settings.cmake)
set(promises_test ${CMAKE_CURRENT_SOURCE_DIR}/window_system/with-server x11
    ${Python3_EXECUTABLE} -B ${CMAKE_CURRENT_SOURCE_DIR}/promises/promises_test.py ${PROJECT_BINARY_DIR})
add_device_tests(promises.offered ${promises_test} Offered)
add_test(NAME promises.settings COMMAND ${promises_test} Settings)
add_subdirectory(real_gpu)
add_subdirectory(robustness)
add_subdirectory(fuzz)
