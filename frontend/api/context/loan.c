#include "frontend/api/context/loan.h"

struct loan loan_begin(const struct gl_context *ctx)
{
    return (struct loan){
        .active_unit = ctx->draw.textures.active_unit,
        .client_active_unit = ctx->draw.arrays.client_active_unit,
        .matrix_mode = ctx->draw.transform.matrix_mode,
        .arrays = ctx->draw.arrays.bound,
        .draw = ctx->draw.framebuffers.draw,
        .read = ctx->draw.framebuffers.read,
        .read_window = ctx->draw.framebuffers.read_window,
        .renderbuffer = ctx->draw.framebuffers.renderbuffer,
        .array_buffer = ctx->buffers.array,
        .copy_read = ctx->buffers.copy_read,
        .copy_write = ctx->buffers.copy_write,
    };
}

void loan_draw_framebuffer(struct gl_context *ctx, struct framebuffer_object *framebuffer)
{
    if (ctx->draw.framebuffers.draw != framebuffer)
        ctx->core.dirty |= DIRTY_FRAMEBUFFER;
    ctx->draw.framebuffers.draw = framebuffer;
}

void loan_end(struct gl_context *ctx, const struct loan *loan)
{
    ctx->draw.textures.active_unit = loan->active_unit;
    ctx->draw.arrays.client_active_unit = loan->client_active_unit;
    ctx->draw.transform.matrix_mode = loan->matrix_mode;
    ctx->draw.arrays.bound = loan->arrays;
    loan_draw_framebuffer(ctx, loan->draw);
    ctx->draw.framebuffers.read = loan->read;
    ctx->draw.framebuffers.read_window = loan->read_window;
    ctx->draw.framebuffers.renderbuffer = loan->renderbuffer;
    ctx->buffers.array = loan->array_buffer;
    ctx->buffers.copy_read = loan->copy_read;
    ctx->buffers.copy_write = loan->copy_write;
    if (loan->texture_binding)
        *loan->texture_binding = loan->texture;
    if (loan->program_binding)
        *loan->program_binding = loan->program;
}
