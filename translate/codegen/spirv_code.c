/* What the builder writes inside functions. */
#include "translate/codegen/spirv_builder.h"

uint32_t spirv_op(struct spirv_builder *builder, SpvOp opcode, uint32_t type, const uint32_t *operands, size_t count)
{
    uint32_t result = type ? spirv_new_id(builder) : 0;
    spirv_write_to(builder, &builder->code, opcode, type, result, operands, count);
    return result;
}

uint32_t spirv_extended(struct spirv_builder *builder, enum GLSLstd450 instruction, uint32_t type,
                        const uint32_t *operands, size_t count)
{
    uint32_t words[2 + 3] = {builder->extended_set, instruction};
    for (size_t i = 0; i < count; i++)
        words[2 + i] = operands[i];
    return spirv_op(builder, SpvOpExtInst, type, words, 2 + count);
}

uint32_t spirv_splat(struct spirv_builder *builder, enum spirv_scalar scalar, uint32_t components, uint32_t value)
{
    if (components == 1)
        return value;
    return spirv_op(builder, SpvOpCompositeConstruct, spirv_vector_type(builder, scalar, components),
                    (const uint32_t[]){value, value, value, value}, components);
}

uint32_t spirv_join(struct spirv_builder *builder, enum spirv_scalar scalar, uint32_t components, const uint32_t *parts,
                    size_t count)
{
    if (count == 1)
        return parts[0];
    return spirv_op(builder, SpvOpCompositeConstruct, spirv_vector_type(builder, scalar, components), parts, count);
}

uint32_t spirv_swizzle(struct spirv_builder *builder, enum spirv_scalar scalar, uint32_t vector,
                       const uint8_t *components, uint32_t count)
{
    uint32_t type = spirv_vector_type(builder, scalar, count);
    if (count == 1)
        return SPIRV_OP(builder, SpvOpCompositeExtract, type, vector, components[0]);
    uint32_t words[2 + 4] = {vector, vector};
    for (uint32_t i = 0; i < count; i++)
        words[2 + i] = components[i];
    return spirv_op(builder, SpvOpVectorShuffle, type, words, 2 + count);
}

uint32_t spirv_slice(struct spirv_builder *builder, uint32_t vector, uint32_t first, uint32_t count)
{
    static const uint8_t in_order[] = {0, 1, 2, 3};
    return count == 4 ? vector : spirv_swizzle(builder, SPIRV_FLOAT, vector, in_order + first, count);
}

/* ---- Functions and blocks ---- */

uint32_t spirv_begin_function(struct spirv_builder *builder, uint32_t id, const uint32_t *signature, size_t count)
{
    uint32_t type = spirv_declare(builder, SpvOpTypeFunction, 0, signature, 1 + count);
    spirv_write_to(builder, &builder->functions, SpvOpFunction, signature[0], id,
                   SPIRV_WORDS(SpvFunctionControlMaskNone, type));
    uint32_t first = builder->bound;
    for (size_t i = 1; i <= count; i++)
        spirv_write_to(builder, &builder->functions, SpvOpFunctionParameter, signature[i], spirv_new_id(builder), NULL,
                       0);
    builder->block = spirv_new_id(builder);
    spirv_write_to(builder, &builder->functions, SpvOpLabel, 0, builder->block, NULL, 0);
    return first;
}

void spirv_end_function(struct spirv_builder *builder, uint32_t result_type)
{
    if (builder->block && result_type == spirv_void_type(builder))
        spirv_end_block(builder, SpvOpReturn, NULL, 0);
    else if (builder->block)
        spirv_end_block(builder, SpvOpReturnValue, SPIRV_WORDS(spirv_zero(builder, result_type)));
    spirv_op(builder, SpvOpFunctionEnd, 0, NULL, 0);
    spirv_append(builder, &builder->functions, builder->variables.items, builder->variables.count);
    spirv_append(builder, &builder->functions, builder->code.items, builder->code.count);
    builder->variables.count = builder->code.count = 0;
}

void spirv_begin_block(struct spirv_builder *builder, uint32_t label)
{
    spirv_write_to(builder, &builder->code, SpvOpLabel, 0, label, NULL, 0);
    builder->block = label;
}

void spirv_end_block(struct spirv_builder *builder, SpvOp opcode, const uint32_t *operands, size_t count)
{
    spirv_op(builder, opcode, 0, operands, count);
    builder->block = 0;
}

void spirv_branch(struct spirv_builder *builder, uint32_t label)
{
    if (builder->block)
        spirv_end_block(builder, SpvOpBranch, &label, 1);
}

/* ---- Selections and loops ---- */

struct spirv_selection spirv_if(struct spirv_builder *builder, uint32_t condition)
{
    uint32_t first_label = spirv_new_id(builder);
    struct spirv_selection selection = {.second_label = spirv_new_id(builder)};
    selection.merge_label = spirv_new_id(builder);
    SPIRV_OP(builder, SpvOpSelectionMerge, 0, selection.merge_label, SpvSelectionControlMaskNone);
    spirv_end_block(builder, SpvOpBranchConditional, SPIRV_WORDS(condition, first_label, selection.second_label));
    spirv_begin_block(builder, first_label);
    return selection;
}

void spirv_else(struct spirv_builder *builder, struct spirv_selection *selection, uint32_t first_value)
{
    selection->first_value = first_value;
    selection->first_block = builder->block;
    spirv_branch(builder, selection->merge_label);
    spirv_begin_block(builder, selection->second_label);
}

uint32_t spirv_end_if(struct spirv_builder *builder, const struct spirv_selection *selection, uint32_t type,
                      uint32_t second_value)
{
    uint32_t second_block = builder->block;
    spirv_branch(builder, selection->merge_label);
    spirv_begin_block(builder, selection->merge_label);
    if (!selection->first_block && !second_block)
        spirv_end_block(builder, SpvOpUnreachable, NULL, 0);
    if (!type)
        return 0;
    return SPIRV_OP(builder, SpvOpPhi, type, selection->first_value, selection->first_block, second_value,
                    second_block);
}

struct spirv_loop spirv_loop(struct spirv_builder *builder)
{
    struct spirv_loop loop = {builder->bound, builder->bound + 1, builder->bound + 2};
    builder->bound += 3;
    uint32_t body_label = spirv_new_id(builder);
    spirv_branch(builder, loop.header_label);
    spirv_begin_block(builder, loop.header_label);
    SPIRV_OP(builder, SpvOpLoopMerge, 0, loop.merge_label, loop.continue_label, SpvLoopControlMaskNone);
    spirv_branch(builder, body_label);
    spirv_begin_block(builder, body_label);
    return loop;
}

void spirv_loop_while(struct spirv_builder *builder, const struct spirv_loop *loop, uint32_t condition)
{
    uint32_t label = spirv_new_id(builder);
    spirv_end_block(builder, SpvOpBranchConditional, SPIRV_WORDS(condition, label, loop->merge_label));
    spirv_begin_block(builder, label);
}

void spirv_loop_step(struct spirv_builder *builder, const struct spirv_loop *loop)
{
    spirv_branch(builder, loop->continue_label);
    spirv_begin_block(builder, loop->continue_label);
}

void spirv_end_loop(struct spirv_builder *builder, const struct spirv_loop *loop, uint32_t condition)
{
    if (condition)
        spirv_end_block(builder, SpvOpBranchConditional, SPIRV_WORDS(condition, loop->header_label, loop->merge_label));
    spirv_branch(builder, loop->header_label);
    spirv_begin_block(builder, loop->merge_label);
}
