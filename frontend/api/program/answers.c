#include "frontend/api/program/answers.h"

#include "frontend/api/context/context.h"

#include <string.h>

const struct glsl_executable *active_in(const struct glsl_program *program)
{
    static const struct glsl_executable nothing_active;
    return program->linked ? program->executable.linked : &nothing_active;
}

GLint text_size(const char *text, const char *suffix)
{
    return text ? (GLint)(strlen(text) + strlen(suffix)) + 1 : 0;
}

void return_text(const char *text, const char *suffix, GLsizei capacity, GLsizei *length, GLchar *buffer)
{
    GLsizei written = 0;
    if (buffer && capacity > 0) {
        for (; text && *text && written < capacity - 1; text++)
            buffer[written++] = *text;
        for (; *suffix && written < capacity - 1; suffix++)
            buffer[written++] = *suffix;
        buffer[written] = '\0';
    }
    if (length)
        *length = written;
}

struct variable_place find_variable(const struct glsl_variable *variables, uint32_t count, const char *name)
{
    for (uint32_t i = 0; name && i < count; i++) {
        const struct glsl_variable *variable = &variables[i];
        uint32_t element = element_named(name, variable->name, variable->is_array);
        if (element < variable->size && variable->location != GLSL_UNUSED)
            return (struct variable_place){variable->location + (GLint)(element * variable->columns), variable->index};
    }
    return (struct variable_place){-1, -1};
}

bool capacity_is_valid(struct gl_context *ctx, GLsizei capacity)
{
    if (capacity < 0)
        gl_error(ctx, GL_INVALID_VALUE, "the size of the buffer is negative");
    return capacity >= 0;
}

bool index_is_active(struct gl_context *ctx, GLuint index, uint32_t count)
{
    if (index >= count)
        gl_error(ctx, GL_INVALID_VALUE, "the index is %u, and %u are active", index, count);
    return index < count;
}
