/* Writes SPIR-V: types and constants, each of them once, and functions with structured control flow.
 *
 * Its memory is an arena's. After a failure it goes on taking calls and writes nothing, so only the end needs a check.
 */
#pragma once

#include "base/arena.h"

#include <spirv/unified1/GLSL.std.450.h>
#include <spirv/unified1/spirv.h>
#include <stdbool.h>
#include <stdint.h>

struct spirv_words {
    uint32_t *items;
    uint32_t count, capacity;
};

enum spirv_failure { SPIRV_NO_FAILURE, SPIRV_OUT_OF_MEMORY, SPIRV_TOO_LARGE };

enum { SPIRV_MOST_WORDS = 1 << 23 };

/* Start one with its arena, its bound and its extended set. */
struct spirv_builder {
    struct arena *arena;
    enum spirv_failure failure;
    uint32_t bound;        /* the next id */
    uint32_t extended_set; /* the id of GLSL.std.450 */
    uint32_t word_count;
    struct spirv_words capabilities, execution_modes, decorations, globals, functions;

    /* A hash table of the types and constants in `globals`: each item is an offset plus one, or 0. */
    struct spirv_words known;

    /* Of the function that is being written. Its variables must come first, so they are kept apart. */
    struct spirv_words variables, code;
    uint32_t block; /* the label of the open block, or 0 after a jump */
};

/* Passes a list of words, and its length. */
#define SPIRV_WORDS(...) (const uint32_t[]){__VA_ARGS__}, sizeof((const uint32_t[]){__VA_ARGS__}) / sizeof(uint32_t)

static inline uint32_t spirv_new_id(struct spirv_builder *builder)
{
    return builder->bound++;
}

/* Zeroed memory that lasts as long as the builder. Returns NULL on failure. */
void *spirv_allocate(struct spirv_builder *builder, size_t size);

void spirv_append(struct spirv_builder *builder, struct spirv_words *section, const uint32_t *words, size_t count);

/* Any instruction, to any section. Its `type` and its `result` are left out if they are 0. */
void spirv_write_to(struct spirv_builder *builder, struct spirv_words *section, SpvOp opcode, uint32_t type,
                    uint32_t result, const uint32_t *operands, size_t count);

#define SPIRV_DECORATE(builder, ...) \
    spirv_write_to(builder, &(builder)->decorations, SpvOpDecorate, 0, 0, SPIRV_WORDS(__VA_ARGS__))

/* Declares the capability, unless an earlier call has. Returns whether it is new. */
bool spirv_require(struct spirv_builder *builder, SpvCapability capability);

/* ---- Types and constants ---- */

/* The id of that type, or of that constant if `type` is not 0. It is declared unless it has been. */
uint32_t spirv_declare(struct spirv_builder *builder, SpvOp opcode, uint32_t type, const uint32_t *operands,
                       size_t count);
#define SPIRV_TYPE(builder, opcode, ...) spirv_declare(builder, opcode, 0, SPIRV_WORDS(__VA_ARGS__))

/* Lets spirv_declare find the instruction at that offset of the globals, which the caller has put there. */
void spirv_adopt(struct spirv_builder *builder, uint32_t offset);

enum spirv_scalar { SPIRV_BOOL, SPIRV_INT, SPIRV_UINT, SPIRV_FLOAT, SPIRV_DOUBLE };

/* With one component, the scalar type. */
uint32_t spirv_vector_type(struct spirv_builder *builder, enum spirv_scalar scalar, uint32_t components);
uint32_t spirv_float_type(struct spirv_builder *builder, uint32_t components);
uint32_t spirv_void_type(struct spirv_builder *builder);
uint32_t spirv_pointer_type(struct spirv_builder *builder, SpvStorageClass storage, uint32_t type);

uint32_t spirv_bool(struct spirv_builder *builder, bool value);
uint32_t spirv_int(struct spirv_builder *builder, uint32_t value);
uint32_t spirv_uint(struct spirv_builder *builder, uint32_t value);
uint32_t spirv_float(struct spirv_builder *builder, float value);
uint32_t spirv_zero(struct spirv_builder *builder, uint32_t type);

/* In the function that is being written, or else among the globals. `initializer` may be 0. */
uint32_t spirv_variable(struct spirv_builder *builder, SpvStorageClass storage, uint32_t type, uint32_t initializer);

/* ---- Code ---- */

/* An instruction that gives a value of that type; or none, if `type` is 0. */
uint32_t spirv_op(struct spirv_builder *builder, SpvOp opcode, uint32_t type, const uint32_t *operands, size_t count);
#define SPIRV_OP(builder, opcode, type, ...) spirv_op(builder, opcode, type, SPIRV_WORDS(__VA_ARGS__))

/* It takes at most three operands. */
uint32_t spirv_extended(struct spirv_builder *builder, enum GLSLstd450 instruction, uint32_t type,
                        const uint32_t *operands, size_t count);
#define SPIRV_EXTENDED(builder, instruction, type, ...) \
    spirv_extended(builder, instruction, type, SPIRV_WORDS(__VA_ARGS__))

/* A vector that has the value in each component. */
uint32_t spirv_splat(struct spirv_builder *builder, enum spirv_scalar scalar, uint32_t components, uint32_t value);

/* A scalar or vector of that many components, from `count` scalars and vectors. */
uint32_t spirv_join(struct spirv_builder *builder, enum spirv_scalar scalar, uint32_t components, const uint32_t *parts,
                    size_t count);

/* Some components of a vector, in the order given. */
uint32_t spirv_swizzle(struct spirv_builder *builder, enum spirv_scalar scalar, uint32_t vector,
                       const uint8_t *components, uint32_t count);

/* Adjacent components of a vector of floats. */
uint32_t spirv_slice(struct spirv_builder *builder, uint32_t vector, uint32_t first, uint32_t count);

/* `signature` has the result's type, then those of the `count` parameters. Returns the first parameter's id; the
 * others follow it. */
uint32_t spirv_begin_function(struct spirv_builder *builder, uint32_t id, const uint32_t *signature, size_t count);

/* If its end can be reached, the function returns there: with zero, if it has a result. */
void spirv_end_function(struct spirv_builder *builder, uint32_t result_type);

void spirv_begin_block(struct spirv_builder *builder, uint32_t label);

/* These end the open block. A branch does nothing if there is none. */
void spirv_end_block(struct spirv_builder *builder, SpvOp opcode, const uint32_t *operands, size_t count);
void spirv_branch(struct spirv_builder *builder, uint32_t label);

/* An `if` with both its branches, which may each give a value: spirv_if, code, spirv_else, code, spirv_end_if. */
struct spirv_selection {
    uint32_t second_label, merge_label;
    uint32_t first_value, first_block;
};

struct spirv_selection spirv_if(struct spirv_builder *builder, uint32_t condition);
void spirv_else(struct spirv_builder *builder, struct spirv_selection *selection, uint32_t first_value);

/* Returns the value of the branch that ran. Without values, `type` is 0. */
uint32_t spirv_end_if(struct spirv_builder *builder, const struct spirv_selection *selection, uint32_t type,
                      uint32_t second_value);

/* A loop: spirv_loop, the body, spirv_loop_step, the step, spirv_end_loop. */
struct spirv_loop {
    uint32_t header_label, continue_label, merge_label;
};

struct spirv_loop spirv_loop(struct spirv_builder *builder);

/* In the body: leaves the loop unless the condition holds. */
void spirv_loop_while(struct spirv_builder *builder, const struct spirv_loop *loop, uint32_t condition);
void spirv_loop_step(struct spirv_builder *builder, const struct spirv_loop *loop);

/* Repeats if the condition holds, or always if it is 0. */
void spirv_end_loop(struct spirv_builder *builder, const struct spirv_loop *loop, uint32_t condition);
