/* Vertex array objects: where each attribute of a vertex comes from. */
#pragma once

#include "frontend/objects/buffer/buffer.h"
#include "translate/limits.h"
#include "translate/vertex/vertex_layout.h"

enum { MAX_RELATIVE_OFFSET = 2047 };

/* See vertex_bindings.h. */
struct vertex_bindings {
    struct vertex_binding {
        struct buffer_object *buffer;
        uintptr_t offset;
        uint32_t stride, divisor;
        bool is_address; /* a pointer call gave the offset, with no buffer */
    } sources[MAX_GENERIC_ATTRIBUTES];
    struct attribute_source {
        uint16_t binding, offset;
    } attributes[MAX_GENERIC_ATTRIBUTES];
};

struct vertex_array_object {
    struct gl_object object;
    attribute_mask enabled;
    bool uses_bindings;
    bool takes_addresses; /* glBindVertexArrayAPPLE made it, so its arrays need not lie in buffers */
    struct buffer_object *elements;
    struct vertex_array arrays[ATTRIBUTE_COUNT];
    struct vertex_bindings bindings;
};

void vertex_array_init(struct vertex_array_object *object, GLuint name);
/* For one that is from malloc. */
void vertex_array_destroy(struct vertex_array_object *object);

/* NULL stands for every buffer. */
void vertex_array_detach_buffer(struct vertex_array_object *object, const struct buffer_object *buffer);
/* All but the name, the label and `takes_addresses`. */
void vertex_array_copy(struct vertex_array_object *to, const struct vertex_array_object *from);

/* One element as four floats. Past the end of a buffer it is 0, 0, 0, 1. */
vec4 array_fetch(struct core_context *core, const struct vertex_array *array, int64_t index);
