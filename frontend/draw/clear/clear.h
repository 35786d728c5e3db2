/* Clears the draw framebuffer, within the scissor and under the write masks. */
#pragma once

#include "translate/gl.h"
#include "translate/math/vector.h"

struct draw_context;

struct clear_request {
    GLbitfield buffers;    /* the bits of glClear for colour, depth and stencil */
    uint32_t draw_buffers; /* a bit for each that the colour goes to */
    vec4 color;            /* for a buffer of integers, their bits */
    GLfloat depth;         /* from 0 to 1 */
    GLint stencil;
};

/* Returns false after an error, and where no pixel can change. */
bool draw_clear(struct draw_context *ctx, const struct clear_request *request);
