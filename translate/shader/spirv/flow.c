/* Decides which constructs survive the folded branches, within the rules of structured control flow, and which blocks
 * fuse with the one before. */
#include "translate/shader/spirv/module.h"

static bool runs_straight_to(const struct spirv_module *module, const struct spirv_block *block, uint32_t label)
{
    while (block->taken && block->taken != label && spirv_block_of(module, block->taken) > block)
        block = spirv_block_of(module, block->taken);
    return block->taken == label;
}

/* A selection whose branch is decided can go, unless something inside still leaves it early. */
static bool needs_merge(const struct spirv_module *module, const struct spirv_block *block)
{
    const uint32_t *merge = module->words + block->merge;
    const struct spirv_block *exit = spirv_block_of(module, merge[1]);
    if (!block->taken || spirv_opcode(merge) == SpvOpLoopMerge)
        return true;
    if (spirv_opcode(module->words + block->end) == SpvOpSwitch)
        return !runs_straight_to(module, block, exit->label);
    return exit->predecessors > 1 || exit->is_bare_exit;
}

static void keep_construct(const struct spirv_module *module, struct spirv_block *header)
{
    const uint32_t *merge = module->words + header->merge;
    header->keeps_merge = true;
    spirv_block_of(module, merge[1])->named = true;
    if (spirv_opcode(merge) != SpvOpLoopMerge)
        return;

    struct spirv_block *target = spirv_block_of(module, merge[2]);
    target->named = true;
    if (target->dead) {
        target->continues = header->label;
        header->dead_continue = target->label;
        header->predecessors++;
    }
}

void spirv_simplify_flow(struct spirv_module *module)
{
    struct spirv_block *end = module->blocks + module->block_count;
    for (struct spirv_block *block = module->blocks; block < end; block++) {
        if (!block->dead && block->merge && needs_merge(module, block))
            keep_construct(module, block);
    }

    const struct spirv_block *previous = NULL;
    for (struct spirv_block *block = module->blocks; block < end; block++) {
        if (block->dead && !block->named)
            continue;
        bool follows = previous && !previous->dead && !previous->keeps_merge && previous->taken == block->label;
        block->head = follows && !block->named && block->predecessors == 1 ? previous->head : block->label;
        previous = block;
    }
}
