/* The colour buffer's state, for glEnablei and the queries. A function that takes an index checks it. */
#pragma once

#include "frontend/api/state/state_table.h"

void color_set_blend(struct gl_context *ctx, GLuint index, bool on);

/* Returns false after an error. */
bool color_get_blend(struct gl_context *ctx, GLuint index, bool *on);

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

/* glEnable and glDisable of GL_BLEND set the switch of buffer 0, and then this gives it to the others. */
static inline void color_share_blend(struct gl_context *ctx)
{
    if (ctx->draw.color.blend_exceptions)
        ctx->core.dirty |= DIRTY_BLEND;
    ctx->draw.color.blend_exceptions = 0;
}
