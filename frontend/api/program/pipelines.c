/* The calls of program pipeline objects (ARB_separate_shader_objects). */
#include "frontend/api/context/checks.h"
#include "frontend/api/context/context.h"
#include "frontend/api/program/answers.h"
#include "frontend/api/program/lookup.h"
#include "frontend/draw/bindings/programs.h"

/* Any call but glIsProgramPipeline makes the object of a name from glGenProgramPipelines. */
static struct program_pipeline *find_or_create(struct gl_context *ctx, GLuint name)
{
    struct name_table *names = &ctx->draw.programs.pipelines;
    struct program_pipeline *pipeline = names_find(names, name);
    if (pipeline)
        return pipeline;
    if (!name || !names_entry(names, name)) {
        gl_error(ctx, GL_INVALID_OPERATION, "%u is not from glGenProgramPipelines", name);
        return NULL;
    }
    pipeline = pipeline_create(name);
    if (pipeline && names_insert(names, name, pipeline))
        return pipeline;
    if (pipeline)
        pipeline_free(ctx->core.share, pipeline);
    gl_error_out_of_memory(ctx);
    return NULL;
}

void gl_gen_program_pipelines(struct gl_context *ctx, GLsizei n, GLuint *pipelines)
{
    generate_names(ctx, &ctx->draw.programs.pipelines, n, pipelines);
}

void gl_create_program_pipelines(struct gl_context *ctx, GLsizei n, GLuint *pipelines)
{
    if (!generate_names(ctx, &ctx->draw.programs.pipelines, n, pipelines))
        return;
    for (GLsizei i = 0; i < n; i++)
        find_or_create(ctx, pipelines[i]);
}

void gl_delete_program_pipelines(struct gl_context *ctx, GLsizei n, const GLuint *pipelines)
{
    struct program_state *state = &ctx->draw.programs;
    if (n < 0)
        gl_error(ctx, GL_INVALID_VALUE, "the count is negative");
    for (GLsizei i = 0; pipelines && i < n; i++) {
        struct program_pipeline *pipeline = names_find(&state->pipelines, pipelines[i]);
        if (pipeline && pipeline == state->pipeline)
            programs_bind_pipeline(&ctx->draw, NULL);
        if (names_entry(&state->pipelines, pipelines[i]))
            names_remove(&state->pipelines, pipelines[i]);
        if (pipeline)
            pipeline_free(ctx->core.share, pipeline);
    }
}

GLboolean gl_is_program_pipeline(struct gl_context *ctx, GLuint pipeline)
{
    return names_find(&ctx->draw.programs.pipelines, pipeline) != NULL;
}

void gl_bind_program_pipeline(struct gl_context *ctx, GLuint pipeline)
{
    if (ctx->draw.transform_feedback.capturing) {
        gl_error(ctx, GL_INVALID_OPERATION, "transform feedback is active; pause or end it first");
        return;
    }
    struct program_pipeline *object = pipeline ? find_or_create(ctx, pipeline) : NULL;
    if (object || !pipeline)
        programs_bind_pipeline(&ctx->draw, object);
}

static GLbitfield bit_of(const struct gl_context *ctx, enum gpu_stage stage)
{
    if (stage == GPU_GEOMETRY_STAGE)
        return ctx->core.api & API_GL32 ? GL_GEOMETRY_SHADER_BIT : 0;
    return stage == GPU_VERTEX_STAGE ? GL_VERTEX_SHADER_BIT : GL_FRAGMENT_SHADER_BIT;
}

void gl_use_program_stages(struct gl_context *ctx, GLuint pipeline, GLbitfield stages, GLuint program)
{
    struct program_pipeline *object = find_or_create(ctx, pipeline);
    if (!object)
        return;
    GLbitfield unknown = stages == GL_ALL_SHADER_BITS ? 0 : stages;
    for (enum gpu_stage stage = 0; stage < GPU_STAGE_COUNT; stage++)
        unknown &= ~bit_of(ctx, stage);
    if (unknown) {
        gl_error(ctx, GL_INVALID_VALUE, "the bits 0x%X stand for no stage", unknown);
        return;
    }
    if (object->view->feedback_users > 0 ||
        (object == ctx->draw.programs.pipeline && ctx->draw.transform_feedback.capturing)) {
        gl_error(ctx, GL_INVALID_OPERATION, "transform feedback is active with pipeline %u", pipeline);
        return;
    }
    struct glsl_program *source = program ? glsl_linked_program_find(ctx, program) : NULL;
    if (program && !source)
        return;
    if (source && !source->executable.linked->separable) {
        gl_error(ctx, GL_INVALID_OPERATION, "program %u was linked without GL_PROGRAM_SEPARABLE", program);
        return;
    }
    for (enum gpu_stage stage = 0; stage < GPU_STAGE_COUNT; stage++) {
        if (stages & bit_of(ctx, stage))
            pipeline_hold(ctx->core.share, &object->stages[stage],
                          source && source->executable.stages[stage].code ? source : NULL);
    }
    object->validated = false;
    if (object == ctx->draw.programs.pipeline)
        programs_changed(&ctx->draw);
}

void gl_active_shader_program(struct gl_context *ctx, GLuint pipeline, GLuint program)
{
    struct glsl_program *active = program ? glsl_linked_program_find(ctx, program) : NULL;
    struct program_pipeline *object = active || !program ? find_or_create(ctx, pipeline) : NULL;
    if (!object)
        return;
    pipeline_hold(ctx->core.share, &object->active, active);
    if (object == ctx->draw.programs.pipeline && !ctx->draw.programs.used)
        ctx->draw.programs.takes_uniforms = active;
}

void gl_validate_program_pipeline(struct gl_context *ctx, GLuint pipeline)
{
    struct program_pipeline *object = find_or_create(ctx, pipeline);
    if (!object)
        return;
    object->log = pipeline_view(object) ? pipeline_obstacle(object) : "the pipeline has no programs";
    object->validated = !object->log;
}

void gl_get_program_pipeline_info_log(struct gl_context *ctx, GLuint pipeline, GLsizei bufSize, GLsizei *length,
                                      GLchar *infoLog)
{
    const struct program_pipeline *object = names_find(&ctx->draw.programs.pipelines, pipeline);
    if (!names_entry(&ctx->draw.programs.pipelines, pipeline))
        gl_error(ctx, GL_INVALID_VALUE, "%u is not from glGenProgramPipelines", pipeline);
    else if (capacity_is_valid(ctx, bufSize))
        return_text(object ? object->log : NULL, "", bufSize, length, infoLog);
}

static GLint name_of(const struct glsl_program *program)
{
    return program ? (GLint)program->base.object.name : 0;
}

/* Returns -1 for a parameter that there is not. */
static GLint pipeline_parameter(const struct gl_context *ctx, const struct program_pipeline *pipeline, GLenum name)
{
    for (enum gpu_stage stage = 0; stage < GPU_STAGE_COUNT; stage++) {
        if (name == shader_type_of(stage) && bit_of(ctx, stage))
            return name_of(pipeline->stages[stage]);
    }
    if (name == GL_ACTIVE_PROGRAM)
        return name_of(pipeline->active);
    if (name == GL_VALIDATE_STATUS)
        return pipeline->validated;
    return name == GL_INFO_LOG_LENGTH ? text_size(pipeline->log, "") : -1;
}

void gl_get_program_pipelineiv(struct gl_context *ctx, GLuint pipeline, GLenum pname, GLint *params)
{
    const struct program_pipeline *object = find_or_create(ctx, pipeline);
    if (!object)
        return;
    GLint value = pipeline_parameter(ctx, object, pname);
    if (value < 0)
        gl_error_enum(ctx, "parameter", pname);
    else if (params)
        *params = value;
}
