/* Finds the primitives that came out of one that went in. */

struct yield {
    uint count, before;
    uint corners, vertex_vectors;
    uint first_vertex, first_end; /* places in the scratch memory */
    bool has_geometry, provokes_first;
};

yield yield_of(uint primitive)
{
    yield found;
    uint room = words[SCRATCH_OUTPUTS_EACH];
    found.has_geometry = words[SCRATCH_HAS_GEOMETRY] != 0u;
    found.provokes_first = words[SCRATCH_PROVOKES_FIRST] != 0u;
    found.corners = words[SCRATCH_OUTPUT_CORNERS];
    found.vertex_vectors = words[SCRATCH_OUTPUT_VECTORS];
    found.first_vertex = words[SCRATCH_OUTPUTS] + primitive * room * found.vertex_vectors;
    found.first_end = words[SCRATCH_ENDS] + primitive * room;
    found.count = 1u;
    found.before = primitive;
    if (found.has_geometry) {
        uint at = words[SCRATCH_YIELDS] + 2u * primitive;
        found.count = words[at];
        found.before = words[at + 1u];
    }
    return found;
}

/* The places of a primitive's vertices, in GL's order; the last repeats if there are fewer than three. w is how many
 * primitives its strip had before it. */
uvec4 corners_of(yield from, uint index)
{
    uint last = from.corners - 1u, earlier = 0u;
    if (from.has_geometry) {
        uint end = words[from.first_end + index];
        last = end & ((1u << END_STRIP_SHIFT) - 1u);
        earlier = (end >> END_STRIP_SHIFT) - from.corners;
    }
    uvec3 places = from.first_vertex + min(last + 1u - from.corners + uvec3(0, 1, 2), last) * from.vertex_vectors;
    /* Every other triangle of a strip turns round, and keeps its provoking vertex in place. */
    if (from.corners == 3u && (earlier & 1u) != 0u)
        places = from.provokes_first ? places.xzy : places.yxz;
    return uvec4(places, earlier);
}
