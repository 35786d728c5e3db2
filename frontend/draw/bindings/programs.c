#include "frontend/draw/bindings/programs.h"

#include "frontend/draw/state/draw_context.h"
#include "frontend/objects/program/assembly_parameters.h"

void programs_use(struct draw_context *ctx, struct glsl_program *program)
{
    struct glsl_program *previous = ctx->programs.glsl;
    if (program == previous)
        return;
    if (program)
        program->base.object.references++;
    if (previous)
        glsl_object_release(ctx->core.share, &previous->base);
    ctx->programs.glsl = program;
    ctx->core.dirty |= DIRTY_PROGRAM;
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
    for (enum gpu_stage stage = 0; (int)stage < ASSEMBLY_STAGES; stage++) {
        state->defaults[stage] = assembly_program_create(0, stage);
        if (!state->defaults[stage])
            return false;
        programs_bind_assembly(ctx, state->defaults[stage]);
    }
    return true;
}

void programs_free(struct draw_context *ctx)
{
    programs_use(ctx, NULL);
    for (enum gpu_stage stage = 0; (int)stage < ASSEMBLY_STAGES; stage++) {
        assembly_program_release(ctx->programs.assembly.bound[stage]);
        assembly_program_release(ctx->programs.assembly.defaults[stage]);
    }
}

GLuint programs_current_name(const struct draw_context *ctx)
{
    return ctx->programs.glsl ? ctx->programs.glsl->base.object.name : 0;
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

bool programs_select(struct draw_context *ctx, struct program_stage *stages[GPU_STAGE_COUNT])
{
    struct executable *executable = ctx->programs.glsl ? &ctx->programs.glsl->executable : NULL;
    if (executable && executable->samplers_conflict) {
        core_error(&ctx->core, GL_INVALID_OPERATION, "samplers of different types use texture unit %u at once",
                   executable->conflicting_unit);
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
    return true;
}
