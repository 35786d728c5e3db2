/* From the framebuffers that are bound, and the buffers that are chosen, to the surfaces that draws and reads use. */
#pragma once

#include "frontend/draw/state/framebuffer_state.h"

struct draw_context;

/* If DIRTY_FRAMEBUFFER is set: resolves `target`, gives it to the recorder, and replaces that bit with the bits of
 * all state that depends on it. Returns false after GL_INVALID_FRAMEBUFFER_OPERATION or running out of memory. */
bool framebuffer_prepare_draw(struct draw_context *ctx);

/* Whether draws, clears and blits treat the values of an sRGB buffer as encoded. ES has no switch for it. */
bool framebuffer_converts_srgb(const struct draw_context *ctx);

/* One layer of the target with its attachments left out, in the pixels of the images. */
struct gpu_target framebuffer_empty_target(const struct draw_surfaces *surfaces);

/* The read framebuffer, resolved. A buffer that it lacks has no image. */
struct read_surfaces {
    struct surface color, depth, stencil;
    uint32_t width, height, samples;
    bool is_window;
};

/* Returns false as framebuffer_prepare_draw does. */
bool framebuffer_prepare_read(struct draw_context *ctx, struct read_surfaces *surfaces);

/* Whether conditional rendering or GL_RASTERIZER_DISCARD holds back clears and pixel rectangles. */
bool draw_is_withheld(const struct draw_context *ctx);

/* The part of the draw framebuffer that the scissor leaves. Returns false if it is empty. */
bool draw_scissored_area(const struct draw_context *ctx, VkRect2D *area);

/* The same in the pixels of the images, which differ under the render scale. */
bool draw_scissored_pixels(const struct draw_context *ctx, VkRect2D *area);

/* Gives the recorder only the colour buffers that have a bit, with buffer `first` in its first slot. That lasts until
 * the framebuffer is next dirty; then it gets as many of the first buffers as the device takes. */
void framebuffer_attach_only(struct draw_context *ctx, uint32_t buffers, uint32_t first);
