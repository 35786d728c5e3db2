/* Brings a pixel rectangle from host memory to the device: only the part that shows, a tile at a time. */
#include "frontend/core/values.h"
#include "frontend/draw/pixels/pixel_resources.h"
#include "frontend/draw/pixels/surface_region.h"
#include "frontend/draw/pixels/surface_transfer.h"
#include "frontend/draw/prepare/prepare.h"
#include "frontend/legacy/pixels/pixel_quads.h"
#include "frontend/legacy/pixels/pixel_rectangle.h"
#include "frontend/legacy/state/legacy_context.h"

#include <stdlib.h>

/* Every device has images of this size, and one of floats still fits in a staging buffer. */
enum { TILE_SIZE = 2048 };

#define STAGING_FORMAT(vulkan, gl_format, gl_type)                                                      \
    {                                                                                                   \
        .base_format = GL_RGBA, .vk_format = (vulkan), .aspects = VK_IMAGE_ASPECT_COLOR_BIT, .texel = { \
            (gl_format),                                                                                \
            (gl_type)                                                                                   \
        }                                                                                               \
    }

static const struct image_format RGBA_BYTES = STAGING_FORMAT(VK_FORMAT_R8G8B8A8_UNORM, GL_RGBA, GL_UNSIGNED_BYTE);
static const struct image_format BGRA_BYTES = STAGING_FORMAT(VK_FORMAT_B8G8R8A8_UNORM, GL_BGRA, GL_UNSIGNED_BYTE);
static const struct image_format RGBA_FLOATS = STAGING_FORMAT(VK_FORMAT_R32G32B32A32_SFLOAT, GL_RGBA, GL_FLOAT);
static const struct image_format DEPTHS = STAGING_FORMAT(VK_FORMAT_R32_SFLOAT, GL_DEPTH_COMPONENT, GL_FLOAT);
static const struct image_format STENCIL = STAGING_FORMAT(VK_FORMAT_R8_UINT, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE);

struct tile {
    struct pixel_conversion pixels; /* of the tile alone */
    struct pixel_mapping mapping;
    VkImageAspectFlags aspects;
};

static const struct image_format *color_staging_format(const struct legacy_context *ctx,
                                                       const struct pixel_conversion *pixels)
{
    struct pixel_format given = pixels->from_layout.format;
    const struct draw_surfaces *target = &ctx->draw.framebuffers.target;
    bool given_bytes = given.type == GL_UNSIGNED_BYTE && given.format != GL_COLOR_INDEX && !pixels->transfer;
    bool wants_precision = ctx->draw.programs.glsl || ctx->draw.programs.assembly.enabled[GPU_FRAGMENT_STAGE] ||
                           vendor_shading_is_enabled(&ctx->draw.programs.vendor);
    for (uint32_t i = 0; i < target->color_count; i++)
        wants_precision |= target->color[i].attachment.image && target->color[i].format.texel.type != GL_UNSIGNED_BYTE;

    wants_precision |= !pixels->clamp;

    if (wants_precision && !given_bytes)
        return &RGBA_FLOATS;
    return given.format == GL_BGRA ? &BGRA_BYTES : &RGBA_BYTES;
}

static void convert(struct pixel_conversion pixels, struct pixel_format format, void *to)
{
    pixels.to = to;
    pixels.to_layout = pixel_layout_packed(format, pixels.extent);
    if (to)
        pixel_convert(&pixels);
}

static void draw_staged(struct legacy_context *ctx, const struct tile *tile, const struct image_format *format,
                        VkImageAspectFlags aspect)
{
    struct surface image = {
        .width = tile->pixels.extent.width, .height = tile->pixels.extent.height, .samples = 1, .format = *format};
    if (!pixel_scratch(&ctx->draw, SCRATCH_PIXELS, &image))
        return;
    struct gpu_region region = surface_region(&image, surface_bounds(&image));
    convert(tile->pixels, format->texel, gpu_upload_image(ctx->core.gpu, &region));
    pixel_rectangle_draw_image(ctx, &image, tile->mapping, tile->aspects, aspect);
}

/* With no zoom and no mask, one upload does the work of nine draws. */
static void draw_stencil(struct legacy_context *ctx, const struct tile *tile)
{
    const struct surface *target = &ctx->draw.framebuffers.target.depth_stencil;
    bool writes_all = (uint8_t)ctx->draw.stencil.faces[STENCIL_FRONT].write_mask == UINT8_MAX;
    if (!writes_all || target->samples > 1 || target->scale || !pixel_mapping_is_move(&tile->mapping)) {
        draw_staged(ctx, tile, &STENCIL, VK_IMAGE_ASPECT_STENCIL_BIT);
        return;
    }
    struct gpu_region region = surface_region(target, rectangle_from_area(pixel_mapping_destination(&tile->mapping)));
    region.aspect = VK_IMAGE_ASPECT_STENCIL_BIT;
    convert(tile->pixels, STENCIL.texel, gpu_upload_image(ctx->core.gpu, &region));
}

static size_t source_pixel(const struct axis_mapping *axis, int32_t destination, uint32_t size)
{
    return (size_t)clamp_float((float)axis_mapping_at(axis, destination + 0.5), 0, (float)(size - 1));
}

static void add_depth_runs(struct pixel_quads *quads, const struct tile *tile, const float *row, int32_t y)
{
    const struct axis_mapping *axis = &tile->mapping.x;
    uint32_t width = tile->pixels.extent.width;
    for (int32_t x = axis->begin; x < axis->end;) {
        int32_t left = x++;
        float depth = row[source_pixel(axis, left, width)];
        while (x < axis->end && row[source_pixel(axis, x, width)] == depth)
            x++;
        pixel_quads_add(quads, (struct quad_edges){(float)left, (float)y, (float)x, (float)(y + 1)}, depth);
    }
}

/* A quad for each run of equal depths gives any fragment stage the right depth, with no shader of its own. */
static void draw_depth_runs(struct legacy_context *ctx, const struct tile *tile)
{
    struct pixel_extent extent = tile->pixels.extent;
    float *depths = calloc((size_t)extent.width * extent.height, sizeof *depths);
    if (!depths) {
        core_out_of_memory(&ctx->core);
        return;
    }
    convert(tile->pixels, DEPTHS.texel, depths);
    if (draw_prepare(&ctx->draw, DRAW_PIXELS)) {
        struct pixel_quads quads;
        pixel_quads_begin(&quads, ctx, &ctx->raster_position, 0);
        for (int32_t y = tile->mapping.y.begin; y < tile->mapping.y.end; y++)
            add_depth_runs(&quads, tile, depths + source_pixel(&tile->mapping.y, y, extent.height) * extent.width, y);
        pixel_quads_flush(&quads);
    }
    free(depths);
}

static void draw_tile(struct legacy_context *ctx, const struct tile *tile)
{
    if (tile->aspects == VK_IMAGE_ASPECT_COLOR_BIT)
        draw_staged(ctx, tile, color_staging_format(ctx, &tile->pixels), VK_IMAGE_ASPECT_COLOR_BIT);
    else if (tile->aspects == VK_IMAGE_ASPECT_DEPTH_BIT && !pixel_rectangle_depths_are_plain(ctx))
        draw_depth_runs(ctx, tile);
    else if (tile->aspects & VK_IMAGE_ASPECT_DEPTH_BIT)
        draw_staged(ctx, tile, &DEPTHS, VK_IMAGE_ASPECT_DEPTH_BIT);

    if (tile->aspects & VK_IMAGE_ASPECT_STENCIL_BIT)
        draw_stencil(ctx, tile);
}

static void draw_part(struct legacy_context *ctx, const struct pixel_conversion *pixels, struct pixel_mapping mapping,
                      struct rectangle part)
{
    struct tile tile = {*pixels, mapping, surface_aspects_for(pixels->from_layout.format.format)};
    if (!pixel_mapping_clip(&tile.mapping, part))
        return;
    tile.pixels.clamp = pixel_rectangle_clamps(ctx);
    pixel_mapping_rebase(&tile.mapping, part.x, part.y);
    pixel_layout_skip(&tile.pixels.from_layout, (uint32_t)part.x, (uint32_t)part.y);
    tile.pixels.extent = (struct pixel_extent){(uint32_t)part.width, (uint32_t)part.height, 1};
    draw_tile(ctx, &tile);
}

static GLsizei tile_length(GLsizei left)
{
    return left < TILE_SIZE ? left : TILE_SIZE;
}

void pixel_rectangle_draw_memory(struct legacy_context *ctx, const struct pixel_conversion *pixels,
                                 struct pixel_mapping mapping)
{
    struct rectangle whole = {0, 0, (GLsizei)pixels->extent.width, (GLsizei)pixels->extent.height};
    if (!pixel_mapping_clip(&mapping, whole))
        return;

    struct rectangle shown = pixel_mapping_source(&mapping, whole, 0);
    for (GLsizei y = 0; y < shown.height; y += tile_length(shown.height - y)) {
        for (GLsizei x = 0; x < shown.width; x += tile_length(shown.width - x)) {
            struct rectangle part = {shown.x + x, shown.y + y, tile_length(shown.width - x),
                                     tile_length(shown.height - y)};
            draw_part(ctx, pixels, mapping, part);
        }
    }
}
