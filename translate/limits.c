#include "translate/limits.h"

#include <math.h>

/* Old games allocate by GL_MAX_TEXTURE_SIZE, and were written when it was small. */
enum { LARGEST_IMAGE = 1 << (MAX_TEXTURE_LEVELS - 1), LARGEST_3D_IMAGE = 2048, MOST_VARYING_VECTORS = 32 };

enum { MOST_LAYERS = 2048, LARGEST_TEXTURE_BUFFER = 1 << 27, LARGEST_UNIFORM_BLOCK = 1 << 16 };

/* The most lookups that a shader averages, on a device that cannot filter anisotropically. */
enum { SHADER_ANISOTROPY = 16 };

static GLint at_most(uint32_t value, uint32_t bound)
{
    return (GLint)(value < bound ? value : bound);
}

static GLint highest_bit(uint32_t value)
{
    return value ? (GLint)(1U << (31 - __builtin_clz(value))) : 0;
}

struct device_limits translate_limits(const struct gpu_capabilities *capabilities)
{
    const VkPhysicalDeviceLimits *device = &capabilities->limits;
    GLint attachable = at_most(device->maxFramebufferWidth, device->maxFramebufferHeight);
    GLint size = highest_bit(at_most(at_most(device->maxImageDimension2D, attachable), LARGEST_IMAGE));
    GLint vertex_outputs = at_most(device->maxVertexOutputComponents, 4 * MOST_VARYING_VECTORS);
    GLint components = at_most(device->maxVertexOutputComponents, device->maxFragmentInputComponents);
    /* Reading multisampled depth and stencil takes a shader, so those counts must be sampled too. */
    VkSampleCountFlags counts = device->framebufferColorSampleCounts & device->framebufferDepthSampleCounts &
                                device->framebufferStencilSampleCounts & device->sampledImageColorSampleCounts &
                                device->sampledImageDepthSampleCounts & device->sampledImageStencilSampleCounts;

    return (struct device_limits){
        .texture_size = size,
        .texture_size_3d = highest_bit(at_most(device->maxImageDimension3D, LARGEST_3D_IMAGE)),
        .cube_map_size = highest_bit(at_most(device->maxImageDimensionCube, size)),
        .renderbuffer_size = size,
        .viewport_size = {at_most(device->maxViewportDimensions[0], LARGEST_IMAGE),
                          at_most(device->maxViewportDimensions[1], LARGEST_IMAGE)},
        .draw_buffers = at_most(device->maxColorAttachments, MAX_DRAW_BUFFERS),
        .samples = highest_bit(counts),
        /* The device's clip distances take two vectors, where their fallback takes one. */
        .varying_vectors = at_most(components / 4, MOST_VARYING_VECTORS) - capabilities->has[GPU_CLIP_DISTANCE],
        .subpixel_bits = (GLint)device->subPixelPrecisionBits,
        .anisotropy = capabilities->has[GPU_ANISOTROPY] ? device->maxSamplerAnisotropy : SHADER_ANISOTROPY,
        .lod_bias = fminf(device->maxSamplerLodBias, 16),
        .array_layers = at_most(at_most(device->maxImageArrayLayers, device->maxFramebufferLayers), MOST_LAYERS),
        .texture_buffer_size = at_most(device->maxTexelBufferElements, LARGEST_TEXTURE_BUFFER),
        .integer_samples = highest_bit(counts & device->sampledImageIntegerSampleCounts),
        .stage_uniform_buffers = at_most(device->maxPerStageDescriptorUniformBuffers, INT32_MAX),
        .uniform_block_size = at_most(device->maxUniformBufferRange, LARGEST_UNIFORM_BLOCK),
        .uniform_buffer_alignment = (GLint)device->minUniformBufferOffsetAlignment,
        .vertex_output_components = vertex_outputs,
        .geometry_input_components = capabilities->has[GPU_GEOMETRY_SHADERS]
                                         ? at_most(device->maxGeometryInputComponents, vertex_outputs)
                                         : 4 * MOST_VARYING_VECTORS,
        .min_texel_offset = device->minTexelOffset,
        .max_texel_offset = at_most(device->maxTexelOffset, INT32_MAX),
        .sample_counts = counts,
    };
}
