/* The primitives of a draw, as shaders/stage/expansion.glsl reads them. */
#pragma once

#include "translate/shader/raster_plan.h"
#include "translate/vertex/primitives.h"

/* The first four fields name vertices. */
struct expansion_record {
    uint32_t first, second; /* a point twice, or the ends of a line, or two corners of a triangle */
    uint32_t third;         /* the last corner; for a polygon's edge, a vertex that shows the polygon's plane */
    uint32_t provoking;
    float stipple_counter;  /* at the first */
    uint32_t number, layer; /* only of a computed draw's primitive */
    uint32_t unused;
};

struct expansion_source {
    GLenum mode;
    uint32_t count;
    enum provoking_order order;

    /* Vertex N is named first_name + N * name_step. */
    uint32_t first_name, name_step;

    const vec4 *positions, *edge_flags;
    size_t position_stride, edge_flag_stride; /* in vectors */

    /* For line stipple, which counts on along strips: the matrix from positions to pixels, or NULL. */
    const mat4 *to_window;
    uint32_t stipple_period;
};

/* No draw makes more records than this. */
size_t expansion_record_limit(GLenum mode, uint32_t count);

/* Returns how many records it wrote. It never reads them. */
uint32_t expansion_write_records(struct expansion_record *records, const struct expansion_source *source,
                                 unsigned shape);
