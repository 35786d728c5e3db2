/* glDrawArrays, glDrawElements and their relatives (GL 2.1, section 2.8). */
#include "frontend/api/buffer/access.h"
#include "frontend/api/context/checks.h"
#include "frontend/legacy/list/array_elements.h"

static bool check_mode_and_count(struct gl_context *ctx, GLenum mode, GLsizei count)
{
    if (!primitive_mode_is_valid(mode) || (mode >= GL_QUADS && !(ctx->core.api & API_GL))) {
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

void gl_array_element(struct gl_context *ctx, GLint i)
{
    if (i < 0) {
        gl_error(ctx, GL_INVALID_VALUE, "the index %d is negative", i);
        return;
    }
    if (check_arrays_unmapped(ctx))
        array_element_send(&ctx->legacy, i);
}

static void run_draw(struct gl_context *ctx, const struct array_draw *draw)
{
    if (!check_arrays_unmapped(ctx))
        return;
    if (ctx->legacy.lists.name)
        list_array_draw(&ctx->legacy, draw);
    if (ctx->legacy.immediate.inside) {
        dispatch_refuse(ctx->core.call);
        return;
    }
    if (ctx->legacy.lists.mode != GL_COMPILE)
        draw_arrays(&ctx->draw, draw);
}

static void run_indexed_draw(struct gl_context *ctx, GLenum mode, struct index_source indices, GLint base_vertex)
{
    struct buffer_object *elements = ctx->draw.arrays.bound->elements;
    if (!elements) {
        if (!pointer_is_address(indices.data))
            indices = (struct index_source){0};
        run_draw(ctx, &(struct array_draw){.mode = mode, .indices = indices, .bias = base_vertex});
        return;
    }
    if (!buffer_check_unmapped(ctx, elements))
        return;
    /* GL names no error for indices past the end of the buffer. Those that are there are drawn. */
    uintptr_t offset = (uintptr_t)indices.data;
    size_t room = offset < elements->size ? elements->size - offset : 0;
    if ((uint64_t)indices.count * indices.size > room)
        indices.count = (uint32_t)(room / indices.size);
    run_draw(ctx, &(struct array_draw){mode, indices, base_vertex, elements});
}

static bool check_first(struct gl_context *ctx, GLint first)
{
    if (first < 0)
        gl_error(ctx, GL_INVALID_VALUE, "the first vertex %d is negative", first);
    return first >= 0;
}

void gl_draw_arrays(struct gl_context *ctx, GLenum mode, GLint first, GLsizei count)
{
    if (check_mode_and_count(ctx, mode, count) && check_first(ctx, first))
        run_draw(ctx, &(struct array_draw){mode, {.count = (uint32_t)count}, first, NULL});
}

void gl_draw_elements_base_vertex(struct gl_context *ctx, GLenum mode, GLsizei count, GLenum type, const void *indices,
                                  GLint basevertex)
{
    uint32_t size = check_mode_and_count(ctx, mode, count) ? check_index_type(ctx, type) : 0;
    if (size)
        run_indexed_draw(ctx, mode, (struct index_source){indices, size, (uint32_t)count}, basevertex);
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
