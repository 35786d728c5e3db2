/* Which modes a draw may have. A set has a bit for each. */
#pragma once

#include "translate/gl.h"

typedef uint16_t mode_set;

#define MODE_BIT(mode) (1U << (mode))

enum {
    PLAIN_MODES = MODE_BIT(GL_QUADS) - 1,
    LEGACY_MODES = MODE_BIT(GL_QUADS) | MODE_BIT(GL_QUAD_STRIP) | MODE_BIT(GL_POLYGON),
    ADJACENCY_MODES = MODE_BIT(GL_TRIANGLE_STRIP_ADJACENCY + 1) - MODE_BIT(GL_LINES_ADJACENCY),
    ALL_MODES = PLAIN_MODES | LEGACY_MODES | ADJACENCY_MODES,
};

static inline bool mode_set_has(mode_set set, GLenum mode)
{
    return mode <= GL_TRIANGLE_STRIP_ADJACENCY && set >> mode & 1;
}

static inline mode_set modes_of_api(enum gl_api api)
{
    return PLAIN_MODES | (api & API_COMPAT ? LEGACY_MODES : 0) | (api & API_GL32 ? ADJACENCY_MODES : 0);
}

/* By the primitive that a geometry shader declares as its input. */
mode_set modes_for_geometry_input(GLenum input);

/* By the mode of glBeginTransformFeedback. */
mode_set modes_for_capture(GLenum captured, enum gl_api api);
