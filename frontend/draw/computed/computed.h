/* ROUTE_COMPUTED: compute shaders do the work of the vertex and geometry stages and of transform feedback, and a draw
 * replays what they made. See docs/computed.md. */
#pragma once

#include "translate/gl.h"
#include "vk_backend/draw.h"

struct draw_context;
struct transform_feedback;

struct computed_draw {
    VkPrimitiveTopology topology; /* a list, or a strip of lines */
    struct gpu_draw_call call;    /* without restarts */
    /* If not NULL, the draw has as many of the call's vertices as this captured last. */
    const struct transform_feedback *counted_by;
};

/* Reads the vertex buffers that the recorder has. */
void draw_computed(struct draw_context *ctx, const struct computed_draw *draw);
