#include "frontend/draw/bindings/programs.h"

#include "frontend/draw/bindings/vendor_shading.h"
#include "frontend/draw/state/draw_context.h"
#include "frontend/objects/program/assembly_parameters.h"

void programs_changed(struct draw_context *ctx)
{
    struct program_state *state = &ctx->programs;
    state->glsl = state->takes_uniforms = state->used;
    if (!state->used && state->pipeline) {
        state->glsl = pipeline_view(state->pipeline);
        state->takes_uniforms = state->pipeline->active;
    }
    ctx->core.dirty |= DIRTY_PROGRAM;
}

void programs_bind_pipeline(struct draw_context *ctx, struct program_pipeline *pipeline)
{
    if (pipeline == ctx->programs.pipeline)
        return;
    ctx->programs.pipeline = pipeline;
    programs_changed(ctx);
}

void programs_use(struct draw_context *ctx, struct glsl_program *program)
{
    struct glsl_program *previous = ctx->programs.used;
    if (program == previous)
        return;
    if (program)
        program->base.object.references++;
    if (previous)
        glsl_object_release(ctx->core.share, &previous->base);
    ctx->programs.used = program;
    programs_changed(ctx);
}

void programs_bind_assembly(struct draw_context *ctx, struct assembly_program *program)
{
    struct assembly_program **bound = &ctx->programs.assembly.bound[program->stage];
    if (*bound == program)
        return;
    program->object.references++;
    assembly_program_release(*bound);
    *bound = program;
    ctx->core.dirty |= DIRTY_PROGRAM;
}

bool programs_init(struct draw_context *ctx)
{
    struct assembly_state *state = &ctx->programs.assembly;
    state->error_position = -1;
    vendor_shading_init(ctx);
    for (enum gpu_stage stage = 0; (int)stage < ASSEMBLY_STAGES; stage++) {
        state->defaults[stage] = assembly_program_create(0, stage);
        if (!state->defaults[stage])
            return false;
        programs_bind_assembly(ctx, state->defaults[stage]);
    }
    return true;
}

static void free_pipeline(void *pipeline, void *group)
{
    pipeline_free(group, pipeline);
}

void programs_free(struct draw_context *ctx)
{
    programs_bind_pipeline(ctx, NULL);
    programs_use(ctx, NULL);
    vendor_shading_free(ctx);
    joined_stages_free(ctx->programs.joined);
    names_visit(&ctx->programs.pipelines, free_pipeline, ctx->core.share);
    names_free(&ctx->programs.pipelines);
    for (enum gpu_stage stage = 0; (int)stage < ASSEMBLY_STAGES; stage++) {
        assembly_program_release(ctx->programs.assembly.bound[stage]);
        assembly_program_release(ctx->programs.assembly.defaults[stage]);
    }
}

GLuint programs_current_name(const struct draw_context *ctx)
{
    return ctx->programs.used ? ctx->programs.used->base.object.name : 0;
}

/* For a stage that is enabled. Returns NULL after GL_INVALID_OPERATION if the bound program is not valid. */
static struct program_stage *assembly_select(struct draw_context *ctx, enum gpu_stage stage)
{
    struct assembly_program *program = ctx->programs.assembly.bound[stage];
    if (!program->text) {
        core_error(&ctx->core, GL_INVALID_OPERATION, "%s program %u is enabled, but is not valid",
                   stage == GPU_VERTEX_STAGE ? "vertex" : "fragment", program->object.name);
        return NULL;
    }
    assembly_refresh_uniforms(program, ctx->programs.assembly.env[stage], BANK_ENV, 0, MAX_ENV_PARAMETERS);
    return &program->drawn;
}

/* These two return NULL after an error. */
static struct executable *program_select(struct draw_context *ctx)
{
    struct executable *executable = &ctx->programs.used->executable;
    if (executable->samplers_conflict)
        core_error(&ctx->core, GL_INVALID_OPERATION, "samplers of different types use texture unit %u at once",
                   executable->conflicting_unit);
    else if (executable->stages[GPU_GEOMETRY_STAGE].code && !executable->stages[GPU_VERTEX_STAGE].code)
        core_error(&ctx->core, GL_INVALID_OPERATION, "the program has a geometry shader, but no vertex shader");
    else
        return executable;
    return NULL;
}

static struct executable *pipeline_select(struct draw_context *ctx)
{
    struct program_pipeline *pipeline = ctx->programs.pipeline;
    const char *obstacle = pipeline_view(pipeline) ? pipeline_obstacle(pipeline) : "the pipeline has lost its stages";
    if (!obstacle)
        return joined_stages_get(&ctx->core, &ctx->programs.joined, pipeline);
    core_error(&ctx->core, GL_INVALID_OPERATION, "%s", obstacle);
    return NULL;
}

bool programs_select(struct draw_context *ctx, struct program_stage *stages[GPU_STAGE_COUNT])
{
    struct executable *executable = NULL;
    if (ctx->programs.glsl) {
        executable = ctx->programs.used ? program_select(ctx) : pipeline_select(ctx);
        if (!executable)
            return false;
    }
    for (enum gpu_stage stage = 0; stage < GPU_STAGE_COUNT; stage++) {
        stages[stage] = NULL;
        if (executable && executable->stages[stage].code) {
            stages[stage] = &executable->stages[stage];
        } else if ((int)stage < ASSEMBLY_STAGES && ctx->programs.assembly.enabled[stage]) {
            stages[stage] = assembly_select(ctx, stage);
            if (!stages[stage])
                return false;
        }
    }
    return vendor_shading_select(ctx, &stages[GPU_FRAGMENT_STAGE]);
}
