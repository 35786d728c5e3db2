/* The images of a drawable, which are the default framebuffer of the contexts that use it. */
#pragma once

#include "frontend/objects/framebuffer/surface.h"

struct core_context;

struct window_format {
    uint8_t alpha_bits, depth_bits, stencil_bits, accum_bits;
    uint8_t samples; /* 0 without multisampling */
    bool double_buffered;
    bool srgb; /* draws can encode */
};

struct window_buffers;

/* What only the window system knows. Each may be NULL. */
struct window_sources {
    void (*catch_up)(struct core_context *core, struct window_buffers *buffers);   /* with its size, or its pixels */
    void (*load_front)(struct core_context *core, struct window_buffers *buffers); /* with what the window shows */
};

/* The window system owns it, and sets the members before the images. The images are made when first used. */
struct window_buffers {
    struct window_format format;
    uint32_t width, height;
    /* What the settings add to the images, unseen by the program. Zero adds nothing. */
    double render_scale;
    uint32_t least_samples;
    /* Games switch GL_FRAMEBUFFER_SRGB on without asking for a config that has it, since Mesa's and NVIDIA's always do.
     * The images become encodable only then, as that can cost a device its compression. */
    bool srgb_on_demand;
    struct window_sources sources;
    bool outdated; /* the next use must catch up first */

    struct surface front, back, depth_stencil, accum;
    bool front_drawn; /* since it was last shown */
    bool back_drawn;  /* since the last swap */
    bool swapped;     /* at least once */
};

void window_buffers_catch_up(struct core_context *core, struct window_buffers *buffers);

/* Each makes the image if need be, and returns NULL when out of memory. The buffer must be one that the format has,
 * but without double buffering, `back` too means the one colour buffer. */
struct surface *window_buffers_color(struct core_context *core, struct window_buffers *buffers, bool back);
struct surface *window_buffers_depth_stencil(struct core_context *core, struct window_buffers *buffers);

/* Takes on a new size, keeping what the old and new images have in common. */
void window_buffers_resize(struct core_context *core, struct window_buffers *buffers, uint32_t width, uint32_t height);

/* For `srgb_on_demand`: gives the format sRGB, and keeps the pixels. */
void window_buffers_make_encodable(struct core_context *core, struct window_buffers *buffers);

/* The part of a swap that GL can see: the front buffer takes the contents of the back buffer, which keeps them.
 * Returns the frame to present, or NULL when out of memory. */
const struct surface *window_buffers_swap(struct core_context *core, struct window_buffers *buffers);

/* Adds the depth, stencil and accumulation buffers that `format` has and these lack. */
void window_buffers_widen(struct window_buffers *buffers, const struct window_format *format);

void window_buffers_free(struct window_buffers *buffers);
