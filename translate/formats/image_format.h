/* How each internal format of GL is stored on a device.
 *
 * A stored colour texel is what sampling it returns: luminance is spread over R, G and B, and a channel that the base
 * format lacks holds its default, 0 or for alpha 1. Uploads keep that true, so that sampling needs no swizzle.
 * Draws write only the `writable` channels, so in an image that was drawn to, luminance and intensity are in R alone.
 * The exception is the alpha of RGB; see image_format_ignores_alpha.
 */
#pragma once

#include "translate/formats/format_table.h"
#include "vk_backend/device.h"

struct channel_bits {
    uint8_t red, green, blue, alpha, luminance, intensity, depth, stencil;
};

struct image_format {
    GLenum internal_format; /* as the program named it */
    GLenum base_format;     /* GL_RGB, GL_INTENSITY, GL_DEPTH_STENCIL, GL_STENCIL_INDEX, ... */
    VkFormat vk_format;
    VkImageAspectFlags aspects;     /* of vk_format, which may have more than the base format */
    struct pixel_format texel;      /* of the colour or depth aspect; a stencil texel is one byte */
    struct channel_bits bits;       /* as glGet reports them */
    VkColorComponentFlags writable; /* the channels that the base format has */
    GLenum compression;             /* the specific compressed format, or 0 */
    GLenum component_type;  /* GL_UNSIGNED_NORMALIZED, GL_SIGNED_NORMALIZED, GL_FLOAT, GL_INT or GL_UNSIGNED_INT */
    bool is_float, is_srgb; /* of colours only */
    bool chosen_by_type;    /* OpenGL ES was given an unsized format, and floats */
    bool renderable, blendable, filterable;
};

static inline bool image_format_is_integer(const struct image_format *format)
{
    return format->component_type == GL_INT || format->component_type == GL_UNSIGNED_INT;
}

/* Whether the device holds the compressed blocks themselves. If not, it holds them decoded, as `texel`. */
static inline bool image_format_stores_blocks(const struct image_format *format)
{
    return format->vk_format >= VK_FORMAT_BC1_RGB_UNORM_BLOCK;
}

/* Masking alpha would make a GPU read each pixel that it writes. So draws to such a format write alpha freely, and
 * whatever reads the image takes it as 1. */
static inline bool image_format_ignores_alpha(const struct image_format *format)
{
    return format->base_format == GL_RGB && format->blendable;
}

/* Whether GL lets it be a colour attachment. ES draws to 32-bit floats only under their sized names. */
bool image_format_is_color_renderable(const struct image_format *format, enum gl_api api);

/* The numbers of samples with which the device can both draw to it and sample it. */
VkSampleCountFlags image_format_sample_counts(const struct image_format *format,
                                              const struct gpu_capabilities *capabilities);

/* The least of those that is above 1 and at least `samples`, or 0. */
uint32_t image_format_round_samples(const struct image_format *format, const struct gpu_capabilities *capabilities,
                                    uint32_t samples);

/* Any internal format of a texture or a renderbuffer. Returns false for one that GL does not have.
 * format_rules says which calls of which API take it. */
bool image_format_choose(struct image_format *chosen, GLenum internal_format,
                         const struct gpu_capabilities *capabilities);
