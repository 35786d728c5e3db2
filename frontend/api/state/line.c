/* The width and stipple of lines (GL 2.1, section 3.4). */
#include "frontend/api/state/setter.h"

enum { MOST_STIPPLE_REPEATS = 256 };

void gl_line_width(struct gl_context *ctx, GLfloat width)
{
    if (width > 1 && ctx->core.flags.forward_compatible)
        gl_error(ctx, GL_INVALID_VALUE, "a forward-compatible context has no wide lines");
    else if (width > 0)
        store_float(ctx, &ctx->draw.line.width, width, DIRTY_RASTER);
    else
        gl_error(ctx, GL_INVALID_VALUE, "the width is not above 0");
}

void gl_line_stipple(struct gl_context *ctx, GLint factor, GLushort pattern)
{
    store_int(ctx, &ctx->draw.line.stipple_repeat, (GLint)clamp_float((GLfloat)factor, 1, MOST_STIPPLE_REPEATS),
              DIRTY_RASTER);
    store_int(ctx, &ctx->draw.line.stipple_pattern, pattern, DIRTY_RASTER);
}
