/* Four floats, and sixteen in GL's column-major order. */
#pragma once

#include <stdalign.h>

typedef union vec4 {
    alignas(16) float v[4];
    struct {
        float x, y, z, w;
    };
} vec4;

typedef union mat4 {
    alignas(16) float m[16];
    vec4 column[4];
} mat4;
