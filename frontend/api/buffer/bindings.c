/* The names of buffer objects, their bindings and their parameters (GL 2.1, section 2.9). */
#include "frontend/api/buffer/bindings.h"

#include "frontend/api/context/checks.h"
#include "frontend/draw/bindings/arrays.h"
#include "frontend/draw/bindings/buffers.h"

struct buffer_object **buffer_binding_for_target(struct gl_context *ctx, GLenum target)
{
    if (target == GL_ARRAY_BUFFER)
        return &ctx->buffers.array;
    if (target == GL_ELEMENT_ARRAY_BUFFER)
        return &ctx->draw.arrays.bound->elements;
    static const struct {
        GLenum target;
        enum gl_api apis;
        size_t offset;
    } targets[] = {
        {GL_UNIFORM_BUFFER, API_MODERN, offsetof(struct buffer_bindings, uniform)},
        {GL_PIXEL_PACK_BUFFER, API_GL | API_ES3, offsetof(struct buffer_bindings, pixel_pack)},
        {GL_PIXEL_UNPACK_BUFFER, API_GL | API_ES3, offsetof(struct buffer_bindings, pixel_unpack)},
        {GL_COPY_READ_BUFFER, API_GL | API_ES3, offsetof(struct buffer_bindings, copy_read)},
        {GL_COPY_WRITE_BUFFER, API_GL | API_ES3, offsetof(struct buffer_bindings, copy_write)},
        {GL_TEXTURE_BUFFER, API_GL30, offsetof(struct buffer_bindings, texture)},
        {GL_TRANSFORM_FEEDBACK_BUFFER, API_MODERN, offsetof(struct buffer_bindings, transform_feedback)},
        {GL_QUERY_BUFFER, API_GL30, offsetof(struct buffer_bindings, query)},
    };
    for (size_t i = 0; i < COUNT_OF(targets); i++)
        if (targets[i].target == target && targets[i].apis & ctx->core.api)
            return (struct buffer_object **)(void *)((char *)&ctx->buffers + targets[i].offset);
    gl_error_enum(ctx, "the target", target);
    return NULL;
}

struct buffer_object *buffer_bound_to(struct gl_context *ctx, GLenum target)
{
    struct buffer_object **binding = buffer_binding_for_target(ctx, target);
    if (binding && !*binding)
        gl_error(ctx, GL_INVALID_OPERATION, "no buffer is bound to %s", gl_enum_name(target));
    return binding ? *binding : NULL;
}

struct buffer_object *buffer_named(struct gl_context *ctx, GLuint name)
{
    struct buffer_object *buffer = names_find(&ctx->core.share->buffers, name);
    if (!buffer)
        gl_error(ctx, GL_INVALID_OPERATION, "%u does not name a buffer", name);
    return buffer;
}

void gl_create_buffers(struct gl_context *ctx, GLsizei n, GLuint *buffers)
{
    bool named = generate_names(ctx, &ctx->core.share->buffers, n, buffers);
    for (GLsizei i = 0; named && i < n; i++)
        buffer_create(&ctx->core, buffers[i]);
}

void gl_gen_buffers(struct gl_context *ctx, GLsizei n, GLuint *buffers)
{
    generate_names(ctx, &ctx->core.share->buffers, n, buffers);
}

struct buffer_object *buffer_for_binding(struct gl_context *ctx, GLuint name)
{
    struct buffer_object *object = names_find(&ctx->core.share->buffers, name);
    if (object)
        return object;
    if (ctx->core.api & API_CORE && !names_entry(&ctx->core.share->buffers, name)) {
        gl_error(ctx, GL_INVALID_OPERATION, "%u is not from glGenBuffers", name);
        return NULL;
    }
    return buffer_create(&ctx->core, name);
}

void gl_bind_buffer(struct gl_context *ctx, GLenum target, GLuint buffer)
{
    struct buffer_object **binding = buffer_binding_for_target(ctx, target);
    if (!binding)
        return;
    struct buffer_object *object = names_find(&ctx->core.share->buffers, buffer);
    if (buffer && !object && !(object = buffer_for_binding(ctx, buffer)))
        return;
    buffer_reference(binding, object);
}

GLboolean gl_is_buffer(struct gl_context *ctx, GLuint buffer)
{
    return names_find(&ctx->core.share->buffers, buffer) != NULL;
}

/* NULL stands for every buffer. */
static void unbind(struct buffer_bindings *bindings, const struct buffer_object *buffer)
{
    struct buffer_object **all[] = {&bindings->array,     &bindings->pixel_pack,         &bindings->pixel_unpack,
                                    &bindings->copy_read, &bindings->copy_write,         &bindings->texture,
                                    &bindings->uniform,   &bindings->transform_feedback, &bindings->query};
    for (size_t i = 0; i < COUNT_OF(all); i++)
        if (!buffer || *all[i] == buffer)
            buffer_reference(all[i], NULL);
}

void gl_delete_buffers(struct gl_context *ctx, GLsizei n, const GLuint *buffers)
{
    if (!check_count(ctx, n))
        return;
    for (GLsizei i = 0; buffers && i < n; i++) {
        struct buffer_object *buffer = names_find(&ctx->core.share->buffers, buffers[i]);
        names_remove(&ctx->core.share->buffers, buffers[i]);
        if (!buffer)
            continue;
        buffer->mapping = (struct buffer_mapping){0};
        unbind(&ctx->buffers, buffer);
        arrays_detach_buffer(&ctx->draw, buffer);
        buffers_detach(&ctx->draw, buffer);
        buffer_reference(&buffer, NULL);
    }
}

static void get_parameter(struct gl_context *ctx, const struct buffer_object *buffer, GLenum pname,
                          struct gl_results results)
{
    if (!buffer)
        return;
    const struct {
        GLenum name;
        enum gl_api apis;
        size_t value;
    } parameters[] = {
        {GL_BUFFER_SIZE, API_ALL, buffer->size},
        {GL_BUFFER_USAGE, API_ALL, buffer->immutable ? GL_DYNAMIC_DRAW : buffer->usage},
        {GL_BUFFER_IMMUTABLE_STORAGE, API_GL30, buffer->immutable},
        {GL_BUFFER_STORAGE_FLAGS, API_GL30, buffer->storage_flags},
        {GL_BUFFER_ACCESS, API_ALL, buffer->access},
        {GL_BUFFER_MAPPED, API_ALL, buffer->mapping.pointer != NULL},
        {GL_BUFFER_ACCESS_FLAGS, API_GL | API_ES3, buffer->mapping.access},
        {GL_BUFFER_MAP_OFFSET, API_GL | API_ES3, buffer->mapping.offset},
        {GL_BUFFER_MAP_LENGTH, API_GL | API_ES3, buffer->mapping.length},
    };
    for (size_t i = 0; i < COUNT_OF(parameters); i++) {
        if (parameters[i].name == pname && parameters[i].apis & ctx->core.api) {
            results_set_int(results, 0, (GLint64)parameters[i].value);
            return;
        }
    }
    gl_error_enum(ctx, "the parameter", pname);
}

void gl_get_buffer_parameter(struct gl_context *ctx, GLenum target, GLenum pname, struct gl_results results)
{
    get_parameter(ctx, buffer_bound_to(ctx, target), pname, results);
}

void gl_get_named_buffer_parameter(struct gl_context *ctx, GLuint buffer, GLenum pname, struct gl_results results)
{
    get_parameter(ctx, buffer_named(ctx, buffer), pname, results);
}

void buffer_bindings_free(struct buffer_bindings *bindings)
{
    unbind(bindings, NULL);
}
