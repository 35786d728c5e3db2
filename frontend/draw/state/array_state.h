/* The vertex arrays that a context has bound. draw/bindings/arrays.h changes them. */
#pragma once

#include "frontend/objects/vertex_array/vertex_array.h"

struct array_state {
    struct vertex_array_object *bound;
    GLuint client_active_unit;
    GLint lock_first, lock_count;     /* EXT_compiled_vertex_array; only reported, since games change locked arrays */
    bool restart, restart_at_largest; /* GL_PRIMITIVE_RESTART, and its _FIXED_INDEX */
    GLuint restart_index;
    struct vertex_array_object default_object;
    struct name_table objects;
};
