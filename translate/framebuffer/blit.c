#include "translate/framebuffer/blit.h"

#include "translate/pixels/format.h"

#include <math.h>

struct stored_channels blit_stored_channels(GLenum base_format)
{
    const uint8_t *sources = base_format_channels(base_format, false);
    return (struct stored_channels){{sources[0], sources[1], sources[2], sources[3]}};
}

VkFormat blit_raw_format(VkFormat format)
{
    if (format == VK_FORMAT_R8G8B8A8_SRGB)
        return VK_FORMAT_R8G8B8A8_UNORM;
    return format == VK_FORMAT_B8G8R8A8_SRGB ? VK_FORMAT_B8G8R8A8_UNORM : format;
}

/* Whether every texel of the source is already in the form that the destination stores. With `spoiled`, the
 * channels that the source lacks may hold anything. */
static bool keeps_stored_form(GLenum to_base_format, GLenum from_base_format, bool spoiled)
{
    struct stored_channels to = blit_stored_channels(to_base_format);
    struct stored_channels from = blit_stored_channels(from_base_format);
    /* Luminance that was drawn is in red alone, and has to be spread. */
    if (from.sources[CHANNEL_G] == CHANNEL_R)
        return to_base_format == from_base_format;

    for (int channel = 0; channel < 4; channel++) {
        int32_t wanted = to.sources[channel];
        if (spoiled && wanted < CHANNEL_ZERO && from.sources[wanted] >= CHANNEL_ZERO)
            return false;
        if (from.sources[channel] != (wanted < CHANNEL_ZERO ? from.sources[wanted] : wanted))
            return false;
    }
    return true;
}

/* Some drivers copy both aspects of a packed image when asked for one, so a copy must be free to write both. */
static enum blit_method depth_stencil_method(const struct blit_request *request)
{
    const struct image_format *to = request->to.format;
    bool keeps_depth = to->bits.depth && !(request->aspects & VK_IMAGE_ASPECT_DEPTH_BIT);
    bool keeps_stencil = to->bits.stencil && !(request->aspects & VK_IMAGE_ASPECT_STENCIL_BIT);
    bool alike = to->vk_format == request->from.format->vk_format && request->to.samples == request->from.samples;
    bool copies = alike && !keeps_depth && !keeps_stencil && pixel_mapping_is_move(&request->mapping);
    return copies ? BLIT_BY_COPY : BLIT_BY_DRAW;
}

/* A clipped pixel that is much smaller than its source can have an edge beyond the image, though its centre is in. */
static bool source_is_inside(const struct axis_mapping *axis, uint32_t size)
{
    double one = axis_mapping_at(axis, axis->begin);
    double other = axis_mapping_at(axis, axis->end);
    return one > -0.5 && other > -0.5 && one < size + 0.5 && other < size + 0.5;
}

/* Whether the centre of some pixel falls on the edge between two of the source's, for a mapping that is aligned. That
 * is so when the ratio of the lengths, in its lowest terms, has an even numerator. */
static bool meets_source_edge(const struct axis_mapping *axis)
{
    uint64_t to = (uint64_t)(axis->end - axis->begin);
    uint64_t from = (uint64_t)(fabs(axis->scale) * (double)to + 0.5);
    return from && __builtin_ctzll(from) > __builtin_ctzll(to);
}

static bool can_blit(const struct blit_request *request, const struct gpu_capabilities *capabilities)
{
    VkFormat to = request->to.format->vk_format;
    VkFormat from = request->from.format->vk_format;
    VkFormatFeatureFlags needed =
        VK_FORMAT_FEATURE_BLIT_SRC_BIT | (request->linear ? VK_FORMAT_FEATURE_SAMPLED_IMAGE_FILTER_LINEAR_BIT : 0);
    bool same_encoding = (blit_raw_format(to) == to) == (blit_raw_format(from) == from);
    /* What a transfer makes of an integer that does not fit differs between drivers. */
    if (image_format_is_integer(request->to.format) && to != from)
        return false;
    /* A device may round that pixel one way in some rows, and the other way in the rest. */
    if (!request->linear && (meets_source_edge(&request->mapping.x) || meets_source_edge(&request->mapping.y)))
        return false;
    /* Lavapipe takes the wrong slice in a blit between a 2D and a 3D image. */
    if (request->to.is_3d != request->from.is_3d)
        return false;
    return request->to.samples == 1 && request->from.samples == 1 && !request->same_surface && same_encoding &&
           (capabilities->image_features[from] & needed) == needed &&
           (capabilities->image_features[to] & VK_FORMAT_FEATURE_BLIT_DST_BIT) &&
           pixel_mapping_is_aligned(&request->mapping) && source_is_inside(&request->mapping.x, request->from.width) &&
           source_is_inside(&request->mapping.y, request->from.height);
}

/* Vulkan converts sRGB by the formats of the images, and a window's does not say that it holds sRGB. */
static bool transfer_misses_srgb(const struct blit_request *request)
{
    const struct image_format *to = request->to.format;
    const struct image_format *from = request->from.format;
    if (!request->converts_srgb || (!to->is_srgb && !from->is_srgb))
        return false;
    bool mixes =
        request->from.samples > request->to.samples || (request->linear && !pixel_mapping_is_move(&request->mapping));
    return to->is_srgb != from->is_srgb || (mixes && blit_raw_format(from->vk_format) == from->vk_format);
}

enum blit_method blit_choose_method(const struct blit_request *request, const struct gpu_capabilities *capabilities)
{
    const struct blit_image *to = &request->to;
    const struct blit_image *from = &request->from;
    if (!(request->aspects & VK_IMAGE_ASPECT_COLOR_BIT))
        return depth_stencil_method(request);
    if (transfer_misses_srgb(request) ||
        !keeps_stored_form(to->format->base_format, from->format->base_format,
                           !capabilities->has[GPU_INDEPENDENT_BLEND] || image_format_ignores_alpha(from->format)))
        return BLIT_BY_DRAW;

    if (pixel_mapping_is_move(&request->mapping)) {
        if (to->samples == from->samples &&
            blit_raw_format(to->format->vk_format) == blit_raw_format(from->format->vk_format))
            return BLIT_BY_COPY;
        if (to->samples == 1 && !to->is_3d && to->format->vk_format == from->format->vk_format)
            return BLIT_BY_RESOLVE;
    }
    return can_blit(request, capabilities) ? BLIT_BY_BLIT : BLIT_BY_DRAW;
}
