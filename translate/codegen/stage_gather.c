/* textureGather, with no optional feature of Vulkan's: the offset goes into the coordinates. */
#include "translate/codegen/stage_image.h"
#include "translate/codegen/stage_lookups.h"

enum { TEXELS = 4, CHANNELS = 4 };

static uint32_t gather_channel(const struct image *image, const struct stage_lookup *lookup, uint32_t channel)
{
    struct spirv_builder *spirv = image->spirv;
    uint32_t axes = image->shape.dimension == SpvDim2D ? 2 : 3;
    uint32_t at = spirv_slice(spirv, lookup->at, 0, axes);
    if (image->shape.arrayed)
        at = spirv_join(spirv, SPIRV_FLOAT, axes + 1, SPIRV_WORDS(at, lookup->layer));
    return SPIRV_OP(spirv, SpvOpImageGather, image->color_type, image_load_descriptor(image), at,
                    spirv_int(spirv, channel));
}

/* Returns the corner that the four texels share. */
static uint32_t find_corner(const struct image *image, const struct stage_lookup *lookup)
{
    struct spirv_builder *spirv = image->spirv;
    uint32_t size = spirv_swizzle(spirv, SPIRV_INT, image_size(image), (const uint8_t[]){0, 1}, 2);
    uint32_t offset =
        spirv_join(spirv, SPIRV_FLOAT, 2,
                   SPIRV_WORDS(spirv_float(spirv, lookup->offset[0]), spirv_float(spirv, lookup->offset[1])));
    WRAPPER_CALL(image->writer, "gather_start", image->mode, lookup->at, size, offset);
    return image_load_step(image, "lookup_at", 3);
}

/* Each texel gets its border and its swizzle as a lookup does. The driver drops the channels that are then unused. */
static uint32_t gather_in_steps(const struct image *image, struct stage_lookup lookup)
{
    struct spirv_builder *spirv = image->spirv;
    if (image->shape.dimension == SpvDim2D)
        lookup.at = find_corner(image, &lookup);
    uint32_t channels[CHANNELS];
    for (uint32_t i = 0; i < CHANNELS; i++)
        channels[i] = gather_channel(image, &lookup, i);
    uint32_t reds[TEXELS];
    for (uint32_t texel = 0; texel < TEXELS; texel++) {
        uint32_t chosen = WRAPPER_CALL(image->writer, "gather_choose", image->mode, spirv_int(spirv, texel));
        uint32_t parts[CHANNELS];
        for (uint32_t i = 0; i < CHANNELS; i++)
            parts[i] = SPIRV_OP(spirv, SpvOpVectorExtractDynamic, spirv_vector_type(spirv, image->scalar, 1),
                                channels[i], chosen);
        uint32_t color = color_for_wrapper(image, spirv_join(spirv, image->scalar, CHANNELS, parts, CHANNELS));
        color = WRAPPER_CALL(image->writer, image->scalar == SPIRV_FLOAT ? "lookup_finish" : "lookup_finish_integers",
                             image->mode, spirv_int(spirv, image->index), color);
        reds[texel] = spirv_swizzle(spirv, image->scalar, color_for_shader(image, color), &(uint8_t){0}, 1);
    }
    return spirv_join(spirv, image->scalar, TEXELS, reds, TEXELS);
}

uint32_t stage_gather(struct stage_writer *writer, uint32_t index, struct stage_lookup lookup)
{
    struct image image = image_of(writer, index);
    uint32_t needs_steps = SAMPLING_SWIZZLE | SAMPLING_BORDER | SAMPLING_MIRROR | 3U << SAMPLING_CLAMP_SHIFT;
    struct spirv_selection in_steps = spirv_if(image.spirv, image_mode_has(&image, needs_steps));
    spirv_else(image.spirv, &in_steps, gather_in_steps(&image, lookup));
    if (lookup.offset[0] || lookup.offset[1])
        lookup.at = find_corner(&image, &lookup);
    return spirv_end_if(image.spirv, &in_steps, image.color_type, gather_channel(&image, &lookup, 0));
}
