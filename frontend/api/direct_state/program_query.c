/* Asking about a named ARB program (EXT_direct_state_access). */
#include "frontend/api/direct_state/lenders.h"

void gl_get_named_programiv_ext(struct gl_context *ctx, GLuint program, GLenum target, GLenum pname, GLint *params)
{
    struct loan loan = loan_begin(ctx);
    bool found = lend_program(ctx, &loan, program, target);
    /* The binding is the target's state, and not the program's. */
    if (pname == GL_PROGRAM_BINDING_ARB)
        loan_end(ctx, &loan);
    if (found)
        gl_get_programiv_arb(ctx, target, pname, params);
    loan_end(ctx, &loan);
}
