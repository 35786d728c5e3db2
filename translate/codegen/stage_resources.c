#include "translate/codegen/stage_resources.h"

uint32_t stage_switch_is_on(struct stage_writer *writer, const char *name, uint32_t number)
{
    struct spirv_builder *spirv = &writer->spirv;
    return SPIRV_OP(spirv, SpvOpINotEqual, spirv_vector_type(spirv, SPIRV_BOOL, 1),
                    wrapper_global(writer, name, number), spirv_uint(spirv, 0));
}

uint32_t stage_array_element(struct stage_writer *writer, const char *name, uint32_t index)
{
    struct spirv_builder *spirv = &writer->spirv;
    uint32_t type = spirv_pointer_type(spirv, SpvStorageClassPrivate, spirv_float_type(spirv, 4));
    return SPIRV_OP(spirv, SpvOpAccessChain, type, wrapper_global(writer, name, 0), spirv_int(spirv, index));
}

uint32_t stage_varying(struct stage_writer *writer, SpvStorageClass storage, uint32_t type, uint32_t location)
{
    uint32_t variable = spirv_variable(&writer->spirv, storage, type, 0);
    SPIRV_DECORATE(&writer->spirv, variable, SpvDecorationLocation, location);
    spirv_append(&writer->spirv, &writer->interface, &variable, 1);
    return variable;
}

/* As the macro ATTRIBUTE of vertex_prologue.glsl. */
uint32_t stage_attribute(struct stage_writer *writer, uint32_t location)
{
    struct spirv_builder *spirv = &writer->spirv;
    uint32_t type = spirv_float_type(spirv, 4);
    struct spirv_selection expanded = spirv_if(spirv, stage_switch_is_on(writer, "SWITCH_EXPANDED", 0));
    spirv_else(spirv, &expanded, WRAPPER_CALL(writer, "stage_fetch", spirv_uint(spirv, location)));
    uint32_t fetched = SPIRV_OP(spirv, SpvOpLoad, type, wrapper_global(writer, "stage_attribute_%u", location));
    return spirv_end_if(spirv, &expanded, type, fetched);
}

uint32_t stage_uniform(struct stage_writer *writer, uint32_t slot)
{
    struct spirv_builder *spirv = &writer->spirv;
    if (!writer->uniform_block)
        writer->uniform_block = spirv_new_id(spirv);
    uint32_t type = spirv_float_type(spirv, 4);
    uint32_t pointer_type = spirv_pointer_type(spirv, SpvStorageClassUniform, type);
    uint32_t pointer =
        SPIRV_OP(spirv, SpvOpAccessChain, pointer_type, writer->uniform_block, spirv_int(spirv, 0), slot);
    return SPIRV_OP(spirv, SpvOpLoad, type, pointer);
}

uint32_t stage_hidden(struct stage_writer *writer, uint32_t value)
{
    struct spirv_builder *spirv = &writer->spirv;
    uint32_t floats = spirv_float_type(spirv, 4);
    uint32_t bits = spirv_vector_type(spirv, SPIRV_UINT, 4);
    uint32_t zero = SPIRV_OP(spirv, SpvOpLoad, bits, wrapper_global(writer, "stage_unknown_zero", 0));
    uint32_t mixed = SPIRV_OP(spirv, SpvOpBitwiseOr, bits, SPIRV_OP(spirv, SpvOpBitcast, bits, value), zero);
    uint32_t hidden = SPIRV_OP(spirv, SpvOpBitcast, floats, mixed);
    uint32_t hides = spirv_splat(spirv, SPIRV_BOOL, 4, stage_switch_is_on(writer, "SWITCH_HIDDEN_UNIFORMS", 0));
    return SPIRV_OP(spirv, SpvOpSelect, floats, hides, hidden, value);
}
