#include "frontend/draw/vertices/gathered.h"

#include "frontend/draw/state/draw_context.h"
#include "frontend/draw/vertices/block.h"
#include "frontend/draw/vertices/vertex_input.h"

#include <stdlib.h>

/* `block` has the mode and the instance. */
static bool draw_run(struct draw_context *ctx, struct vertex_block block, struct index_source run, int64_t bias)
{
    const struct vertex_array_object *object = ctx->arrays.bound;
    attribute_mask fed = array_fed_slots(object->arrays, vertex_input_needed_arrays(ctx)) & ctx->prepared.attributes;
    block.attributes = fed | ATTRIBUTE_BIT(ATTRIBUTE_POSITION);
    block.count = run.count;
    vec4 *next = draw_scratch_block(ctx, block.attributes, run.count);
    if (!next)
        return false;
    int32_t *ids = NULL;
    if (ctx->prepared.rules.keeps_vertex_ids && !(ids = calloc(run.count, sizeof *ids))) {
        core_out_of_memory(&ctx->core);
        return false;
    }
    block.vertices = next;
    block.vertex_ids = ids;
    for (uint32_t i = 0; i < run.count; i++) {
        int64_t index = index_source_get(run, i) + bias;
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
void draw_gathered(struct draw_context *ctx, const struct array_draw *draw)
{
    for (uint32_t instance = 0; instance <= draw->more_instances; instance++) {
        struct vertex_block block = {.mode = draw->mode, .instance = instance};
        for (struct array_draw rest = *draw; rest.indices.count;) {
            struct index_source indices = array_draw_indices(&ctx->core, &rest);
            struct index_source run = restart_take_run(&indices, draw->restart);
            if (run.count && !draw_run(ctx, block, run, draw->bias))
                return;
            rest.indices.data = (const void *)((uintptr_t)rest.indices.data + ((size_t)run.count + 1) * run.size);
            rest.indices.count = indices.count;
        }
    }
}
