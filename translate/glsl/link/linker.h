/* What the steps of a link build up. link.c calls them in order. */
#pragma once

#include "translate/glsl/job/map.h"
#include "translate/glsl/language/tree.h"
#include "translate/glsl/link/executable.h"

#include <string.h>

/* Varyings are counted in scalars of 32 bits, so a double is two.
 *
 * A run of an output's scalars that transform feedback writes, from `offset` bytes into each vertex of `buffer` on. */
struct capture {
    uint32_t first_scalar, count, buffer, offset;
};

/* A global variable of a stage, which any number of its units may declare. */
struct symbol {
    struct variable variable;       /* all the declarations in one */
    const struct node *initializer; /* of a plain global */
    struct symbol *partner;         /* of a varying that carries something: its other end */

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
    uint8_t output_index;     /* of a fragment output: 1 for the second source of blending */
    bool passed;              /* a varying that goes from stage to stage as a variable of its own, and not in pieces */
    uint32_t carried_scalars; /* of an output: the next stage receives the first so many */
    LIST(struct capture) captures;
    uint32_t id; /* of its variable in SPIR-V */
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
    struct linked_stage *previous, *next; /* among those that are present, in the order of the pipeline */
    bool all_invariant;
    struct stage_layout layout;
    struct map names, signatures;
    LIST(struct linked_unit *) units;
    LIST(struct symbol *) symbols;
    LIST(struct linked_function *) functions;
    LIST(struct linked_function *) initializers;
    LIST(struct linked_function *) live_functions;
    struct linked_function *main;
    bool calls_ftransform;
    bool packs_uniforms;

    LIST(struct varying_piece) inputs, outputs;

    struct glsl_stage *result;
    uint32_t slot_count; /* of the uniform block, so far */
    LIST(struct state_binding) state_bindings;
    uint32_t sampler_values[MAX_STAGE_TEXTURES]; /* what each of the stage's samplers is in the shader */
};

typedef LIST(struct glsl_variable) variable_entries;

struct linker {
    struct job *job;
    const struct glsl_options *options;
    const struct glsl_link_input *input;
    struct glsl_executable *executable; /* its geometry and its feedback are complete before the code is written */
    bool es;
    int version; /* the latest of the units' */
    struct linked_stage *first_stage;
    struct linked_stage stages[GPU_STAGE_COUNT];
    bool packs_uniforms;      /* that of the stage which is being laid out or written */
    struct map uniform_names; /* to each one's item of the list below it */
    LIST(struct glsl_uniform *) uniforms, state_uniforms;
    variable_entries attributes;
};

static inline const char *stage_name(const struct linked_stage *stage)
{
    return stage->stage == GPU_VERTEX_STAGE ? "vertex" : stage->stage == GPU_GEOMETRY_STAGE ? "geometry" : "fragment";
}

/* The one whose outputs are rasterised and captured. It may be an absent vertex stage. */
static inline struct linked_stage *stage_before_fragments(struct linker *linker)
{
    return &linker->stages[linker->stages[GPU_GEOMETRY_STAGE].present ? GPU_GEOMETRY_STAGE : GPU_VERTEX_STAGE];
}

/* Whether stages may disagree on the qualifiers of a varying. */
static inline bool forgives_mismatches(const struct linker *linker)
{
    return linker->options->lenient || linker->input->joins;
}

/* Whether the latest of the units is in that version of its kind, or a later one. Each may be NEVER. */
static inline bool links_since(const struct linker *linker, int desktop, int es)
{
    int first = linker->es ? es : desktop;
    return first != NEVER && linker->version >= first;
}

static inline bool is_es3(const struct linker *linker)
{
    return links_since(linker, NEVER, 300);
}

static inline const char *interface_name(const struct symbol *symbol)
{
    return symbol->variable.interface_name ? symbol->variable.interface_name : symbol->variable.name;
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

/* Whether the members of two types that match have the same precisions. */
bool precisions_match(const struct type *a, const struct type *b);

/* Returns NULL if there is none. */
struct symbol *stage_symbol(const struct linked_stage *stage, const char *name);

/* stage_layout.c: sets `layout` and the executable's geometry, and gives a geometry shader's inputs their size. */
void join_stage_layout(struct linker *linker, struct linked_stage *stage);

/* block_matching.c */
void check_block_declarations(const struct linker *linker);

/* liveness.c: finds what can run, and what that uses. */
void find_live_code(struct linker *linker, struct linked_stage *stage);

/* influence.c: sets `matters`. */
void find_globals_that_matter(struct job *job, const struct linked_stage *stage);

/* attributes.c */
void assign_attributes(struct linker *linker);

/* `column` counts on through the elements of an array. */
enum attribute attribute_slot(const struct symbol *symbol, uint32_t column);

/* What the variable's layout qualifier asks for, or else its binding. Returns false if there is neither. */
bool find_wanted_location(struct glsl_bindings bindings, const struct variable *variable, struct glsl_binding *wanted);

/* variable_lists.c: the executable's entries for inputs and outputs. `entry` has the name, location and index of the
 * whole variable, which gets an entry for each part that GL lists. */
void list_variable(struct job *job, variable_entries *list, struct glsl_variable entry, const struct type *type);
struct glsl_variable describe_variable(struct job *job, struct glsl_variable entry, const struct type *type);
void list_outer_interfaces(struct linker *linker);

/* The name by which GL knows an element or member. */
const char *name_of_part(struct job *job, const char *whole, const struct type *type, uint32_t index);

/* outputs.c */
void assign_outputs(struct linker *linker);

/* captures.c: sets the outputs' `captures`, and the executable's feedback. */
void find_captures(struct linker *linker);

/* uniform_blocks.c */
void lay_out_uniform_blocks(struct linker *linker);

/* varyings.c */
void assign_varyings(struct linker *linker);

/* uniforms.c. The built-in uniforms are added while the code is written, and the block is filled after that. */
void lay_out_uniforms(struct linker *linker);
struct glsl_uniform *list_uniform(struct linker *linker, const char *name, const struct type *type);
void list_state_uniform(struct linker *linker, enum gpu_stage stage, const char *name, GLenum type,
                        uint32_t array_size);
void check_block_size(const struct linker *linker, const struct linked_stage *stage);
void fill_uniform_block(struct linker *linker, struct linked_stage *stage);

/* uniform_locations.c: gives a location to each listed uniform that declares none. */
void assign_uniform_locations(struct linker *linker);
uint32_t uniform_location_count(const struct type *type);

/* Offsets in a uniform block count slots of four floats, or single floats if the uniforms are packed. */
static inline uint32_t uniform_extent(const struct linker *linker, const struct type *type)
{
    return linker->packs_uniforms ? type->words : type->slots;
}

/* Of an element, member or column. */
uint32_t uniform_part_offset(const struct linker *linker, const struct type *type, uint32_t index);

struct stage_sampler stage_sampler_of(const struct type *sampler);
