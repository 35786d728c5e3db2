/* glTextureBarrier. */
#include "frontend/api/context/context.h"

void gl_texture_barrier(struct gl_context *ctx)
{
    gpu_texture_barrier(ctx->core.gpu);
    ctx->core.dirty |= DIRTY_TEXTURES; /* for views that read a copy */
}
