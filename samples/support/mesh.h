/* Smooth triangle meshes, made from parametric surfaces. A mesh lives as long as the program. */
#pragma once

#include "samples/support/vector.h"

#include <stdint.h>

struct mesh {
    int vertex_count, triangle_count;
    vec3 *positions, *normals;
    uint16_t (*triangles)[3]; /* counter-clockwise from outside */
    int (*neighbours)[3];     /* the triangle across the edge that starts at each corner, or -1 */
};

/* `u` runs from 0 to 1 and wraps around. `v` runs from 0 to 1, and wraps only in a ring. */
typedef vec3 surface_point(float u, float v, const void *shape);
enum mesh_ends { ENDS_APART, ENDS_JOINED };

struct mesh mesh_from_surface(surface_point *point, const void *shape, int columns, int rows, enum mesh_ends ends);

/* A copy whose vertices have moved outwards. It shares all but its positions with the original. */
struct mesh mesh_inflated(const struct mesh *mesh, float distance);

void mesh_draw(const struct mesh *mesh);
