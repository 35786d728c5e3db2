/* Finds a module's definitions and blocks, and gives the specialisation constants their values. */
#define SPV_ENABLE_UTILITY_CODE
#include "translate/shader/spirv/module.h"

#include <stdlib.h>

/* The header defines it inline, so one file must ask for a copy. */
extern inline void SpvHasResultAndType(SpvOp opcode, bool *hasResult, bool *hasResultType);

uint32_t spirv_result(const uint32_t *instruction)
{
    bool has_result = false;
    bool has_type = false;
    SpvHasResultAndType(spirv_opcode(instruction), &has_result, &has_type);
    return has_result ? instruction[has_type ? 2 : 1] : 0;
}

static void note_decoration(struct spirv_module *module, const uint32_t *instruction)
{
    struct spirv_id *id = &module->ids[instruction[1]];
    if (instruction[2] == SpvDecorationSpecId && instruction[3] < KEY_WORDS) {
        id->known = true;
        id->value = module->key->words[instruction[3]];
    } else if (instruction[2] == SpvDecorationDescriptorSet) {
        id->set = (uint8_t)instruction[3];
    } else if (instruction[2] == SpvDecorationBinding) {
        id->binding = (uint8_t)instruction[3];
    } else if (instruction[2] == SpvDecorationBuiltIn) {
        id->is_frag_depth = instruction[3] == SpvBuiltInFragDepth;
        id->is_primitive_id = instruction[3] == SpvBuiltInPrimitiveId;
    }
}

/* Returns the offset of the next instruction after the block that starts here. */
static uint32_t index_block(struct spirv_module *module, uint32_t offset, bool is_entry)
{
    struct spirv_block *block = &module->blocks[module->block_count];
    *block = (struct spirv_block){.label = module->words[offset + 1], .start = offset, .is_entry = is_entry};
    module->ids[block->label].value = module->block_count++;
    for (;; offset += spirv_length(module->words + offset)) {
        const uint32_t *instruction = module->words + offset;
        SpvOp opcode = spirv_opcode(instruction);
        module->ids[spirv_result(instruction)].offset = offset;
        if (opcode == SpvOpLoad && module->ids[instruction[3]].is_primitive_id)
            module->ids[instruction[2]].known = module->key->primitive_id == PRIMITIVE_ID_ZERO;
        if (opcode == SpvOpSelectionMerge || opcode == SpvOpLoopMerge)
            block->merge = offset;
        if (opcode >= SpvOpBranch && opcode <= SpvOpUnreachable) {
            block->end = offset;
            return offset + spirv_length(instruction);
        }
    }
}

static void index_instructions(struct spirv_module *module)
{
    uint32_t entry_block = 0;
    for (uint32_t offset = SPIRV_HEADER_WORDS; offset < module->count;) {
        const uint32_t *instruction = module->words + offset;
        SpvOp opcode = spirv_opcode(instruction);
        if (opcode == SpvOpLabel) {
            offset = index_block(module, offset, module->block_count == entry_block);
            continue;
        }
        module->ids[spirv_result(instruction)].offset = offset;
        if (opcode == SpvOpDecorate) {
            note_decoration(module, instruction);
        } else if (opcode == SpvOpEntryPoint) {
            module->entry_point = instruction[2];
        } else if (opcode == SpvOpFunction) {
            module->ids[instruction[2]].value = entry_block = module->block_count;
            module->functions_start = module->functions_start ? module->functions_start : offset;
        }
        offset += spirv_length(instruction);
    }
}

bool spirv_module_index(struct spirv_module *module, const uint32_t *words, size_t count, const struct shader_key *key)
{
    size_t labels = 1;
    for (size_t offset = SPIRV_HEADER_WORDS; offset < count; offset += spirv_length(words + offset))
        labels += spirv_opcode(words + offset) == SpvOpLabel;

    *module = (struct spirv_module){.words = words, .count = count, .key = key, .bound = words[SPIRV_BOUND_WORD]};
    module->ids = calloc(module->bound, sizeof *module->ids);
    module->blocks = calloc(labels, sizeof *module->blocks);
    module->work = malloc(module->bound * sizeof *module->work);
    if (!module->ids || !module->blocks || !module->work)
        return false;
    index_instructions(module);
    return true;
}

void spirv_module_free(struct spirv_module *module)
{
    free(module->ids);
    free(module->blocks);
    free(module->work);
}
