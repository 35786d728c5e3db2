#include "translate/limits.h"

#include <math.h>

/* Old games allocate by GL_MAX_TEXTURE_SIZE, and were written when it was small. */
enum { LARGEST_IMAGE = 1 << (MAX_TEXTURE_LEVELS - 1), LARGEST_3D_IMAGE = 2048, MOST_VARYING_VECTORS = 32 };

enum { MOST_LAYERS = 2048, LARGEST_TEXTURE_BUFFER = 1 << 27, LARGEST_UNIFORM_BLOCK = 1 << 16 };

/* The most lookups that a shader averages, on a device that cannot filter anisotropically. */
enum { SHADER_ANISOTROPY = 16 };

/* OpenGL 3 asks for this many. Beyond them, the fallbacks always keep their own. */
enum { PROMISED_VARYING_VECTORS = 15 };

/* A program's stage also sees the block of its plain uniforms, GPU_UNIFORMS_RASTER and GPU_UNIFORMS_SAMPLING. */
enum { OWN_UNIFORM_BLOCKS = 3, ALL_UNIFORM_BLOCKS = MAX_STAGE_UNIFORM_BLOCKS + OWN_UNIFORM_BLOCKS };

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
    GLint layers = at_most(at_most(device->maxImageArrayLayers, device->maxFramebufferLayers), MOST_LAYERS);

    return (struct device_limits){
        .texture_size = size,
        .texture_size_3d = highest_bit(at_most(device->maxImageDimension3D, LARGEST_3D_IMAGE)),
        .cube_map_size = highest_bit(at_most(device->maxImageDimensionCube, size)),
        .renderbuffer_size = size,
        .viewport_size = {at_most(device->maxViewportDimensions[0], LARGEST_IMAGE),
                          at_most(device->maxViewportDimensions[1], LARGEST_IMAGE)},
        .draw_buffers = MAX_DRAW_BUFFERS,
        .attached_buffers = device->maxColorAttachments < MAX_DRAW_BUFFERS ? MAX_DRAW_BUFFERS / 2 : MAX_DRAW_BUFFERS,
        .samples = highest_bit(counts),
        /* The device's clip distances take two vectors, where their fallback takes one. */
        .varying_vectors = at_most(components / 4, MOST_VARYING_VECTORS) - capabilities->has[GPU_CLIP_DISTANCE],
        .filled_varying_vectors = at_most(components / 4, PROMISED_VARYING_VECTORS + 1) - 1, /* the position */
        .shaders_clip = !capabilities->has[GPU_CLIP_DISTANCE],
        .subpixel_bits = (GLint)device->subPixelPrecisionBits,
        .anisotropy = capabilities->has[GPU_ANISOTROPY] ? device->maxSamplerAnisotropy : SHADER_ANISOTROPY,
        .lod_bias = fminf(device->maxSamplerLodBias, 16),
        .array_layers = layers,
        .multisample_layers = capabilities->has[GPU_MULTISAMPLE_ARRAYS] ? layers : 1,
        .texture_buffer_size = at_most(device->maxTexelBufferElements, LARGEST_TEXTURE_BUFFER),
        .integer_samples = highest_bit(counts & device->sampledImageIntegerSampleCounts),
        .lacking_uniform_blocks =
            ALL_UNIFORM_BLOCKS - at_most(device->maxPerStageDescriptorUniformBuffers, ALL_UNIFORM_BLOCKS),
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
