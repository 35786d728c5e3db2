/* Writes the SPIR-V of a GLSL shader or an ARB program, inside the wrapper that the build has compiled.
 *
 * The wrapper (shaders/wrappers/) is a whole module whose function stage_run is empty. The caller writes that function,
 * and uses the wrapper's other functions and variables by name. The prologues in shaders/stage/
 * say what they are. */
#pragma once

#include "translate/codegen/spirv_builder.h"
#include "translate/shader/stage.h"
#include "vk_backend/stage.h"

struct stage_writer {
    struct spirv_builder spirv;
    enum gpu_stage stage;
    struct shader_stage *code;

    const struct spirv_wrapper *wrapper;
    struct wrapper_id *ids;
    uint32_t entry_point, globals_start, functions_start; /* offsets in the wrapper */

    struct spirv_words extensions;
    struct spirv_words interface;                       /* the stage's own inputs and outputs */
    uint32_t uniform_block, images[MAX_STAGE_TEXTURES]; /* each is 0 until it is used */
};

/* `code` describes the stage, and its samplers are final. Returns false when out of memory. */
bool stage_writer_start(struct stage_writer *writer, struct arena *arena, enum gpu_stage stage,
                        struct shader_stage *code);

/* They go round the code of stage_run. */
void stage_begin_run(struct stage_writer *writer);
void stage_end_run(struct stage_writer *writer);

/* Gives the stage's `code` its module, which is the caller's to free(). */
enum spirv_failure stage_writer_finish(struct stage_writer *writer, uint32_t uniform_vectors);

/* The id of one of the wrapper's globals or switches. A name may have a "%u" for `number`. */
uint32_t wrapper_global(const struct stage_writer *writer, const char *name, uint32_t number);

/* Calls one of its functions, with values. */
uint32_t wrapper_call(struct stage_writer *writer, const char *name, const uint32_t *arguments, size_t count);
#define WRAPPER_CALL(writer, name, ...) wrapper_call(writer, name, SPIRV_WORDS(__VA_ARGS__))

/* Makes an integer the fragment's stencil reference, which needs GPU_STENCIL_EXPORT. Once in a stage. */
void stage_export_stencil(struct stage_writer *writer, uint32_t reference);
