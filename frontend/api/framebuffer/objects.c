/* The names of framebuffer objects, and their bindings (GL 3.0, section 4.4.1). */
#include "frontend/api/context/checks.h"
#include "frontend/api/framebuffer/lookup.h"
#include "frontend/draw/bindings/framebuffers.h"

void gl_gen_framebuffers(struct gl_context *ctx, GLsizei n, GLuint *framebuffers)
{
    generate_names(ctx, &ctx->core.share->framebuffers, n, framebuffers);
}

void gl_create_framebuffers(struct gl_context *ctx, GLsizei n, GLuint *framebuffers)
{
    bool going = generate_names(ctx, &ctx->core.share->framebuffers, n, framebuffers);
    for (GLsizei i = 0; going && i < n; i++)
        going = framebuffer_create(&ctx->core, framebuffers[i]);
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
