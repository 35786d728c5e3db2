/* Putting a program together: attaching shaders, binding attributes, linking and validating. */
#include "frontend/objects/program/program.h"
#include "frontend/api/context/context.h"
#include "frontend/api/program/lookup.h"
#include "frontend/objects/program/requests.h"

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

void gl_bind_attrib_location(struct gl_context *ctx, GLuint program, GLuint index, const GLchar *name)
{
    struct glsl_program *object = glsl_program_find(ctx, program);
    if (!object || !name)
        return;
    if (index >= MAX_GENERIC_ATTRIBUTES) {
        gl_error(ctx, GL_INVALID_VALUE, "index %u is not below GL_MAX_VERTEX_ATTRIBS", index);
        return;
    }
    if (strncmp(name, "gl_", 3) == 0) {
        gl_error(ctx, GL_INVALID_OPERATION, "%s begins with the reserved prefix gl_", name);
        return;
    }
    if (!requests_bind(&object->requests.attributes, name, index, 0))
        gl_error_out_of_memory(ctx);
}

void gl_link_program(struct gl_context *ctx, GLuint program)
{
    struct glsl_program *object = glsl_program_find(ctx, program);
    if (object && glsl_program_link(&ctx->core, object) && ctx->draw.programs.glsl == object)
        ctx->core.dirty |= DIRTY_PROGRAM;
}

void gl_validate_program(struct gl_context *ctx, GLuint program)
{
    struct glsl_program *object = glsl_program_find(ctx, program);
    if (object)
        glsl_program_validate(object);
}
