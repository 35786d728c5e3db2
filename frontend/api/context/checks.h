/* The checks that entry points of every kind share. Each returns false after its error. */
#pragma once

#include "frontend/api/context/context.h"

static inline bool check_enum(struct gl_context *ctx, bool accepted, const char *what, GLenum value)
{
    if (!accepted)
        gl_error_enum(ctx, what, value);
    return accepted;
}

/* The values that one parameter accepts, each with the APIs that have it. A table ends with an empty row. */
struct enum_choice {
    GLenum value;
    enum gl_api apis;
};

bool check_choice(struct gl_context *ctx, const struct enum_choice *choices, const char *what, GLenum value);

bool check_range(struct gl_context *ctx, GLenum name, GLfloat value, GLfloat low, GLfloat high);

static inline bool check_count(struct gl_context *ctx, GLsizei count)
{
    if (count < 0)
        gl_error(ctx, GL_INVALID_VALUE, "the count %d is negative", count);
    return count >= 0;
}

static inline bool check_size(struct gl_context *ctx, GLsizei width, GLsizei height)
{
    if (width < 0 || height < 0)
        gl_error(ctx, GL_INVALID_VALUE, "the size %d by %d is negative", width, height);
    return width >= 0 && height >= 0;
}

/* For a call that binds `count` objects from binding `first` on, of the `limit` that there are. */
bool check_binding_span(struct gl_context *ctx, GLuint first, GLsizei count, GLuint limit);

/* All of a glGen* call, with its errors. Returns whether it gave names. */
bool generate_names(struct gl_context *ctx, struct name_table *table, GLsizei count, GLuint *names);
