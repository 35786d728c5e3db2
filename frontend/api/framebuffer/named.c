/* The framebuffer calls of ARB_direct_state_access. Each lends its framebuffer to a binding for the length of the plain
 * call, which so serves both. A call that neither draws nor chooses draw buffers uses the read binding, on which no
 * prepared state depends. */
#include "frontend/api/context/checks.h"
#include "frontend/api/context/loan.h"
#include "frontend/core/values.h"

/* Name 0 is the window's, and gives NULL. Returns false after an error. */
static bool find(struct gl_context *ctx, GLuint name, struct framebuffer_object **framebuffer)
{
    *framebuffer = names_find(&ctx->core.share->framebuffers, name);
    if (name && !*framebuffer)
        gl_error(ctx, GL_INVALID_OPERATION, "%u is not a framebuffer", name);
    return !name || *framebuffer;
}

/* Each of these three needs loan_end, also after it has returned false for an error. */
static bool lend_for_drawing(struct gl_context *ctx, GLuint name, struct loan *loan)
{
    struct framebuffer_object *framebuffer = NULL;
    *loan = loan_begin(ctx);
    if (!find(ctx, name, &framebuffer))
        return false;
    loan_draw_framebuffer(ctx, framebuffer);
    return true;
}

static bool lend_for_reading(struct gl_context *ctx, GLuint name, struct loan *loan)
{
    *loan = loan_begin(ctx);
    return find(ctx, name, &ctx->draw.framebuffers.read);
}

/* To the read binding, where name 0 is the window that is drawn to. */
static bool lend_for_editing(struct gl_context *ctx, GLuint name, struct loan *loan)
{
    bool found = lend_for_reading(ctx, name, loan);
    ctx->draw.framebuffers.read_window = ctx->draw.framebuffers.draw_window;
    return found;
}

void gl_named_framebuffer_renderbuffer(struct gl_context *ctx, GLuint framebuffer, GLenum attachment,
                                       GLenum renderbuffertarget, GLuint renderbuffer)
{
    struct loan loan;
    if (lend_for_editing(ctx, framebuffer, &loan))
        gl_framebuffer_renderbuffer(ctx, GL_READ_FRAMEBUFFER, attachment, renderbuffertarget, renderbuffer);
    loan_end(ctx, &loan);
}

void gl_named_framebuffer_texture(struct gl_context *ctx, GLuint framebuffer, GLenum attachment, GLuint texture,
                                  GLint level)
{
    struct loan loan;
    if (lend_for_editing(ctx, framebuffer, &loan))
        gl_framebuffer_texture(ctx, GL_READ_FRAMEBUFFER, attachment, texture, level);
    loan_end(ctx, &loan);
}

void gl_named_framebuffer_texture_layer(struct gl_context *ctx, GLuint framebuffer, GLenum attachment, GLuint texture,
                                        GLint level, GLint layer)
{
    struct loan loan;
    if (lend_for_editing(ctx, framebuffer, &loan))
        gl_framebuffer_texture_layer(ctx, GL_READ_FRAMEBUFFER, attachment, texture, level, layer);
    loan_end(ctx, &loan);
}

void gl_named_framebuffer_draw_buffer(struct gl_context *ctx, GLuint framebuffer, GLenum buf)
{
    struct loan loan;
    if (lend_for_drawing(ctx, framebuffer, &loan))
        gl_draw_buffer(ctx, buf);
    loan_end(ctx, &loan);
}

void gl_named_framebuffer_draw_buffers(struct gl_context *ctx, GLuint framebuffer, GLsizei n, const GLenum *bufs)
{
    struct loan loan;
    if (lend_for_drawing(ctx, framebuffer, &loan))
        gl_draw_buffers(ctx, n, bufs);
    loan_end(ctx, &loan);
}

void gl_named_framebuffer_read_buffer(struct gl_context *ctx, GLuint framebuffer, GLenum src)
{
    struct loan loan;
    if (lend_for_reading(ctx, framebuffer, &loan))
        gl_read_buffer(ctx, src);
    loan_end(ctx, &loan);
}

void gl_invalidate_named_framebuffer_data(struct gl_context *ctx, GLuint framebuffer, GLsizei numAttachments,
                                          const GLenum *attachments)
{
    struct loan loan;
    if (lend_for_editing(ctx, framebuffer, &loan))
        gl_invalidate_framebuffer(ctx, GL_READ_FRAMEBUFFER, numAttachments, attachments);
    loan_end(ctx, &loan);
}

void gl_invalidate_named_framebuffer_sub_data(struct gl_context *ctx, GLuint framebuffer, GLsizei numAttachments,
                                              const GLenum *attachments, GLint x, GLint y, GLsizei width,
                                              GLsizei height)
{
    struct loan loan;
    if (lend_for_editing(ctx, framebuffer, &loan))
        gl_invalidate_sub_framebuffer(ctx, GL_READ_FRAMEBUFFER, numAttachments, attachments, x, y, width, height);
    loan_end(ctx, &loan);
}

void gl_clear_named_framebuffer(struct gl_context *ctx, GLuint framebuffer, GLenum buffer, GLint drawbuffer,
                                struct gl_values values)
{
    struct loan loan;
    if (lend_for_drawing(ctx, framebuffer, &loan))
        gl_clear_buffer(ctx, buffer, drawbuffer, values);
    loan_end(ctx, &loan);
}

void gl_clear_named_framebufferfi(struct gl_context *ctx, GLuint framebuffer, GLenum buffer, GLint drawbuffer,
                                  GLfloat depth, GLint stencil)
{
    struct loan loan;
    if (lend_for_drawing(ctx, framebuffer, &loan))
        gl_clear_bufferfi(ctx, buffer, drawbuffer, depth, stencil);
    loan_end(ctx, &loan);
}

void gl_blit_named_framebuffer(struct gl_context *ctx, GLuint readFramebuffer, GLuint drawFramebuffer, GLint srcX0,
                               GLint srcY0, GLint srcX1, GLint srcY1, GLint dstX0, GLint dstY0, GLint dstX1,
                               GLint dstY1, GLbitfield mask, GLenum filter)
{
    struct loan loan;
    if (lend_for_drawing(ctx, drawFramebuffer, &loan) && find(ctx, readFramebuffer, &ctx->draw.framebuffers.read))
        gl_blit_framebuffer(ctx, srcX0, srcY0, srcX1, srcY1, dstX0, dstY0, dstX1, dstY1, mask, filter);
    loan_end(ctx, &loan);
}

GLenum gl_check_named_framebuffer_status(struct gl_context *ctx, GLuint framebuffer, GLenum target)
{
    bool reads = target == GL_READ_FRAMEBUFFER;
    if (!check_enum(ctx, reads || target == GL_DRAW_FRAMEBUFFER || target == GL_FRAMEBUFFER, "target", target))
        return 0;
    struct loan loan;
    bool found = reads ? lend_for_reading(ctx, framebuffer, &loan) : lend_for_editing(ctx, framebuffer, &loan);
    GLenum status = found ? gl_check_framebuffer_status(ctx, GL_READ_FRAMEBUFFER) : 0;
    loan_end(ctx, &loan);
    return status;
}

void gl_get_named_framebuffer_attachment_parameteriv(struct gl_context *ctx, GLuint framebuffer, GLenum attachment,
                                                     GLenum pname, GLint *params)
{
    struct loan loan;
    if (lend_for_editing(ctx, framebuffer, &loan))
        gl_get_framebuffer_attachment_parameteriv(ctx, GL_READ_FRAMEBUFFER, attachment, pname, params);
    loan_end(ctx, &loan);
}

void gl_named_framebuffer_parameteri(struct gl_context *ctx, GLuint framebuffer, GLenum pname, GLint param)
{
    struct loan loan;
    if (lend_for_editing(ctx, framebuffer, &loan))
        gl_framebuffer_parameteri(ctx, GL_READ_FRAMEBUFFER, pname, param);
    loan_end(ctx, &loan);
}

void gl_get_named_framebuffer_parameteriv(struct gl_context *ctx, GLuint framebuffer, GLenum pname, GLint *param)
{
    struct loan loan;
    if (lend_for_editing(ctx, framebuffer, &loan))
        gl_get_framebuffer_parameteriv(ctx, GL_READ_FRAMEBUFFER, pname, param);
    loan_end(ctx, &loan);
}
