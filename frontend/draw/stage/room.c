/* The fallbacks need a few samplers and varyings. A program may use them all, and then a draw that needs both is
 * refused. */
#include "frontend/draw/stage/work.h"
#include "frontend/draw/state/draw_context.h"
#include "translate/shader/wrapper_key.h"

static bool check_samplers(struct draw_context *ctx, const struct shader_stage *fragment)
{
    const struct stage_work *work = ctx->stages.work;
    unsigned room = work->plan.bounded_samples                         ? BINDING_DEPTHS
                    : work->plan.pixels && work->pixel_image           ? BINDING_PIXEL_IMAGE
                    : blending_reads_destination(&work->plan.blending) ? BINDING_DESTINATION
                                                                       : MAX_STAGE_TEXTURES;
    if (fragment->sampler_count > room)
        core_error(&ctx->core, GL_INVALID_OPERATION,
                   "on this device, this draw leaves a fragment shader only %u samplers, and it has %u; use fewer",
                   room, fragment->sampler_count);
    return fragment->sampler_count <= room;
}

static bool check_varyings(struct draw_context *ctx, const struct shader_stage *vertex,
                           const struct shader_stage *fragment)
{
    const struct stage_work *work = ctx->stages.work;
    const char *user = wrapper_lacks_varyings(&work->view, &work->plan, vertex, fragment);
    if (user)
        core_error(&ctx->core, GL_INVALID_OPERATION,
                   "on this device, the program's varyings leave no room for %s; use fewer", user);
    return !user;
}

bool stage_check_room(struct draw_context *ctx)
{
    const struct stage_work *work = ctx->stages.work;
    const struct program_stage *vertex = work->stages[last_vertex_stage(work)].program;
    const struct active_stage *fragment = &work->stages[GPU_FRAGMENT_STAGE];
    if (work->view.target.layered && (work->plan.bounded_samples || blending_reads_destination(&work->plan.blending))) {
        core_error(&ctx->core, GL_INVALID_OPERATION,
                   "on this device, this draw must read a buffer, which cannot be layered; attach one layer");
        return false;
    }
    const struct shader_stage *code = fragment->program ? fragment->program->code : &fragment->fixed_code;
    return (!fragment->program || check_samplers(ctx, code)) && (!vertex || check_varyings(ctx, vertex->code, code));
}
