/* Points, directions and colours. */
#pragma once

#include <math.h>

#define TURN 6.2831853F /* in radians */

typedef struct {
    float x, y, z;
} vec3;

static inline vec3 add(vec3 a, vec3 b)
{
    return (vec3){a.x + b.x, a.y + b.y, a.z + b.z};
}

static inline vec3 subtract(vec3 a, vec3 b)
{
    return (vec3){a.x - b.x, a.y - b.y, a.z - b.z};
}

static inline vec3 scale(vec3 a, float factor)
{
    return (vec3){a.x * factor, a.y * factor, a.z * factor};
}

static inline float dot(vec3 a, vec3 b)
{
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

static inline vec3 cross(vec3 a, vec3 b)
{
    return (vec3){a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

/* Zero stays zero. */
static inline vec3 normalize(vec3 a)
{
    float length = sqrtf(dot(a, a));
    return length > 0 ? scale(a, 1 / length) : a;
}

/* A point on a level circle around the y axis. At the angle 0 it is on the z axis. */
static inline vec3 orbit(float radius, float angle, float height)
{
    return (vec3){radius * sinf(angle), height, radius * cosf(angle)};
}
