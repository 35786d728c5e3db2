/* The uniform block that the wrappers of all stages read. */
#pragma once

#include "translate/shader/raster_plan.h"
#include "translate/shader/stage.h"

/* stage_raster, of shaders/stage/shared.glsl. */
struct raster_uniforms {
    float half_viewport[2], depth_near, depth_far;
    float point_size, point_size_min, point_size_max, line_width;
    float offset_factor, offset_constant, alpha_reference;
    uint32_t alpha_rejects;
    uint32_t line_pattern, line_repeat;
    float fog_density, fog_end;
    float fog_color[3], fog_scale;
    float target_height;
    uint32_t primitive_shift; /* from the number of a triangle to that of the polygon which it is part of */
    float depth_bounds[2], offset_bounds[2], unused[2];
    vec4 color_maximum, blend_color;
    vec4 clip_planes[MAX_CLIP_PLANES];
    struct polygon_stipple polygon_stipple;
};

/* Returns how many bytes, from the start, the shaders can read. `vertex` is the key of the last stage before the
 * rasteriser, and `program` is its code, or NULL for the fixed function. */
uint32_t raster_uniforms(struct raster_uniforms *uniforms, const struct state_view *state,
                         const struct raster_plan *plan, const struct shader_key *vertex,
                         const struct shader_stage *program);

/* A constant colour of the state as fragments meet it: within 0..1 if theirs are. */
vec4 fragment_constant(const struct state_view *state, vec4 color);

/* SWITCH_ALPHA_REJECTS. */
uint32_t alpha_rejects(const struct color_state *color);

/* 1 / (end - start), which linear fog multiplies by. */
float fog_scale(const struct fog_state *fog);
