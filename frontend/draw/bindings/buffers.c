#include "frontend/draw/bindings/buffers.h"

#include "frontend/draw/state/draw_context.h"

#include <stdlib.h>

void buffers_init(struct draw_context *ctx)
{
    ctx->transform_feedback.bound = &ctx->transform_feedback.default_object;
}

void buffers_destroy_transform_feedback(struct draw_context *ctx, struct transform_feedback *object)
{
    transform_feedback_clear(ctx->core.share, object);
    free(object);
}

static void destroy_visited(void *object, void *ctx)
{
    buffers_destroy_transform_feedback(ctx, object);
}

void buffers_free(struct draw_context *ctx)
{
    for (size_t i = 0; i < MAX_UNIFORM_BUFFER_BINDINGS; i++)
        buffer_reference(&ctx->uniform_buffers.bindings[i].buffer, NULL);
    transform_feedback_clear(ctx->core.share, &ctx->transform_feedback.default_object);
    names_visit(&ctx->transform_feedback.objects, destroy_visited, ctx);
    names_free(&ctx->transform_feedback.objects);
}

/* Binding a buffer again is how a program makes another context's changes show, so that too marks the bit. */
void buffers_bind_uniforms(struct draw_context *ctx, GLuint index, struct buffer_range range)
{
    if (range.buffer)
        range.buffer->dirties |= DIRTY_UNIFORM_BUFFERS;
    buffer_range_set(&ctx->uniform_buffers.bindings[index], range);
    ctx->core.dirty |= DIRTY_UNIFORM_BUFFERS;
}

void buffers_detach(struct draw_context *ctx, const struct buffer_object *buffer)
{
    for (GLuint i = 0; buffer->dirties & DIRTY_UNIFORM_BUFFERS && i < MAX_UNIFORM_BUFFER_BINDINGS; i++)
        if (ctx->uniform_buffers.bindings[i].buffer == buffer)
            buffers_bind_uniforms(ctx, i, (struct buffer_range){0});
    /* The buffers of an active object cannot change. */
    struct transform_feedback *object = ctx->transform_feedback.bound;
    for (size_t i = 0; !object->active && i < MAX_FEEDBACK_BUFFERS; i++)
        if (object->buffers[i].buffer == buffer)
            buffer_range_set(&object->buffers[i], (struct buffer_range){0});
}

void buffers_capture_changed(struct draw_context *ctx)
{
    struct transform_feedback_state *state = &ctx->transform_feedback;
    state->capturing = state->bound->active && !state->bound->paused;
    ctx->core.dirty |= DIRTY_TRANSFORM_FEEDBACK;
}
