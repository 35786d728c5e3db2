/* Culling, polygon modes, depth offset and the stipple (GL 2.1, section 3.5). */
#include "frontend/api/pixels/client_pixels.h"
#include "frontend/api/state/setter.h"

#include <endian.h>

enum { STIPPLE_SIZE = 32 };

void gl_cull_face(struct gl_context *ctx, GLenum mode)
{
    if (check_enum(ctx, is_face(mode), "face", mode))
        store_enum(ctx, &ctx->draw.polygon.cull_face, mode, DIRTY_FACES);
}

void gl_front_face(struct gl_context *ctx, GLenum mode)
{
    if (check_enum(ctx, mode == GL_CW || mode == GL_CCW, "winding", mode))
        store_enum(ctx, &ctx->draw.polygon.front_face, mode, DIRTY_FACES);
}

void gl_polygon_mode(struct gl_context *ctx, GLenum face, GLenum mode)
{
    if (!check_enum(ctx, is_face(face), "face", face) ||
        !check_enum(ctx, mode == GL_POINT || mode == GL_LINE || mode == GL_FILL, "mode", mode))
        return;
    /* The mode also decides which of the three offset switches counts. */
    if (face != GL_BACK)
        store_enum(ctx, &ctx->draw.polygon.mode[0], mode, DIRTY_RASTER | DIRTY_FACES);
    if (face != GL_FRONT)
        store_enum(ctx, &ctx->draw.polygon.mode[1], mode, DIRTY_RASTER | DIRTY_FACES);
}

static void set_offset(struct gl_context *ctx, GLfloat factor, GLfloat units, GLfloat clamp)
{
    store_float(ctx, &ctx->draw.polygon.offset_factor, factor, DIRTY_FACES);
    store_float(ctx, &ctx->draw.polygon.offset_units, units, DIRTY_FACES);
    store_float(ctx, &ctx->draw.polygon.offset_clamp, clamp, DIRTY_FACES);
}

void gl_polygon_offset(struct gl_context *ctx, GLfloat factor, GLfloat units)
{
    set_offset(ctx, factor, units, 0);
}

void gl_polygon_offset_clamp(struct gl_context *ctx, GLfloat factor, GLfloat units, GLfloat clamp)
{
    if (ctx->core.api & API_DEPTH_BIAS_CLAMP)
        set_offset(ctx, factor, units, clamp);
    else
        gl_error(ctx, GL_INVALID_OPERATION, "this device lacks depth_bias_clamp, so the extension is not offered");
}

static struct client_pixels client_stipple(const void *pointer, GLsizei capacity)
{
    return (struct client_pixels){{GL_COLOR_INDEX, GL_BITMAP}, {STIPPLE_SIZE, STIPPLE_SIZE, 1}, 2, pointer, capacity};
}

/* Our rows as a bitmap, once they are little-endian. */
static const struct pixel_layout stored_layout = {
    .format = {GL_COLOR_INDEX, GL_BITMAP},
    .row_stride = sizeof(uint32_t),
    .image_stride = sizeof(struct polygon_stipple),
    .end = sizeof(struct polygon_stipple),
    .lsb_first = true,
};

/* The conversion is its own inverse. */
static struct polygon_stipple swap_if_big_endian(struct polygon_stipple stipple)
{
    for (int y = 0; y < STIPPLE_SIZE; y++)
        stipple.rows[y] = htole32(stipple.rows[y]);
    return stipple;
}

void gl_polygon_stipple(struct gl_context *ctx, const GLubyte *mask)
{
    struct client_pixels pixels = client_stipple(mask, INT32_MAX);
    struct pixel_conversion conversion = {0};
    if (!pixels_begin_unpack(ctx, &pixels, &conversion) || !conversion.from)
        return;
    struct polygon_stipple stipple = {0};
    conversion.to = &stipple;
    conversion.to_layout = stored_layout;
    conversion.transfer = NULL;
    pixel_convert(&conversion);
    stipple = swap_if_big_endian(stipple);
    store_bytes(ctx, &ctx->draw.polygon_stipple, &stipple, sizeof stipple, DIRTY_RASTER);
}

void gl_get_polygon_stipple(struct gl_context *ctx, GLsizei capacity, void *pixels)
{
    struct client_pixels destination = client_stipple(pixels, capacity);
    struct pixel_conversion conversion = {0};
    if (!pixels_begin_pack(ctx, &destination, &conversion) || !conversion.to)
        return;
    struct polygon_stipple stipple = swap_if_big_endian(ctx->draw.polygon_stipple);
    conversion.from = &stipple;
    conversion.from_layout = stored_layout;
    conversion.transfer = NULL;
    pixel_convert(&conversion);
}
