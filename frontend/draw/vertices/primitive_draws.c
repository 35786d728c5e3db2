#include "frontend/draw/vertices/primitive_draws.h"

#include "frontend/draw/computed/computed.h"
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

void draw_apply_rules(struct draw_context *ctx, GLenum mode)
{
    if (ctx->prepared.kind == DRAW_PIXELS)
        return;
    if (ctx->stages.numbers_primitives)
        stages_number_primitives(ctx, mode);
    if (ctx->prepared.rules.captures && ctx->prepared.route == ROUTE_DEVICE)
        transform_feedback_prepare(&ctx->core, ctx->transform_feedback.bound);
}

void draw_count_primitives(struct draw_context *ctx, const struct index_list *list, uint32_t instances)
{
    uint64_t primitives = index_list_length(list) / topology_corners(index_list_topology(list));
    gpu_query_add(ctx->queries.counting.by_kind[GPU_QUERY_PRIMITIVES_GENERATED], primitives * instances);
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

static void compute_list(struct draw_context *ctx, const struct index_list *list, uint32_t bias,
                         struct gpu_draw_call call)
{
    size_t size = call.count * sizeof(uint32_t);
    struct gpu_span span;
    if (!gpu_reserve_vertices(ctx->core.gpu, size, sizeof(uint32_t), &span))
        return;
    index_list_write((uint32_t *)(void *)span.data, list, bias);
    gpu_commit_vertices(ctx->core.gpu, &span, size);
    call.indices = span.buffer;
    call.type = VK_INDEX_TYPE_UINT32;
    call.first = (uint32_t)(span.offset / sizeof(uint32_t));
    draw_computed(ctx, &(struct computed_draw){index_list_topology(list), .call = call});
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
    struct gpu_draw_call call = {
        .count = (uint32_t)length, .instances = draw->instances, .first_instance = draw->first_instance};
    if (ctx->prepared.route == ROUTE_COMPUTED) {
        compute_list(ctx, &list, draw->bias, call);
        return;
    }
    gpu_set_topology(ctx->core.gpu, index_list_topology(&list));
    bool merges = call.instances == 1 && call.first_instance == 0 && !ctx->prepared.rules.numbers_primitives;
    uint32_t *to =
        merges ? gpu_draw_streamed(ctx->core.gpu, call.count) : gpu_draw_streamed_alone(ctx->core.gpu, &call);
    if (to)
        index_list_write(to, &list, draw->bias);
}
