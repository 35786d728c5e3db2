#include "frontend/draw/vertices/primitive_draws.h"

#include "frontend/draw/stage/stages.h"

enum { LONGEST_LIST = 1 << 28 };

bool draw_check_rules(struct draw_context *ctx, GLenum mode)
{
    if (mode_set_has(ctx->prepared.rules.refused_modes, mode)) {
        core_error(&ctx->core, GL_INVALID_OPERATION,
                   "the mode does not suit the geometry shader or transform feedback");
        return false;
    }
    const struct transform_feedback *object = ctx->transform_feedback.bound;
    for (uint32_t i = 0; ctx->prepared.rules.captures && i < transform_feedback_buffer_count(object); i++) {
        if (buffer_is_locked(object->buffers[i].buffer)) {
            core_error(&ctx->core, GL_INVALID_OPERATION, "transform feedback buffer %u is mapped", i);
            return false;
        }
    }
    return true;
}

bool draw_apply_rules(struct draw_context *ctx, GLenum mode)
{
    if (ctx->prepared.kind == DRAW_PIXELS)
        return true;
    if (ctx->stages.numbers_primitives)
        stages_number_primitives(ctx, mode);
    return !ctx->prepared.rules.captures || transform_feedback_prepare(&ctx->core, ctx->transform_feedback.bound);
}

static inline bool check_list_length(struct draw_context *ctx, uint64_t length)
{
    if (length > LONGEST_LIST)
        core_out_of_memory(&ctx->core);
    return length > 0 && length <= LONGEST_LIST;
}

void draw_as_list(struct draw_context *ctx, GLenum mode, struct index_source indices, uint32_t bias)
{
    uint64_t length = primitive_list_length(mode, indices.count);
    if (!check_list_length(ctx, length))
        return;
    gpu_set_topology(ctx->core.gpu, primitive_list_topology(mode));
    uint32_t *list = gpu_draw_streamed(ctx->core.gpu, (uint32_t)length);
    if (list)
        primitive_write_list(list, mode, indices, bias, ctx->prepared.order);
}

void draw_as_any_list(struct draw_context *ctx, const struct list_draw *draw)
{
    /* The order of a geometry shader's inputs does not depend on the provoking vertex. */
    bool geometry = ctx->prepared.rules.has_geometry && ctx->prepared.kind != DRAW_PIXELS;
    enum provoking_order order = geometry ? PROVOKE_LAST : ctx->prepared.order;
    struct index_list list = {draw->mode, draw->indices, draw->restart, order, geometry};
    uint64_t length = index_list_length(&list);
    if (!check_list_length(ctx, length))
        return;
    gpu_set_topology(ctx->core.gpu, index_list_topology(&list));
    struct gpu_draw_call call = {
        .count = (uint32_t)length, .instances = draw->instances, .first_instance = draw->first_instance};
    bool merges = call.instances == 1 && call.first_instance == 0 && !ctx->prepared.rules.numbers_primitives;
    uint32_t *to =
        merges ? gpu_draw_streamed(ctx->core.gpu, call.count) : gpu_draw_streamed_alone(ctx->core.gpu, &call);
    if (to)
        index_list_write(to, &list, draw->bias);
}
