#include "samples/support/mesh.h"

#include "samples/support/sample.h"

#include <GL/gl.h>
#include <stdlib.h>

struct edge {
    uint16_t from, to;
    int triangle;
};

static int compare_edges(const void *one, const void *other)
{
    const struct edge *a = one;
    const struct edge *b = other;
    return a->from != b->from ? a->from - b->from : a->to - b->to;
}

/* Two triangles that meet run along their common edge in opposite directions. */
static void find_neighbours(struct mesh *mesh)
{
    int count = 3 * mesh->triangle_count;
    struct edge *edges = sample_allocate(count, sizeof *edges);
    for (int i = 0; i < count; i++)
        edges[i] = (struct edge){mesh->triangles[i / 3][i % 3], mesh->triangles[i / 3][(i + 1) % 3], i / 3};
    qsort(edges, (size_t)count, sizeof *edges, compare_edges);

    mesh->neighbours = sample_allocate(mesh->triangle_count, sizeof *mesh->neighbours);
    for (int i = 0; i < count; i++) {
        struct edge reverse = {mesh->triangles[i / 3][(i + 1) % 3], mesh->triangles[i / 3][i % 3], 0};
        const struct edge *found = bsearch(&reverse, edges, (size_t)count, sizeof *edges, compare_edges);
        mesh->neighbours[i / 3][i % 3] = found ? found->triangle : -1;
    }
    free(edges);
}

static void add_triangle(struct mesh *mesh, int a, int b, int c)
{
    const int corners[3] = {a, b, c};
    const vec3 *positions = mesh->positions;
    vec3 normal = cross(subtract(positions[b], positions[a]), subtract(positions[c], positions[a]));
    for (int i = 0; i < 3; i++) {
        mesh->triangles[mesh->triangle_count][i] = (uint16_t)corners[i];
        mesh->normals[corners[i]] = add(mesh->normals[corners[i]], normal);
    }
    mesh->triangle_count++;
}

struct mesh mesh_from_surface(surface_point *point, const void *shape, int columns, int rows, enum mesh_ends ends)
{
    struct mesh mesh = {.vertex_count = columns * (ends == ENDS_JOINED ? rows : rows + 1)};
    mesh.positions = sample_allocate(mesh.vertex_count, sizeof *mesh.positions);
    mesh.normals = sample_allocate(mesh.vertex_count, sizeof *mesh.normals);
    mesh.triangles = sample_allocate(2 * columns * rows, sizeof *mesh.triangles);
    for (int i = 0; i < mesh.vertex_count; i++) {
        int row = i / columns;
        mesh.positions[i] = point((float)(i % columns) / (float)columns, (float)row / (float)rows, shape);
    }

    for (int here = 0; here < columns * rows; here++) {
        int beside = here - here % columns + (here + 1) % columns;
        int above = (here + columns) % mesh.vertex_count;
        int opposite = (beside + columns) % mesh.vertex_count;
        add_triangle(&mesh, here, beside, opposite);
        add_triangle(&mesh, here, opposite, above);
    }
    for (int i = 0; i < mesh.vertex_count; i++)
        mesh.normals[i] = normalize(mesh.normals[i]);
    find_neighbours(&mesh);
    return mesh;
}

struct mesh mesh_inflated(const struct mesh *mesh, float distance)
{
    struct mesh copy = *mesh;
    copy.positions = sample_allocate(mesh->vertex_count, sizeof *copy.positions);
    for (int i = 0; i < mesh->vertex_count; i++) {
        /* The vertices of a pole have one place but not one normal, and must stay together. */
        vec3 direction = mesh->normals[i];
        if (mesh->positions[i].x == 0 && mesh->positions[i].z == 0)
            direction = (vec3){0, copysignf(1, direction.y), 0};
        copy.positions[i] = add(mesh->positions[i], scale(direction, distance));
    }
    return copy;
}

void mesh_draw(const struct mesh *mesh)
{
    glEnableClientState(GL_VERTEX_ARRAY);
    glEnableClientState(GL_NORMAL_ARRAY);
    glVertexPointer(3, GL_FLOAT, 0, mesh->positions);
    glNormalPointer(GL_FLOAT, 0, mesh->normals);
    glDrawElements(GL_TRIANGLES, 3 * mesh->triangle_count, GL_UNSIGNED_SHORT, mesh->triangles);
    glDisableClientState(GL_NORMAL_ARRAY);
}
