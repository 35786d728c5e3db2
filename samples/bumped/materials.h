/* Computed textures, and triangles with what bump mapping needs of a vertex. */
#pragma once

#include "samples/support/scene.h"

#include <GL/gl.h>

struct material {
    GLuint colors;
    GLuint normals; /* in the space of the surface's tangents, with the gloss in alpha */
};

struct material material_bricks(void);
struct material material_flagstones(void);
struct material material_hammered_metal(void);

/* A cube map whose texel in any direction is that direction at length 1, packed into a colour. */
GLuint normalising_cube_map(void);

/* Display lists. The first set of texture coordinates is the material's, and the next two are the tangents along
 * which its s and t grow. The material repeats every `period`. */
GLuint list_of_mesh(const struct mesh *mesh, float period);
GLuint list_of_floor(const struct tiles *tiles, float period);
