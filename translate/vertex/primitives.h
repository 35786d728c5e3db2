/* GL's ten primitives as Vulkan's lists of points, lines and triangles. */
#pragma once

#include "translate/gl.h"

#include <vulkan/vulkan_core.h>

/* Which vertex gives a flat-shaded primitive its colour. Quads always take their last, and polygons their first. */
enum provoking_order {
    PROVOKE_LAST,          /* GL's default, on a device that does the same or where it does not matter */
    PROVOKE_FIRST,         /* in GL and on the device */
    PROVOKE_LAST_AS_FIRST, /* GL's default on plain Vulkan: the indices are rotated */
    PROVOKING_ORDER_COUNT
};

enum provoking_order provoking_order_for(GLenum convention, bool flat, bool device_has_last);

/* The vertices of a draw, in order. */
struct index_source {
    const void *data; /* may be unaligned; NULL for 0, 1, 2, ... */
    uint32_t size;    /* of an index: 1, 2 or 4, and 0 without data */
    uint32_t count;
};

uint32_t index_source_get(struct index_source source, uint32_t position);

static inline bool primitive_mode_is_valid(GLenum mode)
{
    return mode <= GL_POLYGON;
}

/* The rest of this file is not for these modes: see adjacency.h. */
static inline bool primitive_mode_has_adjacency(GLenum mode)
{
    return mode >= GL_LINES_ADJACENCY;
}

VkPrimitiveTopology primitive_list_topology(GLenum mode);

/* Whether the device can assemble this mode by itself, and as what. */
bool primitive_native_topology(GLenum mode, enum provoking_order order, bool has_fans, VkPrimitiveTopology *topology);

/* The length of the list. Vertices that complete no primitive are left out. */
uint64_t primitive_list_length(GLenum mode, uint32_t vertex_count);

/* Writes the list, adding `bias` to each index. Winding is kept, and `list` is never read. */
void primitive_write_list(uint32_t *list, GLenum mode, struct index_source source, uint32_t bias,
                          enum provoking_order order);
