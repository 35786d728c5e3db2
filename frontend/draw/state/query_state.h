/* The queries that a context has begun. draw/bindings/queries.h changes them. */
#pragma once

#include "frontend/objects/query/query.h"

struct query_state {
    struct name_table objects;
    struct query_object *active[GPU_QUERY_KIND_COUNT]; /* the timestamp's place is that of an elapsed time */
    struct gpu_queries counting; /* the active ones'; draws give them to the recorder on DIRTY_QUERY */
    GLuint condition;            /* the query of conditional rendering, or 0 */
    bool discards;               /* by that condition, nothing is rendered */
};
