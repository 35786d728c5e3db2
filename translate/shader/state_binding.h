/* GL state as shaders read it. GLSL's built-in uniforms and the "state." names of ARB assembly are both lists of
 * these, each of which fills one vec4 of the stage's uniform block. */
#pragma once

#include <stdint.h>

enum state_source {
    /* index: the unit or program matrix; part: the row */
    STATE_MODELVIEW_MATRIX,
    STATE_PROJECTION_MATRIX,
    STATE_MODELVIEW_PROJECTION_MATRIX,
    STATE_TEXTURE_MATRIX,
    STATE_PROGRAM_MATRIX,
    STATE_NORMAL_MATRIX,
    STATE_NORMAL_SCALE,
    /* part: the face */
    STATE_MATERIAL_AMBIENT,
    STATE_MATERIAL_DIFFUSE,
    STATE_MATERIAL_SPECULAR,
    STATE_MATERIAL_EMISSION,
    STATE_MATERIAL_SHININESS,
    STATE_LIGHT_MODEL_AMBIENT,
    STATE_SCENE_COLOR,
    /* index: the light; part: the face of a product */
    STATE_LIGHT_AMBIENT,
    STATE_LIGHT_DIFFUSE,
    STATE_LIGHT_SPECULAR,
    STATE_LIGHT_POSITION,
    STATE_LIGHT_HALF_VECTOR,
    STATE_LIGHT_ATTENUATION,    /* constant, linear, quadratic, spot exponent */
    STATE_LIGHT_SPOT_DIRECTION, /* w is the cosine of the cutoff */
    STATE_LIGHT_SPOT_CUTOFF,
    STATE_LIGHT_PRODUCT_AMBIENT,
    STATE_LIGHT_PRODUCT_DIFFUSE,
    STATE_LIGHT_PRODUCT_SPECULAR,
    /* index: the unit or plane; part: the coordinate */
    STATE_TEXGEN_EYE_PLANE,
    STATE_TEXGEN_OBJECT_PLANE,
    STATE_TEXTURE_ENVIRONMENT_COLOR,
    STATE_CLIP_PLANE,
    STATE_FOG_COLOR,
    STATE_FOG_PARAMETERS,    /* density, start, end, 1 / (end - start) */
    STATE_POINT_SIZE,        /* size, minimum, maximum, fade threshold */
    STATE_POINT_ATTENUATION, /* constant, linear, quadratic, 1 */
    STATE_DEPTH_RANGE,       /* near, far, far - near, 1 */
};

enum matrix_modifier { MATRIX_INVERSE = 1, MATRIX_TRANSPOSE = 2 };

struct state_binding {
    uint8_t source; /* enum state_source */
    uint8_t index, part;
    uint8_t modifiers; /* enum matrix_modifier */
    uint32_t slot;     /* in the uniform block, counted in vec4 */
};
