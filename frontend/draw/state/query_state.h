/* The queries that a context has begun. draw/bindings/queries.h changes them. */
#pragma once

#include "frontend/objects/query/query.h"

struct query_state {
    struct name_table objects;
    struct query_object *active;
    struct gpu_query *counting; /* the active one's, or NULL; draws give it to the recorder on DIRTY_QUERY */
};
