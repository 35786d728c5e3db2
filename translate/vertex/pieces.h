/* Cuts a long run of vertices into pieces that draw the same primitives. */
#pragma once

#include "translate/gl.h"

/* Some neighbouring vertices of the run, with the run's first vertex before or after them. */
struct run_piece {
    GLenum mode;
    uint32_t first, count;
    bool leads, closes;
    uint32_t next; /* where the next piece starts; after the last, the run's length */
};

/* `start` is 0, or the `next` of a piece. `most` is a multiple of 12, which a piece passes only by the first vertex.
 * The modes whose ends are special, GL_POLYGON and GL_TRIANGLE_STRIP_ADJACENCY, stay whole. */
struct run_piece run_piece_at(GLenum mode, uint32_t length, uint32_t start, uint32_t most);

static inline uint32_t run_piece_length(const struct run_piece *piece)
{
    return piece->leads + piece->count + piece->closes;
}

/* The place in the run of the piece's vertex. */
static inline uint32_t run_piece_vertex(const struct run_piece *piece, uint32_t index)
{
    return index < piece->leads || index == piece->leads + piece->count ? 0 : piece->first + index - piece->leads;
}
