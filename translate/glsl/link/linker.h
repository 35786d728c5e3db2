/* What the steps of a link build up. link.c calls them in order. */
#pragma once

#include "translate/glsl/job/map.h"
#include "translate/glsl/language/tree.h"
#include "translate/glsl/link/executable.h"

#include <string.h>

/* A global variable of a stage, which any number of its units may declare. */
struct symbol {
    struct variable variable;       /* all the declarations in one */
    const struct node *initializer; /* of a plain global */
    struct symbol *partner;         /* the uniform or varying of that name in the other stage */

    /* What the code that can run does with it. */
    bool live, live_written;
    bool matters;           /* see influence.c */
    uint32_t live_count;    /* of an array: the highest element that is reached, plus one */
    uint32_t live_elements; /* a bit for each of the first 32 */
    bool *sampled;          /* of a uniform: for each of its slots, whether a sampler there is used; or NULL */

    /* An attribute's index; a fragment output's location; a uniform's offset, as uniform_extent counts; a uniform
     * block's index among those of its stage, which the other elements of an array follow; or the first float of a
     * varying that is passed, counted through the locations. */
    uint32_t place;
    uint8_t output_index; /* of a fragment output: 1 for the second source of blending */
    bool passed;          /* a varying that goes from stage to stage as a variable of its own, and not in pieces */
    uint32_t id;          /* of its variable in SPIR-V */
};

struct linked_unit {
    const struct glsl_unit *unit;
    struct symbol **symbols;            /* for each of its globals */
    struct linked_function **functions; /* for each of its functions: the definition, or NULL */
};

struct linked_function {
    const struct function *function;
    const struct linked_unit *unit;
    enum { CALLS_UNCHECKED, CALLS_BEING_CHECKED, CALLS_CHECKED } check;
    uint32_t call_depth, inlined_calls; /* below it, once it is checked */
    bool live;
    uint32_t id; /* in SPIR-V */
};

/* One input or output of Vulkan's, which carries a run of a varying's scalars. The run lies within one vector or
 * column. A flat piece is a vector of uint that holds the bits, and any other one of float. */
struct varying_piece {
    const struct symbol *symbol;
    uint32_t first_scalar; /* through the symbol's type; for a geometry shader's input, through one vertex's element */
    uint8_t count, location, component;
    uint8_t interpolation; /* enum interpolation */
    bool centroid, invariant;
    bool captured; /* by transform feedback, at `offset` bytes into each vertex of `buffer` */
    uint8_t buffer;
    uint16_t offset;
};

struct linked_stage {
    enum gpu_stage stage;
    bool present;
    bool all_invariant;
    struct map names, signatures;
    LIST(struct linked_unit *) units;
    LIST(struct symbol *) symbols;
    LIST(struct linked_function *) functions;
    LIST(struct linked_function *) initializers;
    LIST(struct linked_function *) live_functions;
    struct linked_function *main;
    bool calls_ftransform;

    LIST(struct varying_piece) inputs, outputs;

    struct glsl_stage *result;
    uint32_t slot_count; /* of the uniform block, so far */
    LIST(struct state_binding) state_bindings;
    uint32_t sampler_values[MAX_STAGE_TEXTURES]; /* what each of the stage's samplers is in the shader */
};

struct varying_vector {
    uint8_t location, components;
    bool centroid, invariant;
};

struct linker {
    struct job *job;
    const struct glsl_options *options;
    const struct glsl_link_input *input;
    struct glsl_executable *executable; /* its geometry and its feedback are complete before the code is written */
    bool es;
    struct linked_stage stages[GPU_STAGE_COUNT];
    LIST(struct varying_vector) packed_varyings; /* empty when each varying is a variable of its own */
    bool packs_uniforms;
    struct map uniform_names; /* to each one's item of the list below it */
    LIST(struct glsl_uniform *) uniforms, state_uniforms;
    LIST(struct glsl_variable) attributes;
};

static inline const char *stage_name(const struct linked_stage *stage)
{
    return stage->stage == GPU_VERTEX_STAGE ? "vertex" : "fragment";
}

static inline bool symbol_is(const struct symbol *symbol, enum storage storage)
{
    return symbol->variable.storage == storage && !symbol->variable.built_in;
}

/* link.c: these fill in a zeroed executable. Between them, each stage's code is written. */
void link_begin(struct linker *linker, struct job *job, const struct glsl_options *options,
                const struct glsl_link_input *input, struct glsl_executable *executable);
void link_finish(struct linker *linker, struct glsl_executable *executable);

/* merge.c: makes one stage of its units. */
void merge_units(struct linker *linker, struct linked_stage *stage);

/* Checks that two declarations agree, and gives `merged` what only `other` says. */
void merge_declarations(struct job *job, struct variable *merged, const struct variable *other);

/* Returns NULL if there is none. */
struct symbol *stage_symbol(const struct linked_stage *stage, const char *name);

/* liveness.c: finds what can run, and what that uses. */
void find_live_code(struct linker *linker, struct linked_stage *stage);

/* influence.c: sets `matters`. */
void find_globals_that_matter(struct job *job, const struct linked_stage *stage);

/* attributes.c */
void assign_attributes(struct linker *linker);

/* `column` counts on through the elements of an array. */
enum attribute attribute_slot(const struct symbol *symbol, uint32_t column);

/* varyings.c */
void assign_varyings(struct linker *linker);

/* The floats of a varying that go from stage to stage. */
uint32_t passed_floats(const struct symbol *symbol);

/* uniforms.c. The built-in uniforms are added while the code is written, and the block is filled after that. */
void lay_out_uniforms(struct linker *linker);
void list_state_uniform(struct linker *linker, const char *name, GLenum type, uint32_t array_size);
void check_block_size(const struct linker *linker, const struct linked_stage *stage);
void fill_uniform_block(struct linker *linker, struct linked_stage *stage);

/* Offsets in a uniform block count slots of four floats, or single floats if the uniforms are packed. */
static inline uint32_t uniform_extent(const struct linker *linker, const struct type *type)
{
    return linker->packs_uniforms ? type->scalars : type->slots;
}

/* Of an element, member or column. */
uint32_t uniform_part_offset(const struct linker *linker, const struct type *type, uint32_t index);

struct stage_sampler stage_sampler_of(const struct type *sampler);
