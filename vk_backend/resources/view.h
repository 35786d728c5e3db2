/* What a shader's texture is: a view of an image, or of a buffer. */
#pragma once

#include "vk_backend/resource.h"

struct gpu_view {
    struct gpu_view *next;
    struct gpu_image *image; /* NULL in a struct buffer_view */
    struct gpu_view_description description;
    VkFormat format;
};

struct buffer_view {
    struct gpu_view base;
    struct gpu_buffer_range range;
    VkBufferView handle;
    uint64_t id;
};

static inline const struct buffer_view *as_buffer_view(const struct gpu_view *view)
{
    return (const struct buffer_view *)view;
}

static inline uint32_t view_layers(const struct gpu_view_description *description)
{
    bool is_array = description->kind == GPU_IMAGE_2D_ARRAY || description->kind == GPU_IMAGE_CUBE_ARRAY;
    return is_array && description->layers ? description->layers : gpu_layers_of_kind(description->kind);
}
