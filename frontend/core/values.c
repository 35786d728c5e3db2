#include "frontend/core/values.h"

#include <math.h>

size_t value_size(enum value_type type)
{
    if (type == VALUE_BOOLEAN)
        return 1;
    return type == VALUE_INT64 || type == VALUE_UINT64 || type == VALUE_DOUBLE ? 8 : 4;
}

GLint round_to_int(GLdouble value)
{
    if (isnan(value))
        return 0;
    if (value <= INT32_MIN || value >= INT32_MAX)
        return value < 0 ? INT32_MIN : INT32_MAX;
    return (GLint)(value < 0 ? value - 0.5 : value + 0.5);
}

GLdouble values_double(struct gl_values values, size_t index)
{
    switch (values.type) {
    case VALUE_BOOLEAN:
        return ((const GLboolean *)values.data)[index] != 0;
    case VALUE_INT:
        return ((const GLint *)values.data)[index];
    case VALUE_UINT:
        return ((const GLuint *)values.data)[index];
    case VALUE_INT64:
        return (GLdouble)((const GLint64 *)values.data)[index];
    case VALUE_FIXED:
        return ((const GLfixed *)values.data)[index] / 65536.0;
    case VALUE_FLOAT:
        return ((const GLfloat *)values.data)[index];
    default:
        return ((const GLdouble *)values.data)[index];
    }
}

GLfloat values_float(struct gl_values values, size_t index)
{
    if (values.type == VALUE_FLOAT)
        return ((const GLfloat *)values.data)[index];
    return (GLfloat)values_double(values, index);
}

GLint values_int(struct gl_values values, size_t index)
{
    if (values.type == VALUE_INT)
        return ((const GLint *)values.data)[index];
    return round_to_int(values_double(values, index));
}

GLenum values_enum(struct gl_values values)
{
    if (values.type == VALUE_FIXED)
        values.type = VALUE_INT;
    return (GLenum)values_int(values, 0);
}

vec4 values_vector(struct gl_values values, size_t count)
{
    vec4 vector = {{0}};
    for (size_t i = 0; i < count; i++)
        vector.v[i] = values_float(values, i);
    return vector;
}

vec4 values_color(struct gl_values values)
{
    if (values.type != VALUE_INT)
        return values_vector(values, 4);
    vec4 color;
    for (size_t i = 0; i < 4; i++)
        color.v[i] = (GLfloat)fmax(values_double(values, i) / INT32_MAX, -1);
    return color;
}

void results_set_double(struct gl_results results, size_t index, GLdouble value)
{
    switch (results.type) {
    case VALUE_BOOLEAN:
        ((GLboolean *)results.data)[index] = value != 0;
        break;
    case VALUE_INT:
    case VALUE_UINT:
        ((GLint *)results.data)[index] = round_to_int(value);
        break;
    case VALUE_INT64:
    case VALUE_UINT64:
        ((GLint64 *)results.data)[index] = isnan(value) ? 0 : llround(fmin(fmax(value, -0x1p62), 0x1p62));
        break;
    case VALUE_FIXED:
        ((GLfixed *)results.data)[index] = round_to_int(value * 65536);
        break;
    case VALUE_FLOAT:
        ((GLfloat *)results.data)[index] = (GLfloat)value;
        break;
    default:
        ((GLdouble *)results.data)[index] = value;
    }
}

void results_set_int(struct gl_results results, size_t index, GLint64 value)
{
    if (results.type == VALUE_INT64 || results.type == VALUE_UINT64)
        ((GLint64 *)results.data)[index] = value;
    else if (results.type == VALUE_UINT)
        ((GLuint *)results.data)[index] = value > UINT32_MAX ? UINT32_MAX : (GLuint)value;
    else
        results_set_double(results, index, (GLdouble)value);
}

void results_set_enum(struct gl_results results, size_t index, GLenum value)
{
    if (results.type == VALUE_INT || results.type == VALUE_FIXED)
        results.type = VALUE_UINT;
    results_set_int(results, index, value);
}

void results_set_normalized(struct gl_results results, size_t index, GLdouble value)
{
    if (results.type == VALUE_INT || results.type == VALUE_UINT || results.type == VALUE_INT64)
        value = round_to_int(value * INT32_MAX);
    results_set_double(results, index, value);
}

void results_set_floats(struct gl_results results, const GLfloat *values, size_t count)
{
    for (size_t i = 0; i < count; i++)
        results_set_double(results, i, values[i]);
}

void results_set_color(struct gl_results results, const vec4 *color)
{
    for (size_t i = 0; i < 4; i++)
        results_set_normalized(results, i, color->v[i]);
}
