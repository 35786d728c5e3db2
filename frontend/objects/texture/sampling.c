#include "frontend/objects/texture/sampling.h"

#include "frontend/core/core_context.h"
#include "frontend/core/settings/settings.h"
#include "frontend/objects/texture/levels.h"
#include "frontend/objects/texture/targets.h"
#include "translate/formats/mipmap.h"

#include <stdlib.h>

/* A struct texture_lookup, as the cache tells them apart. */
struct sampling_key {
    uint64_t sampler_serial; /* 0 for the texture's own parameters */
    GLfloat unit_bias;
    enum texel_lookup shadow;
    bool in_vertex_stage, multisampled;
};

/* A texture's cache is a list of these, the last used first. It is long enough for every lookup of one draw, so none
 * of those loses its sampler to another. */
enum { MOST_ENTRIES = 2 * MAX_STAGE_TEXTURES };

struct sampling_entry {
    struct sampling_key key;
    struct sampled_texture sampled;
    struct gpu_image *image; /* counted, since it owns the view */
    struct sampling_entry *next;
};

/* What incomplete textures sample as: one for each target, and one for shadow lookups. */
struct placeholders {
    struct sampling_entry entries[TARGET_COUNT + 1];
};

static void entry_release(struct sampling_entry *entry)
{
    gpu_sampler_release(entry->sampled.gpu.sampler);
    gpu_image_release(entry->image);
    *entry = (struct sampling_entry){0};
}

static void free_entries(struct sampling_entry **link)
{
    while (*link) {
        struct sampling_entry *entry = *link;
        *link = entry->next;
        entry_release(entry);
        free(entry);
    }
}

void sampling_forget(struct texture_object *texture)
{
    free_entries(&texture->cache);
}

void sampling_retire(struct texture_object *texture)
{
    for (struct sampling_entry *entry = texture->cache; entry; entry = entry->next)
        entry->key.sampler_serial = texture_new_serial();
}

void placeholders_free(struct placeholders *placeholders)
{
    for (size_t i = 0; placeholders && i < COUNT_OF(placeholders->entries); i++)
        entry_release(&placeholders->entries[i]);
    free(placeholders);
}

/* Takes over the reference to the image. */
static bool entry_bind(struct core_context *core, struct sampling_entry *entry, struct gpu_image *image,
                       const struct gpu_view_description *view, const struct gpu_sampler_description *sampler)
{
    entry->image = image;
    entry->sampled.gpu.view = image ? gpu_image_view(core->gpu, image, view) : NULL;
    entry->sampled.gpu.sampler = entry->sampled.gpu.view ? gpu_sampler_get(core->gpu, sampler) : NULL;
    if (entry->sampled.gpu.sampler)
        return true;
    entry_release(entry);
    return false;
}

const struct sampled_texture *placeholders_get(struct core_context *core, struct placeholders **placeholders,
                                               enum texture_target target, bool shadow)
{
    if (!*placeholders)
        *placeholders = calloc(1, sizeof(struct placeholders));
    if (!*placeholders) {
        core_out_of_memory(core);
        return NULL;
    }
    struct sampling_entry *entry = &(*placeholders)->entries[shadow ? TARGET_COUNT : target];
    if (entry->image)
        return &entry->sampled;

    enum gpu_image_kind kind = shadow ? GPU_IMAGE_2D : target_image_kind(target);
    struct gpu_image_description image = {
        .kind = kind,
        .format = shadow ? VK_FORMAT_D16_UNORM : VK_FORMAT_R8G8B8A8_UNORM,
        .width = 1,
        .height = 1,
        .depth = 1,
        .levels = 1,
        .layers = gpu_layers_of_kind(kind),
        .samples = 1,
        .starts_opaque = !shadow,
    };
    struct gpu_view_description view = {
        .kind = kind, .levels = 1, .aspect = shadow ? VK_IMAGE_ASPECT_DEPTH_BIT : VK_IMAGE_ASPECT_COLOR_BIT};
    struct gpu_sampler_description sampler = {.compare = shadow, .compare_op = VK_COMPARE_OP_NEVER};
    entry->sampled = (struct sampled_texture){.base_format = GL_RGBA, .compares = shadow};
    return entry_bind(core, entry, gpu_image_create(core->gpu, &image), &view, &sampler) ? &entry->sampled : NULL;
}

bool sampling_complete_range(const struct texture_object *texture, GLenum min_filter, struct level_range *range)
{
    const struct texture_level *base = level_base(texture, 0);
    if (!base)
        return false;
    *range = texture_level_range(texture);
    bool mipmapped = filter_uses_mipmaps(min_filter) && texture->target != TARGET_RECTANGLE;
    uint32_t smallest = range->first + mipmap_level_count(base->extent) - 1;
    range->last = !mipmapped ? range->first : smallest < range->last ? smallest : range->last;
    return range->first <= range->last && levels_consistent(texture, *range);
}

/* Leaves the entry as not complete if the texture cannot serve the lookup. Returns false when out of memory. */
static bool entry_fill(struct core_context *core, struct sampling_entry *entry, struct texture_object *texture,
                       const struct texture_lookup *lookup)
{
    const struct sampler_parameters *sampler =
        lookup->sampler ? &lookup->sampler->parameters : &texture->parameters.sampler;
    struct level_range range;
    if (!sampling_complete_range(texture, sampler->min_filter, &range))
        return true;
    const struct texture_level *base = texture->levels[0][range.first];
    GLenum base_format = level_color_format(base, lookup->palette);
    bool depth = format_has_depth(base_format);
    enum texel_lookup shadow = entry->key.shadow;
    if (!base_format || (shadow == TEXELS_COMPARED && !depth))
        return true;
    if (!levels_gather(core, texture, range))
        return false;

    bool compares = shadow == TEXELS_AS_TEXTURE_SAYS ? sampler->compare_mode != GL_NONE : shadow == TEXELS_COMPARED;
    const struct texture_parameters *own = &texture->parameters;
    struct sampling_request request = {
        .sampler = sampler,
        .format = &base->format,
        .target = texture->target,
        .base_format = base_format,
        .depth_mode = own->depth_mode,
        .swizzle = {own->swizzle[0], own->swizzle[1], own->swizzle[2], own->swizzle[3]},
        .unit_bias = entry->key.unit_bias,
        .levels = range.last - range.first + 1,
        .compare = compares && depth && texture->target != TARGET_CUBE,
        .in_vertex_stage = lookup->in_vertex_stage,
        .multisampled = lookup->multisampled,
        .drawn_to = texture->drawn_to,
        .shares_write_mask = !core->capabilities->has[GPU_INDEPENDENT_BLEND],
        .clamp_means_edge = setting_integer(SETTING_CLAMP_TO_EDGE),
        .least_anisotropy = (float)setting_number(SETTING_ANISOTROPY),
    };
    struct sampling_plan plan = translate_sampling(&request, core->capabilities);
    entry->sampled = (struct sampled_texture){
        .mode = plan.mode,
        .parameters = {plan.parameters[0], plan.parameters[1], plan.parameters[2]},
        .base_format = depth ? own->depth_mode : base_format,
        .compares = request.compare,
        .complete = true,
    };
    struct gpu_view_description view = {
        .kind = target_image_kind(texture->target),
        .first_level = base->image_level,
        .levels = request.levels,
        .first_layer = base->image_layer,
        .aspect = level_region(base).aspect,
        .swizzle = plan.view_swizzle,
    };
    return entry_bind(core, entry, gpu_image_retain(base->image), &view, &plan.sampler);
}

static bool keys_equal(const struct sampling_key *one, const struct sampling_key *other)
{
    return one->sampler_serial == other->sampler_serial && one->unit_bias == other->unit_bias &&
           one->shadow == other->shadow && one->in_vertex_stage == other->in_vertex_stage &&
           one->multisampled == other->multisampled;
}

/* Takes the entry with this key out of the cache. If there is none, makes sure that there is room for it. */
static struct sampling_entry *take_entry(struct texture_object *texture, const struct sampling_key *key)
{
    struct sampling_entry **link = &texture->cache;
    for (size_t count = 1; *link; link = &(*link)->next, count++) {
        struct sampling_entry *entry = *link;
        if (keys_equal(&entry->key, key)) {
            *link = entry->next;
            return entry;
        }
        if (count == MOST_ENTRIES) {
            free_entries(link);
            break;
        }
    }
    return NULL;
}

__attribute__((noinline)) static const struct sampled_texture *find_or_make(struct core_context *core,
                                                                            struct texture_object *texture,
                                                                            const struct texture_lookup *lookup,
                                                                            struct sampling_key key)
{
    if (texture->paletted && !palette_apply(core, texture, lookup->palette))
        return NULL;
    struct sampling_entry *entry = take_entry(texture, &key);
    if (!entry) {
        entry = aligned_alloc(alignof(struct sampling_entry), sizeof *entry);
        if (!entry) {
            core_out_of_memory(core);
            return NULL;
        }
        *entry = (struct sampling_entry){.key = key};
        if (!entry_fill(core, entry, texture, lookup)) {
            free(entry);
            return NULL;
        }
    }
    entry->next = texture->cache;
    texture->cache = entry;
    return &entry->sampled;
}

const struct sampled_texture *sampling_get(struct core_context *core, struct texture_object *texture,
                                           const struct texture_lookup *lookup)
{
    struct sampling_key key = {lookup->sampler ? lookup->sampler->serial : 0, lookup->unit_bias, lookup->shadow,
                               lookup->in_vertex_stage, lookup->multisampled};
    const struct sampling_entry *last = texture->cache;
    if (last && keys_equal(&last->key, &key) && !texture->paletted)
        return &last->sampled;
    return find_or_make(core, texture, lookup, key);
}
