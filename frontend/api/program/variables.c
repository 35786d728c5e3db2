/* A program's attributes, fragment outputs and captured varyings: what it asks of its next link, and what the last one
 * gave (GL 3.3, sections 2.11.3, 2.11.6 and 3.9.2). */
#include "frontend/api/context/context.h"
#include "frontend/api/program/answers.h"
#include "frontend/api/program/lookup.h"
#include "frontend/objects/program/requests.h"

#include <string.h>

static void bind_name(struct gl_context *ctx, struct glsl_bindings *bindings, const char *name, GLuint location,
                      GLuint index)
{
    if (strncmp(name, "gl_", 3) == 0)
        gl_error(ctx, GL_INVALID_OPERATION, "%s begins with the reserved prefix gl_", name);
    else if (!requests_bind(bindings, name, location, index))
        gl_error_out_of_memory(ctx);
}

void gl_bind_attrib_location(struct gl_context *ctx, GLuint program, GLuint index, const GLchar *name)
{
    struct glsl_program *object = glsl_program_find(ctx, program);
    if (!object || !name)
        return;
    if (index >= MAX_GENERIC_ATTRIBUTES)
        gl_error(ctx, GL_INVALID_VALUE, "index %u is not below GL_MAX_VERTEX_ATTRIBS", index);
    else
        bind_name(ctx, &object->requests.attributes, name, index, 0);
}

void gl_bind_frag_data_location_indexed(struct gl_context *ctx, GLuint program, GLuint colorNumber, GLuint index,
                                        const GLchar *name)
{
    struct glsl_program *object = glsl_program_find(ctx, program);
    if (!object || !name)
        return;
    GLuint limit = index ? MAX_DUAL_SOURCE_DRAW_BUFFERS : (GLuint)ctx->core.limits.draw_buffers;
    if (index > 1)
        gl_error(ctx, GL_INVALID_VALUE, "index %u is not 0 or 1", index);
    else if (colorNumber >= limit)
        gl_error(ctx, GL_INVALID_VALUE, "colour %u is not below the %u of index %u", colorNumber, limit, index);
    else
        bind_name(ctx, &object->requests.outputs, name, colorNumber, index);
}

void gl_bind_frag_data_location(struct gl_context *ctx, GLuint program, GLuint color, const GLchar *name)
{
    gl_bind_frag_data_location_indexed(ctx, program, color, 0, name);
}

void gl_transform_feedback_varyings(struct gl_context *ctx, GLuint program, GLsizei count,
                                    const GLchar *const *varyings, GLenum bufferMode)
{
    struct glsl_program *object = glsl_program_find(ctx, program);
    if (!object)
        return;
    bool separately = bufferMode == GL_SEPARATE_ATTRIBS;
    if (!separately && bufferMode != GL_INTERLEAVED_ATTRIBS) {
        gl_error_enum(ctx, "buffer mode", bufferMode);
        return;
    }
    if (count < 0 || (separately && count > MAX_FEEDBACK_BUFFERS)) {
        gl_error(ctx, GL_INVALID_VALUE, "the count %d is negative, or over the limit of separate attributes", count);
        return;
    }
    for (GLsizei i = 0; i < count; i++) {
        if (!varyings || !varyings[i]) {
            gl_error(ctx, GL_INVALID_VALUE, "name %d is null", i);
            return;
        }
    }
    if (!requests_capture(&object->requests, varyings, (size_t)count, separately))
        gl_error_out_of_memory(ctx);
}

static void describe(const struct glsl_variable *variable, GLsizei capacity, GLsizei *length, GLint *size, GLenum *type,
                     GLchar *name)
{
    return_text(variable->name, "", capacity, length, name);
    if (size)
        *size = (GLint)variable->size;
    if (type)
        *type = variable->type;
}

void gl_get_active_attrib(struct gl_context *ctx, GLuint program, GLuint index, GLsizei bufSize, GLsizei *length,
                          GLint *size, GLenum *type, GLchar *name)
{
    const struct glsl_program *object = glsl_program_find(ctx, program);
    if (object && capacity_is_valid(ctx, bufSize) && index_is_active(ctx, index, active_in(object)->attribute_count))
        describe(&active_in(object)->attributes[index], bufSize, length, size, type, name);
}

void gl_get_transform_feedback_varying(struct gl_context *ctx, GLuint program, GLuint index, GLsizei bufSize,
                                       GLsizei *length, GLsizei *size, GLenum *type, GLchar *name)
{
    const struct glsl_program *object = glsl_program_find(ctx, program);
    const struct glsl_feedback *feedback = object ? &active_in(object)->feedback : NULL;
    if (feedback && capacity_is_valid(ctx, bufSize) && index_is_active(ctx, index, feedback->varying_count))
        describe(&feedback->varyings[index], bufSize, length, size, type, name);
}

static struct variable_place find(struct gl_context *ctx, GLuint program, const char *name, bool is_output)
{
    const struct glsl_program *object = glsl_linked_program_find(ctx, program);
    if (!object)
        return (struct variable_place){-1, -1};
    const struct glsl_executable *active = active_in(object);
    return is_output ? find_variable(active->outputs, active->output_count, name)
                     : find_variable(active->attributes, active->attribute_count, name);
}

GLint gl_get_attrib_location(struct gl_context *ctx, GLuint program, const GLchar *name)
{
    return find(ctx, program, name, false).location;
}

GLint gl_get_frag_data_location(struct gl_context *ctx, GLuint program, const GLchar *name)
{
    return find(ctx, program, name, true).location;
}

GLint gl_get_frag_data_index(struct gl_context *ctx, GLuint program, const GLchar *name)
{
    return find(ctx, program, name, true).index;
}
