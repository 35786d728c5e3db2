#include "translate/vertex/mode_sets.h"

enum {
    LINE_MODES = MODE_BIT(GL_LINES) | MODE_BIT(GL_LINE_LOOP) | MODE_BIT(GL_LINE_STRIP),
    TRIANGLE_MODES = MODE_BIT(GL_TRIANGLES) | MODE_BIT(GL_TRIANGLE_STRIP) | MODE_BIT(GL_TRIANGLE_FAN),
    LINE_ADJACENCY_MODES = MODE_BIT(GL_LINES_ADJACENCY) | MODE_BIT(GL_LINE_STRIP_ADJACENCY),
    TRIANGLE_ADJACENCY_MODES = MODE_BIT(GL_TRIANGLES_ADJACENCY) | MODE_BIT(GL_TRIANGLE_STRIP_ADJACENCY),
};

mode_set modes_for_geometry_input(GLenum input)
{
    switch (input) {
    case GL_POINTS:
        return MODE_BIT(GL_POINTS);
    case GL_LINES:
        return LINE_MODES;
    case GL_LINES_ADJACENCY:
        return LINE_ADJACENCY_MODES;
    case GL_TRIANGLES:
        return TRIANGLE_MODES;
    default:
        return TRIANGLE_ADJACENCY_MODES;
    }
}

mode_set modes_for_capture(GLenum captured, enum gl_api api)
{
    if (api & API_ES || captured == GL_POINTS)
        return MODE_BIT(captured);
    return captured == GL_LINES ? LINE_MODES | LINE_ADJACENCY_MODES
                                : TRIANGLE_MODES | TRIANGLE_ADJACENCY_MODES | LEGACY_MODES;
}
