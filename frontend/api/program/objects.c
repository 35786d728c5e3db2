/* Making and deleting GLSL shaders and programs, and which program is in use (GL 2.1, sections 2.15.1 and 2.15.2). */
#include "frontend/api/context/context.h"
#include "frontend/api/program/lookup.h"
#include "frontend/draw/bindings/programs.h"

GLuint gl_create_shader(struct gl_context *ctx, GLenum type)
{
    enum gpu_stage stage = 0;
    while (stage < GPU_STAGE_COUNT && shader_type_of(stage) != type)
        stage++;
    if (stage == GPU_STAGE_COUNT || (stage == GPU_GEOMETRY_STAGE && !(ctx->core.api & API_GL32))) {
        gl_error_enum(ctx, "type", type);
        return 0;
    }
    const struct glsl_shader *shader = glsl_shader_create(&ctx->core, stage);
    return shader ? shader->base.object.name : 0;
}

GLuint gl_create_program(struct gl_context *ctx)
{
    const struct glsl_program *program = glsl_program_create(&ctx->core);
    return program ? program->base.object.name : 0;
}

void gl_delete_shader(struct gl_context *ctx, GLuint shader)
{
    struct glsl_shader *object = shader ? glsl_shader_find(ctx, shader) : NULL;
    if (object)
        glsl_object_delete(ctx->core.share, &object->base);
}

void gl_delete_program(struct gl_context *ctx, GLuint program)
{
    struct glsl_program *object = program ? glsl_program_find(ctx, program) : NULL;
    if (object)
        glsl_object_delete(ctx->core.share, &object->base);
}

void gl_delete_object_arb(struct gl_context *ctx, GLhandleARB obj)
{
    struct glsl_object *object = obj ? glsl_object_find(ctx, obj) : NULL;
    if (object)
        glsl_object_delete(ctx->core.share, object);
}

GLboolean gl_is_shader(struct gl_context *ctx, GLuint shader)
{
    const struct glsl_object *object = names_find(&ctx->core.share->shader_objects, shader);
    return object && !object->is_program;
}

GLboolean gl_is_program(struct gl_context *ctx, GLuint program)
{
    const struct glsl_object *object = names_find(&ctx->core.share->shader_objects, program);
    return object && object->is_program;
}

void gl_use_program(struct gl_context *ctx, GLuint program)
{
    if (ctx->draw.transform_feedback.capturing) {
        gl_error(ctx, GL_INVALID_OPERATION, "transform feedback is active; pause or end it first");
        return;
    }
    struct glsl_program *object = program ? glsl_linked_program_find(ctx, program) : NULL;
    if (object || !program)
        programs_use(&ctx->draw, object);
}

GLhandleARB gl_get_handle_arb(struct gl_context *ctx, GLenum pname)
{
    if (pname != GL_PROGRAM_OBJECT_ARB) {
        gl_error_enum(ctx, "parameter", pname);
        return 0;
    }
    return programs_current_name(&ctx->draw);
}
