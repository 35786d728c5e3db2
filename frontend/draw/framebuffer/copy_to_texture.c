#include "frontend/draw/framebuffer/copy_to_texture.h"

#include "frontend/draw/pixels/surface_transfer.h"
#include "frontend/draw/state/draw_context.h"
#include "frontend/objects/texture/mipmaps.h"
#include "frontend/objects/texture/texels.h"

#include <stdlib.h>

static void copy_on_device(struct draw_context *ctx, struct level_address address, struct texel_box box,
                           const struct surface *source, struct rectangle area)
{
    struct surface destination;
    if (!texture_surface(&ctx->core, address.texture, (GLint)address.level, (GLint)address.face + box.z, &destination))
        return;
    struct surface_blit blit = {
        .to = &destination,
        .from = source,
        .to_corners = {box.x, box.y, box.x + area.width, box.y + area.height},
        .from_corners = {area.x, area.y, area.x + area.width, area.y + area.height},
        .aspects = level_region(level_at(address)).aspect |
                   (destination.format.bits.stencil ? VK_IMAGE_ASPECT_STENCIL_BIT : 0),
    };
    surface_blit(ctx, &blit);
}

/* For pixel transfer operations, and for compressing. `area` is the part of the box, starting at `skip`, that lies in
 * the source; the rest becomes 0. */
static void copy_through_host(struct draw_context *ctx, struct texture_level *level, struct texel_box box,
                              const struct surface *source, struct rectangle area, VkOffset2D skip)
{
    GLenum base = level->format.base_format;
    struct pixel_format format = {format_has_depth(base) || base == GL_STENCIL_INDEX ? base : GL_RGBA,
                                  base == GL_DEPTH_STENCIL ? GL_FLOAT_32_UNSIGNED_INT_24_8_REV : GL_FLOAT};
    struct pixel_extent extent = extent_of(box.size);
    void *pixels = texels_allocate(&ctx->core, format, extent);
    if (!pixels)
        return;
    struct pixel_conversion read = {
        .extent = {(uint32_t)area.width, (uint32_t)area.height, 1},
        .to = pixels,
        .to_layout = pixel_layout_packed(format, extent),
    };
    struct pixel_conversion write = {
        .extent = extent,
        .from = pixels,
        .from_layout = read.to_layout,
        .transfer = pixels_active_transfer(&ctx->pixels),
        .maps = &ctx->pixels.maps,
    };
    layout_skip(&read.to_layout, (size_t)skip.x, (size_t)skip.y, 0);
    if (surface_read(ctx, source, area, &read))
        texels_write(&ctx->core, level, (VkOffset3D){box.x, box.y, box.z}, &write);
    free(pixels);
}

/* The part of a span that lies in 0..side, and how far into the span it starts. Returns false if there is none. */
static bool clip_source(int64_t start, GLsizei length, uint32_t side, GLint *inside, GLsizei *inside_length,
                        GLint *skip)
{
    int64_t first = start > 0 ? start : 0;
    int64_t end = start + length < side ? start + length : side;
    if (first >= end)
        return false;
    *inside = (GLint)first;
    *inside_length = (GLsizei)(end - first);
    *skip = (GLint)(first - start);
    return true;
}

/* Texels whose pixels lie outside the source are undefined. */
void copy_to_texture(struct draw_context *ctx, struct level_address address, struct texel_box box,
                     const struct surface *source, GLint x, GLint y)
{
    struct texture_level *level = level_at(address);
    struct texel_box inner = box;
    struct rectangle area;
    VkOffset2D skip;
    if (clip_to_level(level, &inner) &&
        clip_source((int64_t)x + inner.x - box.x, inner.size.width, source->width, &area.x, &area.width, &skip.x) &&
        clip_source((int64_t)y + inner.y - box.y, inner.size.height, source->height, &area.y, &area.height, &skip.y)) {
        bool transfers = pixels_active_transfer(&ctx->pixels) && !image_format_is_integer(&level->format);
        if (level->format.renderable && !transfers) {
            inner.x += skip.x;
            inner.y += skip.y;
            copy_on_device(ctx, address, inner, source, area);
        } else {
            copy_through_host(ctx, level, inner, source, area, skip);
        }
    }
    mipmaps_follow(&ctx->core, address);
}
