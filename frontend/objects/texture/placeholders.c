#include "frontend/objects/texture/placeholders.h"

#include "frontend/core/core_context.h"
#include "frontend/objects/texture/targets.h"
#include "frontend/objects/texture/texture_object.h"
#include "translate/shader/incomplete_mode.h"

#include <stdlib.h>

struct placeholders {
    struct held_texture held[TARGET_COUNT][TEXEL_LOOKUP_COUNT];
    struct sampled_texture fetched[TARGET_COUNT][TEXEL_LOOKUP_COUNT]; /* the same, with a mode that says so */
};

static bool make_image(struct core_context *core, struct held_texture *held, enum texture_target target,
                       const struct image_format *format)
{
    bool compares = held->sampled.compares;
    enum gpu_image_kind kind = target_image_kind(target);
    struct gpu_image_description image = {
        .kind = kind,
        .format = format->vk_format,
        .width = 1,
        .height = 1,
        .depth = 1,
        .levels = 1,
        .layers = target_is_cube(target) ? CUBE_FACES : 1,
        .samples = target_is_multisample(target) ? image_format_round_samples(format, core->capabilities, 1) : 1,
        .starts_opaque = !compares,
    };
    struct gpu_view_description view = {.kind = kind, .levels = 1, .layers = image.layers, .aspect = format->aspects};
    struct gpu_sampler_description sampler = {.compare = compares, .compare_op = VK_COMPARE_OP_NEVER};
    return held_texture_bind(core, held, gpu_image_create(core->gpu, &image), &view, &sampler);
}

static bool make(struct core_context *core, struct held_texture *held, enum texture_target target,
                 enum texel_lookup texels)
{
    static const GLenum formats[TEXEL_LOOKUP_COUNT] = {
        [TEXELS_FLOAT] = GL_RGBA8,           [TEXELS_COMPARED] = GL_DEPTH_COMPONENT16,
        [TEXELS_AS_TEXTURE_SAYS] = GL_RGBA8, [TEXELS_INT] = GL_RGBA8I,
        [TEXELS_UINT] = GL_RGBA8UI,
    };
    struct image_format format;
    image_format_choose(&format, formats[texels], core->capabilities);
    held->sampled = (struct sampled_texture){.base_format = GL_RGBA, .compares = texels == TEXELS_COMPARED};
    if (target != TARGET_BUFFER)
        return make_image(core, held, target, &format);
    held->sampled.gpu.view = gpu_buffer_view(core->gpu, &(struct gpu_buffer_range){0}, format.vk_format);
    return held->sampled.gpu.view != NULL;
}

const struct sampled_texture *placeholders_get(struct core_context *core, struct placeholders **placeholders,
                                               enum texture_target target, enum texel_lookup texels, bool fetched)
{
    if (!*placeholders)
        *placeholders = calloc(1, sizeof(struct placeholders));
    if (!*placeholders) {
        core_out_of_memory(core);
        return NULL;
    }
    struct held_texture *held = &(*placeholders)->held[target][texels];
    if (!held->sampled.gpu.view && !make(core, held, target, texels))
        return NULL;
    if (!fetched)
        return &held->sampled;
    struct sampled_texture *marked = &(*placeholders)->fetched[target][texels];
    *marked = held->sampled;
    marked->mode = MODE_OF_INCOMPLETE_TEXTURE;
    return marked;
}

void placeholders_free(struct placeholders *placeholders)
{
    for (size_t target = 0; placeholders && target < TARGET_COUNT; target++) {
        for (size_t texels = 0; texels < TEXEL_LOOKUP_COUNT; texels++)
            held_texture_release(&placeholders->held[target][texels]);
    }
    free(placeholders);
}
