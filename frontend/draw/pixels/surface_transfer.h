/* Reading surfaces, and copying between them, whatever their formats and sample counts. None of it obeys GL's
 * per-fragment state. Rectangles lie inside their surfaces. */
#pragma once

#include "frontend/draw/state/resources.h"
#include "frontend/objects/framebuffer/surface.h"
#include "translate/state/fragment_ops.h"

struct draw_context;

/* Downloads a rectangle and converts it. The caller has filled the destination side and the options; the
 * destination's format picks the aspects. Returns false when out of memory. */
bool surface_read(struct draw_context *ctx, const struct surface *surface, struct rectangle area,
                  struct pixel_conversion *conversion);

/* The same for one aspect, without the wait: the conversion is left for when the download has finished. */
struct gpu_buffer *surface_start_read(struct draw_context *ctx, const struct surface *surface, struct rectangle area,
                                      struct pixel_conversion *conversion);

/* Replaces a multisampled or scaled surface, and the area, by a plain copy. Returns false when out of memory. */
bool surface_make_readable(struct draw_context *ctx, struct surface *surface, struct rectangle *area,
                           VkImageAspectFlags aspects);

struct surface_blit {
    const struct surface *to, *from;
    GLint to_corners[4], from_corners[4]; /* x0, y0, x1, y1, as glBlitFramebuffer has them; clipped here */
    const VkRect2D *scissor;              /* inside the destination, or NULL */
    VkImageAspectFlags aspects;
    bool linear;
    bool converts_srgb; /* otherwise sRGB values pass as they are */
};

/* Stays on the device: a copy, a resolve or a blit where Vulkan has one that is exact, and a draw otherwise.
 * Integers go only to integers of the same signedness. The destination's absent channels keep their defaults. */
void surface_blit(struct draw_context *ctx, const struct surface_blit *blit);

/* Copies a rectangle to a scratch surface of its size, with one sample. Returns false when out of memory. */
bool surface_snapshot(struct draw_context *ctx, const struct surface *from, struct rectangle area,
                      VkImageAspectFlags aspects, enum scratch_role role, struct surface *copy);

/* The aspects that hold the pixels of a format such as GL_RGB or GL_DEPTH_STENCIL. */
VkImageAspectFlags surface_aspects_for(GLenum format);
