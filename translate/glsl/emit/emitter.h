/* Writes a linked stage as GLSL 4.50 for the wrapper of translate/glsl/wrap.h.
 *
 * Nothing keeps its name: globals are gN, locals vN, functions fN, structures SN and their members mN. Every input and
 * output is a plain global that stage_run copies, so that code may index it or pass it on as it likes. */
#pragma once

#include "translate/glsl/link/linker.h"
#include "translate/glsl/text.h"

struct composite_type {
    const struct type *type;
    bool has_loader; /* that helper function is written */
};

struct emitter {
    struct job *job;
    struct linker *linker;
    struct linked_stage *stage;
    const struct linked_unit *unit; /* of the function that is being written */
    /* The sections of the result, in their order. Writing code adds to the earlier ones what it needs. */
    struct text structures, resources, helpers, code;
    LIST(struct composite_type) types;
    uint32_t helper_count;
    bool picks_sampler[TARGET_COUNT][2]; /* a lookup chooses among the samplers of that type while it runs */
};

static inline struct symbol *symbol_of(const struct emitter *emitter, const struct variable *global)
{
    return emitter->unit->symbols[global->index];
}

/* stage.c: writes the stage, and makes its SPIR-V. */
void emit_stage(struct linker *linker, struct linked_stage *stage);

/* values.c */
const char *emit_type(struct emitter *emitter, const struct type *type);
void emit_constant(struct emitter *emitter, struct text *out, const struct type *type, const union scalar *value);

/* Writes statements that set a variable to zero. */
void emit_clear(struct emitter *emitter, const char *name, const struct type *type);

/* Reads from the uniform block. `slot` is an expression, which is evaluated once. */
const char *emit_load(struct emitter *emitter, const struct type *type, const char *slot);

/* code.c */
void emit_expression(struct emitter *emitter, struct text *out, const struct node *node);
void emit_functions(struct emitter *emitter);

/* The index of a NODE_INDEX, kept within bounds. */
void emit_index(struct emitter *emitter, struct text *out, const struct node *node);

/* uniform_access.c and state_access.c: each returns false if the node is not a part of its kind of uniform. */
bool emit_uniform_access(struct emitter *emitter, struct text *out, const struct node *node);
bool emit_state_access(struct emitter *emitter, struct text *out, const struct node *node);

/* Returns false if the sampler is known only when the shader runs. */
bool find_constant_sampler(struct emitter *emitter, const struct node *node, uint32_t *slot);

/* lookups.c */
void emit_lookup(struct emitter *emitter, struct text *out, const struct node *node);
void emit_samplers(struct emitter *emitter);

/* interface.c: the declarations of varyings, and the statements that copy inputs and outputs. */
void emit_varying_declarations(struct emitter *emitter);
void emit_input(struct emitter *emitter, const struct symbol *symbol);
void emit_output(struct emitter *emitter, const struct symbol *symbol);
