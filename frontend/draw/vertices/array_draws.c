#include "frontend/draw/vertices/array_draws.h"

#include "frontend/draw/computed/computed.h"
#include "frontend/draw/vertices/gathered.h"
#include "frontend/draw/vertices/outlined_capture.h"
#include "frontend/draw/vertices/passes.h"
#include "frontend/draw/vertices/primitive_draws.h"
#include "frontend/draw/vertices/vertex_input.h"
#include "frontend/objects/buffer/storage.h"
#include "vk_backend/capture.h"

/* Up to this many vertices, writing indices costs less than a Vulkan draw that cannot merge with its neighbours. */
enum { SMALL_DRAW = 96 };

/* The storage of the element buffer, if the device can read these indices from it. */
static struct gpu_buffer *resident_indices(struct draw_context *ctx, const struct array_draw *draw)
{
    if (!draw->elements || draw->indices.size == 1 || (uintptr_t)draw->indices.data % draw->indices.size != 0)
        return NULL;
    return buffer_storage(&ctx->core, draw->elements);
}

/* A list with vertices left over would shift the primitives of a draw that merges with it. */
static uint32_t whole_primitives(const struct array_draw *draw)
{
    bool is_list = draw->mode == GL_LINES || draw->mode == GL_TRIANGLES;
    return is_list ? (uint32_t)primitive_list_length(draw->mode, draw->indices.count) : draw->indices.count;
}

/* Whether the device can assemble this mode as GL does, and as what. Vulkan lets it rotate the triangles of a strip or
 * a fan, which a geometry shader and transform feedback would see. */
static inline bool native_topology(const struct draw_context *ctx, GLenum mode, VkPrimitiveTopology *topology)
{
    const struct primitive_rules *rules = &ctx->prepared.rules;
    if (rules->has_geometry || rules->captures || ctx->prepared.route == ROUTE_COMPUTED) {
        if (rules->has_geometry && (mode == GL_LINES_ADJACENCY || mode == GL_TRIANGLES_ADJACENCY)) {
            *topology = index_list_topology(&(struct index_list){.mode = mode, .with_neighbours = true});
            return true;
        }
        if (mode > GL_TRIANGLES)
            return false;
    }
    return primitive_native_topology(mode, ctx->prepared.order, ctx->core.capabilities->has[GPU_TRIANGLE_FANS],
                                     topology);
}

static bool prefers_native(const struct array_draw *draw)
{
    return draw->indices.count > SMALL_DRAW || (draw->elements && buffer_is_slow_to_read(draw->elements));
}

/* Returns false if that has ended the draw, one way or the other. */
static inline bool bind_arrays(struct draw_context *ctx, const struct array_draw *draw, int64_t *bias)
{
    enum array_binding binding = vertex_input_bind_arrays(ctx, draw, bias);
    if (binding == ARRAYS_NEED_GATHERING)
        draw_gathered(ctx, draw);
    return binding == ARRAYS_BOUND;
}

static VkIndexType index_type(const struct array_draw *draw)
{
    return draw->indices.size == 2 ? VK_INDEX_TYPE_UINT16 : VK_INDEX_TYPE_UINT32;
}

static uint32_t first_index(const struct array_draw *draw)
{
    return (uint32_t)((uintptr_t)draw->indices.data / draw->indices.size);
}

/* One instance of a mode without adjacency, with no rules and no restarts. */
static void draw_plain(struct draw_context *ctx, const struct array_draw *draw)
{
    VkPrimitiveTopology topology = VK_PRIMITIVE_TOPOLOGY_POINT_LIST;
    bool native = prefers_native(draw) && native_topology(ctx, draw->mode, &topology);
    struct gpu_buffer *indices = native ? resident_indices(ctx, draw) : NULL;
    int64_t bias = draw->bias;
    if (!bind_arrays(ctx, draw, &bias))
        return;
    if (indices) {
        gpu_set_topology(ctx->core.gpu, topology);
        gpu_draw_indexed(ctx->core.gpu, indices, index_type(draw), first_index(draw), whole_primitives(draw),
                         (int32_t)bias);
    } else if (native && draw->indices.size == 0) {
        gpu_set_topology(ctx->core.gpu, topology);
        gpu_draw(ctx->core.gpu, (uint32_t)bias, whole_primitives(draw));
    } else {
        draw_as_list(ctx, draw->mode, array_draw_indices(&ctx->core, draw), (uint32_t)bias);
    }
}

static bool device_can_restart(const struct draw_context *ctx, const struct array_draw *draw)
{
    bool is_strip = draw->mode == GL_LINE_STRIP || draw->mode == GL_TRIANGLE_STRIP || draw->mode == GL_TRIANGLE_FAN;
    return draw->restart.index == largest_index(draw->indices.size) && ctx->prepared.route == ROUTE_DEVICE &&
           (is_strip || ctx->core.capabilities->has[GPU_LIST_RESTART]);
}

static __attribute__((noinline)) void draw_special(struct draw_context *ctx, struct array_draw draw)
{
    VkPrimitiveTopology topology = VK_PRIMITIVE_TOPOLOGY_POINT_LIST;
    bool computed = ctx->prepared.route == ROUTE_COMPUTED;
    draw_apply_rules(ctx, draw.mode);
    bool native = (prefers_native(&draw) || draw.more_instances) && native_topology(ctx, draw.mode, &topology);
    /* Programs leave restart on for all their draws, and a search costs less than a list. */
    if (native && draw.restart.enabled && !device_can_restart(ctx, &draw)) {
        struct index_source indices = array_draw_indices(&ctx->core, &draw);
        draw.restart.enabled = restart_take_run(&indices, draw.restart).count < draw.indices.count;
        native = !draw.restart.enabled;
    }
    struct gpu_buffer *indices = native ? resident_indices(ctx, &draw) : NULL;
    int64_t bias = draw.bias;
    if (!bind_arrays(ctx, &draw, &bias))
        return;
    if (draw_is_counted_by_host(ctx)) {
        struct index_source source = draw.restart.enabled ? array_draw_indices(&ctx->core, &draw) : draw.indices;
        draw_count_primitives(ctx, &(struct index_list){draw.mode, source, .restart = draw.restart},
                              draw.more_instances + 1);
    }
    struct gpu_draw_call call = {.count = draw.indices.count, .instances = draw.more_instances + 1};
    if (indices) {
        call.indices = indices;
        call.type = index_type(&draw);
        call.first = first_index(&draw);
        call.vertex_offset = (int32_t)bias;
        call.restart = draw.restart.enabled;
    } else if (native && draw.indices.size == 0) {
        call.first = (uint32_t)bias;
    } else {
        struct index_source source = array_draw_indices(&ctx->core, &draw);
        draw_as_any_list(ctx, &(struct list_draw){draw.mode, source, draw.restart, (uint32_t)bias, 0, call.instances});
        return;
    }
    if (computed) {
        draw_computed(ctx, &(struct computed_draw){topology, .call = call});
        return;
    }
    gpu_set_topology(ctx->core.gpu, topology);
    gpu_draw_alone(ctx->core.gpu, &call);
}

/* The fixed function makes a vertex only from a position. A vertex program may use any attribute, or none. */
static bool makes_vertices(const struct draw_context *ctx)
{
    const attribute_mask positions = ATTRIBUTE_BIT(ATTRIBUTE_POSITION) | ATTRIBUTE_BIT(ATTRIBUTE_GENERIC_0);
    return ctx->arrays.bound->enabled & positions || ctx->programs.glsl ||
           ctx->programs.assembly.enabled[GPU_VERTEX_STAGE];
}

static void draw_again(struct draw_context *ctx, const void *draw)
{
    draw_arrays(ctx, draw);
}

/* The expanded route reads the vertices on the host, which would wait for those that transform feedback wrote. */
static bool avoid_waiting_for_captures(struct draw_context *ctx)
{
    if (ctx->prepared.route != ROUTE_EXPANDED || ctx->stages.reads_captures || !vertex_input_reads_captures(ctx))
        return true;
    ctx->stages.reads_captures = true;
    ctx->core.dirty |= DIRTY_RASTER;
    return draw_prepare(ctx, ctx->prepared.kind);
}

static bool must_gather(const struct draw_context *ctx, const struct array_draw *draw)
{
    /* Where the device repeats each draw for the samples, it has no instances left. */
    if (ctx->prepared.route == ROUTE_DEVICE)
        return draw->more_instances && ctx->stages.repeats;
    return ctx->prepared.route != ROUTE_COMPUTED;
}

static __attribute__((noinline)) void draw_unusual(struct draw_context *ctx, const struct array_draw *draw)
{
    if (!avoid_waiting_for_captures(ctx) || ctx->prepared.route == ROUTE_NOWHERE)
        return;
    if (ctx->prepared.route == ROUTE_PASSES && !draw_passes_need_blocks(ctx))
        draw_in_passes(ctx, draw_again, draw);
    else if (must_gather(ctx, draw) || vertex_input_is_too_long(ctx, draw))
        draw_gathered(ctx, draw);
    else if (draw_is_outlined_capture(ctx, draw->mode))
        draw_outlined_capture(ctx, draw_again, draw);
    else
        draw_special(ctx, *draw);
}

bool draw_arrays(struct draw_context *ctx, const struct array_draw *draw)
{
    if (!draw_prepare_mode(ctx, draw->mode))
        return false;
    if (draw->indices.count == 0 || !makes_vertices(ctx))
        return true;
    bool plain = !(ctx->prepared.rules.any | draw->restart.enabled | draw->more_instances) &&
                 !primitive_mode_has_adjacency(draw->mode) && draw->bias + draw->indices.count <= SAFE_VERTICES;
    if (plain && ctx->prepared.route == ROUTE_DEVICE)
        draw_plain(ctx, draw);
    else
        draw_unusual(ctx, draw);
    return true;
}

/* Whether the device can take the count from the capture by itself. */
static bool counts_on_device(const struct draw_context *ctx)
{
    if (ctx->prepared.route != ROUTE_DEVICE)
        return ctx->prepared.route == ROUTE_COMPUTED;
    return !draw_is_counted_by_host(ctx) &&
           (!ctx->stages.repeats || ctx->core.capabilities->has[GPU_TRANSFORM_FEEDBACK]);
}

void draw_captured_vertices(struct draw_context *ctx, GLenum mode, const struct transform_feedback *source)
{
    if (!draw_prepare_mode(ctx, mode) || !source->ended_most_written || !makes_vertices(ctx) ||
        !avoid_waiting_for_captures(ctx))
        return;
    VkPrimitiveTopology topology = VK_PRIMITIVE_TOPOLOGY_POINT_LIST;
    if (!counts_on_device(ctx) || !native_topology(ctx, mode, &topology) || !vertex_input_bind_resident_arrays(ctx)) {
        uint32_t count = gpu_capture_bytes(ctx->core.gpu, source->ended_capture) / source->ended_stride;
        draw_arrays(ctx, &(struct array_draw){.mode = mode, .indices.count = count});
        return;
    }
    draw_apply_rules(ctx, mode);
    if (ctx->prepared.route == ROUTE_COMPUTED) {
        struct gpu_draw_call call = {.count = source->ended_most_written, .instances = 1};
        draw_computed(ctx, &(struct computed_draw){topology, call, source});
    } else {
        gpu_set_topology(ctx->core.gpu, topology);
        gpu_draw_captured(ctx->core.gpu, source->ended_capture, source->ended_stride);
    }
}
