#include "frontend/legacy/pixels/copy_pixels.h"

#include "frontend/draw/framebuffer/read_pixels.h"
#include "frontend/draw/pixels/pixel_resources.h"
#include "frontend/draw/pixels/surface_draw.h"
#include "frontend/draw/pixels/surface_region.h"
#include "frontend/draw/pixels/surface_transfer.h"
#include "frontend/legacy/pixels/pixel_rectangle.h"
#include "frontend/legacy/state/legacy_context.h"

#include <stdlib.h>
#include <string.h>

struct copy {
    struct pixel_format format;
    GLenum color_order; /* if not 0, the words that are read are drawn as the bytes of such colours */
    VkImageAspectFlags aspects;
    struct surface source;
    struct rectangle area;        /* of the source, as far as it shows */
    struct pixel_mapping mapping; /* to pixels counted from the corner of `area` */
};

static bool clip(struct copy *copy, struct rectangle area)
{
    pixel_mapping_rebase(&copy->mapping, -(double)area.x, -(double)area.y);
    if (!read_pixels_clip(&area, &copy->source) || !pixel_mapping_clip(&copy->mapping, area))
        return false;
    copy->area = pixel_mapping_source(&copy->mapping, area, 0);
    pixel_mapping_rebase(&copy->mapping, copy->area.x, copy->area.y);
    return true;
}

static bool needs_host(const struct legacy_context *ctx, VkImageAspectFlags aspects)
{
    if (aspects == VK_IMAGE_ASPECT_COLOR_BIT)
        return ctx->draw.pixels.transfer.map_color;
    return pixels_active_transfer(&ctx->draw.pixels) ||
           (aspects == VK_IMAGE_ASPECT_DEPTH_BIT && !pixel_rectangle_depths_are_plain(ctx));
}

static void copy_through_host(struct legacy_context *ctx, const struct copy *copy)
{
    struct pixel_extent extent = {(uint32_t)copy->area.width, (uint32_t)copy->area.height, 1};
    void *pixels = calloc((size_t)extent.width * extent.height, pixel_format_size(copy->format));
    if (!pixels) {
        core_out_of_memory(&ctx->core);
        return;
    }
    struct pixel_layout layout = pixel_layout_packed(copy->format, extent);
    struct pixel_conversion read = {.to = pixels, .to_layout = layout};
    struct pixel_conversion drawn = {.extent = extent, .from = pixels, .from_layout = layout};
    if (copy->color_order)
        drawn.from_layout =
            pixel_layout_packed((struct pixel_format){copy->color_order, GL_UNSIGNED_INT_8_8_8_8}, extent);
    /* The transfer operations are those of what is read. */
    struct pixel_conversion *transferred = copy->color_order ? &read : &drawn;
    transferred->transfer = pixels_active_transfer(&ctx->draw.pixels);
    transferred->maps = &ctx->draw.pixels.maps;
    if (surface_read(&ctx->draw, &copy->source, copy->area, &read))
        pixel_rectangle_draw_memory(ctx, &drawn, copy->mapping);
    free(pixels);
}

/* Sets colours aside scaled, biased and clamped, in an image with every channel. */
static bool snapshot_adjusted(struct legacy_context *ctx, const struct copy *copy, struct surface *image)
{
    const struct image_format *format = &copy->source.format;
    *image = surface_like(&copy->source, copy->area, 1);
    image_format_choose(&image->format,
                        format->texel.type == GL_UNSIGNED_BYTE && pixel_rectangle_clamps(ctx) ? GL_RGBA8 : GL_RGBA32F,
                        ctx->core.capabilities);
    if (!pixel_scratch(&ctx->draw, SCRATCH_PIXELS, image))
        return false;

    struct color_adjustment adjustment = {.clamps = pixel_rectangle_clamps(ctx)};
    memcpy(adjustment.scale.v, ctx->draw.pixels.transfer.scale, sizeof adjustment.scale);
    memcpy(adjustment.bias.v, ctx->draw.pixels.transfer.bias, sizeof adjustment.bias);
    struct surface_draw draw = {
        .to = image,
        .from = &copy->source,
        .mapping = pixel_mapping_identity((VkRect2D){.extent = {image->width, image->height}}),
        .aspects = VK_IMAGE_ASPECT_COLOR_BIT,
        .adjustment = &adjustment,
    };
    pixel_mapping_rebase(&draw.mapping, -copy->area.x, -copy->area.y);
    surface_draw(&ctx->draw, &draw);
    return true;
}

static void copy_on_device(struct legacy_context *ctx, const struct copy *copy)
{
    const struct image_format *format = &copy->source.format;
    bool adjusts = copy->aspects == VK_IMAGE_ASPECT_COLOR_BIT &&
                   (pixels_active_transfer(&ctx->draw.pixels) || format->component_type != GL_UNSIGNED_NORMALIZED ||
                    format->bits.luminance || format->bits.intensity);
    struct surface image;
    if (adjusts ? snapshot_adjusted(ctx, copy, &image)
                : surface_snapshot(&ctx->draw, &copy->source, copy->area, copy->aspects, SCRATCH_PIXELS, &image))
        pixel_rectangle_draw_image(ctx, &image, copy->mapping, copy->aspects, copy->aspects);
}

void copy_depth_stencil_to_color(struct legacy_context *ctx, struct rectangle area, GLenum order)
{
    struct copy copy = {.format = {GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8}, .color_order = order};
    if (read_pixels_source(&ctx->draw, GL_DEPTH_STENCIL, &copy.source) &&
        pixel_rectangle_begin(ctx, VK_IMAGE_ASPECT_COLOR_BIT, GL_COPY_PIXEL_TOKEN, &copy.mapping) && clip(&copy, area))
        copy_through_host(ctx, &copy);
}

void copy_pixels(struct legacy_context *ctx, struct rectangle area, struct pixel_format format)
{
    struct copy copy = {.format = format, .aspects = surface_aspects_for(format.format)};
    if (!read_pixels_source(&ctx->draw, format.format, &copy.source))
        return;
    if (copy.aspects == VK_IMAGE_ASPECT_COLOR_BIT && image_format_is_integer(&copy.source.format)) {
        core_error(&ctx->core, GL_INVALID_OPERATION, "the read buffer holds integers; use glBlitFramebuffer");
        return;
    }
    if (!pixel_rectangle_begin(ctx, copy.aspects, GL_COPY_PIXEL_TOKEN, &copy.mapping) || !clip(&copy, area))
        return;

    if (needs_host(ctx, copy.aspects))
        copy_through_host(ctx, &copy);
    else
        copy_on_device(ctx, &copy);
}
