#include "frontend/api/framebuffer/lookup.h"

#include "frontend/api/context/context.h"

bool framebuffer_for_target(struct gl_context *ctx, GLenum target, struct framebuffer_object **framebuffer)
{
    bool separate = target == GL_DRAW_FRAMEBUFFER || target == GL_READ_FRAMEBUFFER;
    if (target != GL_FRAMEBUFFER && !(separate && has_many_attachments(ctx->core.api))) {
        gl_error_enum(ctx, "target", target);
        return false;
    }
    *framebuffer = target == GL_READ_FRAMEBUFFER ? ctx->draw.framebuffers.read : ctx->draw.framebuffers.draw;
    return true;
}

struct window_buffers *window_for_target(const struct gl_context *ctx, GLenum target)
{
    return target == GL_READ_FRAMEBUFFER ? ctx->draw.framebuffers.read_window : ctx->draw.framebuffers.draw_window;
}

bool attachment_points(struct gl_context *ctx, GLenum name, struct point_range *points)
{
    bool many = has_many_attachments(ctx->core.api);
    GLenum color = name - GL_COLOR_ATTACHMENT0;
    if (color < (many ? (GLenum)ctx->core.limits.draw_buffers : 1)) {
        *points = (struct point_range){color, color};
    } else if (name == GL_DEPTH_ATTACHMENT) {
        *points = (struct point_range){ATTACHMENT_DEPTH, ATTACHMENT_DEPTH};
    } else if (name == GL_STENCIL_ATTACHMENT) {
        *points = (struct point_range){ATTACHMENT_STENCIL, ATTACHMENT_STENCIL};
    } else if (name == GL_DEPTH_STENCIL_ATTACHMENT && many) {
        *points = (struct point_range){ATTACHMENT_DEPTH, ATTACHMENT_STENCIL};
    } else {
        bool past_limit = many && name >= GL_COLOR_ATTACHMENT0 && name <= GL_COLOR_ATTACHMENT31;
        gl_error(ctx, past_limit ? GL_INVALID_OPERATION : GL_INVALID_ENUM, "there is no attachment point %s",
                 gl_enum_name(name));
        return false;
    }
    return true;
}
