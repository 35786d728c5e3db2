#include "frontend/draw/bindings/framebuffers.h"

#include "frontend/draw/state/draw_context.h"
#include "frontend/objects/framebuffer/completeness.h"

void framebuffers_free(struct draw_context *ctx)
{
    framebuffer_reference(&ctx->framebuffers.draw, NULL);
    framebuffer_reference(&ctx->framebuffers.read, NULL);
    renderbuffer_reference(&ctx->framebuffers.renderbuffer, NULL);
}

void framebuffers_set_windows(struct draw_context *ctx, struct window_buffers *draw, struct window_buffers *read)
{
    struct framebuffer_state *state = &ctx->framebuffers;
    state->draw_window = draw;
    state->read_window = read;
    ctx->core.dirty |= DIRTY_FRAMEBUFFER;
    if (!draw)
        return;
    /* ES calls the one buffer of any surface its back buffer. */
    bool always_back = ctx->core.api & API_ES;
    GLenum draw_buffer = always_back || draw->format.double_buffered ? GL_BACK : GL_FRONT;
    GLenum read_buffer = always_back || (read ? read : draw)->format.double_buffered ? GL_BACK : GL_FRONT;
    if (!state->had_window || state->window_choice.draw[0] == state->initial_draw_buffer)
        state->window_choice.draw[0] = draw_buffer;
    if (!state->had_window || state->window_choice.read == state->initial_read_buffer)
        state->window_choice.read = read_buffer;
    state->initial_draw_buffer = draw_buffer;
    state->initial_read_buffer = read_buffer;
    if (state->had_window)
        return;

    state->had_window = true;
    ctx->viewport.box = ctx->scissor.box = (struct rectangle){0, 0, (GLsizei)draw->width, (GLsizei)draw->height};
    ctx->core.dirty |= DIRTY_VIEWPORT | DIRTY_SCISSOR;
}

void framebuffers_bind_for_drawing(struct draw_context *ctx, struct framebuffer_object *framebuffer)
{
    if (ctx->framebuffers.draw == framebuffer)
        return;
    framebuffer_reference(&ctx->framebuffers.draw, framebuffer);
    ctx->core.dirty |= DIRTY_FRAMEBUFFER;
}

void framebuffers_detach(struct draw_context *ctx, const struct gl_object *object)
{
    if (ctx->framebuffers.draw)
        framebuffer_detach(&ctx->core, ctx->framebuffers.draw, object);
    if (ctx->framebuffers.read)
        framebuffer_detach(&ctx->core, ctx->framebuffers.read, object);
}

/* Only what was drawn to since the framebuffer last changed can be in a render pass. */
void framebuffers_discard(struct draw_context *ctx, uint32_t outputs, VkImageAspectFlags aspects)
{
    const struct draw_surfaces *target = &ctx->framebuffers.target;
    if (ctx->core.dirty & DIRTY_FRAMEBUFFER || target->layers)
        return;
    for (uint32_t i = 0; i < target->color_count; i++) {
        if (outputs >> i & 1)
            gpu_discard(ctx->core.gpu, &target->color[i].attachment, VK_IMAGE_ASPECT_COLOR_BIT);
    }
    /* An aspect that GL does not see here may be another attachment's. */
    VkImageAspectFlags seen =
        (target->depth_bits ? VK_IMAGE_ASPECT_DEPTH_BIT : 0) | (target->stencil_bits ? VK_IMAGE_ASPECT_STENCIL_BIT : 0);
    gpu_discard(ctx->core.gpu, &target->depth_stencil.attachment, aspects & seen);
}

struct framebuffer_format framebuffer_describe(struct draw_context *ctx)
{
    if (ctx->framebuffers.draw)
        return framebuffer_format_of_object(&ctx->core, ctx->framebuffers.draw);
    const struct window_buffers *window = ctx->framebuffers.draw_window;
    return window ? framebuffer_format_of_window(window) : (struct framebuffer_format){0};
}

GLenum framebuffer_describe_read_buffer(struct draw_context *ctx, struct image_format *format)
{
    const struct framebuffer_state *state = &ctx->framebuffers;
    GLenum name = framebuffer_read_buffer(ctx);
    *format = (struct image_format){0};
    if (!state->read) {
        if (state->read_window && name != GL_NONE)
            image_format_choose(format, GL_RGBA8, ctx->core.capabilities);
        return state->read_window ? GL_FRAMEBUFFER_COMPLETE : GL_FRAMEBUFFER_UNDEFINED;
    }
    struct attached_surfaces attached;
    GLenum status = framebuffer_examine(&ctx->core, state->read, &attached);
    if (name != GL_NONE)
        *format = attached.surfaces[name - GL_COLOR_ATTACHMENT0].format;
    return status;
}

double framebuffer_hidden_samples(struct draw_context *ctx)
{
    struct window_buffers *window = ctx->framebuffers.draw ? NULL : ctx->framebuffers.draw_window;
    const struct surface *surface = window ? window_buffers_color(&ctx->core, window, true) : NULL;
    if (!surface)
        return 1;
    double area = surface->scale ? (double)surface->scale * surface->scale : 1;
    return area * surface->samples / (window->format.samples ? window->format.samples : 1);
}

GLenum framebuffer_draw_buffer(const struct draw_context *ctx, GLuint index)
{
    const struct framebuffer_state *state = &ctx->framebuffers;
    return (state->draw ? &state->draw->choice : &state->window_choice)->draw[index];
}

GLenum framebuffer_read_buffer(const struct draw_context *ctx)
{
    const struct framebuffer_state *state = &ctx->framebuffers;
    return (state->read ? &state->read->choice : &state->window_choice)->read;
}
