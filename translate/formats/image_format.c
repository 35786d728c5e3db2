#include "translate/formats/image_format.h"

#include "translate/limits.h"

static VkImageAspectFlags aspects_of(enum format_class texel_class)
{
    bool depth = texel_class == CLASS_DEPTH || texel_class == CLASS_DEPTH_STENCIL;
    bool stencil = texel_class == CLASS_STENCIL || texel_class == CLASS_DEPTH_STENCIL;
    if (!depth && !stencil)
        return VK_IMAGE_ASPECT_COLOR_BIT;
    return (depth ? VK_IMAGE_ASPECT_DEPTH_BIT : 0) | (stencil ? VK_IMAGE_ASPECT_STENCIL_BIT : 0);
}

static bool device_has(const struct storage_format *storage, const struct gpu_capabilities *capabilities)
{
    VkFormatFeatureFlags needed = VK_FORMAT_FEATURE_SAMPLED_IMAGE_BIT;
    if (aspects_of(storage->texel_class) != VK_IMAGE_ASPECT_COLOR_BIT)
        needed |= VK_FORMAT_FEATURE_DEPTH_STENCIL_ATTACHMENT_BIT;
    else if (storage->vk_format >= VK_FORMAT_BC1_RGB_UNORM_BLOCK || storage->texel_class == CLASS_SNORM)
        needed |= VK_FORMAT_FEATURE_SAMPLED_IMAGE_FILTER_LINEAR_BIT;
    else
        needed |= VK_FORMAT_FEATURE_SAMPLED_IMAGE_FILTER_LINEAR_BIT | VK_FORMAT_FEATURE_COLOR_ATTACHMENT_BLEND_BIT;
    return (capabilities->image_features[storage->vk_format] & needed) == needed;
}

static const struct storage_format *choose_storage(const struct storage_format *storage,
                                                   const struct gpu_capabilities *capabilities)
{
    while (storage->fallback != STORED_NOTHING && !device_has(storage, capabilities))
        storage = &storage_formats[storage->fallback];
    return storage;
}

static struct channel_bits base_format_bits(GLenum base, const struct storage_format *storage)
{
    bool rgb = base == GL_RGB || base == GL_RGBA;
    return (struct channel_bits){
        .red = rgb || base == GL_RG || base == GL_RED ? storage->bits : 0,
        .green = rgb || base == GL_RG ? storage->bits : 0,
        .blue = rgb ? storage->bits - (storage->vk_format == VK_FORMAT_B10G11R11_UFLOAT_PACK32) : 0,
        .alpha = base == GL_RGBA || base == GL_ALPHA || base == GL_LUMINANCE_ALPHA ? storage->alpha_bits : 0,
        .luminance = base == GL_LUMINANCE || base == GL_LUMINANCE_ALPHA ? storage->bits : 0,
        .intensity = base == GL_INTENSITY ? storage->bits : 0,
        .depth = base == GL_DEPTH_COMPONENT || base == GL_DEPTH_STENCIL ? storage->bits : 0,
        .stencil = base == GL_STENCIL_INDEX || base == GL_DEPTH_STENCIL ? 8 : 0,
    };
}

static VkColorComponentFlags writable_channels(struct channel_bits bits)
{
    return (bits.red || bits.luminance || bits.intensity ? VK_COLOR_COMPONENT_R_BIT : 0) |
           (bits.green ? VK_COLOR_COMPONENT_G_BIT : 0) | (bits.blue ? VK_COLOR_COMPONENT_B_BIT : 0) |
           (bits.alpha ? VK_COLOR_COMPONENT_A_BIT : 0);
}

static GLenum component_type_of(const struct storage_format *storage)
{
    switch (storage->texel_class) {
    case CLASS_SNORM:
        return GL_SIGNED_NORMALIZED;
    case CLASS_FLOAT:
        return GL_FLOAT;
    case CLASS_INT:
        return GL_INT;
    case CLASS_UINT:
        return GL_UNSIGNED_INT;
    default:
        /* Only the float formats of depth report 32 bits. */
        return storage->bits == 32 ? GL_FLOAT : GL_UNSIGNED_NORMALIZED;
    }
}

bool image_format_is_color_renderable(const struct image_format *format, enum gl_api api)
{
    return format->writable && format_is_renderable(format->internal_format, api) &&
           !(format->chosen_by_type && format->texel.type == GL_FLOAT);
}

VkSampleCountFlags image_format_sample_counts(const struct image_format *format,
                                              const struct gpu_capabilities *capabilities)
{
    if (!format->renderable)
        return VK_SAMPLE_COUNT_1_BIT;
    VkSampleCountFlags counts = translate_limits(capabilities).sample_counts;
    return image_format_is_integer(format) ? counts & capabilities->limits.sampledImageIntegerSampleCounts : counts;
}

uint32_t image_format_round_samples(const struct image_format *format, const struct gpu_capabilities *capabilities,
                                    uint32_t samples)
{
    VkSampleCountFlags counts = image_format_sample_counts(format, capabilities);
    for (uint32_t count = 2; count <= counts; count *= 2) {
        if ((counts & count) && count >= samples)
            return count;
    }
    return 0;
}

bool image_format_choose(struct image_format *chosen, GLenum internal_format,
                         const struct gpu_capabilities *capabilities)
{
    const struct internal_format *row = internal_format_find(internal_format);
    if (!row)
        return false;
    const struct storage_format *best = &storage_formats[row->storage];
    const struct storage_format *storage = choose_storage(best, capabilities);
    VkFormatFeatureFlags features = capabilities->image_features[storage->vk_format];
    VkFormatFeatureFlags attachable =
        VK_FORMAT_FEATURE_COLOR_ATTACHMENT_BIT | VK_FORMAT_FEATURE_DEPTH_STENCIL_ATTACHMENT_BIT;
    /* Decoding adds no precision. */
    struct channel_bits bits = base_format_bits(row->base_format, row->rules.compressed ? best : storage);

    *chosen = (struct image_format){
        .internal_format = internal_format,
        .base_format = row->base_format,
        .vk_format = storage->vk_format,
        .aspects = aspects_of(storage->texel_class),
        .texel = storage->texel,
        .bits = bits,
        .writable = writable_channels(bits),
        .compression = row->rules.compressed ? internal_format : 0,
        .component_type = component_type_of(best),
        .is_float = storage->texel_class == CLASS_FLOAT,
        .is_srgb = storage->texel_class == CLASS_SRGB,
        .renderable = !row->rules.compressed && row->base_format != GL_COLOR_INDEX && row->storage != STORED_RGB9_E5 &&
                      (features & attachable),
        .blendable = features & VK_FORMAT_FEATURE_COLOR_ATTACHMENT_BLEND_BIT,
        .filterable = features & VK_FORMAT_FEATURE_SAMPLED_IMAGE_FILTER_LINEAR_BIT,
    };
    return true;
}
