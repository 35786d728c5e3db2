/* The names of vertex array objects, which one is bound, and the calls that set a named one's switches and indices. */
#include "frontend/api/vertex_array/objects.h"

#include "frontend/api/buffer/bindings.h"
#include "frontend/api/context/checks.h"
#include "frontend/api/vertex_array/array_pointers.h"
#include "frontend/draw/bindings/arrays.h"

#include <stdlib.h>

struct vertex_array_object *vertex_array_named(struct gl_context *ctx, GLuint name)
{
    struct vertex_array_object *object = name || ctx->core.api & API_COMPAT ? arrays_find(&ctx->draw, name) : NULL;
    if (!object)
        gl_error(ctx, GL_INVALID_OPERATION, "%u does not name a vertex array object", name);
    return object;
}

struct vertex_array_object *vertex_array_bound(struct gl_context *ctx)
{
    return arrays_check_object(ctx) ? ctx->draw.arrays.bound : NULL;
}

void gl_gen_vertex_arrays(struct gl_context *ctx, GLsizei n, GLuint *arrays)
{
    generate_names(ctx, &ctx->draw.arrays.objects, n, arrays);
}

/* Returns NULL after an error. */
static struct vertex_array_object *create(struct gl_context *ctx, GLuint name)
{
    struct vertex_array_object *object = malloc(sizeof *object);
    if (!object || !names_insert(&ctx->draw.arrays.objects, name, object)) {
        free(object);
        gl_error_out_of_memory(ctx);
        return NULL;
    }
    vertex_array_init(object, name);
    return object;
}

void gl_create_vertex_arrays(struct gl_context *ctx, GLsizei n, GLuint *arrays)
{
    bool named = generate_names(ctx, &ctx->draw.arrays.objects, n, arrays);
    for (GLsizei i = 0; named && i < n; i++)
        create(ctx, arrays[i]);
}

struct vertex_array_object *vertex_array_for_binding(struct gl_context *ctx, GLuint name)
{
    struct vertex_array_object *object = arrays_find(&ctx->draw, name);
    if (object)
        return object;
    if (names_entry(&ctx->draw.arrays.objects, name))
        return create(ctx, name);
    gl_error(ctx, GL_INVALID_OPERATION, "%u is not from glGenVertexArrays", name);
    return NULL;
}

void gl_bind_vertex_array(struct gl_context *ctx, GLuint array)
{
    struct vertex_array_object *object = vertex_array_for_binding(ctx, array);
    if (object && object != ctx->draw.arrays.bound)
        arrays_bind(&ctx->draw, object);
}

void gl_bind_vertex_array_apple(struct gl_context *ctx, GLuint array)
{
    if (!arrays_find(&ctx->draw, array)) {
        struct vertex_array_object *object = create(ctx, array);
        if (!object)
            return;
        object->takes_addresses = true;
    }
    gl_bind_vertex_array(ctx, array);
}

GLboolean gl_is_vertex_array(struct gl_context *ctx, GLuint array)
{
    return names_find(&ctx->draw.arrays.objects, array) != NULL;
}

void gl_delete_vertex_arrays(struct gl_context *ctx, GLsizei n, const GLuint *arrays)
{
    if (!check_count(ctx, n))
        return;
    for (GLsizei i = 0; arrays && i < n; i++) {
        struct vertex_array_object *object = names_find(&ctx->draw.arrays.objects, arrays[i]);
        names_remove(&ctx->draw.arrays.objects, arrays[i]);
        if (!object)
            continue;
        if (object == ctx->draw.arrays.bound)
            arrays_bind(&ctx->draw, &ctx->draw.arrays.default_object);
        vertex_array_destroy(object);
    }
}

static void enable_named(struct gl_context *ctx, GLuint name, GLuint index, bool enabled)
{
    struct vertex_array_object *object = vertex_array_named(ctx, name);
    if (!object || !arrays_check_generic_index(ctx, index))
        return;
    attribute_mask bit = ATTRIBUTE_BIT(ATTRIBUTE_GENERIC_0 + index);
    if (object == ctx->draw.arrays.bound)
        arrays_enable(&ctx->draw, ATTRIBUTE_GENERIC_0 + index, enabled);
    else
        object->enabled = enabled ? object->enabled | bit : object->enabled & ~bit;
}

void gl_enable_vertex_array_attrib(struct gl_context *ctx, GLuint vaobj, GLuint index)
{
    enable_named(ctx, vaobj, index, true);
}

void gl_disable_vertex_array_attrib(struct gl_context *ctx, GLuint vaobj, GLuint index)
{
    enable_named(ctx, vaobj, index, false);
}

void gl_vertex_array_element_buffer(struct gl_context *ctx, GLuint vaobj, GLuint buffer)
{
    struct vertex_array_object *object = vertex_array_named(ctx, vaobj);
    struct buffer_object *elements = object && buffer ? buffer_named(ctx, buffer) : NULL;
    if (object && (elements || !buffer))
        buffer_reference(&object->elements, elements);
}
