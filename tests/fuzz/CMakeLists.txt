# Random calls, and the libFuzzer targets. `run` builds them with the sanitizers; other builds only compile the targets.
set(inputs ${CMAKE_CURRENT_SOURCE_DIR}/write_calls.py ${GL_XML} ${PROJECT_SOURCE_DIR}/frontend/core/offer.def)
add_custom_command(OUTPUT ${SCORIA_GENERATED}/random_call_table.c VERBATIM
    DEPENDS ${inputs} ${PROJECT_SOURCE_DIR}/frontend/api/generator/registry.py
            ${PROJECT_SOURCE_DIR}/frontend/api/generator/direct_state.py
    COMMAND ${CMAKE_COMMAND} -E env PYTHONPATH=${PROJECT_SOURCE_DIR}/frontend/api/generator
            ${Python3_EXECUTABLE} -B ${inputs} ${SCORIA_GENERATED}/random_call_table.c)
add_executable(random_calls random_calls.c arguments.c texts.c moves.c ${SCORIA_GENERATED}/random_call_table.c)
target_link_libraries(random_calls PRIVATE test_support ${CMOCKA} m)
target_compile_options(random_calls PRIVATE -O0 -fno-sanitize=all)
add_dependencies(random_calls vkprobe scoria_glsl)

# Coverage slows the compiler and the random calls, so only the code that the targets reach counts it. That code and
# the specialiser of SPIR-V are where the time goes, so they alone are optimised.
if(SCORIA_SANITIZE STREQUAL "address")
    get_target_property(fuzzed scoria_translate SOURCES)
    set(hot ${fuzzed})
    list(FILTER fuzzed INCLUDE REGEX "/translate/(assembly|formats|pixels)/")
    list(FILTER hot INCLUDE REGEX "/translate/(assembly|formats|pixels|shader/spirv)/")
    set_property(SOURCE ${hot} TARGET_DIRECTORY scoria_translate APPEND PROPERTY COMPILE_OPTIONS -O1)
    set_property(SOURCE ${fuzzed} TARGET_DIRECTORY scoria_translate APPEND PROPERTY COMPILE_OPTIONS
        -fsanitize=fuzzer-no-link)
    target_compile_options(scoria_glsl PRIVATE -fsanitize=fuzzer-no-link -O1)
    target_compile_options(scoria_codegen PRIVATE -O1)
endif()

add_custom_target(fuzz_targets)
function(add_fuzz_target name)
    if(SCORIA_SANITIZE STREQUAL "address")
        add_executable(${name}_fuzz ${name}_fuzz.c ${ARGN})
        target_compile_options(${name}_fuzz PRIVATE -fsanitize=fuzzer)
        target_link_options(${name}_fuzz PRIVATE -fsanitize=fuzzer)
        target_link_libraries(${name}_fuzz PRIVATE scoria_translate scoria_backend SPIRV-Tools stdc++)
    else()
        add_library(${name}_fuzz OBJECT ${name}_fuzz.c)
    endif()
    add_dependencies(fuzz_targets ${name}_fuzz)
endfunction()

foreach(name assembly glsl pixels compressed)
    add_fuzz_target(${name})
endforeach()
add_fuzz_target(cache ${PROJECT_SOURCE_DIR}/vk_backend/pipeline/cache_format.c)
add_fuzz_target(settings ${PROJECT_SOURCE_DIR}/frontend/core/settings/ini.c ${PROJECT_SOURCE_DIR}/frontend/core/settings/table.c)
target_compile_definitions(glsl_fuzz PRIVATE COMPILER_MODULE="$<TARGET_FILE:scoria_glsl>")
add_dependencies(glsl_fuzz scoria_glsl)
