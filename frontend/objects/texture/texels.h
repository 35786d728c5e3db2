/* Moving texels between host memory and a level that has some, whatever its format. Positions leave out the border.
 * Each function that returns bool returns false when out of memory. */
#pragma once

#include "frontend/objects/texture/texture_object.h"
#include "vk_backend/transfer.h"

struct core_context;

/* A box of what level_region names. */
struct gpu_region texels_region(const struct texture_level *level, VkOffset3D offset, struct pixel_extent extent);

/* The caller has filled the conversion's source side, extent and transfer operations.
 * In a compressed level, the box starts on a block and ends on one or at the edge. */
bool texels_write(struct core_context *core, struct texture_level *level, VkOffset3D offset,
                  struct pixel_conversion *conversion);

/* The same, from blocks of the level's compressed format. */
bool texels_write_blocks(struct core_context *core, struct texture_level *level, VkOffset3D offset,
                         struct pixel_extent extent, const uint8_t *blocks);

/* Part of a level in host memory, until the next download. */
struct host_texels {
    const void *data;
    struct pixel_layout layout;
    void *allocation; /* for the caller to free; may be NULL */
};

/* `format` is the one that the caller will convert to, and says whether it needs stencil or indices. */
bool texels_read(struct core_context *core, const struct texture_level *level, VkOffset3D offset,
                 struct pixel_extent extent, GLenum format, struct host_texels *texels);

/* The blocks of a box in a compressed level, from malloc, or NULL when out of memory. */
uint8_t *texels_read_blocks(struct core_context *core, const struct texture_level *level, VkOffset3D offset,
                            struct pixel_extent extent);

/* Host memory for texels, from malloc. Returns NULL after GL_OUT_OF_MEMORY. */
void *texels_allocate(struct core_context *core, struct pixel_format format, struct pixel_extent extent);

/* Moves the start of a layout to one of its pixels. */
void layout_skip(struct pixel_layout *layout, size_t x, size_t y, size_t z);

#define RGBA_BYTES ((struct pixel_format){GL_RGBA, GL_UNSIGNED_BYTE})
#define STENCIL_BYTES ((struct pixel_format){GL_STENCIL_INDEX, GL_UNSIGNED_BYTE})
#define KEPT_INDICES ((struct pixel_format){GL_COLOR_INDEX, GL_UNSIGNED_SHORT})
