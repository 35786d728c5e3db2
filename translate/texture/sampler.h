/* How a texture is sampled: what goes in the Vulkan sampler, what in the image view, and what is left to the shader. */
#pragma once

#include "shaders/constants/sampling_mode.glsl"
#include "translate/formats/image_format.h"
#include "translate/state/texture_unit.h"
#include "vk_backend/resource.h"

/* The state that a sampler object has in common with a texture. */
struct sampler_parameters {
    GLenum wrap[3], min_filter, mag_filter;
    GLenum compare_mode, compare_function, srgb_decode;
    GLfloat min_lod, max_lod, lod_bias, anisotropy;
    GLfloat border[4]; /* or the bits of integers, from glTexParameterI */
};

struct sampler_parameters sampler_initial_parameters(void);

static inline bool filter_uses_mipmaps(GLenum filter)
{
    return filter != GL_NEAREST && filter != GL_LINEAR;
}

struct sampling_request {
    const struct sampler_parameters *sampler;
    const struct image_format *format;
    enum texture_target target;
    GLenum base_format; /* of the format, or of a paletted texture's palette */
    GLenum depth_mode;
    GLenum swizzle[4];
    GLfloat unit_bias;
    GLfloat least_anisotropy; /* for a texture with mipmaps */
    uint32_t levels;
    bool hides_levels; /* the view has more than the one level that the filter may read */
    bool compare;
    bool in_vertex_stage;        /* where lookups are few, so that exact filtering in the shader costs little */
    bool multisampled;           /* the draw is */
    bool seamless;               /* a cube map's filter reads across the edges of its faces */
    bool minifies_from_zero;     /* whatever the filters, as in ES 3.0 */
    bool flips_sign;             /* the shader reads signed integers as unsigned ones, or the reverse */
    bool drawn_to;               /* so luminance and intensity are in R alone */
    bool spoils_absent_channels; /* a copy, a view, or a draw with the write mask of another buffer may have */
    bool clamp_means_edge;       /* for programs that write GL_CLAMP and expect GL_CLAMP_TO_EDGE */
};

struct sampling_plan {
    struct gpu_sampler_description sampler;
    VkComponentMapping view_swizzle;
    uint32_t mode;      /* enum sampling_mode */
    vec4 parameters[3]; /* SamplingParameters, in the shader */
};

struct sampling_plan translate_sampling(const struct sampling_request *request,
                                        const struct gpu_capabilities *capabilities);

/* The mode of a buffer texture, which has neither a sampler nor a view's swizzle. `by_channel` is for RGB on a device
 * that lacks it. */
uint32_t translate_buffer_sampling(GLenum base_format, bool by_channel);
