/* The bits of a sampler's mode, which name what shaders/stage/sampling.glsl does because the Vulkan sampler cannot. */
#ifndef SHARED_SAMPLING_MODE
#define SHARED_SAMPLING_MODE
#include "shaders/constants/language.glsl"

SHARED_ENUM(sampling_mode)
    SAMPLING_CLAMP_SHIFT = 0,      /* a bit for each axis: GL_CLAMP's limit on the coordinate */
    SAMPLING_BORDER_SHIFT = 3,     /* a bit for each axis whose border the shader mixes in */
    SAMPLING_GRADIENTS = 0x40,     /* the level of detail comes from the coordinates before they are clamped */
    SAMPLING_BIAS = 0x80,          /* add the texture's bias */
    SAMPLING_FILTER = 0x100,       /* filter from single texels */
    SAMPLING_MAGNIFY_LINEAR = 0x200,
    SAMPLING_MINIFY_LINEAR = 0x400,
    SAMPLING_MIPMAP_LINEAR = 0x800,
    SAMPLING_ANISOTROPIC = 0x1000, /* average several lookups along the pixel's footprint */
    SAMPLING_MIRROR_SHIFT = 13,    /* a bit for each axis that is mirrored at 0, where it so has no border */
    SAMPLING_SWIZZLE_SHIFT = 16,   /* a VkComponentSwizzle of three bits for each channel */
    SAMPLING_FREE_REFERENCE = 0x10000000, /* a comparison's reference is not clamped to 0..1 */
    SAMPLING_REPEAT_SHIFT = 29,      /* a bit for each of two axes: a cube map's face repeats, for SAMPLING_FILTER */
    SAMPLING_LATE_MINIFY_SHIFT = 31, /* an explicit level of detail magnifies up to a half */

    /* For a buffer texture of three channels, which the view shows one at a time. It comes with a swizzle. */
    SAMPLING_TRIPLES = 0x1,

    /* For integers that a view of the other signedness reads. They come only together with a swizzle. */
    SAMPLING_EXTENDS_SIGN = 0x10000000, /* the texture's own are signed */
    SAMPLING_WIDTH_SHIFT = 29,          /* two bits: 1 for channels of 8 bits, 2 for 16, 3 for 10-10-10-2, all in red */

    SAMPLING_BORDER = 7 << SAMPLING_BORDER_SHIFT,
    SAMPLING_MIRROR = 7 << SAMPLING_MIRROR_SHIFT,
    SAMPLING_SWIZZLE = 0xFFF << SAMPLING_SWIZZLE_SHIFT
SHARED_END

#endif
