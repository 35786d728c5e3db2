/* Makes a compute shader of a vertex or geometry stage's module. Its inputs and outputs become private variables, and
 * the caller writes a new `main` for it, and any other of the wrapper's functions that must change. */
#pragma once

#include "translate/codegen/stage_writer.h"
#include "translate/computed/interface.h"

struct compute_module {
    struct stage_writer writer; /* only for its builder, and the wrapper's names */
    const struct shader_stage *source;
    uint32_t main, invocation_id;
    struct spirv_words head;     /* all before the decorations */
    struct spirv_words replaced; /* the ids of the functions that the caller writes */
    uint32_t word_block, vector_block;
};

void compute_module_start(struct compute_module *module, const struct shader_stage *source,
                          const struct stage_interface *interface, struct arena *arena);

/* Begins a function without parameters, in place of the wrapper's of that name. */
void compute_module_replace(struct compute_module *module, const char *name);

/* Pointers into the scratch memory. */
uint32_t compute_module_word(struct compute_module *module, uint32_t index);
uint32_t compute_module_vector(struct compute_module *module, uint32_t index);

/* Gives `result` its SPIR-V, or returns false when out of memory. */
bool compute_module_finish(struct compute_module *module, struct shader_stage *result);
