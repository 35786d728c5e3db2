/* glDrawBuffer, glDrawBuffers and glReadBuffer. */
#include "frontend/api/context/checks.h"
#include "frontend/api/framebuffer/lookup.h"

#include <string.h>

static unsigned buffers_present(const struct gl_context *ctx, GLenum target)
{
    if (target == GL_READ_FRAMEBUFFER ? ctx->draw.framebuffers.read : ctx->draw.framebuffers.draw)
        return ((1U << ctx->core.limits.draw_buffers) - 1) * BUFFER_ATTACHMENT_0;
    const struct window_buffers *window = window_for_target(ctx, target);
    if (ctx->core.api & API_ES)
        return BUFFER_BACK_LEFT;
    return BUFFER_FRONT_LEFT | (window && window->format.double_buffered ? BUFFER_BACK_LEFT : 0);
}

static bool is_name(enum gl_api api, GLenum name)
{
    if (name >= GL_AUX0 && name <= GL_AUX3)
        return api & API_COMPAT;
    return color_buffers_named(name) && (api & API_GL || name == GL_BACK || name >= GL_COLOR_ATTACHMENT0);
}

static bool check_name(struct gl_context *ctx, GLenum target, GLenum name)
{
    if (name == GL_NONE)
        return true;
    if (!check_enum(ctx, is_name(ctx->core.api, name), "buffer", name))
        return false;
    bool present = color_buffers_named(name) & buffers_present(ctx, target);
    if (!present)
        gl_error(ctx, GL_INVALID_OPERATION, "the framebuffer has no buffer %s", gl_enum_name(name));
    return present;
}

/* ES lets each output go to one place, or nowhere (ES 3.0, section 4.2.1). */
static bool check_es_order(struct gl_context *ctx, GLsizei count, const GLenum *names)
{
    bool in_order = ctx->draw.framebuffers.draw || count == 1;
    for (GLsizei i = 0; ctx->draw.framebuffers.draw && i < count; i++)
        in_order &= names[i] == GL_NONE || names[i] == GL_COLOR_ATTACHMENT0 + (GLenum)i;
    if (!in_order)
        gl_error(ctx, GL_INVALID_OPERATION, "a window has one buffer, and an object's buffer i is its attachment i");
    return in_order;
}

static struct color_buffer_choice *choice_of(struct gl_context *ctx, struct framebuffer_object *framebuffer)
{
    return framebuffer ? &framebuffer->choice : &ctx->draw.framebuffers.window_choice;
}

static void set_draw_buffers(struct gl_context *ctx, const GLenum names[MAX_DRAW_BUFFERS])
{
    struct color_buffer_choice *choice = choice_of(ctx, ctx->draw.framebuffers.draw);
    if (memcmp(choice->draw, names, sizeof choice->draw) == 0)
        return;
    memcpy(choice->draw, names, sizeof choice->draw);
    ctx->core.dirty |= DIRTY_FRAMEBUFFER;
}

void gl_draw_buffer(struct gl_context *ctx, GLenum buf)
{
    if (check_name(ctx, GL_DRAW_FRAMEBUFFER, buf))
        set_draw_buffers(ctx, (GLenum[MAX_DRAW_BUFFERS]){buf});
}

void gl_draw_buffers(struct gl_context *ctx, GLsizei n, const GLenum *bufs)
{
    if (n < 0 || n > ctx->core.limits.draw_buffers || (n && !bufs)) {
        gl_error(ctx, GL_INVALID_VALUE, "it takes from 0 to %d buffers", ctx->core.limits.draw_buffers);
        return;
    }
    GLenum names[MAX_DRAW_BUFFERS] = {GL_NONE};
    unsigned used = 0;
    for (GLsizei i = 0; i < n; i++) {
        unsigned buffers = color_buffers_named(bufs[i]);
        if (buffers & (buffers - 1) && (ctx->core.api & API_GL)) {
            gl_error(ctx, GL_INVALID_ENUM, "%s names more than one buffer", gl_enum_name(bufs[i]));
            return;
        }
        if (!check_name(ctx, GL_DRAW_FRAMEBUFFER, bufs[i]))
            return;
        if (buffers & used) {
            gl_error(ctx, GL_INVALID_OPERATION, "%s is named twice", gl_enum_name(bufs[i]));
            return;
        }
        used |= buffers;
        names[i] = bufs[i];
    }
    if (ctx->core.api & API_GL || check_es_order(ctx, n, names))
        set_draw_buffers(ctx, names);
}

void gl_read_buffer(struct gl_context *ctx, GLenum src)
{
    if (check_name(ctx, GL_READ_FRAMEBUFFER, src))
        choice_of(ctx, ctx->draw.framebuffers.read)->read = src;
}
