/* A selector is state that says which object a call works on: the active unit, the matrix mode, a binding. A call of
 * direct state access names its object instead. It lends that to the selector, makes the classic call, and ends the
 * loan, so the two calls differ only in the look-up.
 *
 * A loan counts no reference: the names keep the lent objects alive, and the displaced ones keep theirs meanwhile. */
#pragma once

#include "frontend/api/context/context.h"

/* The selectors as they were. */
struct loan {
    GLuint active_unit, client_active_unit;
    GLenum matrix_mode;
    struct vertex_array_object *arrays;
    struct framebuffer_object *draw, *read;
    struct window_buffers *read_window;
    struct renderbuffer_object *renderbuffer;
    struct buffer_object *array_buffer, *copy_read, *copy_write;
    /* Of these there are too many to save all, so the lender notes the one that it changes. */
    struct texture_object **texture_binding, *texture;
    struct assembly_program **program_binding, *program;
};

struct loan loan_begin(const struct gl_context *ctx);
void loan_end(struct gl_context *ctx, const struct loan *loan);

/* The one selector that prepared state follows even while it is lent, since a lent framebuffer may be drawn to. */
void loan_draw_framebuffer(struct gl_context *ctx, struct framebuffer_object *framebuffer);
