/* Blending's state, for the switches and the indexed queries. A function that takes an index checks it. */
#pragma once

#include "frontend/api/state/state_table.h"

void blend_set_switch(struct gl_context *ctx, GLuint index, bool on);

/* Returns false if the name is not one of blending's. */
bool blend_get_indexed(struct gl_context *ctx, GLenum name, GLuint index, struct gl_results results);

/* glEnable and glDisable of GL_BLEND set the switch of buffer 0, and then this gives it to the others. */
static inline void blend_share_switch(struct gl_context *ctx)
{
    if (ctx->draw.color.blend_exceptions)
        ctx->core.dirty |= DIRTY_BLEND;
    ctx->draw.color.blend_exceptions = 0;
}
