#include "frontend/legacy/list/mesh.h"

#include "frontend/draw/prepare/prepare.h"
#include "frontend/draw/vertices/vertex_input.h"
#include "frontend/legacy/immediate/immediate.h"
#include "translate/vertex/weld.h"

#include <stdlib.h>
#include <string.h>

void mesh_destroy(struct mesh *mesh)
{
    arena_chunk_release(mesh->device_vertices.chunk);
    for (size_t i = 0; i < PROVOKING_ORDER_COUNT; i++)
        arena_chunk_release(mesh->device_indices[i].chunk);
    free(mesh);
}

/* Makes all of a vertex but its position current, and returns the next vertex. */
static const vec4 *make_current(struct legacy_context *ctx, attribute_mask attributes, const vec4 *vertex)
{
    vertex++;
    for (attribute_mask rest = attributes & ~ATTRIBUTE_BIT(ATTRIBUTE_POSITION); rest;)
        ctx->draw.current[attribute_take(&rest)] = *vertex++;
    return vertex;
}

/* The general way: the calls as the program made them. */
static void replay_calls(struct legacy_context *ctx, const struct mesh *mesh)
{
    const vec4 *vertex = mesh->vertices;
    for (uint32_t i = 0; i < mesh->primitive_count; i++) {
        const struct mesh_primitive *primitive = &mesh->primitives[i];
        bool refused = primitive->from_arrays && ctx->immediate.inside;
        if (primitive->begins)
            ctx->lists.calls->begin(primitive->mode);
        if (refused) {
            vertex += (size_t)primitive->count * __builtin_popcount(mesh->attributes);
            continue;
        }
        for (uint32_t k = 0; k < primitive->count; k++) {
            vec4 position = *vertex;
            vertex = make_current(ctx, mesh->attributes, vertex);
            immediate_vertex(ctx, position);
        }
        if (primitive->ends)
            ctx->lists.calls->end();
    }
}

static bool upload_vertices(struct legacy_context *ctx, struct mesh *mesh, const uint32_t *numbers, uint32_t distinct)
{
    size_t width = (size_t)__builtin_popcount(mesh->attributes);
    size_t stride = width * sizeof(vec4);
    uint8_t *memory =
        arena_upload(&ctx->core, &ctx->core.share->list_vertices, distinct, stride, &mesh->device_vertices);
    for (uint32_t i = 0, next = 0; memory && next < distinct; i++) {
        if (numbers[i] == next)
            memcpy(memory + next++ * stride, mesh->vertices + i * width, stride);
    }
    return memory != NULL;
}

static bool upload_indices(struct legacy_context *ctx, struct mesh *mesh, const uint32_t *numbers,
                           enum provoking_order order)
{
    uint32_t *list = arena_upload(&ctx->core, &ctx->core.share->list_indices, mesh->index_count, sizeof *list,
                                  &mesh->device_indices[order]);
    for (uint32_t i = 0; list && i < mesh->primitive_count; i++) {
        const struct mesh_primitive *primitive = &mesh->primitives[i];
        struct index_source source = {numbers, sizeof *numbers, primitive->count};
        primitive_write_list(list, primitive->mode, source, mesh->device_vertices.first, order);
        list += primitive_list_length(primitive->mode, primitive->count);
        numbers += primitive->count;
    }
    return list != NULL;
}

static bool upload(struct legacy_context *ctx, struct mesh *mesh, enum provoking_order order)
{
    uint32_t distinct = 0;
    uint32_t *numbers =
        weld_vertices(mesh->vertices, (size_t)__builtin_popcount(mesh->attributes), mesh->vertex_count, &distinct);
    if (!numbers) {
        core_out_of_memory(&ctx->core);
        return false;
    }
    bool uploaded = (mesh->device_vertices.chunk || upload_vertices(ctx, mesh, numbers, distinct)) &&
                    upload_indices(ctx, mesh, numbers, order);
    free(numbers);
    return uploaded;
}

static void draw_from_device(struct legacy_context *ctx, struct mesh *mesh)
{
    const struct arena_range *indices = &mesh->device_indices[ctx->draw.prepared.order];
    if ((!indices->chunk && !upload(ctx, mesh, ctx->draw.prepared.order)) ||
        !vertex_input_bind_block(&ctx->draw, mesh->attributes, mesh->device_vertices.chunk->buffer))
        return;
    gpu_set_topology(ctx->core.gpu, primitive_list_topology(mesh->first_mode));
    gpu_draw_indexed(ctx->core.gpu, indices->chunk->buffer, VK_INDEX_TYPE_UINT32, indices->first, mesh->index_count, 0);
}

void mesh_run(struct legacy_context *ctx, struct mesh *mesh)
{
    if (!mesh->is_whole || ctx->immediate.inside) {
        replay_calls(ctx, mesh);
    } else if (draw_prepare(&ctx->draw, draw_kind_for_mode(mesh->first_mode))) {
        if (ctx->draw.prepared.route == ROUTE_DEVICE && !ctx->draw.prepared.rules.any)
            draw_from_device(ctx, mesh);
        else
            replay_calls(ctx, mesh);
    }
    make_current(ctx, mesh->attributes, mesh->last_values);
}
