#include "frontend/objects/texture/levels.h"

#include "frontend/core/core_context.h"
#include "frontend/objects/texture/sampling.h"
#include "frontend/objects/texture/targets.h"
#include "translate/formats/blocks.h"

#include <stdlib.h>

/* A place in an image. */
struct home {
    struct gpu_image *image;
    uint32_t image_level;
};

static uint32_t shape_samples(const struct level_shape *shape)
{
    return shape->samples ? shape->samples : 1;
}

static void level_free(struct texture_level *level)
{
    if (!level)
        return;
    gpu_image_release(level->image);
    if (!level->borrows_original)
        free(level->original);
    free(level);
}

void level_remove(struct level_address address)
{
    level_free(level_at(address));
    address.texture->levels[address.face][address.level] = NULL;
}

void levels_free(struct texture_object *texture)
{
    for (uint32_t face = 0; face < texture_face_count(texture); face++) {
        for (uint32_t level = 0; level < MAX_TEXTURE_LEVELS; level++)
            level_remove((struct level_address){.texture = texture, .face = face, .level = level});
    }
}

struct texture_level *level_base(const struct texture_object *texture, uint32_t face)
{
    uint32_t index = texture_level_range(texture).first;
    struct texture_level *level = index < MAX_TEXTURE_LEVELS ? texture->levels[face][index] : NULL;
    return level && level->image ? level : NULL;
}

struct gpu_region level_region(const struct texture_level *level)
{
    return (struct gpu_region){
        .image = level->image,
        .aspect = level->format.base_format == GL_STENCIL_INDEX
                      ? VK_IMAGE_ASPECT_STENCIL_BIT
                      : level->format.aspects & ~(VkImageAspectFlags)VK_IMAGE_ASPECT_STENCIL_BIT,
        .level = level->image_level,
        .offset = {0, 0, (int32_t)level->image_layer},
        .extent = {level->extent.width, level->extent.height, level->extent.depth},
    };
}

static void levels_changed(struct core_context *core, struct texture_object *texture)
{
    texture_changed(core, texture);
    if (texture->drawn_to)
        core->dirty |= DIRTY_FRAMEBUFFER;
}

static struct gpu_image *create_image(struct core_context *core, enum texture_target target,
                                      const struct level_shape *shape, uint32_t levels)
{
    const struct image_format *format = &shape->format;
    struct gpu_image_description description = {
        .kind = target_image_kind(target),
        .format = format->vk_format,
        .width = shape->extent.width,
        .height = shape->extent.height,
        .depth = target == TARGET_3D ? shape->extent.depth : 1,
        .levels = levels,
        .layers = target_is_array(target) ? shape->extent.depth : gpu_layers_of_kind(target_image_kind(target)),
        .samples = shape_samples(shape),
        .starts_opaque = format->aspects == VK_IMAGE_ASPECT_COLOR_BIT && !format->bits.alpha && !format->bits.intensity,
        .viewable = shape->viewable,
    };
    return gpu_image_create(core->gpu, &description);
}

/* A program that has turned mipmaps off before it gives a level will hardly give another. */
static uint32_t guess_level_count(struct level_address address, const struct level_shape *shape)
{
    const struct texture_parameters *parameters = &address.texture->parameters;
    bool mipmapped = filter_uses_mipmaps(parameters->sampler.min_filter) || parameters->generate_mipmap;
    if (address.level == 0 && !mipmapped)
        return 1;
    return target_level_count(address.texture->target, shape->extent);
}

/* Whether the image of `other`, which is `levels_down` above, has a place for this shape. Only levels of one base
 * format share an image, so that the channels which it lacks keep their defaults. Defining a level anew parts it from
 * an EGLImage. */
static bool has_room(enum texture_target target, const struct texture_level *other, int levels_down,
                     const struct level_shape *shape, struct home *home)
{
    if (!other || !other->image || gpu_image_is_shared(other->image) ||
        other->format.vk_format != shape->format.vk_format || other->format.base_format != shape->format.base_format ||
        other->samples != shape_samples(shape))
        return false;
    const struct gpu_image_description *image = gpu_image_describe(other->image);
    struct pixel_extent largest = {image->width, image->height, target_is_array(target) ? image->layers : image->depth};
    int place = (int)other->image_level + levels_down;
    if (place < 0 || place >= (int)image->levels ||
        !extents_equal(target_level_extent(target, largest, (uint32_t)place), shape->extent))
        return false;
    *home = (struct home){gpu_image_retain(other->image), (uint32_t)place};
    return true;
}

/* The result holds a reference, or has no image when out of memory. */
static struct home find_home(struct core_context *core, struct level_address address, const struct level_shape *shape)
{
    const struct texture_object *texture = address.texture;
    struct home home = {0};
    if (has_room(texture->target, level_at(address), 0, shape, &home))
        return home;
    for (int level = 0; level < MAX_TEXTURE_LEVELS; level++) {
        for (uint32_t face = 0; face < texture_face_count(texture); face++) {
            if (has_room(texture->target, texture->levels[face][level], (int)address.level - level, shape, &home))
                return home;
        }
    }
    home.image = create_image(core, texture->target, shape, guess_level_count(address, shape));
    return home;
}

static size_t original_size(const struct core_context *core, const struct level_shape *shape)
{
    const struct image_format *format = &shape->format;
    if (format->base_format == GL_COLOR_INDEX)
        return extent_texels(shape->extent) * sizeof(uint16_t);
    if (!(core->api & API_GL) || image_format_stores_blocks(format))
        return 0;
    return (size_t)blocks_size(format->compression, shape->extent.width, shape->extent.height) * shape->extent.depth;
}

/* Takes over the home's reference. */
static struct texture_level *install(struct core_context *core, struct level_address address,
                                     const struct level_shape *shape, struct home home)
{
    size_t kept = home.image ? original_size(core, shape) : 0;
    struct texture_level *level = malloc(sizeof *level);
    void *original = kept ? calloc(kept, 1) : NULL;
    if (!level || (kept && !original)) {
        free(level);
        free(original);
        gpu_image_release(home.image);
        core_out_of_memory(core);
        return NULL;
    }
    *level = (struct texture_level){
        .format = shape->format,
        .extent = shape->extent,
        .border = shape->border,
        .samples = shape_samples(shape),
        .fixed_sample_locations = !shape->variable_sample_locations,
        .image = home.image,
        .image_level = home.image_level,
        .image_layer = address.face,
        .original = original,
    };
    level_remove(address);
    address.texture->levels[address.face][address.level] = level;
    address.texture->paletted |= shape->format.base_format == GL_COLOR_INDEX;
    address.texture->checked_at_each_use |= address.texture->paletted;
    levels_changed(core, address.texture);
    return level;
}

struct texture_level *level_define(struct core_context *core, struct level_address address,
                                   const struct level_shape *shape)
{
    struct texture_level *old = level_at(address);
    bool shared = old && old->image && gpu_image_is_shared(old->image);
    address.texture->is_from_image = false;
    if (old && !shared && old->format.internal_format == shape->format.internal_format &&
        old->border == shape->border && old->samples == shape_samples(shape) &&
        old->fixed_sample_locations != shape->variable_sample_locations &&
        old->format.chosen_by_type == shape->format.chosen_by_type && extents_equal(old->extent, shape->extent))
        return old;
    if (address.proxy || extent_texels(shape->extent) == 0)
        return install(core, address, shape, (struct home){0});
    struct home home = find_home(core, address, shape);
    return home.image ? install(core, address, shape, home) : NULL;
}

bool levels_define_all(struct core_context *core, struct level_address first, const struct level_shape *shape,
                       uint32_t count)
{
    struct texture_object *texture = first.texture;
    struct gpu_image *image = NULL;
    if (!first.proxy) {
        image = create_image(core, texture->target, shape, count);
        if (!image)
            return false;
    }
    levels_free(texture);
    bool made = true;
    for (uint32_t i = 0; made && i < count * texture_face_count(texture); i++) {
        struct level_address address = {.texture = texture, .face = i / count, .level = i % count};
        struct level_shape smaller = {.format = shape->format,
                                      .extent = target_level_extent(texture->target, shape->extent, address.level),
                                      .samples = shape->samples,
                                      .variable_sample_locations = shape->variable_sample_locations};
        made = install(core, address, &smaller, (struct home){image ? gpu_image_retain(image) : NULL, address.level});
    }
    gpu_image_release(image);
    levels_changed(core, texture);
    return made;
}

void levels_adopt(struct core_context *core, struct texture_object *texture, const struct level_shape *shape,
                  const struct gpu_attachment *place)
{
    levels_free(texture);
    texture->drawn_to = texture->is_from_image = true;
    struct texture_level *level = install(core, (struct level_address){.texture = texture}, shape,
                                          (struct home){gpu_image_retain(place->image), place->level});
    if (level)
        level->image_layer = place->layer;
    else
        levels_changed(core, texture);
}

bool level_borrow(struct core_context *core, struct level_address address, const struct texture_level *shared,
                  const struct image_format *format, struct gpu_image *image, struct view_range layers)
{
    struct texture_level *level = level_at(address) ? level_at(address) : calloc(1, sizeof *level);
    if (!level) {
        core_out_of_memory(core);
        return false;
    }
    gpu_image_release(level->image);
    if (!level->borrows_original)
        free(level->original);
    *level = *shared;
    level->format = *format;
    level->image = gpu_image_retain(image);
    level->image_layer = layers.first_layer;
    if (address.texture->target != TARGET_3D)
        level->extent.depth = layers.layers;
    level->borrows_original = true;
    if (shared->original)
        level->original =
            (uint8_t *)shared->original +
            layers.first_layer * blocks_size(format->compression, level->extent.width, level->extent.height);
    address.texture->levels[address.face][address.level] = level;
    levels_changed(core, address.texture);
    return true;
}

bool levels_consistent(const struct texture_object *texture, struct level_range range)
{
    const struct texture_level *base = texture->levels[0][range.first];
    for (uint32_t face = 0; face < texture_face_count(texture); face++) {
        for (uint32_t index = range.first; index <= range.last; index++) {
            const struct texture_level *level = texture->levels[face][index];
            if (!level || !level->image || level->format.internal_format != base->format.internal_format ||
                level->border != base->border ||
                !extents_equal(level->extent, target_level_extent(texture->target, base->extent, index - range.first)))
                return false;
        }
    }
    return true;
}

static void move_level(struct core_context *core, struct texture_level *level, struct home home, uint32_t face)
{
    struct gpu_region from = level_region(level);
    from.aspect = level->format.aspects;
    struct gpu_region to = from;
    to.image = gpu_image_retain(home.image);
    to.level = home.image_level;
    to.offset.z = (int32_t)face;
    gpu_copy_image(core->gpu, &to, &from);
    gpu_image_release(level->image);
    level->image = to.image;
    level->image_level = to.level;
    level->image_layer = face;
}

static bool are_together(const struct texture_object *texture, struct level_range range)
{
    bool together = true;
    for (uint32_t face = 0; face < texture_face_count(texture); face++) {
        for (uint32_t index = range.first; index <= range.last; index++)
            together &= texture->levels[face][index]->image == texture->levels[0][range.first]->image;
    }
    return together;
}

bool levels_gather(struct core_context *core, struct texture_object *texture, struct level_range range)
{
    const struct texture_level *base = texture->levels[0][range.first];
    if (are_together(texture, range))
        return true;
    struct home home = {base->image, base->image_level};
    if (!gpu_image_is_shared(home.image) &&
        home.image_level + (range.last - range.first) < gpu_image_describe(home.image)->levels) {
        gpu_image_retain(home.image);
    } else {
        home.image_level = 0;
        struct level_shape shape = {.format = base->format, .extent = base->extent};
        home.image = create_image(core, texture->target, &shape, target_level_count(texture->target, base->extent));
        if (!home.image)
            return false;
    }
    for (uint32_t face = 0; face < texture_face_count(texture); face++) {
        for (uint32_t index = range.first; index <= range.last; index++) {
            struct texture_level *level = texture->levels[face][index];
            if (level->image != home.image)
                move_level(core, level, (struct home){home.image, home.image_level + index - range.first}, face);
        }
    }
    gpu_image_release(home.image);
    sampling_retire(texture);
    if (texture->drawn_to)
        core->dirty |= DIRTY_FRAMEBUFFER;
    return true;
}

const struct texture_level *level_with_all_layers(struct core_context *core, struct texture_object *texture,
                                                  uint32_t level, uint32_t *count)
{
    struct level_range range = {level, level};
    if (level >= MAX_TEXTURE_LEVELS || !levels_consistent(texture, range) || !levels_gather(core, texture, range))
        return NULL;
    *count = texture_face_count(texture) * texture->levels[0][level]->extent.depth;
    return texture->levels[0][level];
}
