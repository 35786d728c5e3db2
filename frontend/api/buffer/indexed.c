#include "frontend/api/buffer/indexed.h"

#include "frontend/api/buffer/bindings.h"
#include "frontend/api/context/checks.h"
#include "frontend/api/transform_feedback/objects.h"
#include "frontend/draw/bindings/buffers.h"
#include "frontend/objects/vertex_array/vertex_bindings.h"

/* Returns 0 after an error. */
static GLuint binding_count(struct gl_context *ctx, GLenum target)
{
    if (target == GL_UNIFORM_BUFFER)
        return MAX_UNIFORM_BUFFER_BINDINGS;
    return check_enum(ctx, target == GL_TRANSFORM_FEEDBACK_BUFFER, "the target", target) ? MAX_FEEDBACK_BUFFERS : 0;
}

/* Returns NULL after an error. */
static struct buffer_range *indexed_binding(struct gl_context *ctx, GLenum target, GLuint index)
{
    bool uniform = target == GL_UNIFORM_BUFFER;
    GLuint count = binding_count(ctx, target);
    if (!count)
        return NULL;
    if (index >= count) {
        gl_error(ctx, GL_INVALID_VALUE, "%s has no binding %u", gl_enum_name(target), index);
        return NULL;
    }
    return uniform ? &ctx->draw.uniform_buffers.bindings[index] : &ctx->draw.transform_feedback.bound->buffers[index];
}

static bool check_alignment(struct gl_context *ctx, GLenum target, GLintptr offset, GLsizeiptr size)
{
    bool uniform = target == GL_UNIFORM_BUFFER;
    GLint alignment = uniform ? ctx->core.limits.uniform_buffer_alignment : 4;
    if (offset < 0 || offset % alignment != 0)
        gl_error(ctx, GL_INVALID_VALUE, "the offset %td is negative, or no multiple of %d", (ptrdiff_t)offset,
                 alignment);
    else if (!uniform && size % alignment != 0)
        gl_error(ctx, GL_INVALID_VALUE, "the size %td is no multiple of %d", (ptrdiff_t)size, alignment);
    else
        return true;
    return false;
}

/* A size of 0 stands for the rest of the buffer. The range may reach past its end. */
static void bind_range(struct gl_context *ctx, GLenum target, GLuint index, GLuint name, GLintptr offset,
                       GLsizeiptr size)
{
    if (target == GL_TRANSFORM_FEEDBACK_BUFFER && ctx->draw.transform_feedback.bound->active) {
        gl_error(ctx, GL_INVALID_OPERATION, "transform feedback is active");
        return;
    }
    struct buffer_range *binding = indexed_binding(ctx, target, index);
    struct buffer_range range = {0};
    if (!binding || (name && !check_alignment(ctx, target, offset, size)))
        return;
    if (name) {
        range = (struct buffer_range){buffer_for_binding(ctx, name), (size_t)offset, (size_t)size};
        if (!range.buffer)
            return;
    }
    if (target == GL_UNIFORM_BUFFER) {
        buffers_bind_uniforms(&ctx->draw, index, range);
        buffer_reference(&ctx->buffers.uniform, range.buffer);
    } else {
        buffer_range_set(binding, range);
        buffer_reference(&ctx->buffers.transform_feedback, range.buffer);
    }
}

void gl_bind_buffer_base(struct gl_context *ctx, GLenum target, GLuint index, GLuint buffer)
{
    bind_range(ctx, target, index, buffer, 0, 0);
}

void gl_bind_buffer_range(struct gl_context *ctx, GLenum target, GLuint index, GLuint buffer, GLintptr offset,
                          GLsizeiptr size)
{
    if (buffer && size <= 0)
        gl_error(ctx, GL_INVALID_VALUE, "the size %td is not positive", (ptrdiff_t)size);
    else
        bind_range(ctx, target, index, buffer, offset, size);
}

/* ARB_multi_bind: as the single calls, but no buffer is created and the target's general binding stays. An error leaves
 * out only its own binding. Without `sizes`, each buffer is bound whole. */
static void bind_span(struct gl_context *ctx, GLenum target, GLuint first, GLsizei count, const GLuint *buffers,
                      const GLintptr *offsets, const GLsizeiptr *sizes)
{
    GLuint limit = binding_count(ctx, target);
    if (!limit || !check_binding_span(ctx, first, count, limit))
        return;
    struct buffer_object **general = buffer_binding_for_target(ctx, target);
    struct buffer_object *displaced = *general;
    *general = NULL;
    for (GLuint i = 0; i < (GLuint)count; i++) {
        GLuint name = buffers ? buffers[i] : 0;
        if (name && !buffer_named(ctx, name))
            continue;
        if (name && sizes)
            gl_bind_buffer_range(ctx, target, first + i, name, offsets[i], sizes[i]);
        else
            gl_bind_buffer_base(ctx, target, first + i, name);
    }
    buffer_reference(general, NULL);
    *general = displaced;
}

void gl_bind_buffers_base(struct gl_context *ctx, GLenum target, GLuint first, GLsizei count, const GLuint *buffers)
{
    bind_span(ctx, target, first, count, buffers, NULL, NULL);
}

void gl_bind_buffers_range(struct gl_context *ctx, GLenum target, GLuint first, GLsizei count, const GLuint *buffers,
                           const GLintptr *offsets, const GLsizeiptr *sizes)
{
    if (buffers && (!offsets || !sizes))
        gl_error(ctx, GL_INVALID_VALUE, "the offsets or the sizes are null");
    else
        bind_span(ctx, target, first, count, buffers, offsets, sizes);
}

void gl_bind_buffer_offset_ext(struct gl_context *ctx, GLenum target, GLuint index, GLuint buffer, GLintptr offset)
{
    if (check_enum(ctx, target == GL_TRANSFORM_FEEDBACK_BUFFER, "the target", target))
        bind_range(ctx, target, index, buffer, offset, 0);
}

/* Returns NULL after an error. */
static struct buffer_range *capture_binding(struct gl_context *ctx, struct transform_feedback *object, GLuint index)
{
    if (object && index >= MAX_FEEDBACK_BUFFERS)
        gl_error(ctx, GL_INVALID_VALUE, "transform feedback has no binding %u", index);
    return object && index < MAX_FEEDBACK_BUFFERS ? &object->buffers[index] : NULL;
}

static void bind_to_named(struct gl_context *ctx, GLuint xfb, GLuint index, GLuint name, GLintptr offset,
                          GLsizeiptr size)
{
    struct transform_feedback *object = transform_feedback_named(ctx, xfb);
    struct buffer_range *binding = capture_binding(ctx, object, index);
    struct buffer_range range = {names_find(&ctx->core.share->buffers, name), (size_t)offset, (size_t)size};
    if (!binding || !check_alignment(ctx, GL_TRANSFORM_FEEDBACK_BUFFER, offset, size))
        return;
    if (name && !range.buffer)
        gl_error(ctx, GL_INVALID_VALUE, "%u does not name a buffer", name);
    else if (object->active)
        gl_error(ctx, GL_INVALID_OPERATION, "transform feedback is active");
    else
        buffer_range_set(binding, name ? range : (struct buffer_range){0});
}

void gl_transform_feedback_buffer_base(struct gl_context *ctx, GLuint xfb, GLuint index, GLuint buffer)
{
    bind_to_named(ctx, xfb, index, buffer, 0, 0);
}

void gl_transform_feedback_buffer_range(struct gl_context *ctx, GLuint xfb, GLuint index, GLuint buffer,
                                        GLintptr offset, GLsizeiptr size)
{
    if (size <= 0)
        gl_error(ctx, GL_INVALID_VALUE, "the size %td is not positive", (ptrdiff_t)size);
    else
        bind_to_named(ctx, xfb, index, buffer, offset, size);
}

void gl_get_transform_feedbacki(struct gl_context *ctx, GLuint xfb, GLenum pname, GLuint index, GLint *param)
{
    const struct buffer_range *range = capture_binding(ctx, transform_feedback_named(ctx, xfb), index);
    if (range && check_enum(ctx, pname == GL_TRANSFORM_FEEDBACK_BUFFER_BINDING, "the parameter", pname) && param)
        *param = (GLint)buffer_name(range->buffer);
}

void gl_get_transform_feedbacki_64(struct gl_context *ctx, GLuint xfb, GLenum pname, GLuint index, GLint64 *param)
{
    const struct buffer_range *range = capture_binding(ctx, transform_feedback_named(ctx, xfb), index);
    bool start = pname == GL_TRANSFORM_FEEDBACK_BUFFER_START;
    if (range && check_enum(ctx, start || pname == GL_TRANSFORM_FEEDBACK_BUFFER_SIZE, "the parameter", pname) && param)
        *param = (GLint64)(start ? range->offset : range->size);
}

static bool get_vertex_binding(struct gl_context *ctx, GLenum name, GLuint index, struct gl_results results)
{
    static const GLenum names[] = {GL_VERTEX_BINDING_BUFFER, GL_VERTEX_BINDING_OFFSET, GL_VERTEX_BINDING_STRIDE,
                                   GL_VERTEX_BINDING_DIVISOR};
    for (size_t i = 0; ctx->core.api & API_GL30 && i < COUNT_OF(names); i++) {
        if (names[i] != name)
            continue;
        if (index >= MAX_GENERIC_ATTRIBUTES) {
            gl_error(ctx, GL_INVALID_VALUE, "index %u is not below GL_MAX_VERTEX_ATTRIB_BINDINGS", index);
            return true;
        }
        const struct vertex_binding *binding = &vertex_array_bindings(ctx->draw.arrays.bound)->sources[index];
        uint64_t values[] = {buffer_name(binding->buffer), binding->offset, binding->stride, binding->divisor};
        results_set_int(results, 0, (GLint64)values[i]);
        return true;
    }
    return false;
}

bool buffers_get_indexed(struct gl_context *ctx, GLenum name, GLuint index, struct gl_results results)
{
    enum { BINDING, START, SIZE, PROPERTY_COUNT };
    static const struct {
        GLenum target, names[PROPERTY_COUNT];
    } targets[] = {
        {GL_UNIFORM_BUFFER, {GL_UNIFORM_BUFFER_BINDING, GL_UNIFORM_BUFFER_START, GL_UNIFORM_BUFFER_SIZE}},
        {GL_TRANSFORM_FEEDBACK_BUFFER,
         {GL_TRANSFORM_FEEDBACK_BUFFER_BINDING, GL_TRANSFORM_FEEDBACK_BUFFER_START, GL_TRANSFORM_FEEDBACK_BUFFER_SIZE}},
    };
    for (size_t i = 0; ctx->core.api & API_MODERN && i < COUNT_OF(targets); i++) {
        for (size_t property = 0; property < PROPERTY_COUNT; property++) {
            if (targets[i].names[property] != name)
                continue;
            const struct buffer_range *range = indexed_binding(ctx, targets[i].target, index);
            if (range) {
                size_t values[] = {
                    [BINDING] = buffer_name(range->buffer), [START] = range->offset, [SIZE] = range->size};
                results_set_int(results, 0, (GLint64)values[property]);
            }
            return true;
        }
    }
    return get_vertex_binding(ctx, name, index, results);
}
