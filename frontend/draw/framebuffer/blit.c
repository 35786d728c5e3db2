#include "frontend/draw/framebuffer/blit.h"

#include "frontend/draw/state/draw_context.h"

static void blit_from(struct draw_context *ctx, struct surface_blit blit, const struct read_surfaces *read,
                      struct surface source)
{
    source.width = read->width;
    source.height = read->height;
    blit.from = &source;
    if (source.attachment.image && blit.to->attachment.image)
        surface_blit(ctx, &blit);
}

void framebuffer_blit(struct draw_context *ctx, const struct read_surfaces *read, struct surface_blit blit,
                      VkImageAspectFlags aspects)
{
    const struct draw_surfaces *draw = &ctx->framebuffers.target;
    VkRect2D area;
    if (ctx->queries.discards || !draw_scissored_area(ctx, &area))
        return;
    blit.scissor = &area;
    blit.aspects = aspects & VK_IMAGE_ASPECT_COLOR_BIT;
    for (uint32_t i = 0; blit.aspects && i < draw->color_count; i++) {
        blit.to = &draw->color[i];
        blit_from(ctx, blit, read, read->color);
    }
    blit.aspects = aspects & ~(VkImageAspectFlags)VK_IMAGE_ASPECT_COLOR_BIT;
    blit.to = &draw->depth_stencil;
    if (blit.aspects)
        blit_from(ctx, blit, read, (aspects & VK_IMAGE_ASPECT_DEPTH_BIT) ? read->depth : read->stencil);
}
