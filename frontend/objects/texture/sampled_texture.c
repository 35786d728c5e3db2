#include "frontend/objects/texture/sampled_texture.h"

#include "frontend/core/core_context.h"

bool held_texture_bind(struct core_context *core, struct held_texture *held, struct gpu_image *image,
                       const struct gpu_view_description *view, const struct gpu_sampler_description *sampler)
{
    held->image = image;
    held->sampled.gpu.view = image ? gpu_image_view(core->gpu, image, view) : NULL;
    held->sampled.gpu.sampler = held->sampled.gpu.view ? gpu_sampler_get(core->gpu, sampler) : NULL;
    if (held->sampled.gpu.sampler)
        return true;
    held_texture_release(held);
    return false;
}

void held_texture_release(struct held_texture *held)
{
    gpu_sampler_release(held->sampled.gpu.sampler);
    gpu_image_release(held->image);
    *held = (struct held_texture){0};
}
