#include "frontend/objects/framebuffer/surface.h"

#include "frontend/core/core_context.h"
#include "frontend/objects/texture/levels.h"
#include "frontend/objects/texture/views.h"
#include "translate/framebuffer/render_scale.h"

struct surface surface_unscaled(const struct surface *surface)
{
    struct surface unscaled = *surface;
    if (surface->scale) {
        unscaled.width = scaled_size(surface->width, surface->scale);
        unscaled.height = scaled_size(surface->height, surface->scale);
        unscaled.scale = 0;
    }
    return unscaled;
}

bool surface_allocate(struct core_context *core, struct surface *surface)
{
    const struct image_format *format = &surface->format;
    struct gpu_image_description description = {
        .kind = GPU_IMAGE_2D,
        .format = format->vk_format,
        .width = surface_unscaled(surface).width,
        .height = surface_unscaled(surface).height,
        .depth = 1,
        .levels = 1,
        .samples = surface->samples,
        .mostly_attached = true,
        .starts_opaque = format->aspects == VK_IMAGE_ASPECT_COLOR_BIT && !format->bits.alpha,
        .encodable = format->is_srgb && format->vk_format == VK_FORMAT_B8G8R8A8_UNORM,
    };
    surface->attachment = (struct gpu_attachment){.image = gpu_image_create(core->gpu, &description)};
    return surface->attachment.image != NULL;
}

static void note_drawing(struct core_context *core, struct texture_object *texture)
{
    views_refresh(core, texture);
    if (texture->drawn_to)
        return;
    texture->drawn_to = true;
    texture_changed(core, texture);
}

static struct surface surface_of_level(const struct texture_level *level, uint32_t layer)
{
    return (struct surface){
        .attachment = {level->image, level->image_level, level->image_layer + layer},
        .width = level->extent.width,
        .height = level->extent.height,
        .samples = level->samples,
        .variable_sample_locations = level->samples > 1 && !level->fixed_sample_locations,
        .format = level->format,
    };
}

bool texture_surface(struct core_context *core, struct texture_object *texture, GLint level, GLint layer,
                     struct surface *surface)
{
    note_drawing(core, texture);
    bool cube = texture->target == TARGET_CUBE;
    if (level < 0 || level >= MAX_TEXTURE_LEVELS || layer < 0 || (cube && layer >= CUBE_FACES))
        return false;
    const struct texture_level *found = texture->levels[cube ? layer : 0][level];
    if (!found || !found->image || (!cube && (uint32_t)layer >= found->extent.depth))
        return false;
    *surface = surface_of_level(found, cube ? 0 : (uint32_t)layer);
    return true;
}

bool texture_layered_surface(struct core_context *core, struct texture_object *texture, GLint level,
                             struct surface *surface)
{
    note_drawing(core, texture);
    uint32_t layers = 0;
    const struct texture_level *first = level_with_all_layers(core, texture, (uint32_t)level, &layers);
    if (!first)
        return false;
    *surface = surface_of_level(first, 0);
    surface->layers = layers;
    return true;
}
