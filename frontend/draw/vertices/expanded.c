/* The expanded route: the vertices and a record for each primitive go to a storage block, from which
 * shaders/stage/expansion.glsl makes triangles. */
#include "frontend/draw/vertices/expanded.h"

#include "frontend/draw/prepare/prepare.h"
#include "frontend/draw/stage/work.h"
#include "frontend/draw/state/draw_context.h"
#include "translate/math/matrix.h"
#include "translate/shader/expansion.h"

#include <string.h>

enum { RECORD_VECTORS = sizeof(struct expansion_record) / sizeof(vec4), STIPPLE_BITS = 16 };

/* Where a slot's value is for the block's first vertex, and how far on it is for each next one. */
struct slot_values {
    const vec4 *first;
    size_t stride;
};

static struct slot_values slot_values(const struct draw_context *ctx, const struct vertex_block *block,
                                      enum attribute slot)
{
    if (!(block->attributes & ATTRIBUTE_BIT(slot)))
        return (struct slot_values){&ctx->current[slot], 0};
    return (struct slot_values){block->vertices + attribute_rank(block->attributes, slot),
                                (size_t)__builtin_popcount(block->attributes)};
}

/* A vertex is a vector for each of the stage's locations, in their order, and then one for its numbers if it
 * reads them. */
static void write_vertices(vec4 *to, const struct draw_context *ctx, const struct vertex_block *block,
                           const struct shader_key *key)
{
    uint32_t locations = key->words[SWITCH_LOCATIONS];
    const struct shader_stage *stage = ctx->stages.vertex;
    struct slot_values columns[GPU_MAX_VERTEX_INPUTS] = {0};
    for (attribute_mask slots = stage->attributes; slots;) {
        enum attribute slot = attribute_take(&slots);
        columns[attribute_rank(locations, stage->attribute_locations[slot])] = slot_values(ctx, block, slot);
    }
    for (size_t vertex = 0; vertex < block->count; vertex++) {
        for (size_t i = 0; i < GPU_MAX_VERTEX_INPUTS && columns[i].first; i++)
            *to++ = columns[i].first[vertex * columns[i].stride];
        if (key->words[SWITCH_NUMBERED]) {
            uint32_t id = block->vertex_ids ? (uint32_t)block->vertex_ids[vertex] : (uint32_t)vertex;
            memcpy(to++, (uint32_t[4]){id, block->instance}, sizeof *to);
        }
    }
}

static mat4 object_to_pixels(const struct draw_context *ctx)
{
    mat4 scale = mat4_identity;
    mat4_scale(&scale, (float)ctx->viewport.box.width / 2, (float)ctx->viewport.box.height / 2, 1);
    mat4 projection = mat4_multiply(&scale, matrix_top(&ctx->matrices.projection));
    return mat4_multiply(&projection, matrix_top(&ctx->matrices.modelview));
}

static void draw_pass(struct draw_context *ctx, const struct vertex_block *block)
{
    const struct stage_work *work = ctx->stages.work;
    const struct shader_key *key = &work->stages[GPU_VERTEX_STAGE].variant->key;
    uint32_t vertex_vectors = (uint32_t)__builtin_popcount(key->words[SWITCH_LOCATIONS]) + key->words[SWITCH_NUMBERED];
    uint64_t record_vectors = RECORD_VECTORS * (uint64_t)expansion_record_limit(block->mode, block->count);
    uint64_t size = (record_vectors + (uint64_t)block->count * vertex_vectors) * sizeof(vec4);
    if (size > ctx->core.capabilities->limits.maxStorageBufferRange || size > INT32_MAX) {
        core_out_of_memory(&ctx->core);
        return;
    }
    vec4 *storage = gpu_write_storage(ctx->core.gpu, GPU_STORAGE_VERTICES, (size_t)size);
    if (!storage)
        return;

    struct slot_values positions = slot_values(ctx, block, ATTRIBUTE_POSITION);
    struct slot_values edge_flags = slot_values(ctx, block, ATTRIBUTE_EDGE_FLAG);
    mat4 to_window = object_to_pixels(ctx);
    struct expansion_source source = {
        .mode = block->mode,
        .count = block->count,
        .order = ctx->prepared.order,
        .first_name = (uint32_t)record_vectors,
        .name_step = vertex_vectors,
        .positions = positions.first,
        .position_stride = positions.stride,
        .edge_flags = edge_flags.first,
        .edge_flag_stride = edge_flags.stride,
        .to_window = work->plan.stipple && work->plan.shape == SHAPE_LINE ? &to_window : NULL,
        .stipple_period = STIPPLE_BITS * (uint32_t)ctx->line.stipple_repeat,
    };
    uint32_t records = expansion_write_records((struct expansion_record *)storage, &source, work->plan.shape);
    write_vertices(storage + record_vectors, ctx, block, key);

    gpu_set_vertex_layout(ctx->core.gpu, NULL);
    gpu_set_topology(ctx->core.gpu, VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST);
    if (records)
        gpu_draw(ctx->core.gpu, 0, records * (work->plan.shape == SHAPE_FILL ? 3 : 6));
}

static bool switch_to_pass(struct draw_context *ctx, uint8_t pass)
{
    ctx->stages.work->pass = pass;
    ctx->core.dirty |= DIRTY_FACES;
    return draw_prepare(ctx, ctx->prepared.kind);
}

void draw_expanded(struct draw_context *ctx, const struct vertex_block *block)
{
    draw_pass(ctx, block);
    if (ctx->stages.work->plan.passes > 1) {
        if (switch_to_pass(ctx, 1))
            draw_pass(ctx, block);
        switch_to_pass(ctx, 0);
    }
}
