/* The restart index, and restarts between glBegin and glEnd (NV_primitive_restart). */
#include "frontend/api/context/context.h"
#include "frontend/legacy/immediate/immediate.h"

void gl_primitive_restart_index(struct gl_context *ctx, GLuint index)
{
    ctx->draw.arrays.restart_index = index;
}

void gl_primitive_restart_index_nv(struct gl_context *ctx, GLuint index)
{
    gl_primitive_restart_index(ctx, index);
}

void gl_primitive_restart_nv(struct gl_context *ctx)
{
    if (ctx->legacy.immediate.inside)
        immediate_restart(&ctx->legacy);
    else
        gl_error(ctx, GL_INVALID_OPERATION, "there was no glBegin");
}
