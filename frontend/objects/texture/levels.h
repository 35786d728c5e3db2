/* Where a texture's levels live on the device.
 *
 * GL takes levels one at a time, in any order, size and format, and Vulkan wants one image with all of them. A new
 * level moves into an image that the texture already has, if its size and format fit a place there. If not, it gets
 * a new image, with room for the levels below it. So level 0, then 1, 2 and on, makes one image and copies nothing.
 * Levels that end up apart are gathered when they are first sampled together. */
#pragma once

#include "frontend/objects/texture/texture_object.h"
#include "vk_backend/draw_state.h"
#include "vk_backend/transfer.h"

struct core_context;

/* A place for a level, which may be empty. */
struct level_address {
    struct texture_object *texture;
    uint32_t face, level;
    bool proxy;
};

static inline struct texture_level *level_at(struct level_address address)
{
    return address.texture->levels[address.face][address.level];
}

struct level_shape {
    struct image_format format;
    struct pixel_extent extent; /* without the border */
    GLint border;
    uint32_t samples; /* 0 without multisampling */
    bool variable_sample_locations;
    bool viewable; /* for the storage that views share */
};

/* Makes or replaces a level, with undefined texels. A proxy's has no image.
 * Returns NULL when out of memory, and then the old level stays. */
struct texture_level *level_define(struct core_context *core, struct level_address address,
                                   const struct level_shape *shape);

/* Replaces every level with this many, in one image. Returns false when out of memory. */
bool levels_define_all(struct core_context *core, struct level_address first, const struct level_shape *shape,
                       uint32_t count);

/* Replaces every level of a 2D texture with one that is a place in a shared image. */
void levels_adopt(struct core_context *core, struct texture_object *texture, const struct level_shape *shape,
                  const struct gpu_attachment *place);

/* Replaces a level with one that is some layers of `shared`, seen in `format` through `image`, which has the same
 * storage as its own. Returns false when out of memory. */
bool level_borrow(struct core_context *core, struct level_address address, const struct texture_level *shared,
                  const struct image_format *format, struct gpu_image *image, struct view_range layers);

void level_remove(struct level_address address);
void levels_free(struct texture_object *texture);

/* The base level of a face, or NULL if it has no texels. */
struct texture_level *level_base(const struct texture_object *texture, uint32_t face);

/* Whether every face has these levels, in the format of the first and with halving sizes (GL 2.1, section 3.8.10). */
bool levels_consistent(const struct texture_object *texture, struct level_range range);

/* Puts consistent levels in one image. Returns false when out of memory. */
bool levels_gather(struct core_context *core, struct texture_object *texture, struct level_range range);

/* For a layered attachment: the first face of a level, whose image has all `count` faces, layers or slices from its
 * `image_layer` on. Returns NULL if the level has no texels, if its faces differ, or when out of memory. */
const struct texture_level *level_with_all_layers(struct core_context *core, struct texture_object *texture,
                                                  uint32_t level, uint32_t *count);

/* The colour or depth of a whole level, or the stencil if it has nothing else. */
struct gpu_region level_region(const struct texture_level *level);

static inline size_t extent_texels(struct pixel_extent extent)
{
    return (size_t)extent.width * extent.height * extent.depth;
}

static inline bool extents_equal(struct pixel_extent one, struct pixel_extent other)
{
    return one.width == other.width && one.height == other.height && one.depth == other.depth;
}
