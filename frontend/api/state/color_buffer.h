/* The state that each draw buffer has, for glEnablei and the indexed queries. Each function checks the index. */
#pragma once

#include "frontend/api/state/state_table.h"

void color_set_blend(struct gl_context *ctx, GLuint index, bool on);

/* Returns false after an error. */
bool color_get_blend(struct gl_context *ctx, GLuint index, bool *on);

void color_get_write_mask(struct gl_context *ctx, GLuint index, struct gl_results results);

/* For the state table. */
state_getter get_color_write_mask;

/* glEnable and glDisable of GL_BLEND set the switch of buffer 0, and then this gives it to the others. */
static inline void color_share_blend(struct gl_context *ctx)
{
    if (ctx->draw.color.blend_exceptions)
        ctx->core.dirty |= DIRTY_BLEND;
    ctx->draw.color.blend_exceptions = 0;
}
