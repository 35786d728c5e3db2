/* The labels that KHR_debug lets a program give its objects. */
#include "frontend/api/context/context.h"
#include "frontend/api/debug/output.h"

#include <stdlib.h>
#include <string.h>

/* Returns NULL if the API has no such kind of object. */
static const struct name_table *table_for(const struct gl_context *ctx, GLenum identifier)
{
    const struct share_group *share = ctx->core.share;
    const struct {
        GLenum identifier;
        enum gl_api apis;
        const struct name_table *table;
    } kinds[] = {
        {GL_BUFFER, API_ALL, &share->buffers},
        {GL_TEXTURE, API_ALL, &share->textures},
        {GL_RENDERBUFFER, API_ALL, &share->renderbuffers},
        {GL_FRAMEBUFFER, API_ALL, &share->framebuffers},
        {GL_VERTEX_ARRAY, API_ALL, &ctx->draw.arrays.objects},
        {GL_SHADER, API_SHADERS, &share->shader_objects},
        {GL_PROGRAM, API_SHADERS, &share->shader_objects},
        {GL_SAMPLER, API_GL | API_ES3, &share->samplers},
        {GL_QUERY, API_GL | API_ES3, &ctx->draw.queries.objects},
        {GL_TRANSFORM_FEEDBACK, API_MODERN, &ctx->draw.transform_feedback.objects},
        {GL_PROGRAM_PIPELINE, API_GL30, &ctx->draw.programs.pipelines},
        {GL_DISPLAY_LIST, API_COMPAT, &share->lists},
    };
    for (size_t i = 0; i < COUNT_OF(kinds); i++)
        if (kinds[i].identifier == identifier && (kinds[i].apis & ctx->core.api))
            return kinds[i].table;
    return NULL;
}

/* These two return NULL after an error. */
static struct gl_object *find_object(struct gl_context *ctx, GLenum identifier, GLuint name)
{
    const struct name_table *table = table_for(ctx, identifier);
    if (!table) {
        gl_error_enum(ctx, "identifier", identifier);
        return NULL;
    }
    /* Shaders and programs share their names. */
    bool other_kind = (identifier == GL_SHADER && !gl_is_shader(ctx, name)) ||
                      (identifier == GL_PROGRAM && !gl_is_program(ctx, name));
    struct gl_object *object = other_kind ? NULL : names_find(table, name);
    if (!object)
        gl_error(ctx, GL_INVALID_VALUE, "%u does not name a %s", name, gl_enum_name(identifier));
    return object;
}

static struct gl_object *find_sync(struct gl_context *ctx, const void *pointer)
{
    GLuint name = (GLuint)(uintptr_t)pointer;
    struct gl_object *object = name == (uintptr_t)pointer ? names_find(&ctx->core.share->syncs, name) : NULL;
    if (!object)
        gl_error(ctx, GL_INVALID_VALUE, "the pointer is not a sync object");
    return object;
}

static void set_label(struct gl_context *ctx, struct gl_object *object, GLsizei length, const GLchar *label)
{
    if (!object || (label && !debug_measure_text(ctx, label, &length, MAX_LABEL_LENGTH)))
        return;
    char *copy = label ? strndup(label, (size_t)length) : NULL;
    if (label && !copy) {
        gl_error_out_of_memory(ctx);
        return;
    }
    free(object->label);
    object->label = copy;
}

static void get_label(struct gl_context *ctx, const struct gl_object *object, GLsizei capacity, GLsizei *length,
                      GLchar *label)
{
    if (!object)
        return;
    if (capacity < 0) {
        gl_error(ctx, GL_INVALID_VALUE, "the buffer's size is negative");
        return;
    }
    const char *text = object->label ? object->label : "";
    size_t reported = strlen(text);
    if (label && capacity > 0) {
        reported = strnlen(text, (size_t)capacity - 1);
        memcpy(label, text, reported);
        label[reported] = '\0';
    }
    if (length)
        *length = (GLsizei)reported;
}

void gl_object_label(struct gl_context *ctx, GLenum identifier, GLuint name, GLsizei length, const GLchar *label)
{
    set_label(ctx, find_object(ctx, identifier, name), length, label);
}

void gl_object_ptr_label(struct gl_context *ctx, const void *ptr, GLsizei length, const GLchar *label)
{
    set_label(ctx, find_sync(ctx, ptr), length, label);
}

void gl_get_object_label(struct gl_context *ctx, GLenum identifier, GLuint name, GLsizei bufSize, GLsizei *length,
                         GLchar *label)
{
    get_label(ctx, find_object(ctx, identifier, name), bufSize, length, label);
}

void gl_get_object_ptr_label(struct gl_context *ctx, const void *ptr, GLsizei bufSize, GLsizei *length, GLchar *label)
{
    get_label(ctx, find_sync(ctx, ptr), bufSize, length, label);
}
