/* Putting a program together: attaching shaders, linking, loading a binary, and validating. */
#include "frontend/objects/program/program.h"
#include "frontend/api/context/context.h"
#include "frontend/api/program/answers.h"
#include "frontend/api/program/lookup.h"
#include "frontend/draw/bindings/programs.h"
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

/* Returns NULL unless the bound pipeline takes a stage from the program. */
static const struct program_pipeline *pipeline_with(const struct gl_context *ctx, const struct glsl_program *program)
{
    const struct program_pipeline *pipeline = ctx->draw.programs.pipeline;
    for (int i = 0; pipeline && i < GPU_STAGE_COUNT; i++) {
        if (pipeline->stages[i] == program)
            return pipeline;
    }
    return NULL;
}

static void note_new_executable(struct gl_context *ctx, const struct glsl_program *program)
{
    if (ctx->draw.programs.used == program || pipeline_with(ctx, program))
        programs_changed(&ctx->draw);
}

static struct glsl_program *find_to_replace(struct gl_context *ctx, GLuint program)
{
    struct glsl_program *object = glsl_program_find(ctx, program);
    const struct program_pipeline *pipeline = object ? pipeline_with(ctx, object) : NULL;
    if (object && (object->feedback_users > 0 || (pipeline && pipeline->view->feedback_users > 0))) {
        gl_error(ctx, GL_INVALID_OPERATION, "transform feedback is active with program %u", program);
        return NULL;
    }
    return object;
}

void gl_link_program(struct gl_context *ctx, GLuint program)
{
    struct glsl_program *object = find_to_replace(ctx, program);
    if (object && glsl_program_link(&ctx->core, object))
        note_new_executable(ctx, object);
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
    else if (glsl_program_load(&ctx->core, object, binary, (size_t)length))
        note_new_executable(ctx, object);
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
    bool is_hint = pname == GL_PROGRAM_BINARY_RETRIEVABLE_HINT;
    if (!is_hint && !(pname == GL_PROGRAM_SEPARABLE && (ctx->core.api & API_GL)))
        gl_error_enum(ctx, "parameter", pname);
    else if (value != GL_FALSE && value != GL_TRUE)
        gl_error(ctx, GL_INVALID_VALUE, "%d is not GL_FALSE or GL_TRUE", value);
    else
        *(is_hint ? &object->next_binary_hint : &object->requests.separable) = value;
}

static void link_alone(struct gl_context *ctx, struct glsl_program *program, struct glsl_shader *shader)
{
    program->requests.separable = true;
    if (!shader->unit) {
        glsl_object_set_log(&program->base, shader->base.log);
        shader->base.log = NULL;
        return;
    }
    glsl_program_attach(&ctx->core, program, shader);
    glsl_program_link(&ctx->core, program);
    glsl_program_detach(&ctx->core, program, shader);
}

GLuint gl_create_shader_programv(struct gl_context *ctx, GLenum type, GLsizei count, const GLchar *const *strings)
{
    GLuint shader_name = gl_create_shader(ctx, type);
    if (!shader_name)
        return 0;
    struct glsl_shader *shader = glsl_shader_find(ctx, shader_name);
    gl_shader_source(ctx, shader_name, count, strings, NULL);
    struct glsl_program *program = shader->source ? glsl_program_create(&ctx->core) : NULL;
    if (program) {
        gl_compile_shader(ctx, shader_name);
        link_alone(ctx, program, shader);
    }
    gl_delete_shader(ctx, shader_name);
    return program ? program->base.object.name : 0;
}

void gl_validate_program(struct gl_context *ctx, GLuint program)
{
    struct glsl_program *object = glsl_program_find(ctx, program);
    if (object)
        glsl_program_validate(object);
}
