/* Works out which integers and booleans are constant, and so which blocks can run. The rest of the arithmetic is left
 * to the driver. */
#include "translate/shader/spirv/module.h"

static bool evaluate(SpvOp opcode, uint32_t a, uint32_t b, uint32_t *result)
{
    /* clang-format off */
    switch (opcode) {
    case SpvOpCopyObject: *result = a; return true;
    case SpvOpNot: *result = ~a; return true;
    case SpvOpLogicalNot: *result = !a; return true;
    case SpvOpBitCount: *result = (uint32_t)__builtin_popcount(a); return true;
    case SpvOpIAdd: *result = a + b; return true;
    case SpvOpISub: *result = a - b; return true;
    case SpvOpIMul: *result = a * b; return true;
    case SpvOpShiftLeftLogical: *result = a << (b & 31); return true;
    case SpvOpShiftRightLogical: *result = a >> (b & 31); return true;
    case SpvOpBitwiseOr: case SpvOpLogicalOr: *result = a | b; return true;
    case SpvOpBitwiseAnd: case SpvOpLogicalAnd: *result = a & b; return true;
    case SpvOpIEqual: case SpvOpLogicalEqual: *result = a == b; return true;
    case SpvOpINotEqual: case SpvOpLogicalNotEqual: *result = a != b; return true;
    case SpvOpULessThan: *result = a < b; return true;
    case SpvOpUGreaterThan: *result = a > b; return true;
    case SpvOpULessThanEqual: *result = a <= b; return true;
    case SpvOpUGreaterThanEqual: *result = a >= b; return true;
    default: return false;
    }
    /* clang-format on */
}

static bool is_arithmetic(SpvOp opcode)
{
    uint32_t unused = 0;
    return evaluate(opcode, 0, 0, &unused);
}

static bool fold_operation(const struct spirv_module *module, SpvOp opcode, const uint32_t *operands, uint32_t count,
                           uint32_t *result)
{
    if (opcode == SpvOpSelect && module->ids[operands[0]].known) {
        const struct spirv_id *chosen = &module->ids[operands[module->ids[operands[0]].value ? 1 : 2]];
        *result = chosen->value;
        return chosen->known;
    }
    if (!is_arithmetic(opcode))
        return false;
    const struct spirv_id *a = &module->ids[operands[0]];
    const struct spirv_id *b = &module->ids[operands[count - 1]];
    if (a->known && b->known)
        return evaluate(opcode, a->value, b->value, result);

    /* One operand is enough to make an AND false or 0, or an OR true. */
    const struct spirv_id *known = a->known ? a : b;
    *result = known->value;
    return known->known &&
           (known->value ? opcode == SpvOpLogicalOr : opcode == SpvOpLogicalAnd || opcode == SpvOpBitwiseAnd);
}

/* Whether all operands are the same constant. A phi, which gives its block's label, looks only along live edges. */
static bool fold_agreement(const struct spirv_module *module, const uint32_t *instruction, uint32_t label,
                           uint32_t *result)
{
    bool found = false;
    for (uint32_t word = 3; word < spirv_length(instruction); word += label ? 2 : 1) {
        if (label && !spirv_edge_is_live(module, instruction[word + 1], label))
            continue;
        const struct spirv_id *operand = &module->ids[instruction[word]];
        if (!operand->known || (found && operand->value != *result))
            return false;
        *result = operand->value;
        found = true;
    }
    return found;
}

/* Returns whether it learnt something. */
static bool fold_instruction(struct spirv_module *module, const uint32_t *instruction, uint32_t label)
{
    SpvOp opcode = spirv_opcode(instruction);
    uint32_t length = spirv_length(instruction);
    uint32_t value = 0;
    bool folded = false;
    bool is_vector =
        opcode == SpvOpCompositeConstruct || opcode == SpvOpConstantComposite || opcode == SpvOpSpecConstantComposite;
    if (is_vector || opcode == SpvOpPhi) {
        folded = fold_agreement(module, instruction, is_vector ? 0 : label, &value);
    } else if (opcode == SpvOpConstantTrue || opcode == SpvOpConstantFalse) {
        folded = true;
        value = opcode == SpvOpConstantTrue;
    } else if (opcode == SpvOpConstant) {
        folded = length == 4;
        value = instruction[3];
    } else if (opcode == SpvOpSpecConstantOp) {
        folded = fold_operation(module, (SpvOp)instruction[3], instruction + 4, length - 4, &value);
    } else if (length > 3) {
        folded = fold_operation(module, opcode, instruction + 3, length - 3, &value);
    }

    struct spirv_id *id = folded ? &module->ids[instruction[2]] : NULL;
    if (!id || id->known || id->splat)
        return false;
    id->value = value;
    id->known = !is_vector;
    id->splat = is_vector;
    return true;
}

uint32_t spirv_selected(const struct spirv_module *module, const uint32_t *instruction)
{
    if (spirv_opcode(instruction) != SpvOpSelect)
        return 0;
    const struct spirv_id *condition = &module->ids[instruction[3]];
    return condition->known || condition->splat ? instruction[condition->value ? 4 : 5] : 0;
}

static uint32_t only_target(const struct spirv_module *module, const struct spirv_block *block)
{
    const uint32_t *branch = module->words + block->end;
    SpvOp opcode = spirv_opcode(branch);
    if (opcode == SpvOpBranch)
        return branch[1];
    if ((opcode != SpvOpBranchConditional && opcode != SpvOpSwitch) || !module->ids[branch[1]].known)
        return 0;

    uint32_t value = module->ids[branch[1]].value;
    if (opcode == SpvOpBranchConditional) {
        /* A loop must keep its back edge. */
        bool loops = spirv_block_of(module, branch[2]) <= block || spirv_block_of(module, branch[3]) <= block;
        return loops ? 0 : branch[value ? 2 : 3];
    }
    for (uint32_t word = 3; word < spirv_length(branch); word += 2) {
        if (branch[word] == value)
            return branch[word + 1];
    }
    return branch[2];
}

static void reach(struct spirv_module *module, uint32_t label, bool bare_exit)
{
    struct spirv_block *block = spirv_block_of(module, label);
    block->predecessors++;
    block->is_bare_exit |= bare_exit;
    if (!block->reached)
        module->work[module->work_count++] = label;
    block->reached = true;
}

static void reach_successors(struct spirv_module *module, const struct spirv_block *block)
{
    const uint32_t *branch = module->words + block->end;
    if (block->taken) {
        reach(module, block->taken, false);
    } else if (spirv_opcode(branch) == SpvOpBranchConditional) {
        reach(module, branch[2], !block->merge);
        reach(module, branch[3], !block->merge);
    } else if (spirv_opcode(branch) == SpvOpSwitch) {
        for (uint32_t word = 2; word < spirv_length(branch); word += 2)
            reach(module, branch[word], false);
    }
}

/* Visits the blocks that can run, each after those that dominate it. Returns whether it learnt something. */
static bool fold_blocks(struct spirv_module *module)
{
    bool learnt = false;
    for (struct spirv_block *block = module->blocks; block < module->blocks + module->block_count; block++) {
        block->reached = block->is_bare_exit = false;
        block->predecessors = 0;
        if (block->is_entry)
            reach(module, block->label, false);
    }
    while (module->work_count) {
        struct spirv_block *block = spirv_block_of(module, module->work[--module->work_count]);
        for (uint32_t offset = block->start; offset < block->end; offset += spirv_length(module->words + offset))
            learnt |= fold_instruction(module, module->words + offset, block->label);
        uint32_t taken = only_target(module, block);
        learnt |= taken != block->taken;
        block->taken = taken;
        reach_successors(module, block);
    }
    for (struct spirv_block *block = module->blocks; block < module->blocks + module->block_count; block++)
        block->dead = !block->reached;
    return learnt;
}

void spirv_fold(struct spirv_module *module)
{
    const uint32_t *end = module->words + module->functions_start;
    for (const uint32_t *at = module->words + SPIRV_HEADER_WORDS; at < end; at += spirv_length(at))
        fold_instruction(module, at, 0);

    /* A dead block may leave a phi with one value, which may decide another branch. */
    while (fold_blocks(module))
        continue;
}
