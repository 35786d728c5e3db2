#include "samples/support/shadows.h"

#include "samples/support/sample.h"

#include <GL/gl.h>
#include <stdlib.h>

/* A volume starts this far inside its object, so that the facets of a smooth surface do not shade each other. */
static const float INSET = 0.012F;

static bool faces_light(const struct mesh *mesh, int triangle, vec3 light)
{
    const uint16_t *corners = mesh->triangles[triangle];
    vec3 first = mesh->positions[corners[0]];
    vec3 normal = cross(subtract(mesh->positions[corners[1]], first), subtract(mesh->positions[corners[2]], first));
    return dot(normal, subtract(light, first)) > 0;
}

/* Vertex N of the mesh becomes N, in its place, and vertex_count + N, thrown from the light to infinity. */
static void extrude(const struct mesh *mesh, vec3 light, GLfloat (*vertices)[4])
{
    for (int i = 0; i < mesh->vertex_count; i++) {
        vec3 near = subtract(mesh->positions[i], scale(mesh->normals[i], INSET));
        vec3 away = subtract(near, light);
        const GLfloat pair[2][4] = {{near.x, near.y, near.z, 1}, {away.x, away.y, away.z, 0}};
        for (int k = 0; k < 4; k++) {
            vertices[i][k] = pair[0][k];
            vertices[mesh->vertex_count + i][k] = pair[1][k];
        }
    }
}

static GLuint *add_triangle(GLuint *next, GLuint a, GLuint b, GLuint c)
{
    next[0] = a;
    next[1] = b;
    next[2] = c;
    return next + 3;
}

/* The lit triangles cap the volume at both ends, and the edges where they stop make its sides. */
static int index_volume(const struct mesh *mesh, const bool *lit, GLuint *indices)
{
    GLuint *next = indices;
    GLuint far = (GLuint)mesh->vertex_count;
    for (int triangle = 0; triangle < mesh->triangle_count; triangle++) {
        const uint16_t *corners = mesh->triangles[triangle];
        if (!lit[triangle])
            continue;
        next = add_triangle(next, corners[0], corners[1], corners[2]);
        next = add_triangle(next, far + corners[2], far + corners[1], far + corners[0]);
        for (int edge = 0; edge < 3; edge++) {
            int neighbour = mesh->neighbours[triangle][edge];
            if (neighbour >= 0 && lit[neighbour])
                continue;
            GLuint from = corners[edge];
            GLuint to = corners[(edge + 1) % 3];
            next = add_triangle(next, to, from, far + from);
            next = add_triangle(next, to, far + from, far + to);
        }
    }
    return (int)(next - indices);
}

static void draw_volume(const struct mesh *mesh, vec3 light)
{
    enum { MOST_INDICES_OF_A_TRIANGLE = 3 * (2 + 3 * 2) };
    bool *lit = sample_allocate(mesh->triangle_count, sizeof *lit);
    GLfloat(*vertices)[4] = sample_allocate(2 * mesh->vertex_count, sizeof *vertices);
    GLuint *indices = sample_allocate(MOST_INDICES_OF_A_TRIANGLE * mesh->triangle_count, sizeof *indices);
    for (int triangle = 0; triangle < mesh->triangle_count; triangle++)
        lit[triangle] = faces_light(mesh, triangle, light);
    extrude(mesh, light, vertices);

    glVertexPointer(4, GL_FLOAT, 0, vertices);
    glDrawElements(GL_TRIANGLES, index_volume(mesh, lit, indices), GL_UNSIGNED_INT, indices);
    free(indices);
    free(vertices);
    free(lit);
}

void shadows_mark(const struct object *objects, int count, vec3 light)
{
    glPushAttrib(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_ENABLE_BIT);
    glClear(GL_STENCIL_BUFFER_BIT);
    glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE);
    glDepthMask(GL_FALSE);
    glDepthFunc(GL_LESS);
    glDisable(GL_CULL_FACE);
    glDisable(GL_LIGHTING);

    /* Behind a point in shadow, the line of sight leaves a volume more often than it enters one. */
    glEnable(GL_STENCIL_TEST);
    glStencilFunc(GL_ALWAYS, 0, ~0U);
    glStencilOpSeparate(GL_BACK, GL_KEEP, GL_INCR_WRAP, GL_KEEP);
    glStencilOpSeparate(GL_FRONT, GL_KEEP, GL_DECR_WRAP, GL_KEEP);
    glEnableClientState(GL_VERTEX_ARRAY);
    for (int i = 0; i < count; i++) {
        glPushMatrix();
        object_place(&objects[i]);
        draw_volume(objects[i].mesh, object_local_point(&objects[i], light));
        glPopMatrix();
    }
    glPopAttrib();

    glEnable(GL_STENCIL_TEST);
    glStencilFunc(GL_EQUAL, 0, ~0U);
    glStencilOp(GL_KEEP, GL_KEEP, GL_KEEP);
}
