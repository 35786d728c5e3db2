#include "frontend/framebuffer/surface.h"

#include "frontend/context/context.h"

bool surface_allocate(struct gl_context *ctx, struct surface *surface)
{
    const struct image_format *format = &surface->format;
    struct gpu_image_description description = {
        .kind = GPU_IMAGE_2D,
        .format = format->vk_format,
        .width = surface->width,
        .height = surface->height,
        .depth = 1,
        .levels = 1,
        .samples = surface->samples,
        .mostly_attached = true,
        .starts_opaque = format->aspects == VK_IMAGE_ASPECT_COLOR_BIT && !format->bits.alpha,
    };
    surface->attachment = (struct gpu_attachment){.image = gpu_image_create(ctx->gpu, &description)};
    return surface->attachment.image != NULL;
}
