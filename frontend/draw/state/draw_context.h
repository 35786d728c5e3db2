/* The part of a context that a draw depends on: the plain state, the bound objects, and what is derived from them. It
 * begins with the part of the floor below, so one pointer reaches all of it at fixed offsets. */
#pragma once

#include "frontend/core/core_context.h"
#include "frontend/draw/state/array_state.h"
#include "frontend/draw/state/buffer_state.h"
#include "frontend/draw/state/framebuffer_state.h"
#include "frontend/draw/state/pixel_state.h"
#include "frontend/draw/state/prepared.h"
#include "frontend/draw/state/program_state.h"
#include "frontend/draw/state/query_state.h"
#include "frontend/draw/state/resources.h"
#include "frontend/draw/state/texture_state.h"
#include "translate/state/raster.h"

struct draw_context {
    struct core_context core;

    vec4 current[ATTRIBUTE_COUNT]; /* the value of each attribute that has no array */
    struct prepared_draw prepared;
    const struct primitive_sink *sink; /* NULL except in selection and feedback mode */
    struct vertex_input input;
    struct stage_state stages;

    struct stencil_state stencil;
    struct depth_state depth;
    struct color_state color;
    struct scissor_state scissor;
    struct multisample_state multisample;
    struct viewport_state viewport;
    struct point_state point;
    struct line_state line;
    struct polygon_state polygon;
    struct polygon_stipple polygon_stipple;
    struct fog_state fog;
    struct transform_state transform;
    struct lighting_state lighting;
    struct fixed_texture_unit fixed_units[MAX_TEXTURE_COORDS];
    struct matrix_state matrices;
    struct pixel_state pixels;

    struct array_state arrays;
    struct texture_state textures;
    struct framebuffer_state framebuffers;
    struct program_state programs;
    struct query_state queries;
    struct transform_feedback_state transform_feedback;
    struct uniform_buffer_state uniform_buffers;

    struct clear_shaders clear_shaders;
    struct kernels kernels;
    struct scratch_vertices scratch;
    struct pixel_resources pixel_resources;
};

/* Says that no later draw will be compared with the depths of an earlier one. */
static inline void draw_begin_new_depths(struct draw_context *ctx)
{
    if (ctx->prepared.flat_shading != FLAT_BY_EXPANDING)
        return;
    ctx->prepared.flat_shading = FLAT_BY_ROTATING;
    ctx->core.dirty |= DIRTY_RASTER;
}
