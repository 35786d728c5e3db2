#include "translate/codegen/stage_resources.h"

#include "generated/shaders.h"
#include "translate/shader/key.h"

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

void stage_capture_output(struct stage_writer *writer, uint32_t output, uint32_t buffer, uint32_t stride,
                          uint32_t offset)
{
    struct spirv_builder *spirv = &writer->spirv;
    if (spirv_require(spirv, SpvCapabilityTransformFeedback))
        spirv_write_to(spirv, &spirv->execution_modes, SpvOpExecutionMode, 0, 0,
                       SPIRV_WORDS(writer->wrapper->words[writer->entry_point + 2], SpvExecutionModeXfb));
    SPIRV_DECORATE(spirv, output, SpvDecorationXfbBuffer, buffer);
    SPIRV_DECORATE(spirv, output, SpvDecorationXfbStride, stride);
    SPIRV_DECORATE(spirv, output, SpvDecorationOffset, offset);
}

/* Its array and its structure have a layout, so no other type is the same. */
void stage_declare_block(struct stage_writer *writer, uint32_t id, uint32_t vectors, uint32_t set, uint32_t binding)
{
    struct spirv_builder *spirv = &writer->spirv;
    uint32_t array = spirv_new_id(spirv);
    uint32_t block = spirv_new_id(spirv);
    spirv_write_to(spirv, &spirv->globals, SpvOpTypeArray, 0, array,
                   SPIRV_WORDS(spirv_float_type(spirv, 4), spirv_uint(spirv, vectors)));
    spirv_write_to(spirv, &spirv->globals, SpvOpTypeStruct, 0, block, &array, 1);
    spirv_write_to(spirv, &spirv->globals, SpvOpVariable, spirv_pointer_type(spirv, SpvStorageClassUniform, block), id,
                   SPIRV_WORDS(SpvStorageClassUniform));
    SPIRV_DECORATE(spirv, array, SpvDecorationArrayStride, 4 * sizeof(float));
    SPIRV_DECORATE(spirv, block, SpvDecorationBlock);
    spirv_write_to(spirv, &spirv->decorations, SpvOpMemberDecorate, 0, 0,
                   SPIRV_WORDS(block, 0, SpvDecorationOffset, 0));
    SPIRV_DECORATE(spirv, id, SpvDecorationDescriptorSet, set);
    SPIRV_DECORATE(spirv, id, SpvDecorationBinding, binding);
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

/* The wrapper has an input of floats at that location until it is specialised; see BUILT_IN_LOCATION. */
uint32_t stage_integer_attribute(struct stage_writer *writer, uint32_t location, enum spirv_scalar scalar,
                                 uint32_t *variable)
{
    struct spirv_builder *spirv = &writer->spirv;
    uint32_t type = spirv_vector_type(spirv, scalar, 4);
    if (!*variable)
        *variable = stage_varying(writer, SpvStorageClassInput, type, BUILT_IN_LOCATION + location);
    struct spirv_selection expanded = spirv_if(spirv, stage_switch_is_on(writer, "SWITCH_EXPANDED", 0));
    uint32_t bits = WRAPPER_CALL(writer, "stage_fetch_bits", spirv_uint(spirv, location));
    spirv_else(spirv, &expanded, scalar == SPIRV_UINT ? bits : SPIRV_OP(spirv, SpvOpBitcast, type, bits));
    uint32_t fetched = SPIRV_OP(spirv, SpvOpLoad, type, *variable);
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

uint32_t stage_hidden(struct stage_writer *writer, uint32_t value, uint32_t components)
{
    static const uint8_t first[] = {0, 1, 2};
    struct spirv_builder *spirv = &writer->spirv;
    uint32_t floats = spirv_float_type(spirv, components);
    uint32_t bits = spirv_vector_type(spirv, SPIRV_UINT, components);
    uint32_t zero = SPIRV_OP(spirv, SpvOpLoad, spirv_vector_type(spirv, SPIRV_UINT, 4),
                             wrapper_global(writer, "stage_unknown_zero", 0));
    if (components < 4)
        zero = spirv_swizzle(spirv, SPIRV_UINT, zero, first, components);
    /* The zero comes first. Lavapipe 22 notes each uniform that it meets before it gives up on an expression, and from
     * the fourth buffer on it writes that note out of bounds. */
    uint32_t mixed = SPIRV_OP(spirv, SpvOpBitwiseOr, bits, zero, SPIRV_OP(spirv, SpvOpBitcast, bits, value));
    uint32_t hidden = SPIRV_OP(spirv, SpvOpBitcast, floats, mixed);
    uint32_t hides =
        spirv_splat(spirv, SPIRV_BOOL, components, stage_switch_is_on(writer, "SWITCH_HIDDEN_UNIFORMS", 0));
    return SPIRV_OP(spirv, SpvOpSelect, floats, hides, hidden, value);
}
