/* Rasterises a rectangle of pixels at the raster position, for glDrawPixels and glCopyPixels.
 * Colours and depths become fragments. Stencil values, and depths paired with them, are stored as they are, subject
 * only to the scissor and the write masks (GL 2.1, sections 3.6.4 and 4.3.1). */
#pragma once

#include "frontend/objects/framebuffer/surface.h"
#include "translate/framebuffer/pixel_mapping.h"

struct legacy_context;

/* Prepares the draw, and serves selection and feedback with `token`. Returns whether pixels of these aspects are to
 * be drawn, and if so where. The mapping has yet to be clipped to the image's size. */
bool pixel_rectangle_begin(struct legacy_context *ctx, VkImageAspectFlags aspects, GLenum token,
                           struct pixel_mapping *mapping);

/* Whether depths can be drawn from an image: their fragments have the raster colour, and none is discarded. */
bool pixel_rectangle_depths_are_plain(const struct legacy_context *ctx);

/* From an image with one sample. `aspects` are those of the whole call, of which this image has `held`. */
void pixel_rectangle_draw_image(struct legacy_context *ctx, const struct surface *image, struct pixel_mapping mapping,
                                VkImageAspectFlags aspects, VkImageAspectFlags held);

/* From host memory. The conversion has its source side, its extent and its transfer operations. */
void pixel_rectangle_draw_memory(struct legacy_context *ctx, const struct pixel_conversion *pixels,
                                 struct pixel_mapping mapping);

/* After pixel_rectangle_begin: whether colours are clamped to 0..1 before they become fragments. */
bool pixel_rectangle_clamps(const struct legacy_context *ctx);
