/* Copies between surfaces, by the method that translate/framebuffer/blit.h chooses. */
#include "frontend/draw/pixels/pixel_resources.h"
#include "frontend/draw/pixels/surface_draw.h"
#include "frontend/draw/pixels/surface_region.h"
#include "frontend/draw/pixels/surface_transfer.h"
#include "frontend/draw/state/draw_context.h"
#include "translate/framebuffer/render_scale.h"

static struct blit_image describe(const struct surface *surface)
{
    return (struct blit_image){&surface->format, surface->samples, surface->width, surface->height,
                               surface_is_3d(surface)};
}

static bool map_pixels(const struct surface_blit *blit, struct pixel_mapping *mapping)
{
    VkRect2D whole = {.extent = {blit->to->width, blit->to->height}};
    return pixel_mapping_from_corners(mapping, blit->to_corners, blit->from_corners,
                                      blit->scissor ? *blit->scissor : whole) &&
           pixel_mapping_clip(mapping, surface_bounds(blit->from));
}

/* Between surfaces that are not scaled. The corners and the scissor are not used. */
static void blit_mapped(struct draw_context *ctx, const struct surface_blit *blit, const struct pixel_mapping *mapping)
{
    struct blit_request request = {
        .to = describe(blit->to),
        .from = describe(blit->from),
        .mapping = *mapping,
        .aspects = blit->aspects,
        .linear = blit->linear,
        .converts_srgb = blit->converts_srgb,
        .same_surface = attachments_are_same(&blit->to->attachment, &blit->from->attachment),
    };
    struct gpu_region to = surface_region(blit->to, rectangle_from_area(pixel_mapping_destination(mapping)));
    struct gpu_region from = surface_region(blit->from, pixel_mapping_source(mapping, surface_bounds(blit->from), 0));
    switch (blit_choose_method(&request, ctx->core.capabilities)) {
    case BLIT_BY_COPY:
        gpu_copy_image(ctx->core.gpu, &to, &from);
        break;
    case BLIT_BY_RESOLVE:
        gpu_resolve_image(ctx->core.gpu, &to, &from);
        break;
    case BLIT_BY_BLIT:
        gpu_blit_image(ctx->core.gpu, &(struct gpu_blit){to, from, mapping->x.scale < 0, mapping->y.scale < 0,
                                                         blit->linear ? VK_FILTER_LINEAR : VK_FILTER_NEAREST});
        break;
    case BLIT_BY_DRAW:
        surface_draw(ctx, &(struct surface_draw){.to = blit->to,
                                                 .from = blit->from,
                                                 .mapping = *mapping,
                                                 .aspects = blit->aspects,
                                                 .converts_srgb = blit->converts_srgb,
                                                 .linear = blit->linear && !pixel_mapping_is_move(mapping)});
        break;
    }
}

void surface_blit(struct draw_context *ctx, const struct surface_blit *blit)
{
    struct pixel_mapping mapping;
    if (!map_pixels(blit, &mapping) || !scale_pixel_mapping(&mapping, blit->to->scale, blit->from->scale))
        return;
    struct surface to = surface_unscaled(blit->to);
    struct surface from = surface_unscaled(blit->from);

    /* A multisampled source is filtered by a scaled resolve or by the settings. That takes resolving it first. */
    if (blit->linear && from.samples > 1 && !pixel_mapping_is_move(&mapping)) {
        struct surface samples = from;
        struct rectangle area = pixel_mapping_source(&mapping, surface_bounds(&samples), 1);
        if (!surface_snapshot(ctx, &samples, area, blit->aspects, SCRATCH_UNFILTERED, &from))
            return;
        pixel_mapping_rebase(&mapping, area.x, area.y);
    }
    struct surface_blit unscaled = *blit;
    unscaled.to = &to;
    unscaled.from = &from;
    blit_mapped(ctx, &unscaled, &mapping);
}

bool surface_snapshot(struct draw_context *ctx, const struct surface *from, struct rectangle area,
                      VkImageAspectFlags aspects, enum scratch_role role, struct surface *copy)
{
    *copy = surface_like(from, area, 1);
    if (!pixel_scratch(ctx, role, copy))
        return false;

    /* A copy of every aspect is one transfer, while resolving an aspect takes draws. */
    surface_blit(ctx,
                 &(struct surface_blit){.to = copy,
                                        .from = from,
                                        .to_corners = {0, 0, area.width, area.height},
                                        .from_corners = {area.x, area.y, area.x + area.width, area.y + area.height},
                                        .aspects = from->samples > 1 || from->scale ? aspects : from->format.aspects});
    return true;
}
