#include "frontend/objects/texture/views.h"

#include "frontend/core/core_context.h"
#include "frontend/objects/texture/bit_copy.h"
#include "frontend/objects/texture/levels.h"
#include "frontend/objects/texture/targets.h"
#include "translate/formats/view_class.h"

#include <stdlib.h>

struct store {
    struct texture_object *texture; /* with no name: a 3D texture or an array, which has every level and layer */
    uint64_t version;               /* of its image, when the stores were last level */
    struct store *next;
};

struct view_family {
    unsigned references;
    struct store *stores;
};

static struct texture_level *store_level(const struct store *store, uint32_t level)
{
    return store->texture->levels[0][level];
}

static void free_store(struct store *store)
{
    texture_reference(&store->texture, NULL);
    free(store);
}

void view_family_release(struct view_family *family)
{
    if (!family || --family->references)
        return;
    for (struct store *store = family->stores, *next; store; store = next) {
        next = store->next;
        free_store(store);
    }
    free(family);
}

/* With the shape of an immutable texture that is no view. Returns NULL when out of memory. */
static struct store *create_store(struct core_context *core, const struct texture_object *model,
                                  const struct image_format *format)
{
    const struct texture_level *first = model->levels[0][0];
    struct level_shape shape = {*format, first->extent, .samples = first->samples,
                                .variable_sample_locations = !first->fixed_sample_locations, .viewable = true};
    shape.extent.depth *= texture_face_count(model);
    struct store *store = calloc(1, sizeof *store);
    if (store)
        store->texture = texture_create(0, model->target == TARGET_3D ? TARGET_3D : TARGET_2D_ARRAY);
    if (!store || !store->texture) {
        free(store);
        core_out_of_memory(core);
        return NULL;
    }
    if (!levels_define_all(core, (struct level_address){.texture = store->texture}, &shape, model->viewed.levels)) {
        free_store(store);
        return NULL;
    }
    texture_make_immutable(store->texture, model->viewed.levels);
    return store;
}

static uint64_t version_of(const struct store *store)
{
    return gpu_image_version(store_level(store, 0)->image);
}

static void fill_store(struct core_context *core, struct store *store, const struct texture_object *from)
{
    for (uint32_t index = 0; index < from->viewed.levels; index++) {
        for (uint32_t face = 0; face < texture_face_count(from); face++) {
            struct texture_level *level = from->levels[face][index];
            bit_copy(core, (struct level_corner){store_level(store, index), {0, 0, (int32_t)face}},
                     (struct level_corner){.level = level}, level->extent);
        }
    }
    store->version = version_of(store);
}

bool view_family_refresh(struct core_context *core, struct view_family *family)
{
    struct store *written = family->stores;
    while (written && written->version == version_of(written))
        written = written->next;
    for (struct store *store = family->stores; written && store; store = store->next) {
        if (store != written)
            fill_store(core, store, written->texture);
    }
    if (written)
        written->version = version_of(written);
    return family->stores->next != NULL;
}

struct texture_object *views_before_transfer(struct core_context *core, struct texture_object *texture)
{
    /* The call may write to one store, and the next draw use another. */
    if (texture->family && view_family_refresh(core, texture->family))
        core->dirty |= DIRTY_TEXTURES | DIRTY_FRAMEBUFFER;
    return texture;
}

static bool store_serves(const struct store *store, const struct image_format *format)
{
    const struct texture_level *level = store_level(store, 0);
    const struct image_format *own = &level->format;
    if (own->internal_format == format->internal_format)
        return true;
    bool decode_alike = own->compression &&
                        format_rules(own->compression).codec == format_rules(format->compression).codec &&
                        image_format_stores_blocks(own) == image_format_stores_blocks(format);
    return (decode_alike || (image_format_is_exact(own) && image_format_is_exact(format))) &&
           gpu_image_can_alias(level->image, format->vk_format);
}

static struct store *find_store(struct core_context *core, struct view_family *family,
                                const struct image_format *format)
{
    view_family_refresh(core, family);
    struct store **link = &family->stores;
    while (*link && !store_serves(*link, format))
        link = &(*link)->next;
    if (*link)
        return *link;
    const struct texture_object *first = family->stores->texture;
    *link = create_store(core, first, format);
    if (*link)
        fill_store(core, *link, first);
    return *link;
}

/* Puts the levels that `texture->viewed` names in the family's store for this format. */
static bool join(struct core_context *core, struct texture_object *texture, struct view_family *family,
                 const struct image_format *format)
{
    const struct store *store = find_store(core, family, format);
    struct gpu_image *image =
        store ? gpu_image_alias(core->gpu, store_level(store, 0)->image, format->vk_format) : NULL;
    if (!image)
        return false;
    texture->family = family;
    family->references++;
    texture->checked_at_each_use = true;
    texture_takes_foreign_bits(core, texture);
    struct view_range range = texture->viewed;
    uint32_t faces = texture_face_count(texture);
    bool made = true;
    for (uint32_t i = 0; made && i < faces * range.levels; i++) {
        struct level_address address = {.texture = texture, .face = i / range.levels, .level = i % range.levels};
        struct view_range layers = {.first_layer = range.first_layer + address.face, .layers = range.layers / faces};
        made =
            level_borrow(core, address, store_level(store, range.first_level + address.level), format, image, layers);
    }
    return made;
}

static bool found_family(struct core_context *core, struct texture_object *original)
{
    struct image_format format = original->levels[0][0]->format;
    struct view_family *family = calloc(1, sizeof *family);
    if (!family) {
        core_out_of_memory(core);
        return false;
    }
    family->references = 1;
    family->stores = create_store(core, original, &format);
    if (family->stores)
        fill_store(core, family->stores, original);
    bool joined = family->stores && join(core, original, family, &format);
    view_family_release(family);
    return joined;
}

bool view_define(struct core_context *core, struct texture_object *view, struct texture_object *original,
                 const struct image_format *format, struct view_range range)
{
    view->immutable_levels = original->immutable_levels;
    view->viewed = range;
    return (original->family || found_family(core, original)) && join(core, view, original->family, format);
}
