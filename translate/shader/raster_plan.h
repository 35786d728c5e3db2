/* How a kind of primitive gets rasterised: by the device, or expanded into triangles, and with which fallbacks. */
#pragma once

#include "translate/fragment_ops/color_passes.h"
#include "translate/shader/key.h"
#include "translate/state/view.h"
#include "vk_backend/draw_state.h"

struct raster_request {
    uint8_t primitive;   /* SHAPE_x, as the program draws it */
    uint8_t pass;        /* below the plan's `passes` */
    bool pixels;         /* a pixel rectangle, whose primitive is SHAPE_FILL */
    bool own_point_size; /* the vertex stage sets it */
    bool keeps_order;    /* flat shading may not rotate the vertices */
    /* The device must see the program's own primitives, each once: a shader makes or numbers them, or they are
     * captured or counted. So nothing is expanded, unless it is computed. */
    bool keeps_primitives;
    bool computed;                       /* compute shaders must make the primitives, which are then always expanded */
    bool may_compute;                    /* they could */
    bool reads_captures;                 /* the host would have to wait for the vertices */
    bool keeps_instances;                /* the vertex stage reads the instance's number */
    bool flat_varyings;                  /* it has some of its own */
    bool fills_locations;                /* its varyings leave no room for the device's point size */
    bool depth_bounds;                   /* the test can reject something */
    bool changes_alpha;                  /* the shader does so in this or another colour pass */
    uint8_t unattached_outputs;          /* a bit for each attachment that the device has no slot for, outside a pass */
    const struct color_pass *color_pass; /* or NULL */
};

/* Only bytes, so plans compare as memory. The switches of the same names say what the fields mean. */
struct raster_plan {
    uint8_t shape, edges;
    uint8_t passes; /* 2 if both faces show and their polygon modes differ; each pass culls the other face */
    uint8_t cull;   /* VkCullModeFlags */
    bool expanded, from_polygon, pixels, has_faces;
    bool flat, flat_varyings, stipple, sprite, own_point_size, offset;
    bool depth_clamp, alpha_to_one, dual_source;
    bool keeps_primitives, computed;
    bool device_smooths, device_stipples; /* lines that are not expanded */
    bool device_tests_bounds;
    uint8_t bounded_samples; /* as SWITCH_DEPTH_BOUNDS */
    uint8_t coverage_samples, whole_pixels;
    uint8_t skipped_outputs; /* a bit for each attachment that the shader leaves to other passes */
    uint8_t first_output;    /* as SWITCH_FIRST_OUTPUT */
    struct shader_blending blending;
};

struct raster_plan raster_plan(const struct state_view *state, struct raster_request request);

struct gpu_raster_state translate_raster(const struct state_view *state, const struct raster_plan *plan);

/* The width that lines get, in pixels. */
float raster_line_width(const struct state_view *state, const struct raster_plan *plan);

/* glPointSize, within the limits of glPointParameter. */
float raster_point_size(const struct point_state *point);

bool raster_is_multisampled(const struct state_view *state);
