#include "translate/codegen/stage_lookups.h"

#include "shaders/constants/sampling_mode.glsl"

/* What Vulkan has for a target. A 1D or rectangle texture is a 2D image, so `own_axes` may be less than `axes`. */
struct shape {
    SpvDim dimension;
    uint8_t axes, own_axes; /* of a size; a cube map's coordinates have one more */
    bool arrayed, multisampled;
};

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

/* One of the stage's samplers, while code that reads it is written. */
struct image {
    struct stage_writer *writer;
    struct spirv_builder *spirv;
    uint32_t index;
    struct shape shape;
    bool shadow;
    enum spirv_scalar scalar;
    uint32_t type, descriptor_type, color_type;
    uint32_t mode; /* the id of its switch */
};

static struct image image_of(struct stage_writer *writer, uint32_t index)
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

static uint32_t load_descriptor(const struct image *image)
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

static uint32_t load_image(const struct image *image)
{
    uint32_t descriptor = load_descriptor(image);
    return image->shape.dimension == SpvDimBuffer ? descriptor
                                                  : SPIRV_OP(image->spirv, SpvOpImage, image->type, descriptor);
}

/* Whether the mode has any of these bits. A branch on this costs nothing once the stage is specialised. */
static uint32_t mode_has(const struct image *image, uint32_t bits)
{
    struct spirv_builder *spirv = image->spirv;
    uint32_t masked =
        SPIRV_OP(spirv, SpvOpBitwiseAnd, spirv_vector_type(spirv, SPIRV_UINT, 1), image->mode, spirv_uint(spirv, bits));
    return SPIRV_OP(spirv, SpvOpINotEqual, spirv_vector_type(spirv, SPIRV_BOOL, 1), masked, spirv_uint(spirv, 0));
}

/* The wrapper takes both kinds of integers as a uvec4. */
static uint32_t as_wrapper_takes(const struct image *image, uint32_t color)
{
    return image->scalar == SPIRV_INT
               ? SPIRV_OP(image->spirv, SpvOpBitcast, spirv_vector_type(image->spirv, SPIRV_UINT, 4), color)
               : color;
}

static uint32_t as_shader_takes(const struct image *image, uint32_t color)
{
    return image->scalar == SPIRV_INT ? SPIRV_OP(image->spirv, SpvOpBitcast, image->color_type, color) : color;
}

/* ---- Sizes and single texels ---- */

/* Of the first level: Vulkan's axes, then the layers. */
static uint32_t query_size(const struct image *image)
{
    struct spirv_builder *spirv = image->spirv;
    spirv_require(spirv, SpvCapabilityImageQuery);
    uint32_t type = spirv_vector_type(spirv, SPIRV_INT, image->shape.axes + image->shape.arrayed);
    uint32_t loaded = load_image(image);
    if (image->shape.multisampled || image->shape.dimension == SpvDimBuffer)
        return SPIRV_OP(spirv, SpvOpImageQuerySize, type, loaded);
    return SPIRV_OP(spirv, SpvOpImageQuerySizeLod, type, loaded, spirv_int(spirv, 0));
}

/* It halves the first level's size, since the view of a texture whose filter has no mipmaps has no other level. */
uint32_t stage_texture_size(struct stage_writer *writer, uint32_t index, uint32_t level)
{
    struct image image = image_of(writer, index);
    struct spirv_builder *spirv = image.spirv;
    uint32_t whole = query_size(&image);
    if (image.shape.axes == 1)
        return whole;
    uint32_t integer = spirv_vector_type(spirv, SPIRV_INT, 1);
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

uint32_t stage_fetch_texel(struct stage_writer *writer, uint32_t index, uint32_t at, uint32_t part)
{
    writer->code->samplers[index].fetched = true;
    struct image image = image_of(writer, index);
    struct spirv_builder *spirv = image.spirv;
    uint32_t zero = spirv_int(spirv, 0);
    if (image.shape.own_axes < image.shape.axes) {
        at = spirv_join(spirv, SPIRV_INT, 2 + image.shape.arrayed, SPIRV_WORDS(at, zero));
        if (image.shape.arrayed)
            at = spirv_swizzle(spirv, SPIRV_INT, at, (const uint8_t[]){0, 2, 1}, 3);
    }
    uint32_t mask = image.shape.multisampled ? SpvImageOperandsSampleMask : SpvImageOperandsLodMask;
    uint32_t operands[] = {load_image(&image), at, mask, part ? part : zero};
    uint32_t color =
        spirv_op(spirv, SpvOpImageFetch, image.color_type, operands, image.shape.dimension == SpvDimBuffer ? 2 : 4);

    struct spirv_selection swizzled = spirv_if(spirv, mode_has(&image, SAMPLING_SWIZZLE));
    const char *function = image.scalar == SPIRV_FLOAT ? "lookup_swizzle" : "lookup_swizzle_integers";
    uint32_t moved = WRAPPER_CALL(writer, function, image.mode, as_wrapper_takes(&image, color));
    spirv_else(spirv, &swizzled, as_shader_takes(&image, moved));
    return spirv_end_if(spirv, &swizzled, image.color_type, color);
}

/* ---- Filtered lookups ---- */

static bool has_offset(const struct stage_lookup *lookup)
{
    return lookup->offset[0] || lookup->offset[1] || lookup->offset[2];
}

static uint32_t offset_constant(struct spirv_builder *spirv, const struct stage_lookup *lookup, uint32_t axes)
{
    uint32_t components[3] = {0};
    for (uint32_t i = 0; i < axes; i++)
        components[i] = spirv_int(spirv, (uint32_t)(int32_t)lookup->offset[i]);
    return spirv_declare(spirv, SpvOpConstantComposite, spirv_vector_type(spirv, SPIRV_INT, axes), components, axes);
}

/* One instruction. A comparison's result is in all four components. */
static uint32_t read_image(const struct image *image, const struct stage_lookup *lookup)
{
    struct spirv_builder *spirv = image->spirv;
    uint32_t axes = image->shape.dimension == SpvDim2D ? 2 : 3;
    uint32_t words[7] = {load_descriptor(image)};
    uint32_t count = 1;
    uint32_t at = spirv_slice(spirv, lookup->at, 0, axes);
    words[count++] =
        image->shape.arrayed ? spirv_join(spirv, SPIRV_FLOAT, axes + 1, SPIRV_WORDS(at, lookup->layer)) : at;
    if (image->shadow)
        words[count++] = lookup->reference;

    uint32_t *mask = &words[count++];
    if (lookup->kind == LOOKUP_GRADIENTS) {
        *mask = SpvImageOperandsGradMask;
        words[count++] = spirv_slice(spirv, lookup->dx, 0, axes);
        words[count++] = spirv_slice(spirv, lookup->dy, 0, axes);
    } else if (lookup->lod) {
        *mask = lookup->kind == LOOKUP_LOD ? SpvImageOperandsLodMask : SpvImageOperandsBiasMask;
        words[count++] = lookup->lod;
    }
    if (has_offset(lookup)) {
        *mask |= SpvImageOperandsConstOffsetMask;
        words[count++] = offset_constant(spirv, lookup, axes);
    }
    count -= !*mask;

    bool implicit = lookup->kind == LOOKUP_IMPLICIT;
    if (!image->shadow)
        return spirv_op(spirv, implicit ? SpvOpImageSampleImplicitLod : SpvOpImageSampleExplicitLod, image->color_type,
                        words, count);
    SpvOp opcode = implicit ? SpvOpImageSampleDrefImplicitLod : SpvOpImageSampleDrefExplicitLod;
    return spirv_splat(spirv, SPIRV_FLOAT, 4, spirv_op(spirv, opcode, spirv_float_type(spirv, 1), words, count));
}

static uint32_t load_step(const struct image *image, const char *name, uint32_t components)
{
    return SPIRV_OP(image->spirv, SpvOpLoad, spirv_float_type(image->spirv, components),
                    wrapper_global(image->writer, name, 0));
}

/* With the arguments that the wrapper's last step has left. */
static uint32_t read_as_planned(const struct image *image, struct stage_lookup lookup, enum lookup_kind kind)
{
    lookup.kind = kind;
    lookup.at = load_step(image, "lookup_at", 3);
    if (kind == LOOKUP_GRADIENTS) {
        lookup.dx = load_step(image, "lookup_dx", 3);
        lookup.dy = load_step(image, "lookup_dy", 3);
    } else {
        lookup.lod = load_step(image, "lookup_lod", 1);
    }
    return read_image(image, &lookup);
}

static uint32_t read_once(const struct image *image, const struct stage_lookup *lookup)
{
    if (lookup->kind != LOOKUP_IMPLICIT)
        return read_as_planned(image, *lookup, lookup->kind);
    struct spirv_selection by_gradients = spirv_if(image->spirv, mode_has(image, SAMPLING_GRADIENTS));
    spirv_else(image->spirv, &by_gradients, read_as_planned(image, *lookup, LOOKUP_GRADIENTS));
    uint32_t color = read_as_planned(image, *lookup, LOOKUP_IMPLICIT);
    return spirv_end_if(image->spirv, &by_gradients, image->color_type, color);
}

static uint32_t read_taps(const struct image *image, const struct stage_lookup *lookup)
{
    struct spirv_loop loop = spirv_loop(image->spirv);
    spirv_loop_while(image->spirv, &loop, WRAPPER_CALL(image->writer, "lookup_next_tap", image->mode));
    WRAPPER_CALL(image->writer, "lookup_add_tap", read_as_planned(image, *lookup, LOOKUP_LOD));
    spirv_loop_step(image->spirv, &loop);
    spirv_end_loop(image->spirv, &loop, 0);
    return load_step(image, "lookup_sum", 4);
}

static void plan_steps(const struct image *image, const struct stage_lookup *lookup)
{
    struct spirv_builder *spirv = image->spirv;
    bool cube = image->shape.dimension == SpvDimCube;
    uint32_t integers = spirv_vector_type(spirv, SPIRV_INT, 3);
    uint32_t queried = query_size(image);
    uint32_t zero_component = image->shape.axes + image->shape.arrayed;
    uint32_t depth = cube ? 0 : image->shape.axes == 3 ? 2 : zero_component;
    uint32_t size = SPIRV_OP(spirv, SpvOpVectorShuffle, integers, queried, spirv_zero(spirv, integers), 0, 1, depth);
    WRAPPER_CALL(image->writer, "lookup_start", spirv_uint(spirv, lookup->kind), lookup->at,
                 lookup->lod ? lookup->lod : spirv_float(spirv, 0), size);
    if (lookup->kind == LOOKUP_GRADIENTS)
        WRAPPER_CALL(image->writer, "lookup_set_gradients", lookup->dx, lookup->dy);
    if (has_offset(lookup))
        WRAPPER_CALL(image->writer, "lookup_set_offset", offset_constant(spirv, lookup, 3));
    WRAPPER_CALL(image->writer, "lookup_plan", image->mode, spirv_int(spirv, image->index), spirv_bool(spirv, cube));
}

/* See shaders/stage/lookup_steps.glsl. */
static uint32_t look_up_in_steps(const struct image *image, const struct stage_lookup *lookup)
{
    struct spirv_builder *spirv = image->spirv;
    uint32_t index = spirv_int(spirv, image->index);
    plan_steps(image, lookup);
    if (image->scalar != SPIRV_FLOAT) {
        uint32_t texel = as_wrapper_takes(image, read_once(image, lookup));
        return as_shader_takes(image, WRAPPER_CALL(image->writer, "lookup_finish_integers", image->mode, index, texel));
    }
    uint32_t tapping = SAMPLING_FILTER | (lookup->kind == LOOKUP_LOD ? 0 : SAMPLING_ANISOTROPIC);
    struct spirv_selection by_taps = spirv_if(spirv, mode_has(image, tapping));
    spirv_else(spirv, &by_taps, read_taps(image, lookup));
    uint32_t color = spirv_end_if(spirv, &by_taps, image->color_type, read_once(image, lookup));
    if (!image->shadow)
        return WRAPPER_CALL(image->writer, "lookup_finish", image->mode, index, color);
    uint32_t mode = lookup->unswizzled ? SPIRV_OP(spirv, SpvOpBitwiseAnd, spirv_vector_type(spirv, SPIRV_UINT, 1),
                                                  image->mode, spirv_uint(spirv, ~(uint32_t)SAMPLING_SWIZZLE))
                                       : image->mode;
    return WRAPPER_CALL(image->writer, "lookup_finish_comparison", mode, index, color, lookup->reference);
}

static void divide_by_size(const struct image *image, struct stage_lookup *lookup)
{
    struct spirv_builder *spirv = image->spirv;
    uint32_t type = spirv_float_type(spirv, 3);
    uint32_t texels = SPIRV_OP(spirv, SpvOpConvertSToF, spirv_float_type(spirv, 2), query_size(image));
    uint32_t size = spirv_join(spirv, SPIRV_FLOAT, 3, SPIRV_WORDS(texels, spirv_float(spirv, 1)));
    lookup->at = SPIRV_OP(spirv, SpvOpFDiv, type, lookup->at, size);
    if (lookup->kind == LOOKUP_GRADIENTS) {
        lookup->dx = SPIRV_OP(spirv, SpvOpFDiv, type, lookup->dx, size);
        lookup->dy = SPIRV_OP(spirv, SpvOpFDiv, type, lookup->dy, size);
    }
}

/* Vulkan does not clamp it for an image of floats, which may stand for one of GL's fixed-point formats. */
static uint32_t clamped_reference(const struct image *image, const struct stage_lookup *lookup)
{
    struct spirv_builder *spirv = image->spirv;
    uint32_t type = spirv_float_type(spirv, 1);
    uint32_t given = lookup->reference ? lookup->reference : spirv_slice(spirv, lookup->at, 2, 1);
    uint32_t zero = spirv_float(spirv, 0);
    uint32_t clamped = SPIRV_EXTENDED(spirv, GLSLstd450FClamp, type, given, zero, spirv_float(spirv, 1));
    return SPIRV_OP(spirv, SpvOpSelect, type, mode_has(image, SAMPLING_FREE_REFERENCE), given, clamped);
}

/* Most samplers need none of the wrapper's steps, and then the driver is spared inlining them at each lookup. */
uint32_t stage_look_up(struct stage_writer *writer, uint32_t index, struct stage_lookup lookup)
{
    struct image image = image_of(writer, index);
    struct spirv_builder *spirv = image.spirv;
    if (lookup.kind == LOOKUP_IMPLICIT && writer->stage != GPU_FRAGMENT_STAGE)
        lookup.kind = LOOKUP_LOD;
    if (lookup.kind == LOOKUP_LOD && !lookup.lod)
        lookup.lod = spirv_float(spirv, 0);
    if (image.shadow)
        lookup.reference = clamped_reference(&image, &lookup);
    if (image.shape.own_axes == 1)
        lookup.at =
            SPIRV_OP(spirv, SpvOpCompositeInsert, spirv_float_type(spirv, 3), spirv_float(spirv, 0), lookup.at, 1);
    if (writer->code->samplers[index].target == TARGET_RECTANGLE)
        divide_by_size(&image, &lookup);

    uint32_t needs_no_step = SAMPLING_FREE_REFERENCE | (lookup.unswizzled ? SAMPLING_SWIZZLE : 0);
    struct spirv_selection in_steps = spirv_if(spirv, mode_has(&image, ~needs_no_step));
    spirv_else(spirv, &in_steps, look_up_in_steps(&image, &lookup));
    uint32_t color = read_image(&image, &lookup);
    if (image.shadow)
        color = SPIRV_OP(spirv, SpvOpCompositeInsert, image.color_type, spirv_float(spirv, 1), color, 3);
    return spirv_end_if(spirv, &in_steps, image.color_type, color);
}
