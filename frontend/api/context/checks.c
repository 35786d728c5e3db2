#include "frontend/api/context/checks.h"

bool check_choice(struct gl_context *ctx, const struct enum_choice *choices, const char *what, GLenum value)
{
    while (choices->apis && choices->value != value)
        choices++;
    return check_enum(ctx, choices->apis & ctx->core.api, what, value);
}

bool check_range(struct gl_context *ctx, GLenum name, GLfloat value, GLfloat low, GLfloat high)
{
    if (value >= low && value <= high)
        return true;
    gl_error(ctx, GL_INVALID_VALUE, "the value is outside the range of %s", gl_enum_name(name));
    return false;
}

bool check_binding_span(struct gl_context *ctx, GLuint first, GLsizei count, GLuint limit)
{
    if (!check_count(ctx, count))
        return false;
    bool fits = (uint64_t)first + (GLuint)count <= limit;
    if (!fits)
        gl_error(ctx, GL_INVALID_OPERATION, "%d bindings from %u are not among the %u that there are", count, first,
                 limit);
    return fits;
}

bool generate_names(struct gl_context *ctx, struct name_table *table, GLsizei count, GLuint *names)
{
    if (!check_count(ctx, count) || count == 0 || !names)
        return false;
    GLuint first = names_reserve(table, (GLuint)count);
    if (!first) {
        gl_error_out_of_memory(ctx);
        return false;
    }
    for (GLsizei i = 0; i < count; i++)
        names[i] = first + (GLuint)i;
    return true;
}
