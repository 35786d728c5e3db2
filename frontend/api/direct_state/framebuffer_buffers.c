/* Asking for a named framebuffer's draw and read buffers (EXT_direct_state_access). */
#include "frontend/api/context/checks.h"
#include "frontend/api/direct_state/lenders.h"

void gl_get_framebuffer_parameteriv_ext(struct gl_context *ctx, GLuint framebuffer, GLenum pname, GLint *params)
{
    struct loan loan = loan_begin(ctx);
    bool reads = pname == GL_READ_BUFFER;
    bool draws = pname == GL_DRAW_BUFFER || (pname >= GL_DRAW_BUFFER0 && pname <= GL_DRAW_BUFFER15);
    if (lend_framebuffer(ctx, framebuffer, reads ? GL_READ_FRAMEBUFFER : GL_DRAW_FRAMEBUFFER) &&
        check_enum(ctx, reads || draws, "parameter", pname) && params)
        gl_get(ctx, pname, (struct gl_results){params, VALUE_INT});
    loan_end(ctx, &loan);
}
