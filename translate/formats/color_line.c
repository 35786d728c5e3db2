#include "translate/formats/color_line.h"

#include <math.h>

enum { REFINEMENTS = 3 };

static struct color_point moved(struct color_point from, struct color_point direction, float distance)
{
    for (size_t i = 0; i < 4; i++)
        from.channels[i] += distance * direction.channels[i];
    return from;
}

static float dot(struct color_point one, struct color_point other)
{
    float sum = 0;
    for (size_t i = 0; i < 4; i++)
        sum += one.channels[i] * other.channels[i];
    return sum;
}

static struct color_point normalized(struct color_point direction)
{
    float length = sqrtf(dot(direction, direction));
    return moved((struct color_point){0}, direction, length > 0 ? 1 / length : 0);
}

float color_distance(struct color_point one, struct color_point other)
{
    struct color_point between = moved(one, other, -1);
    return dot(between, between);
}

/* Power iteration, which starts towards the farthest point. */
static struct color_point principal_axis(const struct color_point *points, size_t count, struct color_point mean)
{
    struct color_point axis = {0};
    for (size_t i = 0; i < count; i++) {
        if (color_distance(points[i], mean) > dot(axis, axis))
            axis = moved(points[i], mean, -1);
    }
    for (int round = 0; round < REFINEMENTS; round++) {
        struct color_point previous = normalized(axis);
        axis = (struct color_point){0};
        for (size_t i = 0; i < count; i++) {
            struct color_point offset = moved(points[i], mean, -1);
            axis = moved(axis, offset, dot(offset, previous));
        }
    }
    return normalized(axis);
}

void color_line_fit(const struct color_point *points, size_t count, struct color_point ends[2])
{
    struct color_point mean = {0};
    for (size_t i = 0; i < count; i++)
        mean = moved(mean, points[i], 1 / (float)count);
    struct color_point axis = principal_axis(points, count, mean);
    float lowest = 0;
    float highest = 0;
    for (size_t i = 0; i < count; i++) {
        float along = dot(moved(points[i], mean, -1), axis);
        lowest = fminf(lowest, along);
        highest = fmaxf(highest, along);
    }
    ends[0] = moved(mean, axis, lowest);
    ends[1] = moved(mean, axis, highest);
}

unsigned color_nearest(struct color_point point, const struct color_point *choices, unsigned count)
{
    unsigned nearest = 0;
    float least = INFINITY;
    for (unsigned i = 0; i < count; i++) {
        float distance = color_distance(point, choices[i]);
        nearest = distance < least ? i : nearest;
        least = fminf(least, distance);
    }
    return nearest;
}
