/* glBegin, glEnd, and the calls that set attributes.
 *
 * glBegin knows which attributes the draw will read, so the layout never changes within a block, and setting an
 * attribute is one store. The block is gathered in cached memory and copied to the ring at glEnd: the ring may be
 * write-combined, and selection, feedback and expansion have to read the vertices. The recorder merges consecutive
 * draws of equal state, so no setter has vertices to flush. */
#pragma once

#include "frontend/legacy/state/legacy_context.h"

void immediate_free(struct legacy_context *ctx);

/* The mode is valid. Returns false after an error that forbids drawing. */
bool immediate_begin(struct legacy_context *ctx, GLenum mode);
void immediate_end(struct legacy_context *ctx);
/* Between the two: draws the vertices so far, and goes on with none. */
void immediate_restart(struct legacy_context *ctx);
void immediate_rect(struct legacy_context *ctx, GLfloat x1, GLfloat y1, GLfloat x2, GLfloat y2);

/* Adds a vertex with the current attributes. Outside glBegin it only sets generic attribute 0. */
void immediate_vertex(struct legacy_context *ctx, vec4 position);

static inline void immediate_attribute(struct legacy_context *ctx, enum attribute slot, vec4 value)
{
    if (slot == ATTRIBUTE_POSITION)
        immediate_vertex(ctx, value);
    else
        ctx->draw.current[slot] = value;
}

/* glMaterial calls this inside glBegin, before it changes ctx->draw.lighting.materials. */
void immediate_material_changing(struct legacy_context *ctx);
