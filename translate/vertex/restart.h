/* Primitive restart: one value of an index ends a primitive, and names no vertex. */
#pragma once

#include "translate/vertex/index_range.h"

struct restart {
    bool enabled;
    uint32_t index;
};

/* The only restart index that Vulkan has. */
static inline uint32_t largest_index(uint32_t index_size)
{
    return UINT32_MAX >> (32 - 8 * index_size);
}

/* Takes from the front of `rest` the indices before the next restart, and that restart. */
struct index_source restart_take_run(struct index_source *rest, struct restart restart);

/* Leaves out the restart index. If there is no other, `lowest` is above `highest`. */
struct index_range restart_scan_range(struct index_source source, struct restart restart);
