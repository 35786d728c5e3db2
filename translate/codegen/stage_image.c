#include "translate/codegen/stage_image.h"

static const struct shape shapes[TARGET_COUNT] = {
    [TARGET_1D] = {SpvDim2D, 2, 1, false, false},
    [TARGET_2D] = {SpvDim2D, 2, 2, false, false},
    [TARGET_RECTANGLE] = {SpvDim2D, 2, 2, false, false},
    [TARGET_3D] = {SpvDim3D, 3, 3, false, false},
    [TARGET_CUBE] = {SpvDimCube, 2, 2, false, false},
    [TARGET_1D_ARRAY] = {SpvDim2D, 2, 1, true, false},
    [TARGET_2D_ARRAY] = {SpvDim2D, 2, 2, true, false},
    [TARGET_CUBE_ARRAY] = {SpvDimCube, 2, 2, true, false},
    [TARGET_BUFFER] = {SpvDimBuffer, 1, 1, false, false},
    [TARGET_2D_MULTISAMPLE] = {SpvDim2D, 2, 2, false, true},
    [TARGET_2D_MULTISAMPLE_ARRAY] = {SpvDim2D, 2, 2, true, true},
};

struct image image_of(struct stage_writer *writer, uint32_t index)
{
    enum { SAMPLED = 1 };
    static const enum spirv_scalar scalars[] = {SPIRV_FLOAT, SPIRV_INT, SPIRV_UINT};
    struct spirv_builder *spirv = &writer->spirv;
    struct stage_sampler sampler = writer->code->samplers[index];
    struct shape shape = shapes[sampler.target];
    enum spirv_scalar scalar = scalars[sampler.texels];
    uint32_t type = SPIRV_TYPE(spirv, SpvOpTypeImage, spirv_vector_type(spirv, scalar, 1), shape.dimension,
                               sampler.shadow, shape.arrayed, shape.multisampled, SAMPLED, SpvImageFormatUnknown);
    if (shape.dimension == SpvDimBuffer)
        spirv_require(spirv, SpvCapabilitySampledBuffer);
    if (sampler.target == TARGET_CUBE_ARRAY)
        spirv_require(spirv, SpvCapabilitySampledCubeArray);
    return (struct image){
        .writer = writer,
        .spirv = spirv,
        .index = index,
        .shape = shape,
        .shadow = sampler.shadow,
        .scalar = scalar,
        .type = type,
        .descriptor_type = shape.dimension == SpvDimBuffer ? type : SPIRV_TYPE(spirv, SpvOpTypeSampledImage, type),
        .color_type = spirv_vector_type(spirv, scalar, 4),
        .mode = wrapper_global(writer, "SAMPLER_MODE_%u", index),
    };
}

uint32_t image_load_descriptor(const struct image *image)
{
    struct spirv_builder *spirv = image->spirv;
    uint32_t *variable = &image->writer->images[image->index];
    if (!*variable) {
        *variable = spirv_variable(spirv, SpvStorageClassUniformConstant, image->descriptor_type, 0);
        SPIRV_DECORATE(spirv, *variable, SpvDecorationDescriptorSet, SET_TEXTURES);
        SPIRV_DECORATE(spirv, *variable, SpvDecorationBinding, gpu_texture_binding(image->writer->stage, image->index));
    }
    return SPIRV_OP(spirv, SpvOpLoad, image->descriptor_type, *variable);
}

uint32_t image_load(const struct image *image)
{
    uint32_t descriptor = image_load_descriptor(image);
    return image->shape.dimension == SpvDimBuffer ? descriptor
                                                  : SPIRV_OP(image->spirv, SpvOpImage, image->type, descriptor);
}

uint32_t image_mode_has(const struct image *image, uint32_t bits)
{
    struct spirv_builder *spirv = image->spirv;
    uint32_t masked =
        SPIRV_OP(spirv, SpvOpBitwiseAnd, spirv_vector_type(spirv, SPIRV_UINT, 1), image->mode, spirv_uint(spirv, bits));
    return SPIRV_OP(spirv, SpvOpINotEqual, spirv_vector_type(spirv, SPIRV_BOOL, 1), masked, spirv_uint(spirv, 0));
}

uint32_t color_for_wrapper(const struct image *image, uint32_t color)
{
    return image->scalar == SPIRV_INT
               ? SPIRV_OP(image->spirv, SpvOpBitcast, spirv_vector_type(image->spirv, SPIRV_UINT, 4), color)
               : color;
}

uint32_t color_for_shader(const struct image *image, uint32_t color)
{
    return image->scalar == SPIRV_INT ? SPIRV_OP(image->spirv, SpvOpBitcast, image->color_type, color) : color;
}

uint32_t image_size(const struct image *image)
{
    struct spirv_builder *spirv = image->spirv;
    spirv_require(spirv, SpvCapabilityImageQuery);
    uint32_t type = spirv_vector_type(spirv, SPIRV_INT, image->shape.axes + image->shape.arrayed);
    uint32_t loaded = image_load(image);
    if (image->shape.multisampled || image->shape.dimension == SpvDimBuffer)
        return SPIRV_OP(spirv, SpvOpImageQuerySize, type, loaded);
    return SPIRV_OP(spirv, SpvOpImageQuerySizeLod, type, loaded, spirv_int(spirv, 0));
}

uint32_t image_load_step(const struct image *image, const char *name, uint32_t components)
{
    return SPIRV_OP(image->spirv, SpvOpLoad, spirv_float_type(image->spirv, components),
                    wrapper_global(image->writer, name, 0));
}
