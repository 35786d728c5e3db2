#include "frontend/api/texture/format_properties.h"

#include "frontend/api/context/context.h"
#include "frontend/api/texture/image_rules.h"
#include "frontend/api/texture/lookup.h"
#include "translate/formats/blocks.h"
#include "translate/formats/buffer_format.h"
#include "translate/formats/view_class.h"

struct property {
    GLenum name;
    GLint64 value;
};

static bool find_property(const struct property *properties, size_t count, GLenum name, GLint64 *value)
{
    for (size_t i = 0; i < count; i++) {
        if (properties[i].name == name) {
            *value = properties[i].value;
            return true;
        }
    }
    return false;
}

static bool has_samples(const struct format_resource *resource)
{
    return resource->is_renderbuffer || target_is_multisample(resource->target);
}

static bool target_takes(enum gl_api api, const struct format_resource *resource)
{
    const struct image_format *format = &resource->format;
    struct format_rules rules = format_rules(format->internal_format);
    if (has_samples(resource))
        return ((rules.renderbuffer & api) || ((api & API_ES) && format_is_renderable(format->internal_format, api))) &&
               (resource->is_renderbuffer || format->renderable);
    if (resource->target == TARGET_BUFFER)
        return (rules.texture & api) && buffer_format_storage(format->internal_format) != STORED_NOTHING;
    return ((rules.texture | rules.compressed) & api) && !target_format_error(api, resource->target, format);
}

struct format_resource format_resource_describe(const struct gl_context *ctx, GLenum target, GLenum internal_format)
{
    struct format_resource resource = {.is_renderbuffer = target == GL_RENDERBUFFER};
    resource.target = resource.is_renderbuffer ? TARGET_2D : target_named(ctx, target);
    struct format_rules rules = format_rules(internal_format);
    bool known = ((rules.texture | rules.compressed | rules.renderbuffer) & ctx->core.api) &&
                 choose_level_format(ctx, resource.target, internal_format, &resource.format);
    resource.supported = known && resource.target != TARGET_COUNT && target_takes(ctx->core.api, &resource);
    return resource;
}

/* ES 3.0 has no multisampled integers. */
VkSampleCountFlags format_resource_sample_counts(const struct gl_context *ctx, const struct format_resource *resource)
{
    if (!resource->supported || !has_samples(resource) ||
        ((ctx->core.api & API_ES3) && image_format_is_integer(&resource->format)))
        return 0;
    return image_format_sample_counts(&resource->format, ctx->core.capabilities) &
           ~(VkSampleCountFlags)VK_SAMPLE_COUNT_1_BIT;
}

static bool get_channels(const struct image_format *format, GLenum name, GLint64 *value)
{
    struct channel_bits bits = format->bits;
    GLenum type = format->component_type;
    bool color = format->aspects == VK_IMAGE_ASPECT_COLOR_BIT;
    const struct property properties[] = {
        {GL_INTERNALFORMAT_RED_SIZE, bits.red},
        {GL_INTERNALFORMAT_GREEN_SIZE, bits.green},
        {GL_INTERNALFORMAT_BLUE_SIZE, bits.blue},
        {GL_INTERNALFORMAT_ALPHA_SIZE, bits.alpha},
        {GL_INTERNALFORMAT_DEPTH_SIZE, bits.depth},
        {GL_INTERNALFORMAT_STENCIL_SIZE, bits.stencil},
        {GL_INTERNALFORMAT_SHARED_SIZE, format->internal_format == GL_RGB9_E5 ? 5 : 0},
        {GL_INTERNALFORMAT_RED_TYPE, bits.red ? type : GL_NONE},
        {GL_INTERNALFORMAT_GREEN_TYPE, bits.green ? type : GL_NONE},
        {GL_INTERNALFORMAT_BLUE_TYPE, bits.blue ? type : GL_NONE},
        {GL_INTERNALFORMAT_ALPHA_TYPE, bits.alpha ? type : GL_NONE},
        {GL_INTERNALFORMAT_DEPTH_TYPE, bits.depth ? type : GL_NONE},
        {GL_INTERNALFORMAT_STENCIL_TYPE, bits.stencil ? GL_UNSIGNED_INT : GL_NONE},
        {GL_COLOR_COMPONENTS, color},
        {GL_DEPTH_COMPONENTS, bits.depth != 0},
        {GL_STENCIL_COMPONENTS, bits.stencil != 0},
        {GL_COLOR_RENDERABLE, color && format->renderable},
        {GL_DEPTH_RENDERABLE, bits.depth != 0},
        {GL_STENCIL_RENDERABLE, bits.stencil != 0},
        {GL_COLOR_ENCODING, !color            ? GL_NONE
                            : format->is_srgb ? GL_SRGB
                                              : GL_LINEAR},
        {GL_TEXTURE_COMPRESSED, format->compression != 0},
        {GL_TEXTURE_COMPRESSED_BLOCK_WIDTH, format->compression ? block_shape_of(format->compression).width : 0},
        {GL_TEXTURE_COMPRESSED_BLOCK_HEIGHT, format->compression ? block_shape_of(format->compression).height : 0},
        {GL_TEXTURE_COMPRESSED_BLOCK_SIZE, block_bytes(format->compression)},
    };
    return find_property(properties, COUNT_OF(properties), name, value);
}

static bool get_dimensions(const struct gl_context *ctx, const struct format_resource *resource, GLenum name,
                           GLint64 *value)
{
    enum texture_target target = resource->target;
    const struct device_limits *limits = &ctx->core.limits;
    GLint64 side = resource->is_renderbuffer ? limits->renderbuffer_size
                   : target == TARGET_BUFFER ? limits->texture_buffer_size
                                             : (GLint)target_size_limit(&ctx->core, target);
    GLint64 sizes[3] = {0};
    GLint64 product = target_is_cube(target) ? CUBE_FACES : target_is_multisample(target) ? limits->samples : 1;
    for (unsigned axis = 0; axis < target_dimensions(target) && axis < 3; axis++) {
        sizes[axis] = axis < target_axes(target) ? side : limits->array_layers;
        product *= sizes[axis];
    }
    const struct property properties[] = {
        {GL_MAX_WIDTH, sizes[0]},
        {GL_MAX_HEIGHT, sizes[1]},
        {GL_MAX_DEPTH, sizes[2]},
        {GL_MAX_LAYERS, target_is_array(target) ? limits->array_layers : 0},
        {GL_MAX_COMBINED_DIMENSIONS, product},
    };
    return find_property(properties, COUNT_OF(properties), name, value);
}

/* The pixels that need the least converting. */
static struct pixel_format best_pixels(const struct image_format *format)
{
    bool floats = format->component_type == GL_FLOAT;
    if (format->base_format == GL_DEPTH_STENCIL)
        return (struct pixel_format){GL_DEPTH_STENCIL,
                                     floats ? GL_FLOAT_32_UNSIGNED_INT_24_8_REV : GL_UNSIGNED_INT_24_8};
    if (format->base_format == GL_STENCIL_INDEX || format->base_format == GL_COLOR_INDEX)
        return (struct pixel_format){format->base_format, GL_UNSIGNED_BYTE};
    if (format->texel.type == PIXEL_UNSIGNED_INT_X8_24)
        return (struct pixel_format){GL_DEPTH_COMPONENT, GL_UNSIGNED_INT};
    return format->texel;
}

static GLenum full_if(bool works)
{
    return works ? GL_FULL_SUPPORT : GL_NONE;
}

static bool get_operations(const struct gl_context *ctx, const struct format_resource *resource, GLenum name,
                           GLint64 *value)
{
    const struct image_format *format = &resource->format;
    enum texture_target target = resource->target;
    bool sampled = !resource->is_renderbuffer;
    bool has_image = target != TARGET_BUFFER;
    bool uploaded = has_image && !has_samples(resource);
    bool drawn = has_image && format->renderable;
    bool integer = image_format_is_integer(format) || format->base_format == GL_STENCIL_INDEX;
    bool mipmapped = sampled && target_has_mipmaps(target);
    bool generated = mipmapped && makes_mipmaps_of(ctx->core.api, format);
    bool plain = !format->compression && format->base_format != GL_COLOR_INDEX;
    bool viewed =
        sampled && has_image && format_rules(format->internal_format).sized && format->base_format != GL_COLOR_INDEX;
    bool gathered = mipmapped && target != TARGET_1D && target != TARGET_1D_ARRAY && target != TARGET_3D;
    bool read = drawn && !target_is_multisample(target);
    struct pixel_format pixels = best_pixels(format);
    bool takes_pixels = uploaded && (!format->compression || blocks_can_encode(format->compression));
    const struct property properties[] = {
        {GL_FRAMEBUFFER_RENDERABLE, full_if(drawn)},
        {GL_FRAMEBUFFER_RENDERABLE_LAYERED, full_if(drawn && target_is_layered(target))},
        {GL_FRAMEBUFFER_BLEND, full_if(drawn && format->blendable)},
        {GL_READ_PIXELS, full_if(read)},
        {GL_READ_PIXELS_FORMAT, read ? pixels.format : GL_NONE},
        {GL_READ_PIXELS_TYPE, read ? pixels.type : GL_NONE},
        {GL_TEXTURE_IMAGE_FORMAT, takes_pixels ? pixels.format : GL_NONE},
        {GL_TEXTURE_IMAGE_TYPE, takes_pixels ? pixels.type : GL_NONE},
        {GL_GET_TEXTURE_IMAGE_FORMAT, uploaded ? pixels.format : GL_NONE},
        {GL_GET_TEXTURE_IMAGE_TYPE, uploaded ? pixels.type : GL_NONE},
        {GL_MIPMAP, mipmapped},
        {GL_MANUAL_GENERATE_MIPMAP, full_if(generated)},
        {GL_AUTO_GENERATE_MIPMAP, full_if(generated && (ctx->core.api & API_COMPAT))},
        {GL_SRGB_READ, full_if(sampled && format->is_srgb)},
        {GL_SRGB_WRITE, full_if(drawn && format->is_srgb)},
        {GL_SRGB_DECODE_ARB, full_if(sampled && format->is_srgb)},
        {GL_FILTER, full_if(uploaded && !integer)},
        {GL_VERTEX_TEXTURE, full_if(sampled)},
        {GL_GEOMETRY_TEXTURE, full_if(sampled && (ctx->core.api & API_GL32))},
        {GL_FRAGMENT_TEXTURE, full_if(sampled)},
        {GL_TEXTURE_GATHER, full_if(gathered)},
        {GL_TEXTURE_SHADOW, full_if(uploaded && format->bits.depth)},
        /* Such a lookup reads a copy of the attachment. */
        {GL_SIMULTANEOUS_TEXTURE_AND_DEPTH_TEST, full_if(sampled && format->bits.depth)},
        {GL_SIMULTANEOUS_TEXTURE_AND_STENCIL_TEST, full_if(sampled && format->bits.stencil)},
        {GL_SIMULTANEOUS_TEXTURE_AND_DEPTH_WRITE, full_if(sampled && format->bits.depth && format->bits.stencil)},
        {GL_SIMULTANEOUS_TEXTURE_AND_STENCIL_WRITE, full_if(sampled && format->bits.depth && format->bits.stencil)},
        {GL_CLEAR_BUFFER, full_if(!has_image)},
        {GL_CLEAR_TEXTURE, full_if(sampled && has_image && plain)},
        {GL_TEXTURE_VIEW, full_if(viewed)},
        {GL_VIEW_COMPATIBILITY_CLASS, viewed ? format_view_class(format->internal_format) : GL_NONE},
    };
    return find_property(properties, COUNT_OF(properties), name, value);
}

/* These ask about tessellation, compute shaders, gathered comparisons and images, which no context has. */
static const struct property absent_operations[] = {
    {GL_TESS_CONTROL_TEXTURE, GL_NONE},      {GL_TESS_EVALUATION_TEXTURE, GL_NONE},
    {GL_COMPUTE_TEXTURE, GL_NONE},           {GL_TEXTURE_GATHER_SHADOW, GL_NONE},
    {GL_SHADER_IMAGE_LOAD, GL_NONE},         {GL_SHADER_IMAGE_STORE, GL_NONE},
    {GL_SHADER_IMAGE_ATOMIC, GL_NONE},       {GL_IMAGE_TEXEL_SIZE, 0},
    {GL_IMAGE_COMPATIBILITY_CLASS, GL_NONE}, {GL_IMAGE_PIXEL_FORMAT, GL_NONE},
    {GL_IMAGE_PIXEL_TYPE, GL_NONE},          {GL_IMAGE_FORMAT_COMPATIBILITY_TYPE, GL_NONE},
};

bool format_resource_property(const struct gl_context *ctx, const struct format_resource *resource, GLenum name,
                              GLint64 *value)
{
    const struct property general[] = {
        {GL_INTERNALFORMAT_SUPPORTED, true},
        {GL_INTERNALFORMAT_PREFERRED, resource->format.internal_format},
        {GL_NUM_SAMPLE_COUNTS, __builtin_popcount(format_resource_sample_counts(ctx, resource))},
    };
    bool known = find_property(general, COUNT_OF(general), name, value) ||
                 get_channels(&resource->format, name, value) || get_dimensions(ctx, resource, name, value) ||
                 get_operations(ctx, resource, name, value) ||
                 find_property(absent_operations, COUNT_OF(absent_operations), name, value);
    /* GL_NONE, GL_FALSE and 0 are one number. */
    if (!resource->supported)
        *value = 0;
    return known;
}
