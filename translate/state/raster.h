/* The state of rasterisation (GL 2.1, chapter 3), and the viewport. */
#pragma once

#include "translate/limits.h"
#include "translate/state/fragment_ops.h"

struct viewport_state {
    struct rectangle box;
    GLdouble depth_range[2];
};

struct point_state {
    bool smooth, sprite;
    bool program_size; /* GL_VERTEX_PROGRAM_POINT_SIZE */
    bool coord_replace[MAX_TEXTURE_COORDS];
    GLfloat size, min_size, max_size, fade_threshold;
    GLfloat attenuation[3];
    GLenum sprite_origin;
};

struct line_state {
    bool smooth, stipple;
    GLfloat width;
    GLint stipple_pattern, stipple_repeat;
};

struct polygon_state {
    bool cull, smooth, stipple;
    bool offset_point, offset_line, offset_fill;
    GLenum cull_face, front_face;
    GLenum mode[2]; /* front, back */
    GLfloat offset_factor, offset_units, offset_clamp;
};

/* Bottom row first; bit N is the pixel at x = N. */
struct polygon_stipple {
    uint32_t rows[32];
};

struct fog_state {
    vec4 color;
    bool enabled, color_sum;
    GLenum mode, source, distance_mode;
    GLfloat density, start, end, index;
};

/* Where glBitmap, glDrawPixels and glCopyPixels draw. */
struct raster_position {
    vec4 window, color, secondary_color, tex_coords[MAX_TEXTURE_COORDS];
    GLfloat distance, index;
    bool valid;
};
