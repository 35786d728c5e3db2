/* Display lists. */
#pragma once

#include "translate/gl.h"

struct gl_context;
struct share_group;

struct list_state {
    GLuint base;
    GLuint name; /* of the list being compiled, or 0 */
    GLenum mode; /* GL_COMPILE, GL_COMPILE_AND_EXECUTE, or 0 */
};

void lists_free(struct gl_context *ctx);
void lists_free_shared(struct share_group *group);
