/* Copying pixels to the raster position (GL 2.1, section 4.3.3). The source is set aside first, so the two rectangles
 * may overlap. */
#pragma once

#include "translate/pixels/convert.h"
#include "translate/state/fragment_ops.h"

struct legacy_context;

/* `format` names the buffer, and carries its pixels through host memory where they must go there. */
void copy_pixels(struct legacy_context *ctx, struct rectangle area, struct pixel_format format);

/* NV_copy_depth_to_color. `order` is GL_RGBA or GL_BGRA. */
void copy_depth_stencil_to_color(struct legacy_context *ctx, struct rectangle area, GLenum order);
