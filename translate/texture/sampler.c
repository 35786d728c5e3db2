#include "translate/texture/sampler.h"

#include "translate/texture/border.h"

#include <math.h>
#include <string.h>

struct sampler_parameters sampler_initial_parameters(void)
{
    return (struct sampler_parameters){
        .wrap = {GL_REPEAT, GL_REPEAT, GL_REPEAT},
        .min_filter = GL_NEAREST_MIPMAP_LINEAR,
        .mag_filter = GL_LINEAR,
        .compare_mode = GL_NONE,
        .compare_function = GL_LEQUAL,
        .srgb_decode = GL_DECODE_EXT,
        .min_lod = -1000,
        .max_lod = 1000,
        .anisotropy = 1,
    };
}

static float clamp(float value, float low, float high)
{
    return value > low ? (value < high ? value : high) : low;
}

static bool is_depth(GLenum base_format)
{
    return base_format == GL_DEPTH_COMPONENT || base_format == GL_DEPTH_STENCIL;
}

static void plan_filters(struct sampling_plan *plan, const struct sampling_request *request,
                         const struct gpu_capabilities *capabilities)
{
    const struct sampler_parameters *sampler = request->sampler;
    GLenum minify = sampler->min_filter;
    bool linear = minify == GL_LINEAR || minify == GL_LINEAR_MIPMAP_NEAREST || minify == GL_LINEAR_MIPMAP_LINEAR;
    bool blends_levels = minify == GL_NEAREST_MIPMAP_LINEAR || minify == GL_LINEAR_MIPMAP_LINEAR;
    struct device_limits limits = translate_limits(capabilities);

    struct gpu_sampler_description *to = &plan->sampler;
    to->magnify = sampler->mag_filter == GL_LINEAR ? VK_FILTER_LINEAR : VK_FILTER_NEAREST;
    to->minify = linear ? VK_FILTER_LINEAR : VK_FILTER_NEAREST;
    to->mipmap = blends_levels && request->levels > 1 ? VK_SAMPLER_MIPMAP_MODE_LINEAR : VK_SAMPLER_MIPMAP_MODE_NEAREST;
    to->lod_bias = clamp(sampler->lod_bias + request->unit_bias, -limits.lod_bias, limits.lod_bias);
    /* Without mipmaps the view has one level, and these only choose between the two filters. */
    to->min_lod = clamp(sampler->min_lod, 0, VK_LOD_CLAMP_NONE);
    to->max_lod = clamp(sampler->max_lod, to->min_lod, VK_LOD_CLAMP_NONE);
    /* Enough to tell minifying from magnifying, and nearest to the first level. */
    if (request->hides_levels) {
        to->min_lod = fminf(to->min_lod, 0.25F);
        to->max_lod = fminf(to->max_lod, 0.25F);
    }
    /* Some devices blur a nearest filter when it is anisotropic. */
    if (linear && to->magnify == VK_FILTER_LINEAR)
        to->anisotropy =
            fminf(fmaxf(sampler->anisotropy, request->levels > 1 ? request->least_anisotropy : 1), limits.anisotropy);
    to->seamless = request->seamless;
    if (request->compare) {
        to->compare = VK_TRUE;
        to->compare_op = (VkCompareOp)(sampler->compare_function - GL_NEVER);
    }
}

/* What a mode that mirrors once does after that. Any other mode is its own. */
static GLenum wrap_without_mirror(GLenum wrap)
{
    return wrap == GL_MIRROR_CLAMP_EXT             ? GL_CLAMP
           : wrap == GL_MIRROR_CLAMP_TO_EDGE       ? GL_CLAMP_TO_EDGE
           : wrap == GL_MIRROR_CLAMP_TO_BORDER_EXT ? GL_CLAMP_TO_BORDER
                                                   : wrap;
}

/* GL_CLAMP limits the coordinate to 0..1, where a linear filter is half border. A nearest filter never sees it. */
static GLenum effective_wrap(GLenum wrap, const struct sampling_request *request, bool linear)
{
    if (wrap == GL_CLAMP && (!linear || request->clamp_means_edge))
        return GL_CLAMP_TO_EDGE;
    if (target_is_cube(request->target) && (request->seamless || wrap == GL_CLAMP || wrap == GL_CLAMP_TO_BORDER))
        return GL_CLAMP_TO_EDGE;
    return wrap;
}

/* Returns a bit for each axis that can reach the border. */
static uint32_t plan_wrapping(struct sampling_plan *plan, const struct sampling_request *request)
{
    struct gpu_sampler_description *to = &plan->sampler;
    bool linear = to->magnify == VK_FILTER_LINEAR || to->minify == VK_FILTER_LINEAR;
    unsigned axes = target_axes(request->target);
    uint32_t bordered = 0;
    for (unsigned axis = 0; axis < axes; axis++) {
        GLenum given = request->sampler->wrap[axis];
        GLenum wrap = effective_wrap(wrap_without_mirror(given), request, linear);
        if (wrap_without_mirror(given) != given && !target_is_cube(request->target))
            plan->mode |= 1U << (SAMPLING_MIRROR_SHIFT + axis);
        if (wrap == GL_CLAMP)
            plan->mode |= 1U << (SAMPLING_CLAMP_SHIFT + axis);
        if (wrap == GL_CLAMP || wrap == GL_CLAMP_TO_BORDER)
            bordered |= 1U << axis;
        to->address[axis] = wrap == GL_REPEAT            ? VK_SAMPLER_ADDRESS_MODE_REPEAT
                            : wrap == GL_MIRRORED_REPEAT ? VK_SAMPLER_ADDRESS_MODE_MIRRORED_REPEAT
                            : wrap == GL_CLAMP_TO_EDGE   ? VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE
                                                         : VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_BORDER;
    }
    for (unsigned axis = axes; axis < 3; axis++)
        to->address[axis] = VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE;
    return bordered;
}

static void use_nearest_filters(struct gpu_sampler_description *sampler)
{
    sampler->magnify = sampler->minify = VK_FILTER_NEAREST;
    sampler->mipmap = VK_SAMPLER_MIPMAP_MODE_NEAREST;
    sampler->anisotropy = 0;
}

/* The shader works out which levels a lookup reads, so it needs the filters, and adds the bias itself. */
static void tell_shader_the_filters(struct sampling_plan *plan)
{
    struct gpu_sampler_description *sampler = &plan->sampler;
    plan->mode |= SAMPLING_BIAS | (sampler->magnify == VK_FILTER_LINEAR ? SAMPLING_MAGNIFY_LINEAR : 0) |
                  (sampler->minify == VK_FILTER_LINEAR ? SAMPLING_MINIFY_LINEAR : 0) |
                  (sampler->mipmap == VK_SAMPLER_MIPMAP_MODE_LINEAR ? SAMPLING_MIPMAP_LINEAR : 0);
    sampler->lod_bias = 0;
}

/* Leaves the sampler only to wrap, compare and fetch single texels. */
static void filter_in_shader(struct sampling_plan *plan)
{
    struct gpu_sampler_description *sampler = &plan->sampler;
    tell_shader_the_filters(plan);
    plan->mode |= SAMPLING_FILTER;
    use_nearest_filters(sampler);
    sampler->min_lod = 0;
    sampler->max_lod = VK_LOD_CLAMP_NONE;
}

/* The sampler finds the nearest texels, and the shader gives the border its share. */
static void border_in_shader(struct sampling_plan *plan, uint32_t bordered)
{
    tell_shader_the_filters(plan);
    plan->mode |= bordered << SAMPLING_BORDER_SHIFT;
    for (unsigned axis = 0; axis < 3; axis++)
        if (bordered >> axis & 1)
            plan->sampler.address[axis] = VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE;
}

static void restore_defaults(VkColorComponentFlags present, VkComponentSwizzle sources[4])
{
    for (size_t i = 0; i < 4; i++)
        if (sources[i] >= VK_COMPONENT_SWIZZLE_R && !(present >> (sources[i] - VK_COMPONENT_SWIZZLE_R) & 1))
            sources[i] = i == 3 ? VK_COMPONENT_SWIZZLE_ONE : VK_COMPONENT_SWIZZLE_ZERO;
}

/* Where red, green, blue and alpha are in a stored texel. */
static void channel_sources(const struct sampling_request *request, VkComponentSwizzle sources[4])
{
    bool depth = is_depth(request->base_format);
    GLenum base = depth ? request->depth_mode : request->drawn_to ? request->base_format : GL_RGBA;
    for (size_t i = 0; i < 4; i++)
        sources[i] = (VkComponentSwizzle)(VK_COMPONENT_SWIZZLE_R + i);
    if (base == GL_LUMINANCE || base == GL_LUMINANCE_ALPHA || base == GL_INTENSITY)
        sources[1] = sources[2] = VK_COMPONENT_SWIZZLE_R;
    else if (depth)
        sources[1] = sources[2] = VK_COMPONENT_SWIZZLE_ZERO;

    if (base == GL_INTENSITY || (depth && base == GL_ALPHA))
        sources[3] = VK_COMPONENT_SWIZZLE_R;
    else if (depth)
        sources[3] = VK_COMPONENT_SWIZZLE_ONE;
    if (depth && base == GL_ALPHA)
        sources[0] = VK_COMPONENT_SWIZZLE_ZERO;
    if (!depth && request->drawn_to && (request->spoils_absent_channels || image_format_ignores_alpha(request->format)))
        restore_defaults(request->format->writable, sources);
}

static uint32_t swizzle_mode(const VkComponentSwizzle from[4])
{
    uint32_t packed = 0;
    for (size_t i = 0; i < 4; i++)
        packed |= (uint32_t)from[i] << (3 * i);
    return packed << SAMPLING_SWIZZLE_SHIFT;
}

uint32_t translate_buffer_sampling(GLenum base_format, bool by_channel)
{
    const VkComponentSwizzle first = VK_COMPONENT_SWIZZLE_R;
    if (by_channel)
        return SAMPLING_TRIPLES | swizzle_mode((VkComponentSwizzle[]){
                                      first, VK_COMPONENT_SWIZZLE_G, VK_COMPONENT_SWIZZLE_B, VK_COMPONENT_SWIZZLE_ONE});
    if (base_format == GL_RED || base_format == GL_RGB || base_format == GL_RG || base_format == GL_RGBA)
        return 0;
    VkComponentSwizzle color = base_format == GL_ALPHA ? VK_COMPONENT_SWIZZLE_ZERO : first;
    VkComponentSwizzle alpha = base_format == GL_LUMINANCE         ? VK_COMPONENT_SWIZZLE_ONE
                               : base_format == GL_LUMINANCE_ALPHA ? VK_COMPONENT_SWIZZLE_G
                                                                   : first;
    return swizzle_mode((VkComponentSwizzle[]){color, color, color, alpha});
}

static void plan_swizzle(struct sampling_plan *plan, const struct sampling_request *request, bool in_view)
{
    VkComponentSwizzle sources[4];
    channel_sources(request, sources);
    VkComponentSwizzle from[4];
    bool plain = true;
    for (size_t i = 0; i < 4; i++) {
        GLenum choice = request->swizzle[i];
        from[i] = choice == GL_ZERO  ? VK_COMPONENT_SWIZZLE_ZERO
                  : choice == GL_ONE ? VK_COMPONENT_SWIZZLE_ONE
                                     : sources[choice - GL_RED];
        /* A plain shadow lookup gives a luminance. */
        if (request->compare)
            plain &= from[i] == (i < 3 ? VK_COMPONENT_SWIZZLE_R : VK_COMPONENT_SWIZZLE_ONE);
        else
            plain &= from[i] == VK_COMPONENT_SWIZZLE_R + i;
    }
    if (plain && !request->flips_sign)
        return;
    if (in_view)
        plan->view_swizzle = (VkComponentMapping){from[0], from[1], from[2], from[3]};
    else
        plan->mode |= swizzle_mode(from);
}

/* With these filters, GL changes over at a level of detail of a half, and Vulkan at 0 (GL 2.1, section 3.8.9). */
static bool minifies_late(const struct sampling_request *request)
{
    GLenum minify = request->sampler->min_filter;
    return !request->minifies_from_zero && request->levels > 1 && request->sampler->mag_filter == GL_LINEAR &&
           (minify == GL_NEAREST_MIPMAP_NEAREST || minify == GL_NEAREST_MIPMAP_LINEAR);
}

/* Lavapipe clamps a face to its edge whatever the sampler says. Within half a texel, that is also what mirroring is. */
static bool device_wraps_faces(const struct gpu_sampler_description *sampler,
                               const struct gpu_capabilities *capabilities)
{
    bool repeats =
        sampler->address[0] == VK_SAMPLER_ADDRESS_MODE_REPEAT || sampler->address[1] == VK_SAMPLER_ADDRESS_MODE_REPEAT;
    return capabilities->has[GPU_NON_SEAMLESS_CUBE_MAP] &&
           !(repeats && capabilities->type == VK_PHYSICAL_DEVICE_TYPE_CPU);
}

static void filter_face_in_shader(struct sampling_plan *plan)
{
    for (unsigned axis = 0; axis < 2; axis++)
        plan->mode |= (uint32_t)(plan->sampler.address[axis] == VK_SAMPLER_ADDRESS_MODE_REPEAT)
                      << (SAMPLING_REPEAT_SHIFT + axis);
    filter_in_shader(plan);
}

/* At the edge of a multisampled primitive, coordinates are extrapolated, and their gradients can be huge. Lavapipe's
 * anisotropic filter then reads millions of texels for one pixel. */
static bool device_filters_anisotropically(const struct sampling_request *request,
                                           const struct gpu_capabilities *capabilities)
{
    return capabilities->has[GPU_ANISOTROPY] &&
           !(request->multisampled && capabilities->type == VK_PHYSICAL_DEVICE_TYPE_CPU);
}

static bool is_packed_integer(const struct image_format *format)
{
    return format->vk_format == VK_FORMAT_A2B10G10R10_UINT_PACK32;
}

/* GL leaves a lookup of the other signedness undefined, but every GPU gives the texel's bits, and programs count on it.
 * Vulkan forbids it, so the view takes the shader's signedness, and the shader mends the bits above each channel as it
 * swizzles. */
static uint32_t top_bits_mode(const struct image_format *format)
{
    uint32_t width = is_packed_integer(format) ? 3 : pixel_type_size(format->texel.type) % 4;
    return width << SAMPLING_WIDTH_SHIFT | (width && format->component_type == GL_INT ? SAMPLING_EXTENDS_SIGN : 0);
}

struct sampling_plan translate_sampling(const struct sampling_request *request,
                                        const struct gpu_capabilities *capabilities)
{
    struct sampling_plan plan = {0};
    struct gpu_sampler_description *sampler = &plan.sampler;
    plan_filters(&plan, request, capabilities);
    uint32_t bordered = plan_wrapping(&plan, request);

    struct border border = translate_border(request->sampler->border, request->format, request->base_format);
    if (request->flips_sign && is_packed_integer(request->format)) {
        /* The view shows such a texel as one word. */
        border.bits[0] |= border.bits[1] << 10 | border.bits[2] << 20 | border.bits[3] << 30;
        border.custom = true;
    }
    VkCompareOp passes = sampler->compare_op; /* its bits stand for less, equal and greater */
    memcpy(&plan.parameters[0], border.bits, sizeof border.bits);
    plan.parameters[1] = (vec4){{sampler->lod_bias, sampler->min_lod, sampler->max_lod, (float)(request->levels - 1)}};
    plan.parameters[2] =
        (vec4){{(float)(passes & 1), (float)(passes >> 1 & 1), (float)(passes >> 2 & 1), sampler->anisotropy}};

    bool custom_border = bordered && border.custom;
    bool linear = sampler->magnify == VK_FILTER_LINEAR || sampler->minify == VK_FILTER_LINEAR ||
                  sampler->mipmap == VK_SAMPLER_MIPMAP_MODE_LINEAR;
    bool unfilterable = linear && !request->format->filterable && !request->compare;
    bool level_matters = request->levels > 1 || sampler->magnify != sampler->minify;
    uint32_t mirrored = (plan.mode & SAMPLING_MIRROR) >> SAMPLING_MIRROR_SHIFT;
    if (mirrored)
        tell_shader_the_filters(&plan);
    if ((bordered & mirrored) ||
        (custom_border && (request->flips_sign || !capabilities->has[GPU_CUSTOM_BORDER_COLOR]))) {
        border_in_shader(&plan, bordered);
    } else if (bordered) {
        sampler->border = border.kind;
        if (custom_border)
            memcpy(sampler->custom_border, border.bits, sizeof border.bits);
    }
    if (request->in_vertex_stage && minifies_late(request))
        plan.mode |= 1U << SAMPLING_LATE_MINIFY_SHIFT;
    if (target_is_cube(request->target) && request->in_vertex_stage && linear &&
        (unfilterable || (!request->seamless && !device_wraps_faces(sampler, capabilities))))
        filter_face_in_shader(&plan);
    else if (unfilterable && target_is_cube(request->target))
        use_nearest_filters(sampler);
    else if (unfilterable)
        filter_in_shader(&plan);
    if (plan.mode && level_matters)
        plan.mode |= SAMPLING_GRADIENTS;
    if (sampler->anisotropy > 1 && !device_filters_anisotropically(request, capabilities)) {
        plan.mode |= SAMPLING_ANISOTROPIC | SAMPLING_GRADIENTS;
        sampler->anisotropy = 0;
    }
    if (sampler->lod_bias != 0 && !capabilities->has[GPU_SAMPLER_LOD_BIAS]) {
        plan.mode |= SAMPLING_BIAS;
        sampler->lod_bias = 0;
    }
    if (request->compare && request->format->component_type == GL_FLOAT)
        plan.mode |= SAMPLING_FREE_REFERENCE;
    if (request->flips_sign)
        plan.mode |= top_bits_mode(request->format);
    /* Vulkan leaves open whether a view's swizzle applies to the border, and a comparison returns one number. */
    plan_swizzle(&plan, request,
                 capabilities->has[GPU_VIEW_SWIZZLE] && !bordered && !request->compare && !request->flips_sign);
    return plan;
}
