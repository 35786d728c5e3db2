#include "translate/vertex/pieces.h"

/* How many vertices two neighbouring pieces both have. */
static uint32_t overlap_of(GLenum mode)
{
    switch (mode) {
    case GL_LINE_LOOP:
    case GL_LINE_STRIP:
    case GL_TRIANGLE_FAN:
        return 1;
    case GL_TRIANGLE_STRIP:
    case GL_QUAD_STRIP:
        return 2;
    case GL_LINE_STRIP_ADJACENCY:
        return 3;
    default:
        return 0;
    }
}

struct run_piece run_piece_at(GLenum mode, uint32_t length, uint32_t start, uint32_t most)
{
    if (length <= most || mode == GL_POLYGON || mode == GL_TRIANGLE_STRIP_ADJACENCY)
        return (struct run_piece){mode, 0, length, .next = length};
    bool is_last = length - start <= most;
    return (struct run_piece){
        .mode = mode == GL_LINE_LOOP ? GL_LINE_STRIP : mode,
        .first = start,
        .count = is_last ? length - start : most,
        .leads = mode == GL_TRIANGLE_FAN && start > 0,
        .closes = mode == GL_LINE_LOOP && is_last,
        .next = is_last ? length : start + most - overlap_of(mode),
    };
}
