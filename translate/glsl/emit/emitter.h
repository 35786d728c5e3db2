/* What the files of this folder share. Each function that gives a uint32_t writes code, and returns the id of a value.
 */
#pragma once

#include "translate/codegen/stage_resources.h"
#include "translate/glsl/link/linker.h"

struct declared_block {
    uint32_t vectors;
    uint32_t id; /* 0 until it is read */
};

struct emitter {
    struct job *job;
    struct linker *linker;
    struct linked_stage *stage;
    struct stage_writer writer;
    struct spirv_builder *spirv; /* the writer's */
    uint32_t basic_type_ids[BASIC_TYPE_COUNT];
    struct map known;                             /* the ids of composite types and constants */
    uint32_t integer_attributes[ATTRIBUTE_COUNT]; /* each one's variable, or 0 */
    uint32_t *output_ids;                         /* for each of the stage's output pieces */
    uint32_t emit_vertex;                         /* the function that EmitVertex() calls, or 0 until one does */
    struct declared_block blocks[MAX_STAGE_UNIFORM_BLOCKS];
    bool reads_blocks;

    /* Of the function that is being written. */
    const struct linked_unit *unit;
    uint32_t *variable_ids;
    struct jumps {
        uint32_t break_label, continue_label;
        bool has_broken;
    } jumps;
};

static inline bool emits_stage(const struct emitter *emitter, enum gpu_stage stage)
{
    return emitter->stage->stage == stage;
}

#define EMIT(emitter, opcode, of, ...) SPIRV_OP((emitter)->spirv, opcode, emit_type(emitter, of), __VA_ARGS__)
#define EMIT_STORE(emitter, pointer, value) SPIRV_OP((emitter)->spirv, SpvOpStore, 0, pointer, value)

struct value {
    const struct type *type;
    uint32_t id;
};

/* How to reach a variable, or a part of one, without having read or written it yet. */
struct access {
    enum { ACCESS_VALUE, ACCESS_POINTER, ACCESS_UNIFORM, ACCESS_STATE, ACCESS_BLOCK } kind;
    const struct type *type;
    uint32_t id; /* the value; the pointer; or else an int that adds to `offset`, or 0 */

    /* Of a pointer. */
    SpvStorageClass storage;
    bool is_varying;             /* an input, which a pixel rectangle lacks */
    bool by_element;             /* one of the wrapper's arrays, which may be longer than the type says */
    const struct type *swizzled; /* if not NULL, it points to such a vector, and these are the components: */
    uint8_t components[4];

    /* Of a uniform, its offset in the block. Of built-in state, such as gl_LightSource[2].diffuse, the element. */
    uint32_t offset;
    const struct variable *state;
    const char *member;

    /* In a named uniform block, `offset` counts bytes, and `id` whole vectors. */
    uint8_t block; /* among the stage's */
    bool row_major;
    uint8_t row_stride;
};

/* ---- types.c ---- */

enum spirv_scalar scalar_of(const struct type *type);
uint32_t emit_type(struct emitter *emitter, const struct type *type);
uint32_t emit_constant(struct emitter *emitter, const struct type *type, const union scalar *value);

/* A pointer to a private copy of it, which a varying index can go into. */
uint32_t emit_constant_table(struct emitter *emitter, const struct type *type, const union scalar *value);

/* Room for the ids of a composite's parts. */
uint32_t *allocate_ids(struct emitter *emitter, uint32_t count);

/* Ends the job if the stage has grown too large. Whatever writes in a loop calls this. */
void check_progress(const struct emitter *emitter);

/* ---- access.c ---- */

struct access emit_access(struct emitter *emitter, const struct node *node);
struct access access_to_local(struct emitter *emitter, const struct type *type);

/* An element, member, column or component. */
struct access access_part(struct emitter *emitter, struct access whole, uint32_t index);

uint32_t access_load(struct emitter *emitter, struct access access);
void access_store(struct emitter *emitter, struct access access, uint32_t value);
void access_clear(struct emitter *emitter, struct access access);

/* Whether it stands for its value, and has no variable. */
bool parameter_is_value(const struct variable *variable);

/* ---- uniforms.c: loads of ACCESS_UNIFORM and ACCESS_STATE ---- */

uint32_t load_uniform(struct emitter *emitter, struct access access);
uint32_t load_state(struct emitter *emitter, struct access access);

/* The sum of a constant and of `varying`, which is the id of an int or 0. */
uint32_t emit_offset(struct emitter *emitter, uint32_t varying, uint32_t constant);

/* The scalar or vector whose bits are in those floats. Any bits but zeros are a true boolean. */
uint32_t emit_stored_value(struct emitter *emitter, const struct type *type, uint32_t floats);

/* The double whose low and high words are in a vec2. */
uint32_t emit_stored_double(struct emitter *emitter, uint32_t floats);

/* ---- blocks.c: ACCESS_BLOCK ---- */

struct access access_to_block(struct emitter *emitter, const struct symbol *symbol);
struct access access_block_part(struct access whole, uint32_t index);

/* From one of its parts to the next; 0 if they share a vector. */
uint32_t block_stride_in_vectors(struct access whole);

/* A scalar, a vector or a column. */
uint32_t load_from_block(struct emitter *emitter, struct access access);

/* ---- interface.c ---- */

/* Gives each live global its variable, and returns the way to it. */
void declare_globals(struct emitter *emitter);
struct access access_to_global(struct emitter *emitter, const struct symbol *symbol);

/* Four components, of the kind that its array has. */
struct value load_attribute(struct emitter *emitter, enum attribute slot);

/* The code before main, and after it. */
void emit_prologue(struct emitter *emitter);
void emit_epilogue(struct emitter *emitter);

/* ---- varyings.c ---- */

/* Whether the code works on Vulkan's variable itself, and not on a copy. */
bool varying_is_in_place(const struct emitter *emitter, const struct symbol *symbol);
uint32_t declare_whole_varying(struct emitter *emitter, const struct symbol *symbol);
struct access access_to_varying(const struct emitter *emitter, enum storage storage, const struct type *type,
                                uint32_t id);

void declare_output_pieces(struct emitter *emitter);
void copy_inputs(struct emitter *emitter);
void copy_outputs(struct emitter *emitter);

/* ---- expressions.c, operations.c, constructors.c and lookups.c ---- */

uint32_t emit_expression(struct emitter *emitter, const struct node *node);
struct value emit_value(struct emitter *emitter, const struct node *node);
uint32_t emit_operation(struct emitter *emitter, enum operation operation, const struct type *type,
                        const struct value *operands, uint32_t count);
uint32_t emit_constructor(struct emitter *emitter, const struct node *node);
uint32_t emit_lookup(struct emitter *emitter, const struct node *node);

/* To that kind of component. */
uint32_t emit_conversion(struct emitter *emitter, struct value value, enum type_kind kind);

/* The same bits, as that kind. */
uint32_t emit_bit_cast(struct emitter *emitter, struct value value, enum type_kind kind);

/* A scalar or vector with that number in each component. */
uint32_t emit_number(struct emitter *emitter, const struct type *type, double number);

/* Adjacent components of a scalar or vector. */
struct value emit_components(struct emitter *emitter, struct value whole, uint32_t first, uint32_t count);

/* The element, member, column or component with that index. */
struct value emit_part(struct emitter *emitter, struct value whole, uint32_t index);

/* ---- functions.c ---- */

void emit_function(struct emitter *emitter, const struct linked_function *linked);
