/* Any draw as one list of indices: every mode, with or without restarts. */
#pragma once

#include "translate/vertex/restart.h"

struct index_list {
    GLenum mode;
    struct index_source source;
    struct restart restart;
    enum provoking_order order;
    bool with_neighbours; /* for a geometry shader */
};

VkPrimitiveTopology index_list_topology(const struct index_list *list);

/* The vertices of each primitive, with its neighbours'. */
uint32_t topology_corners(VkPrimitiveTopology topology);

uint64_t index_list_length(const struct index_list *list);

/* Adds `bias` to each index. */
void index_list_write(uint32_t *to, const struct index_list *list, uint32_t bias);
