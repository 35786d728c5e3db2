/* One draw from the bound vertex arrays. */
#pragma once

#include "frontend/objects/buffer/storage.h"
#include "translate/vertex/restart.h"

struct array_draw {
    GLenum mode;
    struct index_source indices;    /* with `elements`, its pointer is an offset into them */
    int64_t bias;                   /* the first vertex, or the base vertex */
    struct buffer_object *elements; /* or NULL */
    uint32_t more_instances;        /* after the first */
    struct restart restart;         /* only with indices */
};

/* The indices for the CPU, as long as buffer_read's result lasts. After GL_OUT_OF_MEMORY there are none. */
static inline struct index_source array_draw_indices(struct core_context *core, const struct array_draw *draw)
{
    struct index_source indices = draw->indices;
    if (!draw->elements || indices.count == 0)
        return indices;
    const uint8_t *contents = buffer_read(core, draw->elements);
    if (!contents)
        return (struct index_source){0};
    indices.data = contents + (uintptr_t)indices.data;
    return indices;
}
