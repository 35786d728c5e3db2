#include "frontend/draw/vertices/array_draws.h"

#include "frontend/draw/prepare/prepare.h"
#include "frontend/draw/state/draw_context.h"
#include "frontend/draw/vertices/block.h"
#include "frontend/draw/vertices/vertex_input.h"
#include "frontend/objects/buffer/storage.h"

/* Up to this many vertices, writing indices costs less than a Vulkan draw that cannot merge with its neighbours. */
enum { SMALL_DRAW = 96 };

/* The general way, for any route and any indices: each vertex is fetched by itself, within its buffer's bounds. */
static void gather_and_draw(struct draw_context *ctx, const struct array_draw *draw)
{
    const struct vertex_array_object *object = ctx->arrays.bound;
    attribute_mask fed = array_fed_slots(object->arrays, vertex_input_needed_arrays(ctx)) & ctx->prepared.attributes;
    attribute_mask attributes = fed | ATTRIBUTE_BIT(ATTRIBUTE_POSITION);
    struct index_source indices = array_draw_indices(&ctx->core, draw);
    vec4 *vertices = indices.count ? draw_scratch_block(ctx, attributes, indices.count) : NULL;
    if (!vertices)
        return;
    vec4 *next = vertices;
    for (uint32_t i = 0; i < indices.count; i++) {
        int64_t index = index_source_get(indices, i) + draw->bias;
        for (attribute_mask rest = attributes; rest; next++) {
            enum attribute slot = attribute_take(&rest);
            const struct vertex_array *array = array_for_slot(object->arrays, object->enabled, slot);
            *next = fed & ATTRIBUTE_BIT(slot) ? array_fetch(&ctx->core, array, index) : ctx->current[slot];
        }
    }
    draw_block(ctx, &(struct vertex_block){draw->mode, indices.count, attributes, vertices, NULL, 0, 0, NULL});
}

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

static void draw_on_device(struct draw_context *ctx, const struct array_draw *draw)
{
    VkPrimitiveTopology topology = VK_PRIMITIVE_TOPOLOGY_POINT_LIST;
    bool remote = draw->elements && draw->elements->residence == BUFFER_REMOTE;
    bool native = (draw->indices.count > SMALL_DRAW || remote) &&
                  primitive_native_topology(draw->mode, ctx->prepared.order,
                                            ctx->core.capabilities->has[GPU_TRIANGLE_FANS], &topology);
    struct gpu_buffer *indices = native ? resident_indices(ctx, draw) : NULL;

    int64_t bias = draw->bias;
    enum array_binding binding = vertex_input_bind_arrays(ctx, draw, &bias);
    if (binding == ARRAYS_NEED_GATHERING)
        gather_and_draw(ctx, draw);
    if (binding != ARRAYS_BOUND)
        return;

    if (indices) {
        size_t offset = (uintptr_t)draw->indices.data;
        gpu_set_topology(ctx->core.gpu, topology);
        gpu_draw_indexed(ctx->core.gpu, indices, draw->indices.size == 2 ? VK_INDEX_TYPE_UINT16 : VK_INDEX_TYPE_UINT32,
                         (uint32_t)(offset / draw->indices.size), whole_primitives(draw), (int32_t)bias);
    } else if (native && draw->indices.size == 0) {
        gpu_set_topology(ctx->core.gpu, topology);
        gpu_draw(ctx->core.gpu, (uint32_t)bias, whole_primitives(draw));
    } else {
        draw_as_list(ctx, draw->mode, array_draw_indices(&ctx->core, draw), (uint32_t)bias);
    }
}

/* The fixed function makes a vertex only from a position. A vertex program may use any attribute, or none. */
static bool makes_vertices(const struct draw_context *ctx)
{
    const attribute_mask positions = ATTRIBUTE_BIT(ATTRIBUTE_POSITION) | ATTRIBUTE_BIT(ATTRIBUTE_GENERIC_0);
    return ctx->arrays.bound->enabled & positions || ctx->programs.glsl ||
           ctx->programs.assembly.enabled[GPU_VERTEX_STAGE];
}

void draw_arrays(struct draw_context *ctx, const struct array_draw *draw)
{
    if (!draw_prepare(ctx, draw_kind_for_mode(draw->mode)))
        return;
    if (draw->indices.count == 0 || !makes_vertices(ctx))
        return;
    if (ctx->prepared.route == ROUTE_DEVICE)
        draw_on_device(ctx, draw);
    else if (ctx->prepared.route != ROUTE_NOWHERE)
        gather_and_draw(ctx, draw);
}
