/* What a stage can ask about a texture without reading it. */
#include "translate/codegen/stage_image.h"
#include "translate/codegen/stage_lookups.h"
#include "translate/shader/incomplete_mode.h"

/* It halves the first level's size, since the view of a texture whose filter has no mipmaps has no other level. */
uint32_t stage_texture_size(struct stage_writer *writer, uint32_t index, uint32_t level)
{
    struct image image = image_of(writer, index);
    struct spirv_builder *spirv = image.spirv;
    uint32_t whole = image_size(&image);
    uint32_t integer = spirv_vector_type(spirv, SPIRV_INT, 1);
    if (image.shape.dimension == SpvDimBuffer) {
        uint32_t stride = SPIRV_OP(spirv, SpvOpSelect, integer, image_mode_has(&image, SAMPLING_TRIPLES),
                                   spirv_int(spirv, 3), spirv_int(spirv, 1));
        return SPIRV_OP(spirv, SpvOpSDiv, integer, whole, stride);
    }
    uint32_t sizes[3] = {0};
    uint32_t count = 0;
    for (; count < image.shape.own_axes; count++) {
        sizes[count] = SPIRV_OP(spirv, SpvOpCompositeExtract, integer, whole, count);
        if (level) {
            uint32_t halved = SPIRV_OP(spirv, SpvOpShiftRightLogical, integer, sizes[count], level);
            sizes[count] = SPIRV_EXTENDED(spirv, GLSLstd450SMax, integer, halved, spirv_int(spirv, 1));
        }
    }
    if (image.shape.arrayed)
        sizes[count++] = SPIRV_OP(spirv, SpvOpCompositeExtract, integer, whole, image.shape.axes);
    return spirv_join(spirv, SPIRV_INT, count, sizes, count);
}

uint32_t stage_texture_levels(struct stage_writer *writer, uint32_t index)
{
    /* So that the view has all the levels, whatever the filter. */
    writer->code->samplers[index].fetched = true;
    struct image image = image_of(writer, index);
    struct spirv_builder *spirv = image.spirv;
    spirv_require(spirv, SpvCapabilityImageQuery);
    uint32_t integer = spirv_vector_type(spirv, SPIRV_INT, 1);
    uint32_t levels = SPIRV_OP(spirv, SpvOpImageQueryLevels, integer, image_load(&image));
    uint32_t incomplete = SPIRV_OP(spirv, SpvOpIEqual, spirv_vector_type(spirv, SPIRV_BOOL, 1), image.mode,
                                   spirv_uint(spirv, MODE_OF_INCOMPLETE_TEXTURE));
    return SPIRV_OP(spirv, SpvOpSelect, integer, incomplete, spirv_int(spirv, 0), levels);
}

uint32_t stage_texture_samples(struct stage_writer *writer, uint32_t index)
{
    struct image image = image_of(writer, index);
    spirv_require(image.spirv, SpvCapabilityImageQuery);
    return SPIRV_OP(image.spirv, SpvOpImageQuerySamples, spirv_vector_type(image.spirv, SPIRV_INT, 1),
                    image_load(&image));
}

uint32_t stage_level_of_detail(struct stage_writer *writer, uint32_t index, uint32_t at)
{
    struct image image = image_of(writer, index);
    struct spirv_builder *spirv = image.spirv;
    spirv_require(spirv, SpvCapabilityImageQuery);
    uint32_t number = spirv_int(spirv, index);
    uint32_t spread = WRAPPER_CALL(writer, "query_spread", image.mode, number, at);
    uint32_t position = spirv_slice(spirv, spread, 0, image.shape.dimension == SpvDim2D ? 2 : 3);
    uint32_t levels =
        SPIRV_OP(spirv, SpvOpImageQueryLod, spirv_float_type(spirv, 2), image_load_descriptor(&image), position);
    return WRAPPER_CALL(writer, "query_finish", image.mode, number, levels);
}
