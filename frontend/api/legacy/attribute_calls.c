#include "frontend/api/legacy/attribute_calls.h"

#include "translate/pixels/small_floats.h"

/* GL 3.3, equations 2.1 and 2.2. */
static GLfloat unpack_field(GLuint field, unsigned bits, bool is_signed, bool normalized)
{
    GLint largest = (1 << bits) - 1;
    GLint value = (GLint)field & largest;
    if (is_signed && value > largest / 2)
        value -= largest + 1;
    if (!normalized)
        return (GLfloat)value;
    return (GLfloat)(is_signed ? 2 * value + 1 : value) / (GLfloat)largest;
}

bool attribute_unpack(struct gl_context *ctx, const char *call, GLenum type, bool normalized, bool takes_floats,
                      GLuint word, unsigned count, vec4 *value)
{
    bool floats = takes_floats && type == GL_UNSIGNED_INT_10F_11F_11F_REV;
    if (!floats && !array_type_is_packed(type)) {
        ctx->core.call = call;
        gl_error_enum(ctx, "the type", type);
        return false;
    }
    *value = (vec4){{0, 0, 0, 1}};
    for (unsigned i = 0; i < count; i++) {
        if (floats)
            value->v[i] = float_from_small_float(word >> 11 * i & 0x7FF, i == 2 ? 10 : 11);
        else
            value->v[i] = unpack_field(word >> 10 * i, i == 3 ? 2 : 10, type == GL_INT_2_10_10_10_REV, normalized);
    }
    return true;
}
