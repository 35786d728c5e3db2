/* The calls of ARB_vertex_attrib_binding. Each has a form for the bound object and one that takes a name. They share a
 * function that takes the object, or NULL after an error. */
#include "frontend/api/buffer/bindings.h"
#include "frontend/api/context/checks.h"
#include "frontend/api/vertex_array/array_pointers.h"
#include "frontend/api/vertex_array/objects.h"
#include "frontend/draw/bindings/arrays.h"
#include "frontend/objects/vertex_array/vertex_bindings.h"

static void apply(struct gl_context *ctx, struct vertex_array_object *object)
{
    vertex_array_apply_bindings(object);
    if (object == ctx->draw.arrays.bound)
        arrays_changed(&ctx->draw);
}

struct format_arguments {
    GLint size;
    GLenum type;
    bool normalized, integer;
    GLuint offset;
};

static void set_format(struct gl_context *ctx, struct vertex_array_object *object, GLuint index,
                       struct format_arguments given)
{
    if (!object || !arrays_check_generic_index(ctx, index) ||
        !arrays_check_generic_format(ctx, given.size, given.type, given.normalized, given.integer))
        return;
    if (given.offset > MAX_RELATIVE_OFFSET) {
        gl_error(ctx, GL_INVALID_VALUE, "the offset %u is above GL_MAX_VERTEX_ATTRIB_RELATIVE_OFFSET", given.offset);
        return;
    }
    bool bgra = given.size == GL_BGRA;
    vertex_array_bindings(object)->attributes[index].offset = (uint16_t)given.offset;
    object->arrays[ATTRIBUTE_GENERIC_0 + index].format =
        (struct array_format){given.type, bgra ? 4 : given.size, given.normalized, bgra, given.integer};
    apply(ctx, object);
}

void gl_vertex_attrib_format(struct gl_context *ctx, GLuint attribindex, GLint size, GLenum type, GLboolean normalized,
                             GLuint relativeoffset)
{
    set_format(ctx, vertex_array_bound(ctx), attribindex,
               (struct format_arguments){size, type, normalized, false, relativeoffset});
}

void gl_vertex_array_attrib_format(struct gl_context *ctx, GLuint vaobj, GLuint attribindex, GLint size, GLenum type,
                                   GLboolean normalized, GLuint relativeoffset)
{
    set_format(ctx, vertex_array_named(ctx, vaobj), attribindex,
               (struct format_arguments){size, type, normalized, false, relativeoffset});
}

void gl_vertex_attrib_i_format(struct gl_context *ctx, GLuint attribindex, GLint size, GLenum type,
                               GLuint relativeoffset)
{
    set_format(ctx, vertex_array_bound(ctx), attribindex,
               (struct format_arguments){size, type, false, true, relativeoffset});
}

void gl_vertex_array_attrib_i_format(struct gl_context *ctx, GLuint vaobj, GLuint attribindex, GLint size, GLenum type,
                                     GLuint relativeoffset)
{
    set_format(ctx, vertex_array_named(ctx, vaobj), attribindex,
               (struct format_arguments){size, type, false, true, relativeoffset});
}

static void set_binding(struct gl_context *ctx, struct vertex_array_object *object, GLuint index, GLuint binding)
{
    if (!object || !arrays_check_generic_index(ctx, index) || !arrays_check_generic_index(ctx, binding))
        return;
    vertex_array_bindings(object)->attributes[index].binding = (uint16_t)binding;
    apply(ctx, object);
}

void gl_vertex_attrib_binding(struct gl_context *ctx, GLuint attribindex, GLuint bindingindex)
{
    set_binding(ctx, vertex_array_bound(ctx), attribindex, bindingindex);
}

void gl_vertex_array_attrib_binding(struct gl_context *ctx, GLuint vaobj, GLuint attribindex, GLuint bindingindex)
{
    set_binding(ctx, vertex_array_named(ctx, vaobj), attribindex, bindingindex);
}

static void set_divisor(struct gl_context *ctx, struct vertex_array_object *object, GLuint binding, GLuint divisor)
{
    if (!object || !arrays_check_generic_index(ctx, binding))
        return;
    vertex_array_bindings(object)->sources[binding].divisor = divisor;
    apply(ctx, object);
}

void gl_vertex_binding_divisor(struct gl_context *ctx, GLuint bindingindex, GLuint divisor)
{
    set_divisor(ctx, vertex_array_bound(ctx), bindingindex, divisor);
}

void gl_vertex_array_binding_divisor(struct gl_context *ctx, GLuint vaobj, GLuint bindingindex, GLuint divisor)
{
    set_divisor(ctx, vertex_array_named(ctx, vaobj), bindingindex, divisor);
}

static void set_buffer(struct gl_context *ctx, struct vertex_array_object *object, GLuint index, GLuint name,
                       GLintptr offset, GLsizei stride)
{
    if (!object || !arrays_check_generic_index(ctx, index))
        return;
    if (offset < 0 || stride < 0) {
        gl_error(ctx, GL_INVALID_VALUE, "the offset or the stride is negative");
        return;
    }
    if (name && !names_entry(&ctx->core.share->buffers, name)) {
        gl_error(ctx, GL_INVALID_OPERATION, "%u is not from glGenBuffers", name);
        return;
    }
    struct buffer_object *buffer = name ? buffer_for_binding(ctx, name) : NULL;
    if (name && !buffer)
        return;
    struct vertex_binding *binding = &vertex_array_bindings(object)->sources[index];
    buffer_reference(&binding->buffer, buffer);
    binding->offset = (uintptr_t)offset;
    binding->is_address = false;
    binding->stride = (uint32_t)stride;
    apply(ctx, object);
}

void gl_bind_vertex_buffer(struct gl_context *ctx, GLuint bindingindex, GLuint buffer, GLintptr offset, GLsizei stride)
{
    set_buffer(ctx, vertex_array_bound(ctx), bindingindex, buffer, offset, stride);
}

void gl_vertex_array_vertex_buffer(struct gl_context *ctx, GLuint vaobj, GLuint bindingindex, GLuint buffer,
                                   GLintptr offset, GLsizei stride)
{
    set_buffer(ctx, vertex_array_named(ctx, vaobj), bindingindex, buffer, offset, stride);
}

/* An error in one binding leaves that one out. */
static void set_buffers(struct gl_context *ctx, struct vertex_array_object *object, GLuint first, GLsizei count,
                        const GLuint *buffers, const GLintptr *offsets, const GLsizei *strides)
{
    if (!object || !check_binding_span(ctx, first, count, MAX_GENERIC_ATTRIBUTES))
        return;
    for (GLuint i = 0; i < (GLuint)count; i++) {
        if (!buffers)
            set_buffer(ctx, object, first + i, 0, 0, sizeof(vec4));
        else if (offsets && strides && (!buffers[i] || buffer_named(ctx, buffers[i])))
            set_buffer(ctx, object, first + i, buffers[i], offsets[i], strides[i]);
    }
}

void gl_bind_vertex_buffers(struct gl_context *ctx, GLuint first, GLsizei count, const GLuint *buffers,
                            const GLintptr *offsets, const GLsizei *strides)
{
    set_buffers(ctx, vertex_array_bound(ctx), first, count, buffers, offsets, strides);
}

void gl_vertex_array_vertex_buffers(struct gl_context *ctx, GLuint vaobj, GLuint first, GLsizei count,
                                    const GLuint *buffers, const GLintptr *offsets, const GLsizei *strides)
{
    set_buffers(ctx, vertex_array_named(ctx, vaobj), first, count, buffers, offsets, strides);
}
