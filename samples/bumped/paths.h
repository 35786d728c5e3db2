/* Three ways to add a lamp's light to a bumpy surface, one for each family of graphics card. They share a vertex
 * program, and each computes
 *
 *   lamp * facing * (max(N.L, 0) * colour + highlight * gloss)
 *
 * where facing = 4 L.z darkens bumps on the side that is turned away, highlight = (4 (N.H - 0.75))^4, and each of
 * these is kept within 0..1. N is the bump's normal, L points to the lamp, and H lies half-way between L and the eye.
 */
#pragma once

#include "samples/bumped/materials.h"

enum path { PATH_COMBINERS, PATH_ATI, PATH_ARB, PATH_COUNT };

/* For --path. NULL follows the last. */
extern const char *const PATH_NAMES[PATH_COUNT + 1];

/* The extension that the GL lacks for it, or NULL. */
const char *path_obstacle(enum path path);

/* Prepares each that the GL has. */
void paths_set_up(void);

/* Enables the path and its textures. glPopAttrib of GL_ENABLE_BIT and GL_TEXTURE_BIT ends it. */
void path_begin(enum path path);

/* The two points are in the coordinates of the object that is drawn next. The lamp's light ends at `reach`. */
void paths_set_lamp(vec3 position, vec3 color, float reach, vec3 eye);
void paths_set_material(struct material material);
