/* Reads single texels, and filtered ones. */
#include "translate/codegen/stage_lookups.h"

#include "translate/codegen/stage_image.h"

/* See SAMPLING_TRIPLES. The swizzle supplies alpha. */
static uint32_t fetch_from_buffer(const struct image *image, uint32_t at)
{
    struct spirv_builder *spirv = image->spirv;
    uint32_t integer = spirv_vector_type(spirv, SPIRV_INT, 1);
    struct spirv_selection by_channel = spirv_if(spirv, image_mode_has(image, SAMPLING_TRIPLES));
    uint32_t first = SPIRV_OP(spirv, SpvOpIMul, integer, at, spirv_int(spirv, 3));
    uint32_t channels[3];
    for (int32_t i = 0; i < 3; i++) {
        uint32_t place = SPIRV_OP(spirv, SpvOpIAdd, integer, first, spirv_int(spirv, i));
        channels[i] = SPIRV_OP(spirv, SpvOpImageFetch, image->color_type, image_load(image), place);
    }
    uint32_t two = SPIRV_OP(spirv, SpvOpVectorShuffle, image->color_type, channels[0], channels[1], 0, 4, 2, 3);
    spirv_else(spirv, &by_channel,
               SPIRV_OP(spirv, SpvOpVectorShuffle, image->color_type, two, channels[2], 0, 1, 4, 3));
    uint32_t whole = SPIRV_OP(spirv, SpvOpImageFetch, image->color_type, image_load(image), at);
    return spirv_end_if(spirv, &by_channel, image->color_type, whole);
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
    uint32_t color = image.shape.dimension == SpvDimBuffer ? fetch_from_buffer(&image, at)
                                                           : SPIRV_OP(spirv, SpvOpImageFetch, image.color_type,
                                                                      image_load(&image), at, mask, part ? part : zero);

    struct spirv_selection swizzled = spirv_if(spirv, image_mode_has(&image, SAMPLING_SWIZZLE));
    const char *function = image.scalar == SPIRV_FLOAT ? "lookup_swizzle" : "lookup_swizzle_integers";
    uint32_t moved = WRAPPER_CALL(writer, function, image.mode, color_for_wrapper(&image, color));
    spirv_else(spirv, &swizzled, color_for_shader(&image, moved));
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
    uint32_t words[7] = {image_load_descriptor(image)};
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

/* With the arguments that the wrapper's last step has left. */
static uint32_t read_as_planned(const struct image *image, struct stage_lookup lookup, enum lookup_kind kind)
{
    lookup.kind = kind;
    lookup.at = image_load_step(image, "lookup_at", 3);
    if (kind == LOOKUP_GRADIENTS) {
        lookup.dx = image_load_step(image, "lookup_dx", 3);
        lookup.dy = image_load_step(image, "lookup_dy", 3);
    } else {
        lookup.lod = image_load_step(image, "lookup_lod", 1);
    }
    return read_image(image, &lookup);
}

static uint32_t read_once(const struct image *image, const struct stage_lookup *lookup)
{
    if (lookup->kind != LOOKUP_IMPLICIT)
        return read_as_planned(image, *lookup, lookup->kind);
    struct spirv_selection by_gradients = spirv_if(image->spirv, image_mode_has(image, SAMPLING_GRADIENTS));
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
    return image_load_step(image, "lookup_sum", 4);
}

static void plan_steps(const struct image *image, const struct stage_lookup *lookup)
{
    struct spirv_builder *spirv = image->spirv;
    bool cube = image->shape.dimension == SpvDimCube;
    uint32_t integers = spirv_vector_type(spirv, SPIRV_INT, 3);
    uint32_t queried = image_size(image);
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
        uint32_t texel = color_for_wrapper(image, read_once(image, lookup));
        return color_for_shader(image,
                                WRAPPER_CALL(image->writer, "lookup_finish_integers", image->mode, index, texel));
    }
    uint32_t tapping = SAMPLING_FILTER | (lookup->kind == LOOKUP_LOD ? 0 : SAMPLING_ANISOTROPIC);
    struct spirv_selection by_taps = spirv_if(spirv, image_mode_has(image, tapping));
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
    uint32_t texels = SPIRV_OP(spirv, SpvOpConvertSToF, spirv_float_type(spirv, 2), image_size(image));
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
    return SPIRV_OP(spirv, SpvOpSelect, type, image_mode_has(image, SAMPLING_FREE_REFERENCE), given, clamped);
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
    struct spirv_selection in_steps = spirv_if(spirv, image_mode_has(&image, ~needs_no_step));
    spirv_else(spirv, &in_steps, look_up_in_steps(&image, &lookup));
    uint32_t color = read_image(&image, &lookup);
    if (image.shadow)
        color = SPIRV_OP(spirv, SpvOpCompositeInsert, image.color_type, spirv_float(spirv, 1), color, 3);
    return spirv_end_if(spirv, &in_steps, image.color_type, color);
}
