/* Depth-fail shadow volumes, in one pass with two-sided stencil. */
#pragma once

#include "samples/support/scene.h"

/* Call it when the depth buffer holds the scene. Afterwards the stencil test passes only where the light arrives. */
void shadows_mark(const struct object *objects, int count, vec3 light);
