#include "frontend/objects/texture/sampling.h"

#include "frontend/core/core_context.h"
#include "frontend/core/settings/settings.h"
#include "frontend/objects/texture/buffer_texture.h"
#include "frontend/objects/texture/levels.h"
#include "frontend/objects/texture/targets.h"
#include "frontend/objects/texture/views.h"

#include <stdlib.h>

/* A struct texture_lookup, as the cache tells them apart. */
struct sampling_key {
    uint64_t sampler_serial; /* 0 for the texture's own parameters */
    GLfloat unit_bias;
    uint8_t texels; /* enum texel_lookup */
    bool in_vertex_stage, multisampled, seamless, fetched;
};

/* A texture's cache is a list of these, the last used first. It is long enough for every lookup of one draw, so none
 * of those loses its sampler to another. */
enum { MOST_ENTRIES = MAX_TEXTURE_UNITS };

struct sampling_entry {
    struct sampling_key key;
    struct held_texture held;
    struct sampling_entry *next;
};

static void free_entries(struct sampling_entry **link)
{
    while (*link) {
        struct sampling_entry *entry = *link;
        *link = entry->next;
        held_texture_release(&entry->held);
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

bool sampling_complete_range(const struct texture_object *texture, GLenum min_filter, struct level_range *range)
{
    const struct texture_level *base = level_base(texture, 0);
    if (!base)
        return false;
    *range = texture_level_range(texture);
    bool mipmapped = filter_uses_mipmaps(min_filter) && target_has_mipmaps(texture->target);
    uint32_t smallest = range->first + target_level_count(texture->target, base->extent) - 1;
    range->last = !mipmapped ? range->first : smallest < range->last ? smallest : range->last;
    return range->first <= range->last && levels_consistent(texture, *range);
}

static bool gives_texels(const struct image_format *format, enum texel_lookup texels)
{
    if (texels == TEXELS_COMPARED)
        return format_has_depth(format->base_format);
    return (texels == TEXELS_INT) == (format->component_type == GL_INT) &&
           (texels == TEXELS_UINT) == (format->component_type == GL_UNSIGNED_INT);
}

static bool differs_in_sign(const struct image_format *format, enum texel_lookup texels)
{
    return (texels == TEXELS_INT && format->component_type == GL_UNSIGNED_INT) ||
           (texels == TEXELS_UINT && format->component_type == GL_INT);
}

/* ES 3.0 filters a sized format of depth only after a comparison. */
static bool allows_filters(enum gl_api api, const struct image_format *format, const struct sampler_parameters *sampler)
{
    bool plain_depth = (api & API_ES3) && format_has_depth(format->base_format) &&
                       format->internal_format != format->base_format && sampler->compare_mode == GL_NONE;
    bool nearest = sampler->mag_filter == GL_NEAREST &&
                   (sampler->min_filter == GL_NEAREST || sampler->min_filter == GL_NEAREST_MIPMAP_NEAREST);
    return nearest || !(image_format_is_integer(format) || plain_depth);
}

/* Where there is no GL_DEPTH_TEXTURE_MODE, depth is red, but for the unsized formats of OES_depth_texture. A
 * comparison is one number there, and luminance costs it no swizzle. */
static GLenum depth_mode_of(enum gl_api api, const struct texture_object *texture, const struct image_format *format,
                            bool compares)
{
    bool red = (api & API_CORE) || ((api & API_ES3) && format->internal_format != format->base_format);
    return !red ? texture->parameters.depth_mode : compares ? GL_LUMINANCE : GL_RED;
}

static struct sampler_parameters parameters_in_force(const struct texture_object *texture,
                                                     const struct texture_lookup *lookup)
{
    struct sampler_parameters given = lookup->sampler ? lookup->sampler->parameters : texture->parameters.sampler;
    if (!target_is_multisample(texture->target))
        return given;
    struct sampler_parameters fetching = texture_initial_parameters(texture->target).sampler;
    fetching.srgb_decode = given.srgb_decode;
    return fetching;
}

static struct sampling_request make_request(const struct core_context *core, const struct texture_object *texture,
                                            const struct texture_lookup *lookup,
                                            const struct sampler_parameters *sampler, const struct image_format *format,
                                            struct level_range range)
{
    const struct texture_level *base = texture->levels[0][range.first];
    bool compares =
        lookup->texels == TEXELS_AS_TEXTURE_SAYS ? sampler->compare_mode != GL_NONE : lookup->texels == TEXELS_COMPARED;
    const GLenum *swizzle = texture->parameters.swizzle;
    return (struct sampling_request){
        .sampler = sampler,
        .format = format,
        .target = texture->target,
        .base_format = texture->paletted ? level_color_format(base, lookup->palette) : format->base_format,
        .depth_mode = depth_mode_of(core->api, texture, format, compares),
        .swizzle = {swizzle[0], swizzle[1], swizzle[2], swizzle[3]},
        .unit_bias = lookup->unit_bias,
        .levels = range.last - range.first + 1,
        .compare = compares && format_has_depth(format->base_format),
        .in_vertex_stage = lookup->in_vertex_stage,
        .multisampled = lookup->multisampled,
        .seamless = lookup->seamless,
        .minifies_from_zero = (core->api & API_ES3) != 0,
        .flips_sign = differs_in_sign(format, lookup->texels),
        .drawn_to = texture->drawn_to,
        .spoils_absent_channels = texture->has_foreign_bits || !core->capabilities->has[GPU_INDEPENDENT_BLEND],
        .clamp_means_edge = setting_integer(SETTING_CLAMP_TO_EDGE),
        .least_anisotropy = (float)setting_number(SETTING_ANISOTROPY),
    };
}

/* GL leaves a fetch below the base level undefined if the filter uses no mipmaps, but programs count on it. */
static struct level_range fetchable_levels(const struct texture_object *texture, struct level_range range)
{
    uint32_t count = target_level_count(texture->target, texture->levels[0][range.first]->extent);
    while (range.last < texture_level_range(texture).last && range.last + 1 < range.first + count &&
           levels_consistent(texture, (struct level_range){range.first, range.last + 1}))
        range.last++;
    return range;
}

/* Leaves it as not complete if the texture cannot serve the lookup. Returns false when out of memory. */
static bool hold_levels(struct core_context *core, struct held_texture *held, struct texture_object *texture,
                        const struct texture_lookup *lookup)
{
    struct sampler_parameters sampler = parameters_in_force(texture, lookup);
    struct level_range range;
    if (!sampling_complete_range(texture, sampler.min_filter, &range))
        return true;
    const struct texture_level *base = texture->levels[0][range.first];
    struct image_format format = base->format;
    /* Stencil reads as a texture of one unsigned integer does (ARB_stencil_texturing). */
    bool stencil =
        format.base_format == GL_STENCIL_INDEX ||
        (format.base_format == GL_DEPTH_STENCIL && texture->parameters.depth_stencil_mode == GL_STENCIL_INDEX);
    if (stencil)
        image_format_choose(&format, GL_R8UI, core->capabilities);
    bool readable = differs_in_sign(&format, lookup->texels)
                        ? !stencil && !gpu_image_describe(base->image)->mostly_attached
                        : gives_texels(&format, lookup->texels);
    if (!level_color_format(base, lookup->palette) || !readable || !allows_filters(core->api, &format, &sampler))
        return true;
    struct level_range seen = lookup->fetched ? fetchable_levels(texture, range) : range;
    if (!levels_gather(core, texture, seen))
        return false;

    struct sampling_request request = make_request(core, texture, lookup, &sampler, &format, range);
    request.hides_levels = seen.last > range.last;
    struct sampling_plan plan = translate_sampling(&request, core->capabilities);
    held->sampled = (struct sampled_texture){
        .mode = plan.mode,
        .parameters = {plan.parameters[0], plan.parameters[1], plan.parameters[2]},
        .base_format = format_has_depth(request.base_format) ? request.depth_mode : request.base_format,
        .compares = request.compare,
        .complete = true,
    };
    struct gpu_view_description view = {
        .kind = target_image_kind(texture->target),
        .first_level = base->image_level,
        .levels = seen.last - seen.first + 1,
        .first_layer = base->image_layer,
        .layers = target_is_array(texture->target) ? base->extent.depth : 0,
        .aspect = stencil ? VK_IMAGE_ASPECT_STENCIL_BIT : level_region(base).aspect,
        .swizzle = plan.view_swizzle,
        .flips_sign = request.flips_sign,
        .skips_decoding = base->format.is_srgb && sampler.srgb_decode == GL_SKIP_DECODE_EXT,
    };
    return held_texture_bind(core, held, gpu_image_retain(base->image), &view, &plan.sampler);
}

static bool hold_buffer(struct core_context *core, struct held_texture *held, const struct texture_object *texture,
                        enum texel_lookup texels)
{
    struct texture_level level = buffer_texture_level(core, texture);
    return !texture->buffer || !gives_texels(&level.format, texels) ||
           buffer_texture_sample(core, texture, &held->sampled);
}

static bool keys_equal(const struct sampling_key *one, const struct sampling_key *other)
{
    return one->sampler_serial == other->sampler_serial && one->unit_bias == other->unit_bias &&
           one->texels == other->texels && one->in_vertex_stage == other->in_vertex_stage &&
           one->multisampled == other->multisampled && one->seamless == other->seamless &&
           one->fetched == other->fetched;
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
    views_refresh(core, texture);
    struct sampling_entry *entry = take_entry(texture, &key);
    if (!entry) {
        entry = aligned_alloc(alignof(struct sampling_entry), sizeof *entry);
        if (!entry) {
            core_out_of_memory(core);
            return NULL;
        }
        *entry = (struct sampling_entry){.key = key};
        if (texture->target != TARGET_BUFFER && !hold_levels(core, &entry->held, texture, lookup)) {
            free(entry);
            return NULL;
        }
    }
    entry->next = texture->cache;
    texture->cache = entry;
    /* A buffer may have got other storage since the last time. */
    if (texture->target == TARGET_BUFFER && !hold_buffer(core, &entry->held, texture, lookup->texels))
        return NULL;
    return &entry->held.sampled;
}

const struct sampled_texture *sampling_get(struct core_context *core, struct texture_object *texture,
                                           const struct texture_lookup *lookup)
{
    struct sampling_key key = {lookup->sampler ? lookup->sampler->serial : 0,
                               lookup->unit_bias,
                               (uint8_t)lookup->texels,
                               lookup->in_vertex_stage,
                               lookup->multisampled,
                               lookup->seamless,
                               lookup->fetched};
    const struct sampling_entry *last = texture->cache;
    if (last && keys_equal(&last->key, &key) && !texture->checked_at_each_use)
        return &last->held.sampled;
    return find_or_make(core, texture, lookup, key);
}
