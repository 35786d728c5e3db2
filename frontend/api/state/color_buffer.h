/* The colour buffer's state, for other setters and the queries. A function that takes an index checks it. */
#pragma once

#include "frontend/api/state/state_table.h"

/* Returns false after an error. */
bool check_draw_buffer(struct gl_context *ctx, GLuint index);

void color_get_write_mask(struct gl_context *ctx, GLuint index, struct gl_results results);

/* A colour that fragments meet, such as the fog's. An API with buffers of floats keeps it as given, and clamps it at
 * its use. */
static inline vec4 color_as_kept(const struct gl_context *ctx, vec4 color)
{
    return ctx->core.api & (API_GL30 | API_ES2) ? color : clamp_color(color);
}

/* Answers a query for such a colour, which is clamped if fragments are. */
void color_query(struct gl_context *ctx, vec4 color, struct gl_results results);

/* For the state table. */
state_getter get_color_write_mask, get_clamped_color;

/* What a change of glClampColor's settings reaches: shaders, and the constants that they read. */
enum {
    DIRTY_COLOR_CLAMPS =
        DIRTY_PROGRAM | DIRTY_BLEND | DIRTY_ALPHA_TEST | DIRTY_FOG | DIRTY_TEXTURE_UNITS | DIRTY_LIGHTING
};
