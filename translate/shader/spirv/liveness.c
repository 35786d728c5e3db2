/* Marks the ids that the entry point's effects depend on. Everything else is left out of the module. */
#include "translate/shader/spirv/module.h"

#include <spirv/unified1/GLSL.std.450.h>

#define WORD(index) (1U << (index))
#define WORDS_FROM(index) (~0U << (index))

/* A bit for each word of the instruction that is a number and not an id. The last bit stands for all later words. */
static uint32_t literal_words(SpvOp opcode)
{
    switch (opcode) {
    case SpvOpTypeInt:
    case SpvOpTypeFloat:
        return WORDS_FROM(2);
    case SpvOpTypePointer:
        return WORD(2);
    case SpvOpTypeVector:
    case SpvOpTypeMatrix:
    case SpvOpTypeImage:
    case SpvOpConstant:
    case SpvOpSpecConstant:
    case SpvOpStore:
        return WORDS_FROM(3);
    case SpvOpVariable:
    case SpvOpFunction:
    case SpvOpSpecConstantOp:
        return WORD(3);
    case SpvOpExtInst:
        return WORD(4);
    case SpvOpLoad:
    case SpvOpCompositeExtract:
        return WORDS_FROM(4);
    case SpvOpCompositeInsert:
    case SpvOpVectorShuffle:
        return WORDS_FROM(5);
    case SpvOpImageSampleImplicitLod:
    case SpvOpImageSampleExplicitLod:
    case SpvOpImageSampleProjImplicitLod:
    case SpvOpImageSampleProjExplicitLod:
    case SpvOpImageFetch:
        return WORD(5);
    case SpvOpImageSampleDrefImplicitLod:
    case SpvOpImageSampleDrefExplicitLod:
    case SpvOpImageSampleProjDrefImplicitLod:
    case SpvOpImageSampleProjDrefExplicitLod:
        return WORD(6);
    case SpvOpLine:
        return WORDS_FROM(1);
    default:
        return 0;
    }
}

static void mark(struct spirv_module *module, uint32_t id)
{
    if (id == 0 || id >= module->bound || module->ids[id].live || !module->ids[id].offset)
        return;
    module->ids[id].live = true;
    module->work[module->work_count++] = id;
}

static void mark_operands(struct spirv_module *module, const uint32_t *instruction)
{
    uint32_t literals = literal_words(spirv_opcode(instruction));
    for (uint32_t word = 1; word < spirv_length(instruction); word++) {
        if (!(literals & WORD(word < 31 ? word : 31)))
            mark(module, instruction[word]);
    }
}

static bool has_effect(const uint32_t *instruction)
{
    SpvOp opcode = spirv_opcode(instruction);
    if (opcode == SpvOpExtInst)
        return instruction[4] == GLSLstd450Modf || instruction[4] == GLSLstd450Frexp;
    return opcode == SpvOpFunctionCall || !spirv_result(instruction);
}

static void mark_block(struct spirv_module *module, const struct spirv_block *block)
{
    const uint32_t *end = module->words + (block->merge ? block->merge : block->end);
    for (const uint32_t *at = module->words + block->start; at < end; at += spirv_length(at)) {
        if (has_effect(at))
            mark_operands(module, at);
    }

    /* The first operand of a terminator is its condition, its selector or the value that it returns. */
    const uint32_t *terminator = module->words + block->end;
    if (spirv_length(terminator) > 1 && (!block->taken || block->keeps_merge))
        mark(module, terminator[1]);
}

static void mark_function(struct spirv_module *module, uint32_t function)
{
    const struct spirv_block *block = &module->blocks[module->ids[function].value];
    do {
        if (!block->dead)
            mark_block(module, block);
        block++;
    } while (block < module->blocks + module->block_count && !block->is_entry);
}

/* The label of the block that holds an instruction. */
static uint32_t label_before(const struct spirv_module *module, uint32_t offset)
{
    uint32_t low = 0;
    for (uint32_t high = module->block_count; high - low > 1;) {
        uint32_t middle = (low + high) / 2;
        *(module->blocks[middle].start < offset ? &low : &high) = middle;
    }
    return module->blocks[low].label;
}

static void mark_phi(struct spirv_module *module, const uint32_t *phi)
{
    uint32_t label = label_before(module, (uint32_t)(phi - module->words));
    for (uint32_t word = 3; word < spirv_length(phi); word += 2) {
        if (spirv_edge_is_live(module, phi[word + 1], label))
            mark(module, phi[word]);
    }
}

static void note_push_constant_use(struct spirv_module *module, const uint32_t *chain)
{
    const uint32_t *base = spirv_definition(module, chain[3]);
    if (spirv_opcode(base) == SpvOpVariable && base[3] == SpvStorageClassPushConstant &&
        module->ids[chain[4]].value >= module->matrices)
        module->matrices = module->ids[chain[4]].value + 1;
}

static void mark_dependencies(struct spirv_module *module, uint32_t id)
{
    const uint32_t *instruction = spirv_definition(module, id);
    SpvOp opcode = spirv_opcode(instruction);
    if (module->ids[id].known || opcode == SpvOpPhi || spirv_selected(module, instruction)) {
        mark(module, instruction[1]);
        if (!module->ids[id].known && opcode == SpvOpPhi)
            mark_phi(module, instruction);
        else if (!module->ids[id].known)
            mark(module, spirv_selected(module, instruction));
        return;
    }
    mark_operands(module, instruction);
    if (opcode == SpvOpFunction)
        mark_function(module, id);
    else if (opcode == SpvOpAccessChain)
        note_push_constant_use(module, instruction);
}

void spirv_mark_live(struct spirv_module *module)
{
    mark(module, module->entry_point);
    while (module->work_count)
        mark_dependencies(module, module->work[--module->work_count]);
}
