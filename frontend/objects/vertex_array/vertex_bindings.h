/* Formats apart from buffers (ARB_vertex_attrib_binding): each generic attribute takes its buffer, stride and divisor
 * from one of the object's bindings. Draws read only the arrays, which these functions keep up to date. */
#pragma once

#include "frontend/objects/vertex_array/vertex_array.h"

/* The object's bindings. Until the first call they follow from its arrays, and cost nothing. */
struct vertex_bindings *vertex_array_bindings(struct vertex_array_object *object);

/* Call after a change to them. */
void vertex_array_apply_bindings(struct vertex_array_object *object);

/* For an object whose bindings are in use: gives an attribute the binding of its own number, as its array is now. */
void vertex_array_bind_own(struct vertex_array_object *object, GLuint index);
