/* glClear (GL 2.1, section 4.2.3). */
#include "frontend/draw/clear/clear.h"
#include "frontend/api/context/context.h"
#include "frontend/draw/framebuffer/resolve.h"
#include "frontend/legacy/pixels/accum.h"

void gl_clear(struct gl_context *ctx, GLbitfield mask)
{
    GLbitfield known = GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT;
    if (mask & ~(ctx->core.api & API_GL ? known | GL_ACCUM_BUFFER_BIT : known)) {
        gl_error(ctx, GL_INVALID_VALUE, "the mask 0x%X has a bit that names no buffer", mask);
        return;
    }
    if (draw_clear(&ctx->draw, mask) && mask & GL_ACCUM_BUFFER_BIT && framebuffer_prepare_draw(&ctx->draw))
        accum_clear(&ctx->legacy);
}
