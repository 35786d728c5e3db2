/* A SPIR-V module while it is specialised. The words never change: each pass adds notes on ids and blocks, and the
 * last one writes a new module from them. */
#pragma once

#include "translate/shader/specialise.h"

#include <spirv/unified1/spirv.h>

enum { SPIRV_HEADER_WORDS = 5, SPIRV_BOUND_WORD = 3 };

struct spirv_id {
    uint32_t offset; /* of the instruction that defines it */
    uint32_t value;  /* if known or splat; for a label its block, and for a function its first block */
    uint8_t set, binding;
    bool known : 1; /* a scalar constant */
    bool splat : 1; /* a vector of one such constant */
    bool live : 1, is_frag_depth : 1, is_primitive_id : 1;
};

struct spirv_block {
    uint32_t label;
    uint32_t start, merge, end; /* the offsets of its label, its merge instruction or 0, and its terminator */
    bool is_entry;

    /* From spirv_fold. */
    uint32_t taken; /* the only label that it can branch to, or 0 */
    uint32_t predecessors;
    bool reached, dead;
    bool is_bare_exit; /* the target of a conditional branch that opens no construct */

    /* From spirv_simplify_flow. */
    bool keeps_merge;
    bool named;             /* by a merge instruction that stays, so it stays too, as a stub if it is dead */
    uint32_t continues;     /* in a dead continue target: the label of its loop's header */
    uint32_t dead_continue; /* in that header: the label of the target */
    uint32_t head;          /* the label of the block that it is fused into, or its own */
};

struct spirv_module {
    const uint32_t *words;
    size_t count;
    const struct shader_key *key;
    uint32_t bound, entry_point;
    uint32_t functions_start; /* the offset where the global section ends */
    struct spirv_id *ids;
    struct spirv_block *blocks;
    uint32_t block_count;
    uint32_t *work; /* a stack with room for every id */
    uint32_t work_count;
    uint32_t matrices; /* for struct shader_needs */
};

static inline SpvOp spirv_opcode(const uint32_t *instruction)
{
    return (SpvOp)(instruction[0] & SpvOpCodeMask);
}

static inline uint32_t spirv_length(const uint32_t *instruction)
{
    return instruction[0] >> SpvWordCountShift;
}

static inline const uint32_t *spirv_definition(const struct spirv_module *module, uint32_t id)
{
    return module->words + module->ids[id].offset;
}

static inline struct spirv_block *spirv_block_of(const struct spirv_module *module, uint32_t label)
{
    return &module->blocks[module->ids[label].value];
}

static inline bool spirv_edge_is_live(const struct spirv_module *module, uint32_t from, uint32_t to)
{
    const struct spirv_block *block = spirv_block_of(module, from);
    return !block->dead && (!block->taken || block->taken == to);
}

/* The id that an instruction defines, or 0. */
uint32_t spirv_result(const uint32_t *instruction);

/* The operand that an OpSelect with a constant condition picks, or 0. */
uint32_t spirv_selected(const struct spirv_module *module, const uint32_t *instruction);

/* The passes, in their order. */
bool spirv_module_index(struct spirv_module *module, const uint32_t *words, size_t count, const struct shader_key *key);
void spirv_fold(struct spirv_module *module);
void spirv_simplify_flow(struct spirv_module *module);
void spirv_mark_live(struct spirv_module *module);
bool spirv_write(const struct spirv_module *module, struct specialised_shader *result);
void spirv_module_free(struct spirv_module *module);
