#include "frontend/legacy/list/array_elements.h"

#include "frontend/draw/vertices/block.h"
#include "frontend/legacy/immediate/immediate.h"
#include "frontend/legacy/list/record.h"

/* Sends one vertex as the calls of glArrayElement's definition would: the position last. */
static void send_element(struct legacy_context *ctx, int64_t index,
                         void (*send)(struct legacy_context *, enum attribute, vec4))
{
    const struct vertex_array_object *object = ctx->draw.arrays.bound;
    attribute_mask fed = array_fed_slots(object->arrays, object->enabled);
    for (attribute_mask rest = fed & ~ATTRIBUTE_BIT(ATTRIBUTE_POSITION); rest;) {
        enum attribute slot = attribute_take(&rest);
        send(ctx, slot, array_fetch(&ctx->core, &object->arrays[slot], index));
    }
    if (fed & ATTRIBUTE_BIT(ATTRIBUTE_POSITION))
        send(ctx, ATTRIBUTE_POSITION,
             array_fetch(&ctx->core, array_for_slot(object->arrays, object->enabled, ATTRIBUTE_POSITION), index));
}

void array_element_send(struct legacy_context *ctx, int64_t index)
{
    if (ctx->lists.name)
        send_element(ctx, index, list_attribute);
    if (ctx->lists.mode != GL_COMPILE)
        send_element(ctx, index, immediate_attribute);
}

void array_element_restart(struct legacy_context *ctx)
{
    if (ctx->lists.name)
        list_restart(ctx);
    if (ctx->lists.mode != GL_COMPILE && ctx->immediate.inside)
        immediate_restart(ctx);
}

void list_array_draw(struct legacy_context *ctx, const struct array_draw *draw)
{
    if (!vertex_block_fits(ctx->draw.arrays.bound->enabled | ATTRIBUTE_BIT(ATTRIBUTE_POSITION), draw->indices.count)) {
        core_out_of_memory(&ctx->core);
        return;
    }
    struct index_source rest = array_draw_indices(&ctx->core, draw);
    do {
        struct index_source run = restart_take_run(&rest, draw->restart);
        if (!list_begin_array_draw(ctx, draw->mode))
            return;
        for (uint32_t i = 0; i < run.count; i++)
            send_element(ctx, index_source_get(run, i) + draw->bias, list_attribute);
        list_end(ctx);
    } while (rest.count);
}
