#include "frontend/draw/vertices/gathered.h"

#include "frontend/draw/state/draw_context.h"
#include "frontend/draw/vertices/block.h"
#include "frontend/draw/vertices/vertex_input.h"
#include "translate/vertex/pieces.h"

#include <stdlib.h>

/* Bounds the memory of a block, and of the storage block that it may be expanded from. */
enum { LONGEST_PIECE = 12 << 14 };

/* No buffer has more vertices, so a longer draw is a mistake, and would take minutes. */
enum { LONGEST_DRAW = 1 << 28 };

static bool draw_piece(struct draw_context *ctx, const struct run_piece *piece, struct index_source run, int64_t bias,
                       uint32_t instance)
{
    struct vertex_block block = {.mode = piece->mode, .count = run_piece_length(piece), .instance = instance};
    const struct vertex_array_object *object = ctx->arrays.bound;
    attribute_mask fed = array_fed_slots(object->arrays, vertex_input_needed_arrays(ctx)) & ctx->prepared.attributes;
    block.attributes = fed | ATTRIBUTE_BIT(ATTRIBUTE_POSITION);
    vec4 *next = draw_scratch_block(ctx, block.attributes, block.count);
    if (!next)
        return false;
    int32_t *ids = NULL;
    if (ctx->prepared.rules.keeps_vertex_ids && !(ids = calloc(block.count, sizeof *ids))) {
        core_out_of_memory(&ctx->core);
        return false;
    }
    block.vertices = next;
    block.vertex_ids = ids;
    for (uint32_t i = 0; i < block.count; i++) {
        int64_t index = index_source_get(run, run_piece_vertex(piece, i)) + bias;
        if (ids)
            ids[i] = (int32_t)index;
        for (attribute_mask rest = block.attributes; rest; next++) {
            enum attribute slot = attribute_take(&rest);
            const struct vertex_array *array = array_for_slot(object->arrays, object->enabled, slot);
            int64_t element = array->divisor ? block.instance / array->divisor : index;
            *next = fed & ATTRIBUTE_BIT(slot) ? array_fetch(&ctx->core, array, element) : ctx->current[slot];
        }
    }
    draw_block(ctx, &block);
    free(ids);
    return true;
}

/* A block's draw may make a buffer's cache go, so the indices are looked up again for each. */
static bool draw_run(struct draw_context *ctx, const struct array_draw *run, uint32_t instance)
{
    /* Each piece would number its primitives from 0. */
    uint32_t most = ctx->prepared.rules.numbers_primitives ? UINT32_MAX : LONGEST_PIECE;
    for (uint32_t start = 0; start < run->indices.count;) {
        struct run_piece piece = run_piece_at(run->mode, run->indices.count, start, most);
        struct index_source indices = array_draw_indices(&ctx->core, run);
        if (indices.count == 0 || !draw_piece(ctx, &piece, indices, run->bias, instance))
            return false;
        start = piece.next;
    }
    return true;
}

void draw_gathered(struct draw_context *ctx, const struct array_draw *draw)
{
    if (draw->indices.count > LONGEST_DRAW) {
        core_out_of_memory(&ctx->core);
        return;
    }
    for (uint32_t instance = 0; instance <= draw->more_instances; instance++) {
        for (struct array_draw rest = *draw; rest.indices.count;) {
            struct index_source indices = array_draw_indices(&ctx->core, &rest);
            struct array_draw run = rest;
            run.indices.count = restart_take_run(&indices, draw->restart).count;
            if (!draw_run(ctx, &run, instance))
                return;
            rest.indices.data =
                (const void *)((uintptr_t)rest.indices.data + ((size_t)run.indices.count + 1) * run.indices.size);
            rest.indices.count = indices.count;
        }
    }
}
