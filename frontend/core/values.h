/* Parameters and results of whichever type the program used. One function then serves glLightf, glLightiv and
 * glLightxv, and another every glGetLight, with GL's conversions (GL 2.1, sections 2.14 and 6.1.2). */
#pragma once

#include "translate/gl.h"
#include "translate/math/vector.h"

enum value_type {
    VALUE_BOOLEAN,
    VALUE_INT,
    VALUE_UINT,
    VALUE_INT64,
    VALUE_UINT64,
    VALUE_FIXED,
    VALUE_FLOAT,
    VALUE_DOUBLE
};

struct gl_values {
    const void *data; /* never NULL: the entry point refuses that */
    enum value_type type;
    bool scalar; /* the call takes one value, not a pointer, so a vector's name is an invalid enum */
};

struct gl_results {
    void *data; /* never NULL */
    enum value_type type;
};

static inline struct gl_values values_from_floats(const GLfloat *floats)
{
    return (struct gl_values){floats, VALUE_FLOAT, false};
}

size_t value_size(enum value_type type);

GLfloat values_float(struct gl_values values, size_t index);
GLdouble values_double(struct gl_values values, size_t index);
GLint values_int(struct gl_values values, size_t index);   /* rounds, and saturates */
GLenum values_enum(struct gl_values values);               /* fixed-point calls pass enums and booleans unscaled */
vec4 values_vector(struct gl_values values, size_t count); /* the rest is 0 */
vec4 values_color(struct gl_values values);                /* the range of an integer maps to -1..1 */

void results_set_double(struct gl_results results, size_t index, GLdouble value);
void results_set_int(struct gl_results results, size_t index, GLint64 value);
void results_set_enum(struct gl_results results, size_t index, GLenum value); /* also a mask's bits; never scaled */
void results_set_normalized(struct gl_results results, size_t index, GLdouble value); /* colours, normals, depths */
void results_set_floats(struct gl_results results, const GLfloat *values, size_t count);
void results_set_color(struct gl_results results, const vec4 *color);

/* The nearest integer, whatever the program's rounding mode. NaN gives 0, and the rest saturates. */
GLint round_to_int(GLdouble value);

/* NaN gives `low`. */
static inline GLfloat clamp_float(GLfloat value, GLfloat low, GLfloat high)
{
    return value > low ? (value < high ? value : high) : low;
}

static inline GLfloat float_from_fixed(GLfixed value)
{
    return (GLfloat)value * (1.0F / 65536);
}

static inline vec4 clamp_color(vec4 color)
{
    for (int i = 0; i < 4; i++)
        color.v[i] = clamp_float(color.v[i], 0, 1);
    return color;
}
