# Compiles, optimises and validates each shader, and embeds it: shaders/clear.vert becomes `spirv_clear_vert`.
# A file in stage/ or compiler/ is embedded as text, for the compiler: stage/sampling.glsl becomes `glsl_sampling`.
find_program(GLSLANG glslangValidator REQUIRED)
find_program(SPIRV_OPT spirv-opt REQUIRED)
find_program(SPIRV_VAL spirv-val REQUIRED)

file(GLOB_RECURSE stages CONFIGURE_DEPENDS *.vert *.frag)
file(GLOB_RECURSE includes CONFIGURE_DEPENDS *.glsl *.h)
file(GLOB texts CONFIGURE_DEPENDS stage/*.glsl compiler/*.glsl)

set(modules)
foreach(stage ${stages})
    get_filename_component(name ${stage} NAME)
    set(module ${CMAKE_CURRENT_BINARY_DIR}/${name}.spv)
    add_custom_command(OUTPUT ${module} DEPENDS ${stage} ${includes} VERBATIM
        COMMAND ${GLSLANG} --quiet -V --target-env vulkan1.0 -I${PROJECT_SOURCE_DIR} -o ${module}.plain ${stage}
        COMMAND ${SPIRV_OPT} --target-env=vulkan1.0 -O --strip-debug --compact-ids -o ${module} ${module}.plain
        COMMAND ${SPIRV_VAL} --target-env vulkan1.0 ${module})
    list(APPEND modules ${module})
endforeach()

set(embedded ${SCORIA_GENERATED}/shaders.c ${SCORIA_GENERATED}/shader_texts.c)
add_custom_command(OUTPUT ${embedded} ${SCORIA_GENERATED}/shaders.h DEPENDS embed.py ${modules} ${texts} VERBATIM
    COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/embed.py ${SCORIA_GENERATED} ${modules} ${texts})
add_library(scoria_shaders STATIC ${embedded})
