/* The steps that setters share. A store marks a dirty bit only for a real change, so that a redundant call does not
 * end a run of merged draws. */
#pragma once

#include "frontend/api/context/checks.h"
#include "frontend/core/values.h"

#include <string.h>

/* Of shininess and of a spotlight. NV_light_max_exponent allows more, but a game that passes more and does not ask
 * would then be lit otherwise than by most drivers. */
enum { MAX_LIGHT_EXPONENT = 128 };

/* Returns whether the field changed. */
static inline bool store_bytes(struct gl_context *ctx, void *field, const void *value, size_t size, uint32_t dirty)
{
    if (memcmp(field, value, size) == 0)
        return false;
    memcpy(field, value, size);
    ctx->core.dirty |= dirty;
    return true;
}

static inline void store_bool(struct gl_context *ctx, bool *field, bool value, uint32_t dirty)
{
    store_bytes(ctx, field, &value, sizeof value, dirty);
}

static inline void store_enum(struct gl_context *ctx, GLenum *field, GLenum value, uint32_t dirty)
{
    store_bytes(ctx, field, &value, sizeof value, dirty);
}

static inline void store_int(struct gl_context *ctx, GLint *field, GLint value, uint32_t dirty)
{
    store_bytes(ctx, field, &value, sizeof value, dirty);
}

static inline void store_float(struct gl_context *ctx, GLfloat *field, GLfloat value, uint32_t dirty)
{
    store_bytes(ctx, field, &value, sizeof value, dirty);
}

static inline void store_vector(struct gl_context *ctx, vec4 *field, vec4 value, uint32_t dirty)
{
    store_bytes(ctx, field, &value, sizeof value, dirty);
}

static inline bool is_comparison(GLenum function)
{
    return function >= GL_NEVER && function <= GL_ALWAYS;
}

static inline bool is_face(GLenum face)
{
    return face == GL_FRONT || face == GL_BACK || face == GL_FRONT_AND_BACK;
}

/* How many values glLight, glFog, glTexEnv, glTexParameter and their like read for this name. */
size_t parameter_count(GLenum name);

/* A call such as glLightf, with one value, does not take the name of a vector. */
static inline bool check_value_count(struct gl_context *ctx, GLenum name, struct gl_values values)
{
    return check_enum(ctx, !values.scalar || parameter_count(name) == 1, "with one value, the name", name);
}

/* The active texture unit has coordinates, and with them a matrix and the fixed function's switches. */
static inline bool check_coordinate_unit(struct gl_context *ctx)
{
    if (ctx->draw.textures.active_unit < MAX_TEXTURE_COORDS)
        return true;
    gl_error(ctx, GL_INVALID_OPERATION, "the active texture unit is not below GL_MAX_TEXTURE_COORDS");
    return false;
}
