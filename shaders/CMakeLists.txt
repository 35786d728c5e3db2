# Compiles, optimises and validates each shader, and embeds it: shaders/clear.vert becomes `spirv_clear_vert`.
# A wrapper is not optimised, since translate/codegen calls its functions and uses its variables by name.
find_program(GLSLANG glslangValidator REQUIRED)
find_program(SPIRV_OPT spirv-opt REQUIRED)
find_program(SPIRV_VAL spirv-val REQUIRED)

file(GLOB_RECURSE stages CONFIGURE_DEPENDS *.vert *.geom *.frag *.comp)
file(GLOB_RECURSE includes CONFIGURE_DEPENDS *.glsl *.h)

set(modules)
foreach(stage ${stages})
    get_filename_component(name ${stage} NAME)
    set(module ${CMAKE_CURRENT_BINARY_DIR}/${name}.spv)
    set(compile ${GLSLANG} --quiet -V --target-env vulkan1.0 -I${PROJECT_SOURCE_DIR} ${stage})
    if(name MATCHES "^wrapper")
        set(commands COMMAND ${compile} --keep-uncalled -o ${module})
    else()
        set(commands COMMAND ${compile} -o ${module}.plain
            COMMAND ${SPIRV_OPT} --target-env=vulkan1.0 -O --strip-debug --compact-ids -o ${module} ${module}.plain)
    endif()
    add_custom_command(OUTPUT ${module} DEPENDS ${stage} ${includes} VERBATIM ${commands}
        COMMAND ${SPIRV_VAL} --target-env vulkan1.0 ${module})
    list(APPEND modules ${module})
endforeach()

set(embedded ${SCORIA_GENERATED}/shaders.c ${SCORIA_GENERATED}/wrappers.c)
add_custom_command(OUTPUT ${embedded} ${SCORIA_GENERATED}/shaders.h DEPENDS embed.py ${modules} VERBATIM
    COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/embed.py ${SCORIA_GENERATED} ${modules})
add_library(scoria_shaders STATIC ${embedded})
