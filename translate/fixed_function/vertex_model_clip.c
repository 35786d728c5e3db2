#include "translate/fixed_function/vertex_model_clip.h"

#include "translate/math/matrix.h"

#include <string.h>

/* The planes are numbered -x, +x, -y, +y, near, far, and then the program's. */
enum { NEAR_PLANE = 4, PLANE_COUNT = VIEW_VOLUME_PLANES + MAX_CLIP_PLANES };

static bool plane_enabled(const struct transform_state *transform, int plane)
{
    if (plane >= VIEW_VOLUME_PLANES)
        return transform->clip_plane_enabled[plane - VIEW_VOLUME_PLANES];
    return plane < NEAR_PLANE || !transform->depth_clamp;
}

static float plane_distance(const struct transform_state *transform, int plane, const struct model_vertex *vertex)
{
    int own = plane - VIEW_VOLUME_PLANES;
    if (own >= 0 && vertex->has_clip_distances)
        return vertex->clip_distances[own / 4].v[own % 4];
    if (own >= 0)
        return vec4_dot(transform->clip_planes[own], vertex->eye);
    float coordinate = vertex->clip.v[plane / 2];
    return vertex->clip.w + (plane % 2 ? -coordinate : coordinate);
}

/* NaN is outside. */
static bool is_inside(const struct transform_state *transform, int plane, const struct model_vertex *vertex)
{
    return plane_distance(transform, plane, vertex) >= 0;
}

static void move_towards(vec4 *from, vec4 to, float fraction)
{
    for (int i = 0; i < 4; i++)
        from->v[i] += (to.v[i] - from->v[i]) * fraction;
}

/* Always from the inside out, so that two polygons cut their shared edge at the same point. */
static struct model_vertex intersect(const struct transform_state *transform, int plane,
                                     const struct model_vertex *inside, const struct model_vertex *outside)
{
    float distance = plane_distance(transform, plane, inside);
    float fraction = distance / (distance - plane_distance(transform, plane, outside));
    struct model_vertex vertex = *inside;
    move_towards(&vertex.eye, outside->eye, fraction);
    move_towards(&vertex.clip, outside->clip, fraction);
    move_towards(&vertex.colors[0], outside->colors[0], fraction);
    move_towards(&vertex.colors[1], outside->colors[1], fraction);
    move_towards(&vertex.tex_coords[0], outside->tex_coords[0], fraction);
    for (size_t i = 0; vertex.has_clip_distances && i < COUNT_OF(vertex.clip_distances); i++)
        move_towards(&vertex.clip_distances[i], outside->clip_distances[i], fraction);
    return vertex;
}

bool clip_point(const struct transform_state *transform, const struct model_vertex *point)
{
    for (int plane = 0; plane < PLANE_COUNT; plane++)
        if (plane_enabled(transform, plane) && !is_inside(transform, plane, point))
            return false;
    return true;
}

bool clip_line(const struct transform_state *transform, struct model_vertex ends[2])
{
    for (int plane = 0; plane < PLANE_COUNT; plane++) {
        if (!plane_enabled(transform, plane))
            continue;
        bool keeps_first = is_inside(transform, plane, &ends[0]);
        bool keeps_second = is_inside(transform, plane, &ends[1]);
        if (!keeps_first && !keeps_second)
            return false;
        if (keeps_first != keeps_second)
            ends[keeps_first] = intersect(transform, plane, &ends[keeps_second], &ends[keeps_first]);
    }
    return true;
}

/* A plane adds at most one vertex to a convex polygon, but rounding can dent a sliver. */
static void append(struct model_polygon *polygon, struct model_vertex vertex, bool edge)
{
    vertex.edge = edge;
    if (polygon->count < MOST_CLIPPED_VERTICES)
        polygon->vertices[polygon->count++] = vertex;
}

/* An edge along the plane is a boundary, and what is left of an old edge keeps its flag. */
static void cut_polygon(const struct transform_state *transform, int plane, struct model_polygon *polygon)
{
    struct model_polygon cut;
    cut.count = 0;
    for (unsigned i = 0; i < polygon->count; i++) {
        const struct model_vertex *from = &polygon->vertices[i];
        const struct model_vertex *to = &polygon->vertices[(i + 1) % polygon->count];
        bool keeps_from = is_inside(transform, plane, from);
        bool keeps_to = is_inside(transform, plane, to);
        if (keeps_from)
            append(&cut, *from, from->edge);
        if (keeps_from && !keeps_to)
            append(&cut, intersect(transform, plane, from, to), true);
        else if (keeps_to && !keeps_from)
            append(&cut, intersect(transform, plane, to, from), from->edge);
    }
    memcpy(polygon->vertices, cut.vertices, cut.count * sizeof *cut.vertices);
    polygon->count = cut.count;
}

bool clip_triangle(const struct transform_state *transform, struct model_polygon *polygon)
{
    const struct model_vertex *corners = polygon->vertices;
    if (clip_point(transform, &corners[0]) && clip_point(transform, &corners[1]) && clip_point(transform, &corners[2]))
        return true;
    for (int plane = 0; plane < PLANE_COUNT && polygon->count; plane++)
        if (plane_enabled(transform, plane))
            cut_polygon(transform, plane, polygon);
    return polygon->count >= 3;
}
