#include "translate/shader/wrapper_key.h"

#include "translate/shader/raster_uniforms.h"

#include <string.h>

enum {
    FRONT_COLORS = VARYING_BIT(VARYING_FRONT_COLOR) | VARYING_BIT(VARYING_FRONT_SECONDARY_COLOR),
    BACK_COLORS = FRONT_COLORS << VARYING_BACK_COLOR,
};

static uint32_t replaced_tex_coords(const struct state_view *state, const struct raster_plan *plan,
                                    const struct shader_stage *fragment)
{
    uint32_t units = 0;
    for (unsigned unit = 0; plan->sprite && unit < MAX_TEXTURE_COORDS; unit++)
        units |= (uint32_t)state->point->coord_replace[unit] << unit;
    return units & fragment->varyings >> VARYING_TEX_COORD_0;
}

uint32_t wanted_varyings(const struct state_view *state, const struct raster_plan *plan, const struct stage_pair *pair)
{
    uint32_t wanted = pair->fragment->varyings & ~(uint32_t)BACK_COLORS;
    if (pair->two_sided && plan->has_faces)
        wanted |= (wanted & FRONT_COLORS) << VARYING_BACK_COLOR;
    if (pair->pixel_image)
        wanted &= ~VARYING_BIT(VARYING_FRONT_COLOR);
    return wanted & ~(replaced_tex_coords(state, plan, pair->fragment) << VARYING_TEX_COORD_0);
}

static uint32_t enabled_clip_planes(const struct state_view *state, const struct raster_plan *plan)
{
    uint32_t planes = 0;
    for (unsigned plane = 0; plane < MAX_CLIP_PLANES; plane++)
        planes |= (uint32_t)state->transform->clip_plane_enabled[plane] << plane;
    return plan->pixels ? 0 : planes;
}

/* A distance that the stage does not write clips nothing. */
static uint32_t planes_in_use(const struct state_view *state, const struct raster_plan *plan,
                              const struct shader_stage *vertex)
{
    uint32_t planes = enabled_clip_planes(state, plan);
    return vertex->clip_distances ? planes & ((1U << vertex->clip_distances) - 1) : planes;
}

/* Returns VARYING_CLIP's bit if the shaders clip. */
static uint32_t set_clip_switches(uint32_t *vertex, uint32_t *fragment, const struct state_view *state,
                                  const struct raster_plan *plan, const struct stage_pair *pair)
{
    uint32_t planes = planes_in_use(state, plan, pair->vertex);
    if (!planes)
        return 0;
    vertex[SWITCH_CLIP_PLANES] = (uint32_t)__builtin_popcount(planes);
    vertex[SWITCH_CLIP_VERTEX] = pair->vertex->writes_clip_vertex;
    vertex[SWITCH_CLIP_DISTANCES] = pair->vertex->clip_distances ? planes : 0;
    if (!state->capabilities->has[GPU_CLIP_DISTANCE]) {
        fragment[SWITCH_CLIP_PLANES] = vertex[SWITCH_CLIP_PLANES];
        fragment[SWITCH_CLIP_DISTANCES] = vertex[SWITCH_CLIP_DISTANCES];
        return VARYING_BIT(VARYING_CLIP);
    }
    if (pair->fragment->clip_distances)
        fragment[SWITCH_CLIP_PLANES] = fragment[SWITCH_CLIP_DISTANCES] = 1;
    return 0;
}

/* An expanded primitive gives all of its corners the provoking colour, so nothing need be declared flat. */
static void set_interpolation_switches(uint32_t *vertex, uint32_t *fragment, const struct raster_plan *plan,
                                       const struct stage_pair *pair, uint32_t varyings)
{
    uint32_t colors = (varyings | varyings >> VARYING_BACK_COLOR) & FRONT_COLORS;
    uint32_t linear = pair->vertex->noperspective_colors | pair->fragment->noperspective_colors;
    uint32_t smooth = pair->vertex->smooth_colors | pair->fragment->smooth_colors | linear;
    uint32_t flat = pair->vertex->flat_colors | pair->fragment->flat_colors | (plan->flat ? ~smooth : 0);
    (plan->expanded ? vertex : fragment)[SWITCH_FLAT] = flat & colors;
    fragment[SWITCH_NO_PERSPECTIVE] = linear & colors;
}

/* OpenGL 2.1 has no glClampColor, and the core profile and ES no colours but a program's own. */
static void set_range_switches(uint32_t *vertex, uint32_t *fragment, const struct state_view *state)
{
    const struct target_summary *target = &state->target;
    if (!color_is_clamped(state->color->clamp_vertex, target->any_float))
        vertex[SWITCH_COLOR_RANGE] = COLOR_UNCLAMPED;
    if (!color_is_clamped(state->color->clamp_fragment, target->any_float))
        fragment[SWITCH_COLOR_RANGE] = COLOR_UNCLAMPED;
    else if (target->any_float || target->any_signed || vertex[SWITCH_COLOR_RANGE])
        fragment[SWITCH_COLOR_RANGE] = COLOR_CLAMPED_OUTPUTS;
}

static void set_vertex_switches(uint32_t *words, const struct state_view *state, const struct raster_plan *plan,
                                const struct stage_pair *pair)
{
    if (plan->whole_pixels || (plan->shape == SHAPE_POINT && plan->keeps_primitives))
        memcpy(&words[SWITCH_RENDER_SCALE], &state->target.scale, sizeof state->target.scale);
    words[SWITCH_OWN_POINT_SIZE] = plan->own_point_size;
    if (plan->expanded || plan->shape != SHAPE_FILL) {
        words[SWITCH_SHAPE] = plan->shape;
        words[SWITCH_EDGES] = plan->edges;
    }
    if (plan->expanded) {
        words[SWITCH_EXPANDED] = true;
        words[SWITCH_FROM_POLYGON] = plan->from_polygon;
        words[SWITCH_LOCATIONS] = stage_attribute_locations(pair->vertex);
        words[SWITCH_NUMBERED] = pair->vertex->reads_vertex_id || pair->vertex->reads_instance_id;
        words[SWITCH_FLAT_OUTPUTS] = pair->vertex->has_flat_outputs;
    }
    if (pair->vertex->geometry.input_vertices) {
        words[SWITCH_NUMBERED] = pair->fragment->reads_primitive_id;
        words[SWITCH_LAYERED] = pair->vertex->writes_layer && state->target.layered;
    }
}

static uint32_t blend_rule(uint32_t source, uint32_t destination, uint32_t operation)
{
    return source | destination << BLEND_FIELD_BITS | operation << 2 * BLEND_FIELD_BITS;
}

static uint32_t blend_switch(const struct shader_blending *blending)
{
    const struct gpu_blend_attachment *rule = &blending->rule;
    const struct blend_weights *weights = &blending->weights;
    uint32_t range = blending->range == RANGE_UNSIGNED ? BLEND_UNSIGNED
                     : blending->range == RANGE_SIGNED ? BLEND_SIGNED
                                                       : 0;
    if (weights->enable)
        return BLEND_WEIGHS | range | blend_rule(weights->color_factor, weights->color_is_factor, 0) |
               blend_rule(weights->alpha_factor, weights->alpha_is_factor, weights->alpha_channel) << BLEND_RULE_BITS;
    if (rule->enable)
        return BLEND_READS | range | blend_rule(rule->source_color, rule->destination_color, rule->color_op) |
               blend_rule(rule->source_alpha, rule->destination_alpha, rule->alpha_op) << BLEND_RULE_BITS;
    return 0;
}

/* Alpha to coverage reads output 0, with or without an attachment. */
static void set_output_types(uint32_t *words, const struct target_summary *target, const struct raster_plan *plan)
{
    words[SWITCH_OUTPUTS] = (target->outputs | (target->samples > 1)) & ~(uint32_t)plan->skipped_outputs;
    for (uint32_t integers = target->integers; integers; integers &= integers - 1) {
        uint32_t output = 1U << __builtin_ctz(integers) / 2;
        words[SWITCH_INTEGER_OUTPUTS] |= words[SWITCH_OUTPUTS] & output ? integers & -integers : 0;
        words[SWITCH_OUTPUTS] &= ~output;
    }
    words[SWITCH_FIRST_OUTPUT] = plan->first_output;
    words[SWITCH_OUTPUTS] >>= plan->first_output;
    words[SWITCH_INTEGER_OUTPUTS] >>= 2 * plan->first_output;
    words[SWITCH_SPREAD] = target->spread >> 2 * plan->first_output;
}

static void set_output_switches(uint32_t *words, const struct state_view *state, const struct raster_plan *plan,
                                const struct shader_stage *fragment)
{
    const struct target_summary *target = &state->target;
    words[SWITCH_ALPHA_REJECTS] = target->integers & 3 ? 0 : alpha_rejects(state->color);
    words[SWITCH_FLOAT_COLOR] = words[SWITCH_ALPHA_REJECTS] && target->float_color;
    set_output_types(words, target, plan);
    words[SWITCH_DUAL_SOURCE] = plan->dual_source;
    words[SWITCH_FRAG_COORD] = (fragment->origin_upper_left ? FRAG_COORD_FROM_TOP : 0U) |
                               (fragment->pixel_center_integer ? FRAG_COORD_WHOLE : 0U);
    words[SWITCH_BROADCAST] = target->outputs > 1 && (target->one_output || !fragment->frag_data);
    memcpy(&words[SWITCH_RENDER_SCALE], &target->scale, sizeof target->scale);
    words[SWITCH_OWN_DEPTH] = fragment->writes_depth;
    words[SWITCH_ALPHA_TO_ONE] = plan->alpha_to_one;
    words[SWITCH_COVERAGE_SAMPLES] = plan->coverage_samples;
    words[SWITCH_DEPTH_BOUNDS] = plan->bounded_samples;
    if (plan->skipped_outputs) {
        words[SWITCH_LOGIC_OP] = plan->blending.logic_op;
        words[SWITCH_BLEND] = blend_switch(&plan->blending);
    }
}

/* Returns whether they read VARYING_PRIMITIVE. */
static bool set_shape_switches(uint32_t *words, const struct state_view *state, const struct raster_plan *plan,
                               const struct shader_stage *fragment)
{
    words[SWITCH_COORD_REPLACE] = replaced_tex_coords(state, plan, fragment);
    bool point_coord = plan->shape == SHAPE_POINT && (words[SWITCH_COORD_REPLACE] || fragment->reads_point_coord);
    bool smooth = plan->edges == EDGES_SMOOTH;
    words[SWITCH_POINT_ORIGIN_ABOVE] = point_coord && state->point->sprite_origin != GL_LOWER_LEFT;
    words[SWITCH_EXPANDED] = point_coord && plan->expanded;
    words[SWITCH_EDGES] = smooth ? EDGES_SMOOTH : 0;
    words[SWITCH_STIPPLE] = plan->stipple;
    if (point_coord || smooth || plan->stipple || plan->depth_clamp)
        words[SWITCH_SHAPE] = plan->shape;
    return words[SWITCH_EXPANDED] || smooth || (plan->stipple && plan->shape == SHAPE_LINE);
}

const char *wrapper_lacks_varyings(const struct state_view *state, const struct raster_plan *plan,
                                   const struct shader_stage *vertex, const struct shader_stage *fragment)
{
    if (vertex->clip_distances > 4 && !state->capabilities->has[GPU_CLIP_DISTANCE] &&
        planes_in_use(state, plan, vertex) >> 4 &&
        vertex->varyings & fragment->varyings & VARYING_BIT(VARYING_MORE_CLIP))
        return "clip distances from the fifth on, which take the place of gl_TexCoord[7]";
    if (!vertex->fills_locations)
        return NULL;
    if (!vertex->clip_distances && enabled_clip_planes(state, plan))
        return "clip planes";
    struct shader_key key = {0};
    if (set_shape_switches(key.words, state, plan, fragment))
        return "sprites, or smooth or stippled points and lines";
    return plan->depth_clamp ? "depth clamping" : plan->whole_pixels ? "switching multisampling off" : NULL;
}

void wrapper_keys(struct shader_key *vertex, struct shader_key *fragment, const struct state_view *state,
                  const struct raster_plan *plan, const struct stage_pair *pair)
{
    uint32_t varyings = wanted_varyings(state, plan, pair) & pair->vertex->varyings;
    varyings |= set_clip_switches(vertex->words, fragment->words, state, plan, pair);
    if (set_shape_switches(fragment->words, state, plan, pair->fragment) || plan->depth_clamp || pair->pixel_image ||
        plan->whole_pixels)
        varyings |= VARYING_BIT(VARYING_PRIMITIVE);

    vertex->words[SWITCH_HIDDEN_UNIFORMS] = fragment->words[SWITCH_HIDDEN_UNIFORMS] =
        state->capabilities->type == VK_PHYSICAL_DEVICE_TYPE_CPU;
    vertex->words[SWITCH_VARYINGS] = fragment->words[SWITCH_VARYINGS] = varyings;
    vertex->words[SWITCH_TWO_SIDED] = fragment->words[SWITCH_TWO_SIDED] = (varyings & BACK_COLORS) != 0;
    vertex->words[SWITCH_DEPTH_CLAMP] = fragment->words[SWITCH_DEPTH_CLAMP] = plan->depth_clamp;
    vertex->words[SWITCH_PIXEL_IMAGE] = fragment->words[SWITCH_PIXEL_IMAGE] = pair->pixel_image;
    vertex->words[SWITCH_WHOLE_PIXELS] = fragment->words[SWITCH_WHOLE_PIXELS] = plan->whole_pixels;
    set_interpolation_switches(vertex->words, fragment->words, plan, pair, varyings);
    if (state->api & API_COMPAT30)
        set_range_switches(vertex->words, fragment->words, state);
    set_vertex_switches(vertex->words, state, plan, pair);
    vertex->without_capture = !state->capabilities->has[GPU_TRANSFORM_FEEDBACK];
    if (pair->fragment->reads_primitive_id && !state->capabilities->has[GPU_GEOMETRY_SHADERS])
        fragment->primitive_id = PRIMITIVE_ID_ZERO;
    set_output_switches(fragment->words, state, plan, pair->fragment);
}
