/* glBegin, glEnd, and the calls that set attributes. Each block is drawn at its glEnd, and the recorder merges
 * consecutive draws of equal state, so no setter has vertices to flush. */
#pragma once

#include "translate/attributes.h"
#include "translate/vector.h"

#include <stdbool.h>

struct gl_context;

struct immediate_state {
    bool inside; /* between glBegin and glEnd */
};

void immediate_init(struct gl_context *ctx);
void immediate_free(struct gl_context *ctx);

/* Adds a vertex with the current attributes. Outside glBegin it does nothing. */
void immediate_vertex(struct gl_context *ctx, vec4 position);

/* glMaterial calls this when it has changed ctx->lighting.materials inside glBegin. */
void immediate_material_changed(struct gl_context *ctx);
