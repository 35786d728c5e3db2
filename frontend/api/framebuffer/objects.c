/* The names of framebuffer objects, and their bindings (GL 3.0, section 4.4.1). */
#include "frontend/api/context/checks.h"
#include "frontend/api/framebuffer/lookup.h"
#include "frontend/draw/bindings/framebuffers.h"

void gl_gen_framebuffers(struct gl_context *ctx, GLsizei n, GLuint *framebuffers)
{
    generate_names(ctx, &ctx->core.share->framebuffers, n, framebuffers);
}

GLboolean gl_is_framebuffer(struct gl_context *ctx, GLuint framebuffer)
{
    return names_find(&ctx->core.share->framebuffers, framebuffer) != NULL;
}

void gl_delete_framebuffers(struct gl_context *ctx, GLsizei n, const GLuint *framebuffers)
{
    if (!check_count(ctx, n))
        return;
    for (GLsizei i = 0; framebuffers && i < n; i++) {
        struct framebuffer_object *framebuffer = names_find(&ctx->core.share->framebuffers, framebuffers[i]);
        if (framebuffers[i])
            names_remove(&ctx->core.share->framebuffers, framebuffers[i]);
        if (!framebuffer)
            continue;
        if (ctx->draw.framebuffers.draw == framebuffer)
            framebuffers_bind_for_drawing(&ctx->draw, NULL);
        if (ctx->draw.framebuffers.read == framebuffer)
            framebuffer_reference(&ctx->draw.framebuffers.read, NULL);
        framebuffer_reference(&framebuffer, NULL);
    }
}

static void bind_framebuffer(struct gl_context *ctx, GLenum target, GLuint name, bool takes_any_name)
{
    struct framebuffer_object *framebuffer = NULL;
    if (!framebuffer_for_target(ctx, target, &framebuffer))
        return;
    if (name && !takes_any_name && !names_entry(&ctx->core.share->framebuffers, name)) {
        gl_error(ctx, GL_INVALID_OPERATION, "%u is not a name from glGenFramebuffers", name);
        return;
    }
    framebuffer = names_find(&ctx->core.share->framebuffers, name);
    if (name && !framebuffer)
        framebuffer = framebuffer_create(&ctx->core, name);
    if (name && !framebuffer)
        return;
    if (target != GL_READ_FRAMEBUFFER)
        framebuffers_bind_for_drawing(&ctx->draw, framebuffer);
    if (target != GL_DRAW_FRAMEBUFFER)
        framebuffer_reference(&ctx->draw.framebuffers.read, framebuffer);
}

void gl_bind_framebuffer(struct gl_context *ctx, GLenum target, GLuint framebuffer)
{
    bind_framebuffer(ctx, target, framebuffer, !(ctx->core.api & API_GL));
}

void gl_bind_framebuffer_ext(struct gl_context *ctx, GLenum target, GLuint framebuffer)
{
    bind_framebuffer(ctx, target, framebuffer, true);
}

/* What is discarded becomes undefined, and keeping it is one way to be that. */
void gl_discard_framebuffer_ext(struct gl_context *ctx, GLenum target, GLsizei numAttachments,
                                const GLenum *attachments)
{
    struct framebuffer_object *framebuffer = NULL;
    if (!framebuffer_for_target(ctx, target, &framebuffer))
        return;
    if (!check_count(ctx, numAttachments))
        return;
    VkImageAspectFlags aspects = 0;
    for (GLsizei i = 0; attachments && i < numAttachments; i++) {
        GLenum name = attachments[i];
        bool of_object = name == GL_COLOR_ATTACHMENT0 || name == GL_DEPTH_ATTACHMENT || name == GL_STENCIL_ATTACHMENT;
        bool of_window = name == GL_COLOR || name == GL_DEPTH || name == GL_STENCIL;
        if (!(framebuffer ? of_object : of_window)) {
            gl_error_enum(ctx, "attachment", name);
            return;
        }
        aspects |= name == GL_COLOR || name == GL_COLOR_ATTACHMENT0  ? VK_IMAGE_ASPECT_COLOR_BIT
                   : name == GL_DEPTH || name == GL_DEPTH_ATTACHMENT ? VK_IMAGE_ASPECT_DEPTH_BIT
                                                                     : VK_IMAGE_ASPECT_STENCIL_BIT;
    }
    if (framebuffer == ctx->draw.framebuffers.draw)
        framebuffers_discard(&ctx->draw, aspects);
}
