/* The closed solids that the samples show. Each is centred on the origin, but for the column, which stands on it. */
#pragma once

#include "samples/support/mesh.h"

struct mesh shape_ball(float radius);

/* With rounded edges. */
struct mesh shape_box(vec3 half_size);
struct mesh shape_drum(float radius, float half_height);

/* Around the z axis. */
struct mesh shape_ring(float radius, float thickness);
struct mesh shape_knot(float radius, float thickness, int turns, int lobes);

struct mesh shape_column(float radius, float height);
