#include "translate/shader/raster_plan.h"

#include "translate/fragment_ops/depth_bounds.h"

#include <math.h>

static float clamp(float value, float low, float high)
{
    return value < low ? low : value > high ? high : value;
}

bool raster_is_multisampled(const struct state_view *state)
{
    return state->target.samples > 1 && state->multisample->enabled;
}

float raster_point_size(const struct point_state *point)
{
    return clamp(clamp(point->size, point->min_size, point->max_size), 0, MAX_POINT_SIZE);
}

float raster_line_width(const struct state_view *state, const struct raster_plan *plan)
{
    float width = clamp(state->line->width, 0, MAX_LINE_WIDTH);
    return plan->edges == EDGES_ALIASED ? clamp(floorf(width + 0.5F), 1, MAX_LINE_WIDTH) : width;
}

static VkCullModeFlags culled_faces(const struct polygon_state *polygon)
{
    if (!polygon->cull)
        return VK_CULL_MODE_NONE;
    return polygon->cull_face == GL_FRONT  ? VK_CULL_MODE_FRONT_BIT
           : polygon->cull_face == GL_BACK ? VK_CULL_MODE_BACK_BIT
                                           : VK_CULL_MODE_FRONT_AND_BACK;
}

/* The device's own polygon modes are the last resort: they show the diagonals of quads, and know no edge flags. */
static void plan_polygons(struct raster_plan *plan, const struct polygon_state *polygon, unsigned pass)
{
    plan->has_faces = true;
    plan->cull = (uint8_t)culled_faces(polygon);
    if (plan->cull == VK_CULL_MODE_NONE && polygon->mode[0] != polygon->mode[1] && !plan->keeps_primitives) {
        plan->passes = 2;
        plan->cull = pass == 0 ? VK_CULL_MODE_FRONT_BIT : VK_CULL_MODE_BACK_BIT;
    }
    GLenum mode = polygon->mode[plan->cull == VK_CULL_MODE_FRONT_BIT];
    plan->shape = mode == GL_POINT ? SHAPE_POINT : mode == GL_LINE ? SHAPE_LINE : SHAPE_FILL;
    plan->from_polygon = plan->shape != SHAPE_FILL;
    plan->expanded = plan->from_polygon || plan->passes > 1;
    plan->offset = mode == GL_POINT  ? polygon->offset_point
                   : mode == GL_LINE ? polygon->offset_line
                                     : polygon->offset_fill;
    plan->stipple = plan->shape == SHAPE_FILL && polygon->stipple;
}

static uint8_t edges_of(const struct state_view *state, bool smooth)
{
    return raster_is_multisampled(state) ? EDGES_EXACT : smooth ? EDGES_SMOOTH : EDGES_ALIASED;
}

/* Expansion works in the game's pixels. Below a scale of 1 it would leave holes in what is under a real pixel wide. */
static bool scale_needs_expansion(const struct state_view *state, float size)
{
    return state->target.scale != 0 && (size != 1 || state->target.scale > 1);
}

static void plan_lines(struct raster_plan *plan, const struct state_view *state)
{
    const struct gpu_capabilities *device = state->capabilities;
    plan->edges = edges_of(state, state->line->smooth);
    plan->stipple = state->line->stipple;

    /* Vulkan's plain line is a rectangle, which GL's is only under multisampling. */
    float width = raster_line_width(state, plan);
    bool right_shape = plan->edges == EDGES_EXACT || (device->has[GPU_BRESENHAM_LINES] && state->target.samples <= 1);
    bool device_draws_width =
        right_shape && (width == 1 || (device->has[GPU_WIDE_LINES] && width >= device->limits.lineWidthRange[0] &&
                                       width <= device->limits.lineWidthRange[1]));
    plan->expanded |=
        plan->stipple || plan->edges == EDGES_SMOOTH || !device_draws_width || scale_needs_expansion(state, width);
}

static void plan_points(struct raster_plan *plan, const struct state_view *state, bool own_size)
{
    const struct gpu_capabilities *device = state->capabilities;
    plan->sprite = state->point->sprite || state->api & (API_ES2 | API_CORE);
    plan->edges = plan->sprite ? EDGES_EXACT : edges_of(state, state->point->smooth);
    plan->own_point_size = own_size;

    float largest = own_size ? MAX_POINT_SIZE : raster_point_size(state->point);
    float limit = device->has[GPU_LARGE_POINTS] ? device->limits.pointSizeRange[1] : 1;
    plan->expanded |= plan->edges == EDGES_SMOOTH || largest > limit || scale_needs_expansion(state, largest);
}

static void plan_fallbacks(struct raster_plan *plan, const struct state_view *state,
                           const struct raster_request *request)
{
    const bool *has = state->capabilities->has;
    /* The shaders need a whole primitive to clamp its depths. */
    plan->depth_clamp = state->transform->depth_clamp && !has[GPU_DEPTH_CLAMP] && !plan->pixels;
    plan->expanded |= plan->depth_clamp;

    if (request->depth_bounds) {
        plan->device_tests_bounds = has[GPU_DEPTH_BOUNDS];
        plan->bounded_samples = has[GPU_DEPTH_BOUNDS] ? 0 : (uint8_t)state->target.samples;
    }
    plan->skipped_outputs = request->unattached_outputs;
    if (request->changes_alpha) {
        plan->first_output = request->color_pass->first;
        plan->blending = request->color_pass->shader;
        plan->skipped_outputs = (uint8_t)~request->color_pass->buffers;
        plan->dual_source = false;
    }
    /* Coverage comes first, so whoever changes alpha must also make the coverage of it. */
    if (raster_is_multisampled(state) && !(state->target.integers & 3)) {
        plan->alpha_to_one = state->multisample->alpha_to_one && (!has[GPU_ALPHA_TO_ONE] || request->changes_alpha);
        if (state->multisample->alpha_to_coverage && (plan->alpha_to_one || request->changes_alpha))
            plan->coverage_samples = (uint8_t)state->target.samples;
    }
}

/* Vulkan cannot switch multisampling off. So the draw is repeated for each sample, with the primitives moved so that
 * this sample takes the place of the pixel's centre. */
static uint8_t samples_to_imitate(const struct state_view *state)
{
    const struct target_summary *target = &state->target;
    bool possible = target->samples <= MOST_WHOLE_PIXEL_SAMPLES && state->capabilities->limits.standardSampleLocations;
    return target->samples > 1 && !state->multisample->enabled && !target->samples_are_forced && possible
               ? (uint8_t)target->samples
               : 0;
}

/* Leaves what the device can do with the primitives as they are. */
static void plan_without_expansion(struct raster_plan *plan, const bool *has)
{
    bool styles = plan->shape == SHAPE_LINE && has[GPU_LINE_STYLES];
    plan->device_smooths = styles && plan->edges == EDGES_SMOOTH;
    plan->device_stipples = styles && plan->stipple;
    plan->expanded = plan->from_polygon = plan->depth_clamp = false;
    plan->whole_pixels = 0;
    plan->stipple &= plan->shape == SHAPE_FILL;
    /* Moving a polygon's corners to the centres of pixels could turn it round. */
    if (plan->has_faces && plan->shape == SHAPE_POINT)
        plan->edges = EDGES_EXACT;
    if (plan->edges == EDGES_SMOOTH)
        plan->edges = plan->device_smooths ? EDGES_EXACT : EDGES_ALIASED;
}

/* For a draw that wants expanding. One that keeps its primitives can only have that by way of compute shaders, which it
 * takes if the device has nothing like it. Any other takes them only to spare the host a wait. */
static bool is_better_computed(const struct raster_plan *plan, const struct state_view *state,
                               const struct raster_request *request)
{
    const bool *has = state->capabilities->has;
    if (!plan->keeps_primitives)
        return request->reads_captures && !plan->has_faces && !plan->stipple;
    if (plan->depth_clamp || (plan->from_polygon && !has[GPU_POLYGON_MODES]))
        return true;
    if (plan->shape != SHAPE_LINE)
        return plan->shape == SHAPE_POINT && (!has[GPU_LARGE_POINTS] || request->fills_locations);
    return ((plan->stipple || plan->edges == EDGES_SMOOTH) && !has[GPU_LINE_STYLES]) ||
           (raster_line_width(state, plan) != 1 && !has[GPU_WIDE_LINES]);
}

struct raster_plan raster_plan(const struct state_view *state, struct raster_request request)
{
    struct raster_plan plan = {
        .shape = request.primitive,
        .passes = 1,
        .pixels = request.pixels,
        .keeps_primitives = request.keeps_primitives,
        .dual_source = state->color->blend && blend_has_dual_source(color_blend_rule(state->color, 0)) &&
                       state->capabilities->has[GPU_DUAL_SOURCE_BLEND],
    };
    if (request.primitive == SHAPE_FILL && !request.pixels)
        plan_polygons(&plan, state->polygon, request.pass);
    if (plan.shape == SHAPE_LINE)
        plan_lines(&plan, state);
    if (plan.shape == SHAPE_POINT)
        plan_points(&plan, state, request.own_point_size);
    plan.flat = state->lighting->shade_model == GL_FLAT && request.primitive != SHAPE_POINT && !request.pixels;
    plan.flat_varyings = request.flat_varyings && request.primitive != SHAPE_POINT;
    plan.expanded |= (plan.flat || plan.flat_varyings) && request.keeps_order;
    plan.whole_pixels = request.pixels || request.keeps_instances ? 0 : samples_to_imitate(state);
    plan.expanded |= plan.shape == SHAPE_POINT && request.fills_locations;
    plan_fallbacks(&plan, state, &request);
    plan.computed =
        request.computed || (plan.expanded && request.may_compute && is_better_computed(&plan, state, &request));
    plan.expanded |= plan.computed;
    if (plan.keeps_primitives && !plan.computed)
        plan_without_expansion(&plan, state->capabilities->has);
    return plan;
}

/* Vulkan's unit of depth bias is the least step of the image's format. GL's must be a difference that is sure to
 * survive rasterisation, for which drivers take two steps, and of the format that GL reports. A float's step is a
 * 24-bit one's for depths above a half, and a perspective projection puts little nearer than that. */
static float depth_bias_scale(const struct state_view *state)
{
    const struct target_summary *target = &state->target;
    /* Lavapipe is a GL driver underneath, and takes two steps of a fixed-point format by itself. */
    bool is_float =
        target->depth_format == VK_FORMAT_D32_SFLOAT || target->depth_format == VK_FORMAT_D32_SFLOAT_S8_UINT;
    float steps = state->capabilities->type == VK_PHYSICAL_DEVICE_TYPE_CPU && !is_float ? 1 : 2;
    return target->depth_bits == 16 && target->depth_format != VK_FORMAT_D16_UNORM ? steps * 256 : steps;
}

/* As gpu_raster_state has it. Only a line that could not be expanded may be one that the device lacks. */
static float device_line_width(const struct state_view *state, const struct raster_plan *plan)
{
    const float *range = state->capabilities->limits.lineWidthRange;
    float width = raster_line_width(state, plan) * fmaxf(state->target.scale, 1);
    return width == 1 || !state->capabilities->has[GPU_WIDE_LINES] ? 0 : clamp(width, range[0], range[1]);
}

struct gpu_raster_state translate_raster(const struct state_view *state, const struct raster_plan *plan)
{
    const bool *has = state->capabilities->has;
    const struct polygon_state *polygon = state->polygon;
    /* Images keep GL's row order, which mirrors the winding. Expanded points and lines are counter-clockwise. */
    bool counter_clockwise = !plan->has_faces || polygon->front_face == GL_CCW;
    struct gpu_raster_state raster = {
        .cull = plan->cull,
        .extra_instances = plan->whole_pixels ? plan->whole_pixels - 1 : 0,
        .front_face = counter_clockwise ? VK_FRONT_FACE_CLOCKWISE : VK_FRONT_FACE_COUNTER_CLOCKWISE,
        .depth_clamp = state->transform->depth_clamp && has[GPU_DEPTH_CLAMP],
        .provoking_last = has[GPU_PROVOKING_VERTEX] && state->lighting->provoking_vertex != GL_FIRST_VERTEX_CONVENTION,
    };
    if (plan->has_faces && plan->shape != SHAPE_FILL && !plan->expanded && has[GPU_POLYGON_MODES])
        raster.polygon_mode = plan->shape == SHAPE_LINE ? VK_POLYGON_MODE_LINE : VK_POLYGON_MODE_POINT;
    if (plan->offset && !plan->from_polygon) {
        raster.depth_bias = true;
        raster.bias_constant = polygon->offset_units * depth_bias_scale(state);
        raster.bias_slope = polygon->offset_factor;
        raster.bias_clamp = polygon->offset_clamp;
    }
    if (plan->shape == SHAPE_LINE && !plan->expanded)
        raster.line_width = device_line_width(state, plan);
    raster.tests_bounds = plan->device_tests_bounds;
    if (raster.tests_bounds)
        translate_depth_bounds(state->depth, state->target.depth_format, raster.depth_bounds);
    raster.smooth_lines = plan->device_smooths;
    if (plan->device_stipples) {
        raster.stipple_repeat = (uint16_t)state->line->stipple_repeat;
        raster.stipple_pattern = (uint16_t)state->line->stipple_pattern;
    }
    return raster;
}
