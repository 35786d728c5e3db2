/* Vertices that the frontend has laid out itself: from glBegin, pixel rectangles, and arrays that needed gathering. */
#pragma once

#include "translate/state/attributes.h"
#include "translate/state/vertex.h"

/* Vertices in the order of the draw, each a vec4 for every slot of the mask, in the order of the slots.
 * A slot that is not in the mask has its current value. */
struct vertex_block {
    GLenum mode;
    uint32_t count;
    attribute_mask attributes;
    const vec4 *vertices;
    /* If glMaterial came between the vertices: the vertices have an ATTRIBUTE_MATERIAL_INDEX into these. */
    const struct material_pair *materials;
    uint32_t material_count;
    uint32_t instance;
    const int32_t *vertex_ids; /* NULL for 0, 1, 2, ... */
};
