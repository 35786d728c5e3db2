#include "frontend/draw/bindings/arrays.h"

#include "frontend/draw/state/draw_context.h"

static void destroy_visited(void *object, __attribute__((unused)) void *user)
{
    vertex_array_destroy(object);
}

void arrays_init(struct draw_context *ctx)
{
    vertex_array_init(&ctx->arrays.default_object, 0);
    ctx->arrays.bound = &ctx->arrays.default_object;
}

void arrays_free(struct draw_context *ctx)
{
    vertex_array_detach_buffer(&ctx->arrays.default_object, NULL);
    names_visit(&ctx->arrays.objects, destroy_visited, NULL);
    names_free(&ctx->arrays.objects);
}

struct vertex_array_object *arrays_find(struct draw_context *ctx, GLuint name)
{
    return name ? names_find(&ctx->arrays.objects, name) : &ctx->arrays.default_object;
}

void arrays_bind(struct draw_context *ctx, struct vertex_array_object *object)
{
    if ((ctx->arrays.bound->enabled ^ object->enabled) & ATTRIBUTE_BIT(ATTRIBUTE_POINT_SIZE))
        ctx->core.dirty |= DIRTY_RASTER;
    ctx->arrays.bound = object;
    arrays_changed(ctx);
}

void arrays_changed(struct draw_context *ctx)
{
    ctx->input.array_layout = NULL;
    ctx->input.only_moved = false;
}

void arrays_moved(struct draw_context *ctx)
{
    ctx->input.only_moved |= ctx->input.array_layout != NULL;
    ctx->input.array_layout = NULL;
}

void arrays_enable(struct draw_context *ctx, enum attribute slot, bool enabled)
{
    struct vertex_array_object *object = ctx->arrays.bound;
    if ((object->enabled >> slot & 1) == enabled)
        return;
    object->enabled ^= ATTRIBUTE_BIT(slot);
    arrays_changed(ctx);
    /* The point size array is a switch of the vertex stage too. */
    if (slot == ATTRIBUTE_POINT_SIZE)
        ctx->core.dirty |= DIRTY_RASTER;
}

void arrays_detach_buffer(struct draw_context *ctx, const struct buffer_object *buffer)
{
    vertex_array_detach_buffer(ctx->arrays.bound, buffer);
    arrays_changed(ctx);
}
