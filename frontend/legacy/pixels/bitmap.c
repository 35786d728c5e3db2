#include "frontend/legacy/pixels/bitmap.h"

#include "frontend/draw/framebuffer/resolve.h"
#include "frontend/draw/prepare/prepare.h"
#include "frontend/legacy/pixels/pixel_quads.h"
#include "frontend/legacy/render_mode/render_mode.h"
#include "frontend/legacy/state/legacy_context.h"
#include "translate/framebuffer/pixel_mapping.h"
#include "translate/pixels/bitmap.h"

#include <math.h>

/* A raster position that a program means to be whole often comes out of the transformation just below it. */
static const double POSITION_SLACK = 1.0 / 1024;

static void add_tile(struct pixel_quads *quads, struct bitmap_tile *tile, int32_t x, int32_t y, float depth)
{
    struct rectangle bits;
    while (bitmap_tile_take(tile, &bits)) {
        float left = (float)(x + bits.x);
        float bottom = (float)(y + bits.y);
        pixel_quads_add(quads, (struct quad_edges){left, bottom, left + (float)bits.width, bottom + (float)bits.height},
                        depth);
    }
}

static GLsizei tile_length(int32_t left)
{
    return left < BITMAP_TILE_SIZE ? left : BITMAP_TILE_SIZE;
}

static void draw_bits(struct legacy_context *ctx, const struct pixel_conversion *bitmap, GLfloat xorig, GLfloat yorig,
                      VkRect2D bounds)
{
    static const GLfloat NO_ZOOM[2] = {1, 1};
    const vec4 *window = &ctx->raster_position.window;
    GLfloat corner[2] = {(GLfloat)floor(POSITION_SLACK + window->x - xorig),
                         (GLfloat)floor(POSITION_SLACK + window->y - yorig)};
    struct rectangle whole = {0, 0, (GLsizei)bitmap->extent.width, (GLsizei)bitmap->extent.height};
    struct pixel_mapping mapping;
    if (!pixel_mapping_from_zoom(&mapping, corner, NO_ZOOM, bounds) || !pixel_mapping_clip(&mapping, whole))
        return;

    struct pixel_quads quads;
    pixel_quads_begin(&quads, ctx, &ctx->raster_position, 0);
    for (int32_t y = mapping.y.begin; y < mapping.y.end; y += BITMAP_TILE_SIZE) {
        for (int32_t x = mapping.x.begin; x < mapping.x.end; x += BITMAP_TILE_SIZE) {
            struct rectangle part = {(GLint)axis_mapping_at(&mapping.x, x), (GLint)axis_mapping_at(&mapping.y, y),
                                     tile_length(mapping.x.end - x), tile_length(mapping.y.end - y)};
            struct bitmap_tile tile;
            bitmap_tile_load(&tile, bitmap->from, bitmap->from_layout, part);
            add_tile(&quads, &tile, x, y, window->z);
        }
    }
    pixel_quads_flush(&quads);
}

void bitmap_draw(struct legacy_context *ctx, const struct pixel_conversion *bits, GLfloat xorig, GLfloat yorig,
                 GLfloat xmove, GLfloat ymove)
{
    if (!draw_prepare(&ctx->draw, DRAW_PIXELS) || !ctx->raster_position.valid)
        return;

    VkRect2D bounds;
    if (ctx->render_mode.mode != GL_RENDER)
        render_mode_pixels(ctx, GL_BITMAP_TOKEN);
    else if (bits->from && !draw_is_withheld(&ctx->draw) && draw_scissored_area(&ctx->draw, &bounds))
        draw_bits(ctx, bits, xorig, yorig, bounds);
    ctx->raster_position.window.x += xmove;
    ctx->raster_position.window.y += ymove;
}
