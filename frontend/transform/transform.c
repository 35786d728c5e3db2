#include "frontend/transform/transform.h"

#include "frontend/context/context.h"
#include "frontend/transform/evaluator_map.h"
#include "translate/matrix.h"

bool transform_init(struct gl_context *ctx)
{
    const vec4 origin = {{0, 0, 0, 1}};
    ctx->raster_position = (struct raster_position){
        .window = origin,
        .color = {{1, 1, 1, 1}},
        .secondary_color = origin,
        .index = 1,
        .valid = true,
    };
    for (int unit = 0; unit < MAX_TEXTURE_COORDS; unit++)
        ctx->raster_position.tex_coords[unit] = origin;

    ctx->render_mode.mode = GL_RENDER;
    ctx->render_mode.feedback.type = GL_2D;
    ctx->evaluators.grid_1 = ctx->evaluators.grid_2 = (struct evaluator_grid){{{0, 1}, {0, 1}}, {1, 1}};
    return evaluator_maps_init(&ctx->evaluators);
}

void transform_free(struct gl_context *ctx)
{
    evaluator_maps_free(&ctx->evaluators);
}

struct vertex_model transform_model(const struct gl_context *ctx)
{
    return (struct vertex_model){
        .matrices = &ctx->matrices,
        .transform = &ctx->transform,
        .lighting = &ctx->lighting,
        .fog = &ctx->fog,
        .units = ctx->fixed_units,
        .inverse_modelview = mat4_invert(matrix_top(&ctx->matrices.modelview)),
    };
}
