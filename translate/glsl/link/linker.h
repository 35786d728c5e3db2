/* What the steps of a link build up. link.c calls them in order. */
#pragma once

#include "translate/glsl/source/lexer.h"
#include "translate/glsl/types.h"

struct slot_range {
    uint32_t first, count;
};

/* A global variable of a stage, which any number of its units may declare. */
struct symbol {
    struct variable variable; /* all the declarations in one */
    uint32_t number;
    const struct node *initializer; /* of a plain global */
    struct symbol *partner;         /* the uniform or varying of that name in the other stage */

    /* What the code that can run does with it. */
    bool live, live_written;
    uint32_t live_count;    /* of an array: the highest element that is reached, plus one */
    uint32_t live_elements; /* a bit for each of the first 32 */

    uint32_t place;                  /* a uniform's first slot, an attribute's index, or a varying's first component */
    bool passed;                     /* a varying that goes from stage to stage */
    LIST(struct slot_range) sampled; /* the parts of a uniform whose samplers are used */
};

struct linked_unit {
    const struct glsl_unit *unit;
    struct symbol **symbols; /* for each of its globals */
};

struct linked_function {
    const struct function *function;
    const struct linked_unit *unit;
    uint32_t number;
    enum { CALLS_UNCHECKED, CALLS_BEING_CHECKED, CALLS_CHECKED } check;
    uint32_t call_depth, inlined_calls; /* below it, once it is checked */
    bool live;
};

/* The index of a name in the lexicon is that of its item in the list. */
struct linked_stage {
    enum gpu_stage stage;
    bool present;
    bool all_invariant;
    struct lexicon *names, *signatures;
    LIST(struct symbol *) symbols;
    LIST(struct linked_function *) functions;
    LIST(struct linked_function *) initializers;
    LIST(struct linked_function *) live_functions;
    struct linked_function *main;
    bool calls_ftransform;

    struct glsl_stage *result;
    uint32_t slot_count; /* of the uniform block, so far */
    LIST(struct state_binding) state_bindings;
    uint32_t sampler_slots[MAX_STAGE_TEXTURES]; /* for each binding */
};

/* The program's own varyings are packed, float by float, into vectors. */
struct varying_vector {
    uint8_t location, components;
    bool centroid, invariant;
};

struct linker {
    struct job *job;
    const struct glsl_options *options;
    const struct glsl_link_input *input;
    bool es;
    struct linked_stage stages[GPU_STAGE_COUNT];
    LIST(struct varying_vector) varying_vectors;
    LIST(struct glsl_uniform) uniforms, state_uniforms;
    LIST(struct glsl_attribute) attributes;
};

static inline const char *stage_name(const struct linked_stage *stage)
{
    return stage->stage == GPU_VERTEX_STAGE ? "vertex" : "fragment";
}

static inline bool symbol_is(const struct symbol *symbol, enum storage storage)
{
    return symbol->variable.storage == storage && !symbol->variable.built_in;
}

/* merge.c: makes one stage of its units. */
void merge_units(struct linker *linker, struct linked_stage *stage);

/* Checks that two declarations agree, and gives `merged` what only `other` says. */
void merge_declarations(struct job *job, struct variable *merged, const struct variable *other);

/* Each returns NULL if there is none. */
struct symbol *stage_symbol(const struct linked_stage *stage, const char *name);
struct linked_function *stage_function(const struct linked_stage *stage, const char *signature);

/* liveness.c: finds what can run, and what that uses. */
void find_live_code(struct linker *linker, struct linked_stage *stage);

/* The branch of an `if` that its constant condition takes. Returns false if the condition is not constant. */
bool constant_branch(const struct node *node, const struct node **taken);

/* attributes.c */
void assign_attributes(struct linker *linker);
enum attribute attribute_slot(const struct symbol *symbol, uint32_t column);

/* varyings.c */
void assign_varyings(struct linker *linker);

/* uniforms.c: the layout comes before a stage's code is written, and the list after that. */
void lay_out_uniforms(struct linker *linker);
void list_uniforms(struct linker *linker, struct linked_stage *stage);
void list_state_uniform(struct linker *linker, const char *name, GLenum type, uint32_t array_size);
void fill_uniform_block(struct linker *linker, struct linked_stage *stage);

/* link.c: fills in a zeroed executable. */
void link_program(struct job *job, const struct glsl_options *options, const struct glsl_link_input *input,
                  struct glsl_executable *executable);
