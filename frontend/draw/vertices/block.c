#include "frontend/draw/vertices/block.h"

#include "frontend/draw/vertices/expanded.h"
#include "frontend/draw/vertices/outlined_capture.h"
#include "frontend/draw/vertices/passes.h"
#include "frontend/draw/vertices/primitive_draws.h"
#include "frontend/draw/vertices/vertex_input.h"
#include "translate/vertex/adjacency.h"

#include <stdlib.h>
#include <string.h>

enum { LARGEST_BLOCK = 1 << 30 };

bool vertex_block_fits(attribute_mask attributes, uint64_t count)
{
    return count <= LARGEST_BLOCK / (sizeof(vec4) * __builtin_popcount(attributes));
}

vec4 *vertex_block_allocate(attribute_mask attributes, size_t count)
{
    size_t stride = sizeof(vec4) * __builtin_popcount(attributes);
    return vertex_block_fits(attributes, count) ? aligned_alloc(sizeof(vec4), count * stride) : NULL;
}

vec4 *draw_scratch_block(struct draw_context *ctx, attribute_mask attributes, size_t count)
{
    struct scratch_vertices *scratch = &ctx->scratch;
    size_t width = (size_t)__builtin_popcount(attributes);
    if (count > scratch->capacity / width) {
        free(scratch->vectors);
        scratch->vectors = vertex_block_allocate(attributes, count);
        scratch->capacity = scratch->vectors ? count * width : 0;
    }
    if (!scratch->vectors)
        core_out_of_memory(&ctx->core);
    return scratch->vectors;
}

vec4 vertex_block_attribute(const struct draw_context *ctx, const struct vertex_block *block, uint32_t index,
                            enum attribute slot)
{
    if (!(block->attributes & ATTRIBUTE_BIT(slot)))
        return ctx->current[slot];
    size_t stride = (size_t)__builtin_popcount(block->attributes);
    return block->vertices[index * stride + attribute_rank(block->attributes, slot)];
}

static void draw_again(struct draw_context *ctx, const void *block)
{
    draw_block(ctx, block);
}

static void draw_on_device(struct draw_context *ctx, const struct vertex_block *block)
{
    bool plain = ctx->prepared.route == ROUTE_DEVICE && !ctx->prepared.rules.any && block->instance == 0 &&
                 !primitive_mode_has_adjacency(block->mode);
    if (!plain)
        draw_apply_rules(ctx, block->mode);
    uint32_t stride = sizeof(vec4) * __builtin_popcount(block->attributes);
    size_t size = (size_t)stride * block->count;
    struct gpu_span span;
    if (!gpu_reserve_vertices(ctx->core.gpu, size, stride, &span))
        return;
    memcpy(span.data, block->vertices, size);
    gpu_commit_vertices(ctx->core.gpu, &span, size);
    if (!vertex_input_bind_block(ctx, block->attributes, span.buffer))
        return;
    struct index_source indices = {.count = block->count};
    uint32_t bias = (uint32_t)span.offset / stride;
    if (plain)
        draw_as_list(ctx, block->mode, indices, bias);
    else
        draw_as_any_list(ctx, &(struct list_draw){block->mode, indices, .bias = bias, block->instance, 1});
}

static void draw_off_device(struct draw_context *ctx, const struct vertex_block *block)
{
    if (ctx->prepared.route == ROUTE_EXPANDED)
        draw_expanded(ctx, block);
    else if (ctx->prepared.route == ROUTE_PASSES)
        draw_block_in_passes(ctx, draw_again, block);
    else if (ctx->prepared.route == ROUTE_SINK)
        ctx->sink->draw(ctx, block);
}

/* Without a geometry shader, those routes know only the modes without adjacency. */
static void draw_without_neighbours(struct draw_context *ctx, const struct vertex_block *block)
{
    uint64_t count = adjacency_list_length(block->mode, block->count, false);
    if (count == 0)
        return;
    vec4 *vertices = vertex_block_allocate(block->attributes, (size_t)count);
    uint32_t *list = vertices ? calloc((size_t)count, sizeof *list) : NULL;
    if (!list) {
        free(vertices);
        core_out_of_memory(&ctx->core);
        return;
    }
    enum provoking_order order = provoking_order_for(ctx->lighting.provoking_vertex, false, true);
    adjacency_write_list(list, block->mode, (struct index_source){.count = block->count}, 0, order, false);
    size_t width = (size_t)__builtin_popcount(block->attributes);
    for (size_t i = 0; i < count; i++) {
        memcpy(vertices + i * width, block->vertices + list[i] * width, width * sizeof(vec4));
        list[i] = block->vertex_ids ? (uint32_t)block->vertex_ids[list[i]] : list[i];
    }
    struct vertex_block plain = *block;
    plain.mode = draw_kind_for_mode(block->mode) == DRAW_LINES ? GL_LINES : GL_TRIANGLES;
    plain.count = (uint32_t)count;
    plain.vertices = vertices;
    plain.vertex_ids = (const int32_t *)list;
    draw_off_device(ctx, &plain);
    free(list);
    free(vertices);
}

void draw_block(struct draw_context *ctx, const struct vertex_block *block)
{
    if (block->count == 0)
        return;
    bool on_device = ctx->prepared.route == ROUTE_DEVICE || ctx->prepared.route == ROUTE_COMPUTED;
    if (ctx->prepared.rules.any) {
        if (on_device && draw_is_outlined_capture(ctx, block->mode)) {
            draw_outlined_capture(ctx, draw_again, block);
            return;
        }
        if (draw_is_counted_by_host(ctx))
            draw_count_primitives(ctx, &(struct index_list){.mode = block->mode, .source.count = block->count}, 1);
    }
    if (on_device)
        draw_on_device(ctx, block);
    else if (primitive_mode_has_adjacency(block->mode) && !ctx->prepared.rules.has_geometry)
        draw_without_neighbours(ctx, block);
    else
        draw_off_device(ctx, block);
}
