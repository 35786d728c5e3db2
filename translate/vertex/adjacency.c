#include "translate/vertex/adjacency.h"

enum { MOST_VERTICES = 6 };

static bool makes_lines(GLenum mode)
{
    return mode < GL_TRIANGLES_ADJACENCY;
}

static uint32_t vertices_each(GLenum mode, bool with_neighbours)
{
    return (makes_lines(mode) ? 2 : 3) << with_neighbours;
}

static uint32_t primitive_count(GLenum mode, uint32_t vertex_count)
{
    switch (mode) {
    case GL_LINES_ADJACENCY:
        return vertex_count / 4;
    case GL_LINE_STRIP_ADJACENCY:
        return vertex_count < 4 ? 0 : vertex_count - 3;
    case GL_TRIANGLES_ADJACENCY:
        return vertex_count / 6;
    default:
        return vertex_count < 6 ? 0 : vertex_count / 2 - 2;
    }
}

VkPrimitiveTopology adjacency_list_topology(GLenum mode, bool with_neighbours)
{
    if (makes_lines(mode))
        return with_neighbours ? VK_PRIMITIVE_TOPOLOGY_LINE_LIST_WITH_ADJACENCY : VK_PRIMITIVE_TOPOLOGY_LINE_LIST;
    return with_neighbours ? VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST_WITH_ADJACENCY : VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST;
}

uint64_t adjacency_list_length(GLenum mode, uint32_t vertex_count, bool with_neighbours)
{
    return (uint64_t)primitive_count(mode, vertex_count) * vertices_each(mode, with_neighbours);
}

/* Places in the draw, in the order of a geometry shader's inputs: a triangle's own vertices are the even ones. */
struct corners {
    uint32_t at[MOST_VERTICES];
};

static struct corners strip_triangle(uint32_t number, uint32_t count)
{
    uint32_t base = 2 * number;
    uint32_t behind = number == 0 ? 1 : base - 2;
    uint32_t ahead = base + (number + 1 == count ? 5 : 6);
    uint32_t beside = base + 3;
    if (number % 2)
        return (struct corners){{base + 2, behind, base, beside, base + 4, ahead}};
    return (struct corners){{base, behind, base + 2, ahead, base + 4, beside}};
}

static struct corners find_corners(GLenum mode, uint32_t number, uint32_t count)
{
    if (mode == GL_TRIANGLE_STRIP_ADJACENCY)
        return strip_triangle(number, count);
    uint32_t base = mode == GL_LINE_STRIP_ADJACENCY ? number : number * vertices_each(mode, true);
    return (struct corners){{base, base + 1, base + 2, base + 3, base + 4, base + 5}};
}

static struct corners drop_neighbours(GLenum mode, uint32_t number, struct corners all, enum provoking_order order)
{
    const uint32_t *at = all.at;
    if (makes_lines(mode))
        return order == PROVOKE_LAST_AS_FIRST ? (struct corners){{at[2], at[1]}} : (struct corners){{at[1], at[2]}};
    if (order == PROVOKE_LAST_AS_FIRST)
        return (struct corners){{at[4], at[0], at[2]}};
    if (order == PROVOKE_FIRST && mode == GL_TRIANGLE_STRIP_ADJACENCY && number % 2)
        return (struct corners){{at[2], at[4], at[0]}};
    return (struct corners){{at[0], at[2], at[4]}};
}

void adjacency_write_list(uint32_t *list, GLenum mode, struct index_source source, uint32_t bias,
                          enum provoking_order order, bool with_neighbours)
{
    uint32_t count = primitive_count(mode, source.count);
    for (uint32_t number = 0; number < count; number++) {
        struct corners corners = find_corners(mode, number, count);
        if (!with_neighbours)
            corners = drop_neighbours(mode, number, corners, order);
        for (uint32_t i = 0; i < vertices_each(mode, with_neighbours); i++)
            *list++ = index_source_get(source, corners.at[i]) + bias;
    }
}
