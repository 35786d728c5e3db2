/* The sizes of a framebuffer's buffers, as a program may ask for them. */
#pragma once

#include "frontend/objects/framebuffer/framebuffer_object.h"
#include "frontend/objects/framebuffer/window_buffers.h"

struct core_context;

struct framebuffer_format {
    struct channel_bits bits;
    GLint accum_bits, samples;
    bool double_buffered, srgb;
    bool has_floats, has_integers; /* in a draw buffer */
    GLenum first_format;           /* the internal format of draw buffer 0, for a framebuffer object */
};

struct framebuffer_format framebuffer_format_of_object(struct core_context *core,
                                                       const struct framebuffer_object *framebuffer);
struct framebuffer_format framebuffer_format_of_window(const struct window_buffers *window);
