/* Where glVertexAttrib and its like end up. The attribute calls touch only their own context, so they take no lock. */
#pragma once

#include "frontend/api/context/context.h"
#include "frontend/api/vertex_array/array_pointers.h"
#include "frontend/legacy/immediate/immediate.h"
#include "translate/math/normalize.h"

/* The slot that holds a generic attribute's value. Returns ATTRIBUTE_COUNT after GL_INVALID_VALUE. */
static inline enum attribute generic_attribute_slot(struct gl_context *ctx, const char *call, GLuint index)
{
    if (index < MAX_GENERIC_ATTRIBUTES)
        return index ? ATTRIBUTE_GENERIC_0 + index : ATTRIBUTE_POSITION;
    ctx->core.call = call;
    arrays_check_generic_index(ctx, index);
    return ATTRIBUTE_COUNT;
}

/* The current values are floats, and hold an integer attribute's bits. */
static inline vec4 attribute_of_integers(GLuint x, GLuint y, GLuint z, GLuint w)
{
    const union {
        GLuint integers[4];
        vec4 floats;
    } value = {{x, y, z, w}};
    return value.floats;
}

/* The first `count` components of a 2_10_10_10 word, or if the call `takes_floats`, of a 10F_11F_11F one.
 * Returns false after GL_INVALID_ENUM. */
bool attribute_unpack(struct gl_context *ctx, const char *call, GLenum type, bool normalized, bool takes_floats,
                      GLuint word, unsigned count, vec4 *value);

static inline void immediate_generic_attribute(struct gl_context *ctx, const char *call, GLuint index, vec4 value)
{
    enum attribute slot = generic_attribute_slot(ctx, call, index);
    if (slot != ATTRIBUTE_COUNT)
        immediate_attribute(&ctx->legacy, slot, value);
}
