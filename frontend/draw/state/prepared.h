/* What draw_prepare works out from the state, and keeps for the draws that follow. */
#pragma once

#include "frontend/draw/state/stage_state.h"
#include "frontend/draw/state/vertex_block.h"
#include "translate/shader/stage.h"
#include "translate/vertex/mode_sets.h"
#include "translate/vertex/primitives.h"
#include "translate/vertex/vertex_layout.h"
#include "vk_backend/draw.h"

struct draw_context;

enum draw_kind {
    DRAW_POINTS,
    DRAW_LINES,
    DRAW_POLYGONS,
    /* Triangles in window coordinates, for glBitmap, glDrawPixels and glCopyPixels. They skip vertex processing,
     * clipping and the polygon state, face the front, and take the fragment stage and operations as they are. */
    DRAW_PIXELS,
};

static inline enum draw_kind draw_kind_for_mode(GLenum mode)
{
    if (mode >= GL_TRIANGLES)
        return mode == GL_LINES_ADJACENCY || mode == GL_LINE_STRIP_ADJACENCY ? DRAW_LINES : DRAW_POLYGONS;
    return mode == GL_POINTS ? DRAW_POINTS : DRAW_LINES;
}

/* How the primitives of the prepared draw get to the framebuffer. */
enum draw_route {
    ROUTE_NOWHERE,  /* nothing can be drawn, and that is no error */
    ROUTE_DEVICE,   /* the device's own primitive assembly and rasterisation do what GL wants */
    ROUTE_EXPANDED, /* the vertex shader builds them from triangles; see draw_expanded */
    ROUTE_COMPUTED, /* compute shaders make them first; see draw_computed */
    ROUTE_PASSES,   /* by one of those three, repeated or after a copy; see draw_in_passes */
    ROUTE_SINK,     /* to the context's primitive sink */
};

/* Takes the primitives of every draw in place of the rasteriser. */
struct primitive_sink {
    /* Sets the attributes that a draw must supply. Returns false after an error. */
    bool (*prepare)(struct draw_context *ctx);
    void (*draw)(struct draw_context *ctx, const struct vertex_block *block);
};

/* Without GPU_PROVOKING_VERTEX, flat shading takes rotating each triangle's vertices. That changes its depths by a
 * rounding error, and two passes over the same triangles must agree. So all polygons are rotated or none. */
enum flat_shading {
    FLAT_UNUSED,
    FLAT_BY_EXPANDING, /* in the order of the other draws, while the depth buffer holds theirs */
    FLAT_BY_ROTATING,
};

/* What the program in use and transform feedback ask of a draw's primitives. */
struct primitive_rules {
    bool any; /* of the next five */
    bool has_geometry, captures;
    bool keeps_vertex_ids;   /* gl_VertexID is read, so the vertices cannot get other numbers */
    bool numbers_primitives; /* gl_PrimitiveID is read, so draws cannot merge */
    bool counted_by_host;    /* for a query of generated primitives that the device lacks */
    mode_set refused_modes;
};

struct prepared_draw {
    enum draw_kind kind;
    enum draw_route route;
    attribute_mask attributes; /* that the route reads */
    uint32_t generated;        /* four bits for each unit: the texture coordinates that the vertex stage generates */
    attribute_mask replaced;   /* whose values cannot change the picture */
    enum provoking_order order;
    enum flat_shading flat_shading;
    bool visible; /* the viewport and the scissor leave something */
    struct primitive_rules rules;
};

/* Attributes with no array read their current values, from a binding that never advances. */
struct constant_inputs {
    attribute_mask attributes;
    vec4 values[GPU_MAX_VERTEX_INPUTS];
    struct gpu_span span;
    uint64_t batch;
};

struct vertex_input {
    struct shader_inputs shader;
    struct constant_inputs constants;

    /* The layouts in use. Each is NULL when it must be worked out again. */
    const struct gpu_vertex_layout *block_layout, *array_layout;
    attribute_mask block_attributes;
    struct array_plan plan;
    bool only_moved; /* array_layout is NULL for no other reason than that pointers have moved */
    /* Arrays that come to the same description need no lookup. */
    struct gpu_vertex_description described;
    const struct gpu_vertex_layout *described_layout;
};
