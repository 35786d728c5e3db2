/* The state of a draw that a fallback repeats, or that needs a copy of a buffer first. vertices/passes.h draws it. */
#pragma once

#include "translate/fragment_ops/color_passes.h"

struct draw_context;

struct pass_work {
    struct color_passes colors;
    bool needed;
    bool running; /* the draw is in pass `current`, and takes its usual route */
    uint8_t current;

    struct gpu_image *destination;     /* the copy of a colour buffer that the shader reads */
    struct gpu_image *depths;          /* the copy that it tests against the depth bounds, */
    struct gpu_depth_mark depths_mark; /* and what that was made from */
    struct gpu_image *saved;           /* depth and stencil as the first pass found them */
};

void pass_work_free(struct pass_work *passes);

/* A quick test, which is false for nearly all draws. */
bool stage_passes_may_be_needed(const struct draw_context *ctx);

/* Works out the passes of the next draw. Returns the one to prepare, or NULL if the device needs no help with colours.
 */
const struct color_pass *stage_passes_plan(struct draw_context *ctx);

/* After draw_prepare: attaches the pass's buffers, and binds fresh copies for its shader. Returns false when out of
 * memory, as does the next. */
bool stage_pass_begin(struct draw_context *ctx);

/* Copies the scissored depth and stencil aside, or back. */
bool stage_passes_save_depth_stencil(struct draw_context *ctx);
void stage_passes_restore_depth_stencil(struct draw_context *ctx);
