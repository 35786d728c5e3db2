/* State of which a selector picks one copy: that of texture units, of coordinate arrays and of program matrices.
 * EXT_direct_state_access lets the calls with an index reach each copy. */
#pragma once

#include "frontend/api/context/context.h"

/* Within a loan: points the selector of `name` at that copy. Returns the name by which the call without an index then
 * reaches it, or GL_NONE after an error. */
GLenum state_select_copy(struct gl_context *ctx, GLenum name, GLuint index);

/* The same for a name that glEnable takes. */
bool state_select_switch(struct gl_context *ctx, GLenum name, GLuint index);
