#include "frontend/api/vertex_array/saved_arrays.h"

#include "frontend/api/context/context.h"
#include "frontend/draw/bindings/arrays.h"

#include <stdlib.h>

struct saved_arrays {
    struct vertex_array_object object;
    struct buffer_object *array_buffer;
    GLuint client_active_unit;
    bool restart, restart_at_largest;
    GLuint restart_index;
};

struct saved_arrays *arrays_save(struct gl_context *ctx)
{
    struct saved_arrays *saved = calloc(1, sizeof *saved);
    if (!saved)
        return NULL;
    saved->object.object.name = ctx->draw.arrays.bound->object.name;
    saved->object.takes_addresses = ctx->draw.arrays.bound->takes_addresses;
    vertex_array_copy(&saved->object, ctx->draw.arrays.bound);
    buffer_reference(&saved->array_buffer, ctx->buffers.array);
    saved->client_active_unit = ctx->draw.arrays.client_active_unit;
    saved->restart = ctx->draw.arrays.restart;
    saved->restart_at_largest = ctx->draw.arrays.restart_at_largest;
    saved->restart_index = ctx->draw.arrays.restart_index;
    return saved;
}

/* A buffer whose name was deleted meanwhile does not come back as a binding. */
static struct buffer_object *if_named(struct gl_context *ctx, struct buffer_object *buffer)
{
    return names_find(&ctx->core.share->buffers, buffer_name(buffer)) == buffer ? buffer : NULL;
}

void arrays_restore(struct gl_context *ctx, struct saved_arrays *saved)
{
    /* Binding one of APPLE_vertex_array_object's brings it back if it was deleted meanwhile. */
    if (saved->object.takes_addresses)
        gl_bind_vertex_array_apple(ctx, saved->object.object.name);
    struct vertex_array_object *object = arrays_find(&ctx->draw, saved->object.object.name);
    if (object) {
        vertex_array_copy(object, &saved->object);
        buffer_reference(&object->elements, if_named(ctx, object->elements));
        arrays_bind(&ctx->draw, object);
    }
    buffer_reference(&ctx->buffers.array, if_named(ctx, saved->array_buffer));
    ctx->draw.arrays.client_active_unit = saved->client_active_unit;
    ctx->draw.arrays.restart = saved->restart;
    ctx->draw.arrays.restart_at_largest = saved->restart_at_largest;
    ctx->draw.arrays.restart_index = saved->restart_index;
    arrays_discard(saved);
}

void arrays_discard(struct saved_arrays *saved)
{
    if (!saved)
        return;
    vertex_array_detach_buffer(&saved->object, NULL);
    buffer_reference(&saved->array_buffer, NULL);
    free(saved);
}
