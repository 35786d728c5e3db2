/* glDrawArrays, glDrawElements and their relatives (GL 3.3, section 2.8). */
#include "frontend/api/buffer/access.h"
#include "frontend/api/context/checks.h"
#include "frontend/api/vertex_array/array_pointers.h"
#include "frontend/legacy/list/array_elements.h"

static bool check_mode_and_count(struct gl_context *ctx, GLenum mode, GLsizei count)
{
    if (mode >= GL_QUADS && !mode_set_has(modes_of_api(ctx->core.api), mode)) {
        gl_error_enum(ctx, "the mode", mode);
        return false;
    }
    return check_count(ctx, count);
}

/* The size of an index, or 0 after an error. */
static uint32_t check_index_type(struct gl_context *ctx, GLenum type)
{
    if (type == GL_UNSIGNED_BYTE || type == GL_UNSIGNED_SHORT || type == GL_UNSIGNED_INT)
        return array_type_size(type);
    gl_error_enum(ctx, "the type", type);
    return 0;
}

static bool check_arrays_unmapped(struct gl_context *ctx)
{
    const struct vertex_array_object *object = ctx->draw.arrays.bound;
    for (attribute_mask enabled = object->enabled; enabled;) {
        const struct buffer_object *buffer = object->arrays[attribute_take(&enabled)].buffer;
        if (buffer && !buffer_check_unmapped(ctx, buffer))
            return false;
    }
    return true;
}

static struct restart restart_for(const struct array_state *arrays, uint32_t index_size)
{
    uint32_t largest = largest_index(index_size);
    if (arrays->restart_at_largest)
        return (struct restart){true, largest};
    return (struct restart){arrays->restart && arrays->restart_index <= largest, arrays->restart_index};
}

void gl_array_element(struct gl_context *ctx, GLint i)
{
    struct restart restart = restart_for(&ctx->draw.arrays, sizeof i);
    if (restart.enabled && restart.index == (GLuint)i)
        array_element_restart(&ctx->legacy);
    else if (i < 0)
        gl_error(ctx, GL_INVALID_VALUE, "the index %d is negative", i);
    else if (check_arrays_unmapped(ctx))
        array_element_send(&ctx->legacy, i);
}

/* OpenGL ES 3.0 captures only draws whose vertices it can count, and only if they all fit. */
static void run_counted_draw(struct gl_context *ctx, const struct array_draw *draw)
{
    struct transform_feedback *object = ctx->draw.transform_feedback.bound;
    uint64_t vertices = primitive_list_length(object->mode, draw->indices.count) * ((uint64_t)draw->more_instances + 1);
    if (draw->indices.size)
        gl_error(ctx, GL_INVALID_OPERATION, "transform feedback is active, and the draw has indices");
    else if (vertices > object->room)
        gl_error(ctx, GL_INVALID_OPERATION, "the vertices do not fit the transform feedback buffers");
    else if (draw_arrays(&ctx->draw, draw))
        object->room -= vertices;
}

static void run_draw(struct gl_context *ctx, struct array_draw *draw, uint32_t instances)
{
    if (!check_arrays_unmapped(ctx) || (ctx->core.api & API_CORE && !arrays_check_object(ctx)))
        return;
    /* With no instances, the state is still checked. */
    if (instances)
        draw->more_instances = instances - 1;
    else
        draw->indices.count = 0;
    if (ctx->legacy.lists.name)
        list_array_draw(&ctx->legacy, draw);
    if (ctx->legacy.immediate.inside)
        dispatch_refuse(ctx->core.call);
    else if (ctx->core.api & API_ES3 && ctx->draw.transform_feedback.capturing)
        run_counted_draw(ctx, draw);
    else if (ctx->legacy.lists.mode != GL_COMPILE)
        draw_arrays(&ctx->draw, draw);
}

static void run_indexed_draw(struct gl_context *ctx, GLenum mode, struct index_source indices, GLint base_vertex,
                             uint32_t instances)
{
    const struct array_state *arrays = &ctx->draw.arrays;
    struct array_draw draw = {
        .mode = mode, .indices = indices, .bias = base_vertex, .elements = arrays->bound->elements};
    if (draw.elements) {
        if (!buffer_check_unmapped(ctx, draw.elements))
            return;
        /* GL names no error for indices past the end of the buffer. Those that are there are drawn. */
        uintptr_t offset = (uintptr_t)indices.data;
        size_t room = offset < draw.elements->size ? draw.elements->size - offset : 0;
        if ((uint64_t)indices.count * indices.size > room)
            draw.indices.count = (uint32_t)(room / indices.size);
    } else if (!pointer_is_address(indices.data)) {
        draw.indices.count = 0;
    }
    if (arrays->restart || arrays->restart_at_largest)
        draw.restart = restart_for(arrays, indices.size);
    run_draw(ctx, &draw, instances);
}

static bool check_first(struct gl_context *ctx, GLint first)
{
    if (first < 0)
        gl_error(ctx, GL_INVALID_VALUE, "the first vertex %d is negative", first);
    return first >= 0;
}

void gl_draw_arrays_instanced(struct gl_context *ctx, GLenum mode, GLint first, GLsizei count, GLsizei instancecount)
{
    if (check_mode_and_count(ctx, mode, count) && check_first(ctx, first) && check_count(ctx, instancecount))
        run_draw(ctx, &(struct array_draw){.mode = mode, .indices.count = (uint32_t)count, .bias = first},
                 (uint32_t)instancecount);
}

void gl_draw_arrays(struct gl_context *ctx, GLenum mode, GLint first, GLsizei count)
{
    gl_draw_arrays_instanced(ctx, mode, first, count, 1);
}

void gl_draw_elements_instanced_base_vertex(struct gl_context *ctx, GLenum mode, GLsizei count, GLenum type,
                                            const void *indices, GLsizei instancecount, GLint basevertex)
{
    uint32_t size = check_mode_and_count(ctx, mode, count) ? check_index_type(ctx, type) : 0;
    if (size && check_count(ctx, instancecount))
        run_indexed_draw(ctx, mode, (struct index_source){indices, size, (uint32_t)count}, basevertex,
                         (uint32_t)instancecount);
}

void gl_draw_elements_instanced(struct gl_context *ctx, GLenum mode, GLsizei count, GLenum type, const void *indices,
                                GLsizei instancecount)
{
    gl_draw_elements_instanced_base_vertex(ctx, mode, count, type, indices, instancecount, 0);
}

void gl_draw_elements_base_vertex(struct gl_context *ctx, GLenum mode, GLsizei count, GLenum type, const void *indices,
                                  GLint basevertex)
{
    gl_draw_elements_instanced_base_vertex(ctx, mode, count, type, indices, 1, basevertex);
}

void gl_draw_elements(struct gl_context *ctx, GLenum mode, GLsizei count, GLenum type, const void *indices)
{
    gl_draw_elements_base_vertex(ctx, mode, count, type, indices, 0);
}

/* Games give wrong ranges, and a scan of the indices is cheap, so the range is only checked. */
void gl_draw_range_elements_base_vertex(struct gl_context *ctx, GLenum mode, GLuint start, GLuint end, GLsizei count,
                                        GLenum type, const void *indices, GLint basevertex)
{
    if (end < start)
        gl_error(ctx, GL_INVALID_VALUE, "the range ends at %u, before its start %u", end, start);
    else
        gl_draw_elements_base_vertex(ctx, mode, count, type, indices, basevertex);
}

void gl_draw_range_elements(struct gl_context *ctx, GLenum mode, GLuint start, GLuint end, GLsizei count, GLenum type,
                            const void *indices)
{
    gl_draw_range_elements_base_vertex(ctx, mode, start, end, count, type, indices, 0);
}

/* An error in any of the draws stops them all. */
static bool check_multi_draw(struct gl_context *ctx, GLenum mode, const GLsizei *counts, const void *starts,
                             GLsizei draws)
{
    if (!check_mode_and_count(ctx, mode, draws) || (draws > 0 && (!counts || !starts)))
        return false;
    for (GLsizei i = 0; i < draws; i++)
        if (!check_mode_and_count(ctx, mode, counts[i]))
            return false;
    return true;
}

void gl_multi_draw_arrays(struct gl_context *ctx, GLenum mode, const GLint *first, const GLsizei *count,
                          GLsizei drawcount)
{
    if (!check_multi_draw(ctx, mode, count, first, drawcount))
        return;
    for (GLsizei i = 0; i < drawcount; i++)
        gl_draw_arrays(ctx, mode, first[i], count[i]);
}

void gl_multi_draw_elements_base_vertex(struct gl_context *ctx, GLenum mode, const GLsizei *count, GLenum type,
                                        const void *const *indices, GLsizei drawcount, const GLint *basevertex)
{
    if (!check_multi_draw(ctx, mode, count, indices, drawcount) || !check_index_type(ctx, type))
        return;
    for (GLsizei i = 0; i < drawcount; i++)
        gl_draw_elements_base_vertex(ctx, mode, count[i], type, indices[i], basevertex ? basevertex[i] : 0);
}

void gl_multi_draw_elements(struct gl_context *ctx, GLenum mode, const GLsizei *count, GLenum type,
                            const void *const *indices, GLsizei drawcount)
{
    gl_multi_draw_elements_base_vertex(ctx, mode, count, type, indices, drawcount, NULL);
}

void gl_draw_transform_feedback(struct gl_context *ctx, GLenum mode, GLuint id)
{
    struct transform_feedback_state *state = &ctx->draw.transform_feedback;
    const struct transform_feedback *object = id ? names_find(&state->objects, id) : &state->default_object;
    if (!check_mode_and_count(ctx, mode, 0))
        return;
    if (!object && !names_entry(&state->objects, id))
        gl_error(ctx, GL_INVALID_VALUE, "%u does not name a transform feedback object", id);
    else if (!object || !object->has_ended)
        gl_error(ctx, GL_INVALID_OPERATION, "transform feedback has never ended with object %u bound", id);
    else if (check_arrays_unmapped(ctx) && arrays_check_object(ctx))
        draw_captured_vertices(&ctx->draw, mode, object);
}
