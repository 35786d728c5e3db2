#include "frontend/legacy/immediate/immediate.h"

#include "frontend/draw/prepare/prepare.h"
#include "frontend/draw/stage/stages.h"
#include "frontend/draw/vertices/block.h"
#include "frontend/draw/vertices/primitive_draws.h"

#include <stdlib.h>

void immediate_free(struct legacy_context *ctx)
{
    free(ctx->immediate.store.vectors);
    free(ctx->immediate.material_runs.materials);
    free(ctx->immediate.material_runs.ends);
}

bool immediate_begin(struct legacy_context *ctx, GLenum mode)
{
    if (!draw_prepare_mode(&ctx->draw, mode))
        return false;
    ctx->immediate.mode = mode;
    vertex_store_reset(&ctx->immediate.store, ctx->draw.prepared.attributes);
    ctx->immediate.inside = true;
    return true;
}

void immediate_vertex(struct legacy_context *ctx, vec4 position)
{
    struct vertex_store *store = &ctx->immediate.store;
    if (!ctx->immediate.inside)
        ctx->draw.current[ATTRIBUTE_POSITION] = position;
    else if (!vertex_store_is_full(store) || vertex_store_grow(store))
        vertex_store_add(store, position, ctx->draw.current);
    else
        core_out_of_memory(&ctx->core);
}

static bool grow_material_runs(struct material_runs *runs)
{
    size_t capacity = 2 * (size_t)runs->capacity + 16;
    uint32_t *ends = reallocarray(runs->ends, capacity, sizeof *ends);
    if (ends)
        runs->ends = ends;
    struct material_pair *materials = ends ? reallocarray(runs->materials, capacity, sizeof *materials) : NULL;
    if (!materials)
        return false;
    runs->materials = materials;
    runs->capacity = (uint32_t)capacity;
    return true;
}

void immediate_material_changing(struct legacy_context *ctx)
{
    struct material_runs *runs = &ctx->immediate.material_runs;
    uint32_t vertices = ctx->immediate.store.count;
    if (!ctx->draw.lighting.enabled || ctx->draw.stages.vertex_is_program ||
        vertices == (runs->count ? runs->ends[runs->count - 1] : 0))
        return;
    if (runs->count == runs->capacity && !grow_material_runs(runs)) {
        core_out_of_memory(&ctx->core);
        return;
    }
    runs->materials[runs->count] = ctx->draw.lighting.materials;
    runs->ends[runs->count++] = vertices;
}

/* Copies the block with one more attribute, which says which material each vertex has. */
static void number_materials(const struct vertex_block *block, const struct material_runs *runs, vec4 *to)
{
    const vec4 *from = block->vertices;
    uint32_t run = 0;
    for (uint32_t vertex = 0; vertex < block->count; vertex++) {
        if (vertex == runs->ends[run] && run + 1 < runs->count)
            run++;
        for (attribute_mask rest = block->attributes | ATTRIBUTE_BIT(ATTRIBUTE_MATERIAL_INDEX); rest; to++) {
            enum attribute slot = attribute_take(&rest);
            *to = slot == ATTRIBUTE_MATERIAL_INDEX ? (vec4){{(float)run}} : *from;
            from += block->attributes >> slot & 1;
        }
    }
}

static void draw_with_materials(struct legacy_context *ctx, struct vertex_block block)
{
    struct material_runs *runs = &ctx->immediate.material_runs;
    immediate_material_changing(ctx);
    attribute_mask attributes = block.attributes | ATTRIBUTE_BIT(ATTRIBUTE_MATERIAL_INDEX);
    vec4 *vertices = draw_scratch_block(&ctx->draw, attributes, block.count);
    if (vertices) {
        number_materials(&block, runs, vertices);
        block.attributes = attributes;
        block.vertices = vertices;
        block.materials = runs->materials;
        block.material_count = runs->count;
        stages_set_materials(&ctx->draw, &block);
        if (draw_prepare(&ctx->draw, ctx->draw.prepared.kind))
            draw_block(&ctx->draw, &block);
        stages_set_materials(&ctx->draw, NULL);
    }
    runs->count = 0;
}

void immediate_end(struct legacy_context *ctx)
{
    ctx->immediate.inside = false;
    const struct vertex_store *store = &ctx->immediate.store;
    struct vertex_block block = {.mode = ctx->immediate.mode,
                                 .count = store->count,
                                 .attributes = store->attributes,
                                 .vertices = store->vectors};
    /* To a program the material is a uniform, so a change inside the block shows only after it. */
    uint32_t deferred = ctx->draw.stages.vertex_is_program ? ctx->core.dirty & DIRTY_MATERIAL : 0;
    ctx->core.dirty &= ~deferred;
    if (ctx->immediate.material_runs.count)
        draw_with_materials(ctx, block);
    else if (draw_prepare(&ctx->draw, ctx->draw.prepared.kind))
        draw_block(&ctx->draw, &block);
    ctx->core.dirty |= deferred;
}

void immediate_restart(struct legacy_context *ctx)
{
    immediate_end(ctx);
    vertex_store_reset(&ctx->immediate.store, ctx->immediate.store.attributes);
    ctx->immediate.inside = true;
}

void immediate_rect(struct legacy_context *ctx, GLfloat x1, GLfloat y1, GLfloat x2, GLfloat y2)
{
    if (!immediate_begin(ctx, GL_QUADS))
        return;
    immediate_vertex(ctx, (vec4){{x1, y1, 0, 1}});
    immediate_vertex(ctx, (vec4){{x2, y1, 0, 1}});
    immediate_vertex(ctx, (vec4){{x2, y2, 0, 1}});
    immediate_vertex(ctx, (vec4){{x1, y2, 0, 1}});
    immediate_end(ctx);
}
