/* The vertex arrays' names in the calls that serve all state. */
#pragma once

#include "frontend/core/values.h"

struct gl_context;

/* For glGet, glIsEnabled and glGetPointerv. Each returns false if the name is not array state in this API. */
bool arrays_get(const struct gl_context *ctx, GLenum name, struct gl_results results);
bool arrays_get_pointer(const struct gl_context *ctx, GLenum name, void **pointer);

/* Whether the client's active unit picks the array that this name is about. */
bool arrays_name_is_of_unit(GLenum name);

/* For glEnable and glIsEnabled, which take the names of arrays too. Returns ATTRIBUTE_COUNT for another name. */
enum attribute arrays_slot_for_switch(const struct gl_context *ctx, GLenum name);
