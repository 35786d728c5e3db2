/* Buffers, images and samplers. Each is counted: the creator holds one reference, and so does each batch that
 * uses it, so releasing one that the device still needs is safe. Release takes NULL. */
#pragma once

#include "vk_backend/device.h"

#include <stddef.h>

struct gpu_recorder;
struct gpu_buffer;
struct gpu_image;
struct gpu_view;
struct gpu_sampler;

/* Of the memory that a program may be given. Vulkan promises as much for the start of a mapping. */
enum { GPU_MAP_ALIGNMENT = 64 };

/* Vertices, indices, uniforms or texels in device memory. They serve the one recorder. Creation reports failure to the
 * recorder and returns NULL. */
struct gpu_buffer *gpu_buffer_create(struct gpu_recorder *recorder, size_t size);

/* Needs GPU_UNIFIED_MEMORY, which is never write-combined. The caller may read `*contents`, and write what no
 * unfinished draw reads. After an upload, a copy or a capture to the buffer, gpu_buffer_await_writes comes first. */
struct gpu_buffer *gpu_buffer_create_unified(struct gpu_recorder *recorder, size_t size, uint8_t **contents);

/* The same on any device, for a map that lasts while the device works. The memory is coherent, and cached if the device
 * has such. What the device writes is there once its batch has ended. */
struct gpu_buffer *gpu_buffer_create_persistent(struct gpu_recorder *recorder, size_t size, uint8_t **contents);

void gpu_buffer_release(struct gpu_buffer *buffer);

/* For a unified or persistent buffer: waits, if need be, until the host sees all that the device was told to write to
 * it. */
bool gpu_buffer_await_writes(struct gpu_recorder *recorder, struct gpu_buffer *buffer);

/* A range may reach past the end of its buffer, and is then cut short. */
struct gpu_buffer_range {
    struct gpu_buffer *buffer; /* NULL for none */
    size_t offset, size;
};

/* Whether a draw or a copy of the open batch uses it, so that an upload would have to end the render pass. */
bool gpu_buffer_drawn_in_batch(const struct gpu_recorder *recorder, const struct gpu_buffer *buffer);

/* Whether a draw or a copy that uses it may not have finished. */
bool gpu_buffer_is_busy(const struct gpu_recorder *recorder, const struct gpu_buffer *buffer);

/* A cube is a 2D image whose six layers can also be seen as faces. An array of either differs from it only as a
 * view, and an array of cubes, which needs GPU_CUBE_ARRAYS, counts six layers for each. */
enum gpu_image_kind { GPU_IMAGE_2D, GPU_IMAGE_3D, GPU_IMAGE_CUBE, GPU_IMAGE_2D_ARRAY, GPU_IMAGE_CUBE_ARRAY };

/* An image is storage: levels of layers of texels, each of some samples. It can be copied, and sampled or attached as
 * far as its format allows. */
struct gpu_image_description {
    enum gpu_image_kind kind;
    VkFormat format;
    uint32_t width, height, depth;    /* only a 3D image has depth, and it has one layer */
    uint32_t levels, layers, samples; /* 0 means 1 */
    bool mostly_attached;             /* rests in an attachment layout, not a sampled one */
    bool starts_opaque;               /* starts with alpha 1; everything else starts as 0 */
    bool encodable;                   /* a B8G8R8A8_UNORM image that draws can also treat as sRGB */
    bool viewable;                    /* it can have aliases, and its layers can be seen as cubes if they are square */
};

struct gpu_image *gpu_image_create(struct gpu_recorder *recorder, const struct gpu_image_description *description);
struct gpu_image *gpu_image_retain(struct gpu_image *image);
void gpu_image_release(struct gpu_image *image);
const struct gpu_image_description *gpu_image_describe(const struct gpu_image *image);

/* The storage of a viewable image, as an image of another format with texels of the same size, for which the device has
 * the same uses. The image holds a reference to each of its aliases. Returns NULL when out of memory. */
struct gpu_image *gpu_image_alias(struct gpu_recorder *recorder, struct gpu_image *image, VkFormat format);
bool gpu_image_can_alias(const struct gpu_image *image, VkFormat format);

/* A number that rises when the contents may change, through the image or an alias of it. */
uint64_t gpu_image_version(const struct gpu_image *image);

/* Lets the lookups of later draws see what earlier ones wrote to an image that they are still drawing to. */
void gpu_texture_barrier(struct gpu_recorder *recorder);

/* Says that other recorders may come to use it. The program must order their work. */
void gpu_image_share(struct gpu_image *image);
bool gpu_image_is_shared(const struct gpu_image *image);

/* How a shader sees some levels and layers of an image. */
struct gpu_view_description {
    enum gpu_image_kind kind;
    uint32_t first_level, levels, first_layer;
    VkImageAspectFlags aspect;
    VkComponentMapping swizzle;
    uint32_t layers;     /* of an array; any other kind has gpu_layers_of_kind */
    bool skips_decoding; /* reads an sRGB image as UNORM */
    bool flips_sign;     /* reads a UINT image as SINT, or the reverse; 10, 10, 10 and 2 bits as one R32_SINT */
};

static inline uint32_t gpu_layers_of_kind(enum gpu_image_kind kind)
{
    return kind == GPU_IMAGE_CUBE || kind == GPU_IMAGE_CUBE_ARRAY ? 6 : 1;
}

/* The image owns its views, and returns the same one for the same description. */
struct gpu_view *gpu_image_view(struct gpu_recorder *recorder, struct gpu_image *image,
                                const struct gpu_view_description *description);

/* The range as texels, for a shader's texel buffer, which needs no sampler. The buffer owns its views. The offset is a
 * multiple of minTexelBufferOffsetAlignment. A range without a whole texel gives a view of one texel of zeros. */
struct gpu_view *gpu_buffer_view(struct gpu_recorder *recorder, const struct gpu_buffer_range *range, VkFormat format);

struct gpu_sampler_description {
    VkFilter magnify, minify;
    VkSamplerMipmapMode mipmap;
    VkSamplerAddressMode address[3];
    float lod_bias, min_lod, max_lod;
    float anisotropy; /* 1 or less is off */
    VkBool32 compare;
    VkCompareOp compare_op;
    VkBorderColor border;
    float custom_border[4]; /* for VK_BORDER_COLOR_FLOAT_CUSTOM_EXT; for INT_CUSTOM_EXT, the integers' bits */
    VkBool32 seamless;      /* filters across the edges of a cube's faces */
};

/* Equal descriptions share one Vulkan sampler, since a device may have only 4,000. */
struct gpu_sampler *gpu_sampler_get(struct gpu_recorder *recorder, const struct gpu_sampler_description *description);
void gpu_sampler_release(struct gpu_sampler *sampler);
