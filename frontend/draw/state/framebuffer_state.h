/* The framebuffers that a context has bound. draw/bindings/framebuffers.h changes them. */
#pragma once

#include "frontend/objects/framebuffer/framebuffer_object.h"
#include "frontend/objects/framebuffer/window_buffers.h"
#include "translate/state/fragment_ops.h"

/* The draw framebuffer, resolved. */
struct draw_surfaces {
    /* By fragment output. Where one draw buffer names both of a window's buffers, they are the first two. */
    struct surface color[MAX_DRAW_BUFFERS];
    uint32_t color_count;
    bool one_output;                        /* output 0 goes to them all, as with GL_FRONT_AND_BACK */
    uint8_t signed_colors, unsigned_colors; /* a bit for each that holds such integers */
    bool float_colors;                      /* one of them holds floats, so that GL_FIXED_ONLY does not clamp */
    uint32_t layers;                        /* among which gl_Layer chooses; 0 if it is not layered */
    struct surface depth_stencil;
    uint32_t depth_bits, stencil_bits; /* that GL has, which may be 0 where the image has the aspect */
    uint32_t width, height, samples;
    bool samples_are_forced; /* by a setting, unknown to the program */
    uint32_t encoded;        /* as in struct gpu_target */
    float scale;             /* as in struct surface */
};

/* The draw buffer whose blend switch and write mask apply to one of `color`. */
static inline unsigned draw_buffer_of_output(const struct draw_surfaces *target, uint32_t output)
{
    return target->one_output ? 0 : output;
}

/* Whether the colours of fragments are clamped to 0..1. */
static inline bool draw_clamps_fragments(const struct draw_surfaces *target, const struct color_state *color)
{
    return color_is_clamped(color->clamp_fragment, target->float_colors);
}

struct framebuffer_state {
    struct framebuffer_object *draw, *read; /* NULL for the window's */
    struct renderbuffer_object *renderbuffer;
    struct window_buffers *draw_window, *read_window; /* NULL for a context with no surface */
    struct color_buffer_choice window_choice;
    GLenum initial_draw_buffer, initial_read_buffer; /* of the last windows */
    bool had_window;
    struct draw_surfaces target; /* as of the last framebuffer_prepare_draw */
};
