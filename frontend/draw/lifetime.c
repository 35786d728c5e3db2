#include "frontend/draw/lifetime.h"

#include "frontend/draw/bindings/arrays.h"
#include "frontend/draw/bindings/buffers.h"
#include "frontend/draw/bindings/framebuffers.h"
#include "frontend/draw/bindings/programs.h"
#include "frontend/draw/bindings/queries.h"
#include "frontend/draw/bindings/textures.h"
#include "frontend/draw/clear/masked.h"
#include "frontend/draw/computed/piece.h"
#include "frontend/draw/pixels/pixel_resources.h"
#include "frontend/draw/stage/stages.h"
#include "frontend/draw/state/draw_context.h"
#include "frontend/draw/state/initial_values.h"

#include <stdlib.h>

bool draw_context_init(struct draw_context *ctx)
{
    draw_state_init(ctx);
    arrays_init(ctx);
    buffers_init(ctx);
    return textures_init(ctx) && programs_init(ctx) && stages_init(ctx);
}

void draw_context_free(struct draw_context *ctx)
{
    queries_free(ctx);
    buffers_free(ctx);
    stages_free(ctx);
    clear_shaders_free(&ctx->clear_shaders);
    kernels_free(&ctx->kernels);
    programs_free(ctx);
    pixel_resources_free(ctx);
    framebuffers_free(ctx);
    textures_free(ctx);
    arrays_free(ctx);
    free(ctx->scratch.vectors);
}
