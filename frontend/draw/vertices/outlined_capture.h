/* Quads and polygons that are captured, and drawn as lines or points. Transform feedback needs the device's own
 * triangles, whose inner edges must not show. So they are drawn twice: to be captured, and to be seen. */
#pragma once

#include "translate/gl.h"

struct draw_context;

/* For a prepared draw. */
bool draw_is_outlined_capture(const struct draw_context *ctx, GLenum mode);

/* Calls `draw` twice, each time with the state prepared. */
void draw_outlined_capture(struct draw_context *ctx, void (*draw)(struct draw_context *, const void *),
                           const void *vertices);
