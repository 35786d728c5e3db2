/* glClear and glClearBuffer (GL 3.3, section 4.2.3). */
#include "frontend/draw/clear/clear.h"
#include "frontend/api/context/checks.h"
#include "frontend/core/values.h"
#include "frontend/draw/framebuffer/resolve.h"
#include "frontend/legacy/pixels/accum.h"

#include <string.h>

void gl_clear(struct gl_context *ctx, GLbitfield mask)
{
    GLbitfield known = GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT;
    if (mask & ~(ctx->core.api & API_COMPAT ? known | GL_ACCUM_BUFFER_BIT : known)) {
        gl_error(ctx, GL_INVALID_VALUE, "the mask 0x%X has a bit that names no buffer", mask);
        return;
    }
    struct clear_request request = {
        .buffers = mask,
        .draw_buffers = UINT32_MAX,
        .color = ctx->draw.color.clear_value,
        .depth = (GLfloat)ctx->draw.depth.clear_value,
        .stencil = ctx->draw.stencil.clear_value,
    };
    if (draw_clear(&ctx->draw, &request) && mask & GL_ACCUM_BUFFER_BIT && framebuffer_prepare_draw(&ctx->draw))
        accum_clear(&ctx->legacy);
}

/* The call takes GL_COLOR if `colors` says so, and the buffer `other` unless that is GL_NONE. */
static bool check_buffer(struct gl_context *ctx, GLenum buffer, GLint index, bool colors, GLenum other)
{
    if (!check_enum(ctx, buffer == GL_COLOR ? colors : buffer == other && other != GL_NONE, "buffer", buffer))
        return false;
    GLint count = buffer == GL_COLOR ? ctx->core.limits.draw_buffers : 1;
    if (index < 0 || index >= count)
        gl_error(ctx, GL_INVALID_VALUE, "the index %d is not from 0 to %d", index, count - 1);
    return index >= 0 && index < count;
}

void gl_clear_buffer(struct gl_context *ctx, GLenum buffer, GLint drawbuffer, struct gl_values values)
{
    GLenum other = values.type == VALUE_FLOAT ? GL_DEPTH : values.type == VALUE_INT ? GL_STENCIL : GL_NONE;
    if (!check_buffer(ctx, buffer, drawbuffer, true, other))
        return;
    struct clear_request request = {.draw_buffers = 1U << drawbuffer};
    if (buffer == GL_COLOR) {
        request.buffers = GL_COLOR_BUFFER_BIT;
        memcpy(&request.color, values.data, sizeof request.color);
    } else if (buffer == GL_DEPTH) {
        request.buffers = GL_DEPTH_BUFFER_BIT;
        request.depth = clamp_float(values_float(values, 0), 0, 1);
    } else {
        request.buffers = GL_STENCIL_BUFFER_BIT;
        request.stencil = values_int(values, 0);
    }
    draw_clear(&ctx->draw, &request);
}

void gl_clear_bufferfi(struct gl_context *ctx, GLenum buffer, GLint drawbuffer, GLfloat depth, GLint stencil)
{
    if (check_buffer(ctx, buffer, drawbuffer, false, GL_DEPTH_STENCIL))
        draw_clear(&ctx->draw, &(struct clear_request){.buffers = GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT,
                                                       .depth = clamp_float(depth, 0, 1),
                                                       .stencil = stencil});
}
