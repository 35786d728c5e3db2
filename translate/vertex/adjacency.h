/* The four modes whose primitives come with their neighbours' vertices (GL 3.3, section 2.6.1), as lists. */
#pragma once

#include "translate/vertex/primitives.h"

/* Only a geometry shader sees the neighbours. Without one, the list is of plain lines or triangles. */
VkPrimitiveTopology adjacency_list_topology(GLenum mode, bool with_neighbours);
uint64_t adjacency_list_length(GLenum mode, uint32_t vertex_count, bool with_neighbours);

/* Like primitive_write_list. `order` matters only without the neighbours. */
void adjacency_write_list(uint32_t *list, GLenum mode, struct index_source source, uint32_t bias,
                          enum provoking_order order, bool with_neighbours);
