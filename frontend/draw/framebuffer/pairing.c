#include "frontend/draw/framebuffer/pairing.h"

#include "frontend/draw/pixels/surface_transfer.h"
#include "frontend/draw/state/draw_context.h"

static void move_into(struct draw_context *ctx, struct surface *surface, const struct surface *packed,
                      VkImageAspectFlags aspect)
{
    if (surface->attachment.image) {
        GLint width = (GLint)packed->width;
        GLint height = (GLint)packed->height;
        surface_blit(ctx, &(struct surface_blit){.to = packed,
                                                 .from = surface,
                                                 .to_corners = {0, 0, width, height},
                                                 .from_corners = {0, 0, width, height},
                                                 .aspects = aspect});
        gpu_image_release(surface->attachment.image);
    }
    surface->attachment = (struct gpu_attachment){.image = gpu_image_retain(packed->attachment.image)};
    surface->format.vk_format = packed->format.vk_format;
    surface->format.aspects = packed->format.aspects;
    surface->format.texel = packed->format.texel;
}

/* The image is always a new one: the other aspect of an old one may belong to a third renderbuffer. */
bool renderbuffers_pair(struct draw_context *ctx, struct renderbuffer_object *depth,
                        struct renderbuffer_object *stencil)
{
    struct surface packed = depth->surface;
    if (packed.attachment.image && packed.attachment.image == stencil->surface.attachment.image)
        return true;
    bool floats = packed.format.component_type == GL_FLOAT;
    image_format_choose(&packed.format, floats ? GL_DEPTH32F_STENCIL8 : GL_DEPTH24_STENCIL8, ctx->core.capabilities);
    if (!surface_allocate(&ctx->core, &packed))
        return false;
    move_into(ctx, &depth->surface, &packed, VK_IMAGE_ASPECT_DEPTH_BIT);
    move_into(ctx, &stencil->surface, &packed, VK_IMAGE_ASPECT_STENCIL_BIT);
    gpu_image_release(packed.attachment.image);
    ctx->core.dirty |= DIRTY_FRAMEBUFFER;
    return true;
}
