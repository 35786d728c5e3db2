/* glInvalidateFramebuffer and its like. What they name becomes undefined, and keeping it is one way to be that. */
#include "frontend/api/context/checks.h"
#include "frontend/api/framebuffer/lookup.h"
#include "frontend/draw/bindings/framebuffers.h"

struct named_buffers {
    unsigned colors; /* enum color_buffer_bit */
    VkImageAspectFlags aspects;
};

static bool add_attachment(struct gl_context *ctx, GLenum name, struct named_buffers *named)
{
    struct point_range points;
    if (!attachment_points(ctx, name, &points))
        return false;
    named->colors |= color_buffers_named(name);
    named->aspects |= points.first == ATTACHMENT_DEPTH ? VK_IMAGE_ASPECT_DEPTH_BIT : 0;
    named->aspects |= points.last == ATTACHMENT_STENCIL ? VK_IMAGE_ASPECT_STENCIL_BIT : 0;
    return true;
}

static bool add_window_buffer(struct gl_context *ctx, const struct window_buffers *window, GLenum name,
                              struct named_buffers *named)
{
    static const struct enum_choice names[] = {
        {GL_COLOR, API_ALL},
        {GL_DEPTH, API_ALL},
        {GL_STENCIL, API_ALL},
        {GL_FRONT_LEFT, API_GL},
        {GL_FRONT_RIGHT, API_GL},
        {GL_BACK_LEFT, API_GL},
        {GL_BACK_RIGHT, API_GL},
        {GL_ACCUM, API_COMPAT},
        {GL_AUX0, API_COMPAT},
        {GL_AUX1, API_COMPAT},
        {GL_AUX2, API_COMPAT},
        {GL_AUX3, API_COMPAT},
        {0},
    };
    if (!check_choice(ctx, names, "for the window's framebuffer, attachment", name))
        return false;
    /* A front buffer is on show, so it keeps its contents. */
    bool has_back = (ctx->core.api & API_ES) || (window && window->format.double_buffered);
    named->colors |= has_back && (name == GL_COLOR || name == GL_BACK_LEFT) ? BUFFER_BACK_LEFT : 0;
    named->aspects |= name == GL_DEPTH ? VK_IMAGE_ASPECT_DEPTH_BIT : 0;
    named->aspects |= name == GL_STENCIL ? VK_IMAGE_ASPECT_STENCIL_BIT : 0;
    return true;
}

static void discard(struct gl_context *ctx, struct named_buffers named, struct rectangle area)
{
    const struct draw_surfaces *target = &ctx->draw.framebuffers.target;
    if (area.x > 0 || area.y > 0 || (int64_t)area.x + area.width < target->width ||
        (int64_t)area.y + area.height < target->height)
        return;
    uint32_t outputs = 0;
    for (GLuint i = 0; i < MAX_DRAW_BUFFERS && !target->one_output; i++)
        outputs |= color_buffers_named(framebuffer_draw_buffer(&ctx->draw, i)) & named.colors ? 1U << i : 0;
    framebuffers_discard(&ctx->draw, outputs, named.aspects);
}

void gl_invalidate_sub_framebuffer(struct gl_context *ctx, GLenum target, GLsizei numAttachments,
                                   const GLenum *attachments, GLint x, GLint y, GLsizei width, GLsizei height)
{
    struct framebuffer_object *framebuffer = NULL;
    if (!framebuffer_for_target(ctx, target, &framebuffer) || !check_count(ctx, numAttachments) ||
        !check_size(ctx, width, height))
        return;
    struct named_buffers named = {0};
    for (GLsizei i = 0; attachments && i < numAttachments; i++) {
        if (!(framebuffer ? add_attachment(ctx, attachments[i], &named)
                          : add_window_buffer(ctx, window_for_target(ctx, target), attachments[i], &named)))
            return;
    }
    if (framebuffer == ctx->draw.framebuffers.draw &&
        (framebuffer || window_for_target(ctx, target) == ctx->draw.framebuffers.draw_window))
        discard(ctx, named, (struct rectangle){x, y, width, height});
}

void gl_invalidate_framebuffer(struct gl_context *ctx, GLenum target, GLsizei numAttachments, const GLenum *attachments)
{
    gl_invalidate_sub_framebuffer(ctx, target, numAttachments, attachments, 0, 0, INT32_MAX, INT32_MAX);
}

void gl_discard_framebuffer_ext(struct gl_context *ctx, GLenum target, GLsizei numAttachments,
                                const GLenum *attachments)
{
    gl_invalidate_framebuffer(ctx, target, numAttachments, attachments);
}
