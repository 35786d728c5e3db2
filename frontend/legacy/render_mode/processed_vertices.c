#include "frontend/legacy/render_mode/processed_vertices.h"

#include "frontend/draw/vertices/block.h"
#include "frontend/legacy/render_mode/capture.h"
#include "frontend/legacy/state/legacy_context.h"
#include "translate/math/matrix.h"

static void run_fixed_function(const struct legacy_context *ctx, const struct vertex_block *block,
                               struct model_vertex *vertices)
{
    const struct vertex_model model = {
        .matrices = &ctx->draw.matrices,
        .transform = &ctx->draw.transform,
        .lighting = &ctx->draw.lighting,
        .fog = &ctx->draw.fog,
        .units = ctx->draw.fixed_units,
        .inverse_modelview = mat4_invert(matrix_top(&ctx->draw.matrices.modelview)),
    };
    for (uint32_t i = 0; i < block->count; i++) {
        vec4 attributes[ATTRIBUTE_GENERIC_0];
        for (enum attribute slot = 0; slot < ATTRIBUTE_GENERIC_0; slot++)
            attributes[slot] = vertex_block_attribute(&ctx->draw, block, i, slot);
        const struct material_pair *materials = &ctx->draw.lighting.materials;
        if (block->material_count)
            materials = &block->materials[(uint32_t)attributes[ATTRIBUTE_MATERIAL_INDEX].x];
        vertices[i].has_clip_distances = false;
        vertex_model_run(&model, attributes, materials, &vertices[i]);
    }
}

bool process_vertices(struct legacy_context *ctx, const struct vertex_block *block, struct model_vertex *vertices)
{
    const struct shader_stage *program;
    if (!capture_find_program(ctx, &program))
        return false;
    for (uint32_t i = 0; i < block->count; i++)
        vertices[i].edge = vertex_block_attribute(&ctx->draw, block, i, ATTRIBUTE_EDGE_FLAG).x != 0;
    if (program)
        return capture_vertices(ctx, block, vertices);
    run_fixed_function(ctx, block, vertices);
    return true;
}
