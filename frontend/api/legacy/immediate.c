/* glBegin, glEnd and glRect (GL 2.1, sections 2.6.1 and 2.10). The generator writes the calls that set attributes. */
#include "frontend/legacy/immediate/immediate.h"
#include "frontend/api/context/checks.h"

void gl_begin(struct gl_context *ctx, GLenum mode)
{
    if (check_enum(ctx, mode <= GL_POLYGON || mode_set_has(modes_of_api(ctx->core.api), mode), "the mode", mode) &&
        immediate_begin(&ctx->legacy, mode))
        dispatch_set_inside_begin(ctx, true);
}

void gl_end(struct gl_context *ctx)
{
    if (!ctx->legacy.immediate.inside) {
        gl_error(ctx, GL_INVALID_OPERATION, "there was no glBegin");
        return;
    }
    dispatch_set_inside_begin(ctx, false);
    immediate_end(&ctx->legacy);
}

void gl_rect(struct gl_context *ctx, GLfloat x1, GLfloat y1, GLfloat x2, GLfloat y2)
{
    immediate_rect(&ctx->legacy, x1, y1, x2, y2);
}
