/* Putting a program together: attaching shaders, linking, loading a binary, and validating. */
#include "frontend/objects/program/program.h"
#include "frontend/api/context/context.h"
#include "frontend/api/program/answers.h"
#include "frontend/api/program/lookup.h"
#include "frontend/objects/program/binary.h"

#include <stdlib.h>
#include <string.h>

void gl_attach_shader(struct gl_context *ctx, GLuint program, GLuint shader)
{
    struct glsl_program *owner = glsl_program_find(ctx, program);
    struct glsl_shader *added = owner ? glsl_shader_find(ctx, shader) : NULL;
    if (!added)
        return;
    for (size_t i = 0; i < owner->shader_count; i++) {
        if (owner->shaders[i] == added || ((ctx->core.api & API_ES2) && owner->shaders[i]->stage == added->stage)) {
            gl_error(ctx, GL_INVALID_OPERATION, "program %u already has shader %u attached", program,
                     owner->shaders[i]->base.object.name);
            return;
        }
    }
    glsl_program_attach(&ctx->core, owner, added);
}

void gl_detach_shader(struct gl_context *ctx, GLuint program, GLuint shader)
{
    struct glsl_program *owner = glsl_program_find(ctx, program);
    struct glsl_shader *removed = owner ? glsl_shader_find(ctx, shader) : NULL;
    if (removed && !glsl_program_detach(&ctx->core, owner, removed))
        gl_error(ctx, GL_INVALID_OPERATION, "shader %u is not attached to program %u", shader, program);
}

static struct glsl_program *find_to_replace(struct gl_context *ctx, GLuint program)
{
    struct glsl_program *object = glsl_program_find(ctx, program);
    if (object && object->feedback_users > 0) {
        gl_error(ctx, GL_INVALID_OPERATION, "transform feedback is active with program %u", program);
        return NULL;
    }
    return object;
}

void gl_link_program(struct gl_context *ctx, GLuint program)
{
    struct glsl_program *object = find_to_replace(ctx, program);
    if (object && glsl_program_link(&ctx->core, object) && ctx->draw.programs.glsl == object)
        ctx->core.dirty |= DIRTY_PROGRAM;
}

void gl_program_binary(struct gl_context *ctx, GLuint program, GLenum binaryFormat, const void *binary, GLsizei length)
{
    struct glsl_program *object = find_to_replace(ctx, program);
    if (!object)
        return;
    if (length < 0)
        gl_error(ctx, GL_INVALID_VALUE, "the length is negative");
    else if (binaryFormat != PROGRAM_BINARY_FORMAT)
        gl_error_enum(ctx, "binary format", binaryFormat);
    else if (glsl_program_load(&ctx->core, object, binary, (size_t)length) && ctx->draw.programs.glsl == object)
        ctx->core.dirty |= DIRTY_PROGRAM;
}

void gl_get_program_binary(struct gl_context *ctx, GLuint program, GLsizei bufSize, GLsizei *length,
                           GLenum *binaryFormat, void *binary)
{
    const struct glsl_program *object = glsl_linked_program_find(ctx, program);
    size_t size = 0;
    void *saved = object && capacity_is_valid(ctx, bufSize) ? glsl_program_save(&ctx->core, object, &size) : NULL;
    bool fits = saved && size <= (size_t)bufSize;
    if (saved && !fits)
        gl_error(ctx, GL_INVALID_OPERATION, "the binary has %zu bytes, and the buffer %d", size, bufSize);
    if (length)
        *length = fits && binary ? (GLsizei)size : 0;
    if (fits && binaryFormat)
        *binaryFormat = PROGRAM_BINARY_FORMAT;
    if (fits && binary)
        memcpy(binary, saved, size);
    free(saved);
}

void gl_program_parameteri(struct gl_context *ctx, GLuint program, GLenum pname, GLint value)
{
    struct glsl_program *object = glsl_program_find(ctx, program);
    if (!object)
        return;
    if (pname != GL_PROGRAM_BINARY_RETRIEVABLE_HINT)
        gl_error_enum(ctx, "parameter", pname);
    else if (value != GL_FALSE && value != GL_TRUE)
        gl_error(ctx, GL_INVALID_VALUE, "%d is not GL_FALSE or GL_TRUE", value);
    else
        object->next_binary_hint = value;
}

void gl_validate_program(struct gl_context *ctx, GLuint program)
{
    struct glsl_program *object = glsl_program_find(ctx, program);
    if (object)
        glsl_program_validate(object);
}
