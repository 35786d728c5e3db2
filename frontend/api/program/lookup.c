#include "frontend/api/program/lookup.h"

#include "frontend/api/context/context.h"

struct glsl_object *glsl_object_find(struct gl_context *ctx, GLuint name)
{
    struct glsl_object *object = names_find(&ctx->core.share->shader_objects, name);
    if (!object)
        gl_error(ctx, GL_INVALID_VALUE, "%u is not the name of a shader or a program", name);
    return object;
}

static void *find_of_kind(struct gl_context *ctx, GLuint name, bool is_program)
{
    struct glsl_object *object = glsl_object_find(ctx, name);
    if (object && object->is_program != is_program) {
        gl_error(ctx, GL_INVALID_OPERATION, "%u is a %s", name,
                 is_program ? "shader, not a program" : "program, not a shader");
        return NULL;
    }
    return object;
}

struct glsl_shader *glsl_shader_find(struct gl_context *ctx, GLuint name)
{
    return find_of_kind(ctx, name, false);
}

struct glsl_program *glsl_program_find(struct gl_context *ctx, GLuint name)
{
    return find_of_kind(ctx, name, true);
}

struct glsl_program *glsl_linked_program_find(struct gl_context *ctx, GLuint name)
{
    struct glsl_program *program = glsl_program_find(ctx, name);
    if (program && !program->linked) {
        gl_error(ctx, GL_INVALID_OPERATION, "program %u has not been linked successfully", name);
        return NULL;
    }
    return program;
}

GLenum shader_type_of(enum gpu_stage stage)
{
    static const GLenum types[GPU_STAGE_COUNT] = {
        [GPU_VERTEX_STAGE] = GL_VERTEX_SHADER,
        [GPU_GEOMETRY_STAGE] = GL_GEOMETRY_SHADER,
        [GPU_FRAGMENT_STAGE] = GL_FRAGMENT_SHADER,
    };
    return types[stage];
}

struct assembly_program *assembly_bound(struct gl_context *ctx, GLenum target)
{
    if (target == GL_VERTEX_PROGRAM_ARB || target == GL_FRAGMENT_PROGRAM_ARB)
        return ctx->draw.programs.assembly
            .bound[target == GL_VERTEX_PROGRAM_ARB ? GPU_VERTEX_STAGE : GPU_FRAGMENT_STAGE];
    gl_error_enum(ctx, "target", target);
    return NULL;
}
