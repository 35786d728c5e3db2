/* A camera, objects and scenery, in calls that OpenGL and OpenGL ES 1.1 both have. */
#pragma once

#include "samples/support/mesh.h"

/* Loads both matrices. The far plane is at infinity, where shadow volumes end. */
void scene_set_camera(vec3 eye, vec3 target, float aspect);

struct object {
    const struct mesh *mesh;
    vec3 color, position;
    float turn, tilt; /* about the y axis, then about its own x axis */
};

/* Multiplies the modelview matrix by the object's place. */
void object_place(const struct object *object);

/* A point of the world, in the object's own coordinates. */
vec3 object_local_point(const struct object *object, vec3 point);

void object_draw(const struct object *object);

/* Fills the window at the far plane, with one colour up to `horizon` (-1 to 1), fading to another at the top. */
void scene_draw_backdrop(vec3 low, vec3 high, float horizon);

/* A chessboard of unit tiles on y = 0. Each is cut into `cuts` by `cuts` squares, for lighting at the vertices. */
struct tiles {
    int vertex_count; /* of each colour */
    vec3 *vertices[2];
};

struct tiles tiles_create(int half_width, int cuts);
void tiles_draw(const struct tiles *tiles, vec3 one_color, vec3 other_color);

/* Adds the glow of a lamp, facing the eye. It leaves lighting and blending off. */
void scene_draw_glow(vec3 position, vec3 color, float radius, vec3 eye);
