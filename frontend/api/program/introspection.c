/* What a program can ask about its shader and program objects. */
#include "frontend/api/context/context.h"
#include "frontend/api/program/lookup.h"
#include "frontend/core/values.h"

#include <string.h>

/* What a program has while it is not linked. */
static const struct glsl_executable nothing_active;

static const struct glsl_executable *active_in(const struct glsl_program *program)
{
    return program->linked ? program->executable.linked : &nothing_active;
}

static const char *name_suffix(const struct glsl_uniform *uniform)
{
    return uniform->is_array ? "[0]" : "";
}

/* As GL counts: with the terminating zero, and 0 for no text. */
static GLint text_size(const char *text)
{
    return text ? (GLint)strlen(text) + 1 : 0;
}

static GLint longest_uniform_name(const struct glsl_executable *active)
{
    GLint longest = 0;
    for (uint32_t i = 0; i < active->uniform_count; i++) {
        GLint size = text_size(active->uniforms[i].name) + (GLint)strlen(name_suffix(&active->uniforms[i]));
        longest = size > longest ? size : longest;
    }
    return longest;
}

static GLint longest_attribute_name(const struct glsl_executable *active)
{
    GLint longest = 0;
    for (uint32_t i = 0; i < active->attribute_count; i++) {
        GLint size = text_size(active->attributes[i].name);
        longest = size > longest ? size : longest;
    }
    return longest;
}

/* Each returns -1 for a parameter that its kind of object lacks. */
static GLint shader_parameter(const struct glsl_shader *shader, GLenum name)
{
    switch (name) {
    case GL_SHADER_TYPE:
        return shader->stage == GPU_VERTEX_STAGE ? GL_VERTEX_SHADER : GL_FRAGMENT_SHADER;
    case GL_COMPILE_STATUS:
        return shader->unit != NULL;
    case GL_SHADER_SOURCE_LENGTH:
        return text_size(shader->source);
    default:
        return -1;
    }
}

static GLint program_parameter(const struct glsl_program *program, GLenum name)
{
    switch (name) {
    case GL_LINK_STATUS:
        return program->linked;
    case GL_VALIDATE_STATUS:
        return program->validated;
    case GL_ATTACHED_SHADERS:
        return (GLint)program->shader_count;
    case GL_ACTIVE_UNIFORMS:
        return (GLint)active_in(program)->uniform_count;
    case GL_ACTIVE_UNIFORM_MAX_LENGTH:
        return longest_uniform_name(active_in(program));
    case GL_ACTIVE_ATTRIBUTES:
        return (GLint)active_in(program)->attribute_count;
    case GL_ACTIVE_ATTRIBUTE_MAX_LENGTH:
        return longest_attribute_name(active_in(program));
    default:
        return -1;
    }
}

static GLint object_parameter(const struct glsl_object *object, GLenum name)
{
    if (name == GL_DELETE_STATUS)
        return object->delete_pending;
    if (name == GL_INFO_LOG_LENGTH)
        return text_size(object->log);
    return object->is_program ? program_parameter((const struct glsl_program *)object, name)
                              : shader_parameter((const struct glsl_shader *)object, name);
}

static void get_parameter(struct gl_context *ctx, const struct glsl_object *object, GLenum name, GLint *result)
{
    GLint value = object_parameter(object, name);
    if (value < 0)
        gl_error_enum(ctx, "parameter", name);
    else if (result)
        *result = value;
}

void gl_get_shaderiv(struct gl_context *ctx, GLuint shader, GLenum pname, GLint *params)
{
    const struct glsl_shader *object = glsl_shader_find(ctx, shader);
    if (object)
        get_parameter(ctx, &object->base, pname, params);
}

void gl_get_programiv(struct gl_context *ctx, GLuint program, GLenum pname, GLint *params)
{
    const struct glsl_program *object = glsl_program_find(ctx, program);
    if (object)
        get_parameter(ctx, &object->base, pname, params);
}

void gl_get_object_parameter(struct gl_context *ctx, GLhandleARB obj, GLenum pname, struct gl_results results)
{
    const struct glsl_object *object = glsl_object_find(ctx, obj);
    if (!object)
        return;
    GLint type = object->is_program ? GL_PROGRAM_OBJECT_ARB : GL_SHADER_OBJECT_ARB;
    GLint value = pname == GL_OBJECT_TYPE_ARB ? type : object_parameter(object, pname);
    bool of_other_kind = pname == GL_OBJECT_SUBTYPE_ARB ||
                         (pname >= GL_OBJECT_DELETE_STATUS_ARB && pname <= GL_OBJECT_ACTIVE_ATTRIBUTE_MAX_LENGTH_ARB);
    if (value >= 0)
        results_set_int(results, 0, value);
    else if (of_other_kind)
        gl_error(ctx, GL_INVALID_OPERATION, "object %u has no %s", obj, gl_enum_name(pname));
    else
        gl_error_enum(ctx, "parameter", pname);
}

static bool capacity_is_valid(struct gl_context *ctx, GLsizei capacity)
{
    if (capacity < 0)
        gl_error(ctx, GL_INVALID_VALUE, "the size of the buffer is negative");
    return capacity >= 0;
}

/* Copies as much of `text` and `suffix` as fits with a terminating zero. `text` may be NULL. */
static void return_text(const char *text, const char *suffix, GLsizei capacity, GLsizei *length, GLchar *buffer)
{
    GLsizei written = 0;
    if (buffer && capacity > 0) {
        for (; text && *text && written < capacity - 1; text++)
            buffer[written++] = *text;
        for (; *suffix && written < capacity - 1; suffix++)
            buffer[written++] = *suffix;
        buffer[written] = '\0';
    }
    if (length)
        *length = written;
}

void gl_get_shader_source(struct gl_context *ctx, GLuint shader, GLsizei bufSize, GLsizei *length, GLchar *source)
{
    const struct glsl_shader *object = glsl_shader_find(ctx, shader);
    if (object && capacity_is_valid(ctx, bufSize))
        return_text(object->source, "", bufSize, length, source);
}

void gl_get_shader_info_log(struct gl_context *ctx, GLuint shader, GLsizei bufSize, GLsizei *length, GLchar *infoLog)
{
    if (glsl_shader_find(ctx, shader))
        gl_get_info_log_arb(ctx, shader, bufSize, length, infoLog);
}

void gl_get_program_info_log(struct gl_context *ctx, GLuint program, GLsizei bufSize, GLsizei *length, GLchar *infoLog)
{
    if (glsl_program_find(ctx, program))
        gl_get_info_log_arb(ctx, program, bufSize, length, infoLog);
}

void gl_get_info_log_arb(struct gl_context *ctx, GLhandleARB obj, GLsizei maxLength, GLsizei *length,
                         GLcharARB *infoLog)
{
    const struct glsl_object *object = glsl_object_find(ctx, obj);
    if (object && capacity_is_valid(ctx, maxLength))
        return_text(object->log, "", maxLength, length, infoLog);
}

void gl_get_attached_shaders(struct gl_context *ctx, GLuint program, GLsizei maxCount, GLsizei *count, GLuint *shaders)
{
    const struct glsl_program *object = glsl_program_find(ctx, program);
    if (!object || !capacity_is_valid(ctx, maxCount))
        return;
    GLsizei written = 0;
    for (; shaders && written < maxCount && (size_t)written < object->shader_count; written++)
        shaders[written] = object->shaders[written]->base.object.name;
    if (count)
        *count = written;
}

void gl_get_attached_objects_arb(struct gl_context *ctx, GLhandleARB containerObj, GLsizei maxCount, GLsizei *count,
                                 GLhandleARB *obj)
{
    gl_get_attached_shaders(ctx, containerObj, maxCount, count, obj);
}

static bool index_is_active(struct gl_context *ctx, GLuint index, uint32_t count)
{
    if (index >= count)
        gl_error(ctx, GL_INVALID_VALUE, "the index is %u, and %u are active", index, count);
    return index < count;
}

void gl_get_active_uniform(struct gl_context *ctx, GLuint program, GLuint index, GLsizei bufSize, GLsizei *length,
                           GLint *size, GLenum *type, GLchar *name)
{
    const struct glsl_program *object = glsl_program_find(ctx, program);
    if (!object || !capacity_is_valid(ctx, bufSize) || !index_is_active(ctx, index, active_in(object)->uniform_count))
        return;
    const struct glsl_uniform *uniform = &active_in(object)->uniforms[index];
    return_text(uniform->name, name_suffix(uniform), bufSize, length, name);
    if (size)
        *size = (GLint)uniform->size;
    if (type)
        *type = uniform->type;
}

void gl_get_active_attrib(struct gl_context *ctx, GLuint program, GLuint index, GLsizei bufSize, GLsizei *length,
                          GLint *size, GLenum *type, GLchar *name)
{
    const struct glsl_program *object = glsl_program_find(ctx, program);
    if (!object || !capacity_is_valid(ctx, bufSize) || !index_is_active(ctx, index, active_in(object)->attribute_count))
        return;
    const struct glsl_variable *attribute = &active_in(object)->attributes[index];
    return_text(attribute->name, "", bufSize, length, name);
    if (size)
        *size = 1;
    if (type)
        *type = attribute->type;
}

GLint gl_get_attrib_location(struct gl_context *ctx, GLuint program, const GLchar *name)
{
    const struct glsl_program *object = glsl_linked_program_find(ctx, program);
    if (!object || !name)
        return -1;
    const struct glsl_executable *active = active_in(object);
    for (uint32_t i = 0; i < active->attribute_count; i++) {
        if (strcmp(active->attributes[i].name, name) == 0)
            return active->attributes[i].location;
    }
    return -1;
}
