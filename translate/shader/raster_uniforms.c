#include "translate/shader/raster_uniforms.h"

#include "translate/fragment_ops/depth_bounds.h"
#include "translate/math/matrix.h"

#include <float.h>
#include <math.h>
#include <string.h>

float fog_scale(const struct fog_state *fog)
{
    return fog->end == fog->start ? 1 : 1 / (fog->end - fog->start);
}

/* GL numbers the comparisons so that their low bits say whether less, equal and greater pass. */
uint32_t alpha_rejects(const struct color_state *color)
{
    return color->alpha_test ? ~(color->alpha_function - GL_NEVER) & 7 : 0;
}

static vec4 clamped(vec4 color, float lowest)
{
    for (int i = 0; i < 4; i++)
        color.v[i] = color.v[i] > 1 ? 1 : color.v[i] > lowest ? color.v[i] : lowest;
    return color;
}

vec4 fragment_constant(const struct state_view *state, vec4 color)
{
    return color_is_clamped(state->color->clamp_fragment, state->target.any_float) ? clamped(color, 0) : color;
}

/* The limits of glPointParameter bind only the fixed function. */
static void set_point_size(struct raster_uniforms *uniforms, const struct point_state *point, bool own_size, bool fixed)
{
    uniforms->point_size = own_size ? point->size : raster_point_size(point);
    uniforms->point_size_min = fixed ? point->min_size : 1;
    uniforms->point_size_max = fixed ? fminf(point->max_size, MAX_POINT_SIZE) : MAX_POINT_SIZE;
}

/* The vertex shader offsets in normalised coordinates, and by the step that a float can still resolve there. */
static void set_polygon_offset(struct raster_uniforms *uniforms, const struct state_view *state,
                               const struct raster_plan *plan)
{
    float step = state->target.depth_bits == 16 ? 0x1p-15F : 0x1p-22F;
    float range = uniforms->depth_far - uniforms->depth_near;
    uniforms->offset_factor = state->polygon->offset_factor * (plan->from_polygon && range < 0 ? -1.0F : 1.0F);
    uniforms->offset_constant = range != 0 ? state->polygon->offset_units * step * 2 / range : 0;
    float most = state->polygon->offset_clamp * (plan->from_polygon && range != 0 ? 2 / range : 1);
    uniforms->offset_bounds[0] = most < 0 ? most : -FLT_MAX;
    uniforms->offset_bounds[1] = most > 0 ? most : FLT_MAX;
}

static void set_blending(struct raster_uniforms *uniforms, const struct state_view *state, enum color_range range)
{
    uniforms->color_maximum = state->target.color_maximum;
    uniforms->blend_color = state->color->blend_color;
    if (range != RANGE_UNBOUNDED)
        uniforms->blend_color = clamped(uniforms->blend_color, range == RANGE_SIGNED ? -1 : 0);
}

static void set_clip_planes(vec4 *planes, const struct state_view *state, bool in_eye_space)
{
    mat4 inverse = in_eye_space ? mat4_identity : mat4_invert(matrix_top(&state->matrices->projection));
    for (unsigned plane = 0; plane < MAX_CLIP_PLANES; plane++) {
        if (state->transform->clip_plane_enabled[plane])
            *planes++ = mat4_transform_plane(&inverse, state->transform->clip_planes[plane]);
    }
}

uint32_t raster_uniforms(struct raster_uniforms *uniforms, const struct state_view *state,
                         const struct raster_plan *plan, const struct shader_key *vertex,
                         const struct shader_stage *program)
{
    bool polygon_stipple = plan->stipple && plan->shape == SHAPE_FILL;
    size_t size = polygon_stipple ? sizeof *uniforms
                                  : offsetof(struct raster_uniforms, clip_planes) +
                                        vertex->words[SWITCH_CLIP_PLANES] * sizeof(vec4);
    memset(uniforms, 0, size);

    vec4 reference = fragment_constant(state, (vec4){{state->color->alpha_reference}});
    uniforms->alpha_reference = reference.x;
    uniforms->target_height = (float)state->target.height;
    uniforms->alpha_rejects = alpha_rejects(state->color);
    uniforms->fog_density = state->fog->density;
    uniforms->fog_end = state->fog->end;
    uniforms->fog_scale = fog_scale(state->fog);
    memcpy(uniforms->fog_color, fragment_constant(state, state->fog->color).v, sizeof uniforms->fog_color);
    if (plan->shape == SHAPE_POINT)
        set_point_size(uniforms, state->point, plan->own_point_size, !program);
    if (plan->expanded || plan->shape != SHAPE_FILL || plan->whole_pixels) {
        uniforms->half_viewport[0] = fmaxf((float)state->viewport->box.width, 1) / 2;
        uniforms->half_viewport[1] = fmaxf((float)state->viewport->box.height, 1) / 2;
    }
    if (plan->expanded) {
        uniforms->depth_near = (float)state->viewport->depth_range[0];
        uniforms->depth_far = (float)state->viewport->depth_range[1];
        uniforms->line_width = raster_line_width(state, plan);
        uniforms->line_pattern = (uint32_t)state->line->stipple_pattern;
        uniforms->line_repeat = (uint32_t)state->line->stipple_repeat;
        if (plan->offset)
            set_polygon_offset(uniforms, state, plan);
    }
    if (plan->skipped_outputs)
        set_blending(uniforms, state, plan->blending.range);
    if (plan->bounded_samples)
        translate_depth_bounds(state->depth, state->target.depth_format, uniforms->depth_bounds);
    if (vertex->words[SWITCH_CLIP_PLANES] && !vertex->words[SWITCH_CLIP_DISTANCES])
        set_clip_planes(uniforms->clip_planes, state,
                        vertex->words[SWITCH_CLIP_VERTEX] || (program && program->position_meets_planes));
    if (polygon_stipple)
        uniforms->polygon_stipple = *state->polygon_stipple;
    return (uint32_t)size;
}
