/* The line through a block's colours, whose two ends an encoder stores. */
#pragma once

#include <stddef.h>

struct color_point {
    float channels[4];
};

/* The stretch of the points' principal axis that covers them all. With no points, both ends are 0. */
void color_line_fit(const struct color_point *points, size_t count, struct color_point ends[2]);

/* The index of the one of `count` choices that is closest to the point. */
unsigned color_nearest(struct color_point point, const struct color_point *choices, unsigned count);

/* Squared. */
float color_distance(struct color_point one, struct color_point other);
