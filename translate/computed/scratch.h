/* Lays out the scratch memory of a computed draw, as shaders/constants/scratch.glsl describes it. */
#pragma once

#include "shaders/constants/scratch.glsl"
#include "translate/shader/stage.h"
#include "vk_backend/draw_state.h"

/* A draw that needs more is made in pieces. */
enum { MOST_SCRATCH_BYTES = 4 << 20 };

struct scratch_header {
    uint32_t words[SCRATCH_HEADER_WORDS];
};

/* What the stages make of each primitive. */
struct scratch_shape {
    uint32_t input_corners, input_vectors, vertex_vectors;
    struct stage_geometry geometry; /* zero without that stage */
    uint32_t emitted_vectors;
    uint32_t records_each; /* of a primitive that comes out; 0 if nothing is rasterised */
};

static inline uint32_t geometry_output_corners(struct stage_geometry geometry)
{
    return geometry.output == GL_POINTS ? 1 : geometry.output == GL_LINE_STRIP ? 2 : 3;
}

/* How many primitives one may become. */
uint32_t scratch_most_yield(const struct scratch_shape *shape);

/* That go in; at least one. */
uint32_t scratch_most_primitives(const struct scratch_shape *shape);

/* Fills in the header's places and sizes, for a piece with so many primitives. Returns its bytes. */
size_t scratch_lay_out(struct scratch_header *header, const struct scratch_shape *shape, uint32_t primitives);

/* The FETCH_x bits that read a format of vertex attributes. */
uint32_t scratch_fetch_format(VkFormat format);
