# Random calls, and the libFuzzer targets. `run` builds them with the sanitizers; other builds only compile the targets.
set(inputs ${CMAKE_CURRENT_SOURCE_DIR}/write_calls.py ${GL_XML} ${PROJECT_SOURCE_DIR}/frontend/context/extensions.def)
add_custom_command(OUTPUT ${SCORIA_GENERATED}/random_call_table.c VERBATIM
    DEPENDS ${inputs} ${PROJECT_SOURCE_DIR}/frontend/generator/registry.py
    COMMAND ${CMAKE_COMMAND} -E env PYTHONPATH=${PROJECT_SOURCE_DIR}/frontend/generator
            ${Python3_EXECUTABLE} -B ${inputs} ${SCORIA_GENERATED}/random_call_table.c)
add_executable(random_calls random_calls.c arguments.c texts.c moves.c ${SCORIA_GENERATED}/random_call_table.c)
target_link_libraries(random_calls PRIVATE test_support ${CMOCKA} m)
target_compile_options(random_calls PRIVATE -O0 -fno-sanitize=all)
add_dependencies(random_calls vkprobe scoria_glsl)

add_custom_target(fuzz_targets)
function(add_fuzz_target name)
    if(SCORIA_SANITIZE STREQUAL "address")
        add_executable(${name}_fuzz ${name}_fuzz.c ${ARGN})
        target_link_options(${name}_fuzz PRIVATE -fsanitize=fuzzer)
        target_link_libraries(${name}_fuzz PRIVATE scoria_translate scoria_backend)
    else()
        add_library(${name}_fuzz OBJECT ${name}_fuzz.c)
    endif()
    add_dependencies(fuzz_targets ${name}_fuzz)
endfunction()

foreach(name assembly glsl pixels compressed cache)
    add_fuzz_target(${name})
endforeach()
add_fuzz_target(settings ${PROJECT_SOURCE_DIR}/frontend/settings/ini.c ${PROJECT_SOURCE_DIR}/frontend/settings/table.c)
target_compile_definitions(glsl_fuzz PRIVATE COMPILER_MODULE="$<TARGET_FILE:scoria_glsl>")
add_dependencies(glsl_fuzz scoria_glsl)
