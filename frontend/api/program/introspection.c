/* What a program can ask about its shader and program objects. */
#include "frontend/api/context/context.h"
#include "frontend/api/program/answers.h"
#include "frontend/api/program/lookup.h"
#include "frontend/core/values.h"
#include "frontend/objects/program/program.h"

#include <stdlib.h>

/* What stands for the value of a parameter that an object lacks, and of one whose query has given another error. */
enum { NO_PARAMETER = -1, FAILED = -2 };

static GLint larger(GLint a, GLint b)
{
    return a > b ? a : b;
}

static GLint longest_uniform_name(const struct glsl_executable *active)
{
    GLint longest = 0;
    for (uint32_t i = 0; i < active->uniform_count; i++)
        longest = larger(longest, text_size(active->uniforms[i].name, name_suffix(active->uniforms[i].is_array)));
    return longest;
}

static GLint longest_block_name(const struct glsl_executable *active)
{
    GLint longest = 0;
    for (uint32_t i = 0; i < active->block_count; i++)
        longest = larger(longest, text_size(active->blocks[i].name, ""));
    return longest;
}

static GLint longest_name(const struct glsl_variable *variables, uint32_t count)
{
    GLint longest = 0;
    for (uint32_t i = 0; i < count; i++)
        longest = larger(longest, text_size(variables[i].name, ""));
    return longest;
}

static GLint shader_parameter(const struct glsl_shader *shader, GLenum name)
{
    switch (name) {
    case GL_SHADER_TYPE:
        return (GLint)shader_type_of(shader->stage);
    case GL_COMPILE_STATUS:
        return shader->unit != NULL;
    case GL_SHADER_SOURCE_LENGTH:
        return text_size(shader->source, "");
    default:
        return NO_PARAMETER;
    }
}

static GLint binary_length(struct gl_context *ctx, const struct glsl_program *program)
{
    if (!program->linked)
        return 0;
    size_t size = 0;
    void *binary = glsl_program_save(&ctx->core, program, &size);
    GLint length = binary ? (GLint)size : FAILED;
    free(binary);
    return length;
}

static GLint geometry_parameter(struct gl_context *ctx, const struct glsl_program *program, GLenum name)
{
    const struct glsl_geometry *geometry = &active_in(program)->geometry;
    if (!geometry->input_vertices) {
        gl_error(ctx, GL_INVALID_OPERATION, "program %u has no linked geometry shader", program->base.object.name);
        return FAILED;
    }
    if (name == GL_GEOMETRY_VERTICES_OUT)
        return (GLint)geometry->max_vertices;
    return (GLint)(name == GL_GEOMETRY_INPUT_TYPE ? geometry->input : geometry->output);
}

/* Those since GL 3.0 and ES 3.0. */
static GLint modern_parameter(struct gl_context *ctx, const struct glsl_program *program, GLenum name)
{
    const struct glsl_executable *active = active_in(program);
    switch (name) {
    case GL_ACTIVE_UNIFORM_BLOCKS:
        return (GLint)active->block_count;
    case GL_ACTIVE_UNIFORM_BLOCK_MAX_NAME_LENGTH:
        return longest_block_name(active);
    case GL_TRANSFORM_FEEDBACK_BUFFER_MODE:
        return active->feedback.separate ? GL_SEPARATE_ATTRIBS : GL_INTERLEAVED_ATTRIBS;
    case GL_TRANSFORM_FEEDBACK_VARYINGS:
        return (GLint)active->feedback.varying_count;
    case GL_TRANSFORM_FEEDBACK_VARYING_MAX_LENGTH:
        return longest_name(active->feedback.varyings, active->feedback.varying_count);
    case GL_PROGRAM_BINARY_RETRIEVABLE_HINT:
        return program->binary_hint;
    case GL_PROGRAM_SEPARABLE:
        return ctx->core.api & API_GL ? program->requests.separable : NO_PARAMETER;
    case GL_PROGRAM_BINARY_LENGTH:
        return binary_length(ctx, program);
    case GL_GEOMETRY_VERTICES_OUT:
    case GL_GEOMETRY_INPUT_TYPE:
    case GL_GEOMETRY_OUTPUT_TYPE:
        return ctx->core.api & API_GL32 ? geometry_parameter(ctx, program, name) : NO_PARAMETER;
    default:
        return NO_PARAMETER;
    }
}

static GLint program_parameter(struct gl_context *ctx, const struct glsl_program *program, GLenum name)
{
    const struct glsl_executable *active = active_in(program);
    switch (name) {
    case GL_LINK_STATUS:
        return program->linked;
    case GL_VALIDATE_STATUS:
        return program->validated;
    case GL_ATTACHED_SHADERS:
        return (GLint)program->shader_count;
    case GL_ACTIVE_UNIFORMS:
        return (GLint)active->uniform_count;
    case GL_ACTIVE_UNIFORM_MAX_LENGTH:
        return longest_uniform_name(active);
    case GL_ACTIVE_ATTRIBUTES:
        return (GLint)active->attribute_count;
    case GL_ACTIVE_ATTRIBUTE_MAX_LENGTH:
        return longest_name(active->attributes, active->attribute_count);
    default:
        return ctx->core.api & API_MODERN ? modern_parameter(ctx, program, name) : NO_PARAMETER;
    }
}

static GLint object_parameter(struct gl_context *ctx, const struct glsl_object *object, GLenum name)
{
    if (name == GL_DELETE_STATUS)
        return object->delete_pending;
    if (name == GL_COMPLETION_STATUS_KHR && (ctx->core.api & API_MODERN))
        return GL_TRUE; /* glCompileShader and glLinkProgram return only when they are done */
    if (name == GL_INFO_LOG_LENGTH)
        return text_size(object->log, "");
    return object->is_program ? program_parameter(ctx, (const struct glsl_program *)object, name)
                              : shader_parameter((const struct glsl_shader *)object, name);
}

static void get_parameter(struct gl_context *ctx, const struct glsl_object *object, GLenum name, GLint *result)
{
    GLint value = object_parameter(ctx, object, name);
    if (value == NO_PARAMETER)
        gl_error_enum(ctx, "parameter", name);
    else if (value != FAILED && result)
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
    GLint value = pname == GL_OBJECT_TYPE_ARB ? type : object_parameter(ctx, object, pname);
    bool of_other_kind = pname == GL_OBJECT_SUBTYPE_ARB ||
                         (pname >= GL_OBJECT_DELETE_STATUS_ARB && pname <= GL_OBJECT_ACTIVE_ATTRIBUTE_MAX_LENGTH_ARB);
    if (value >= 0)
        results_set_int(results, 0, value);
    else if (of_other_kind)
        gl_error(ctx, GL_INVALID_OPERATION, "object %u has no %s", obj, gl_enum_name(pname));
    else if (value == NO_PARAMETER)
        gl_error_enum(ctx, "parameter", pname);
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
