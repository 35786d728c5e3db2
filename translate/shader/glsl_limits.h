/* The limits of GLSL shaders. glGet reports them, and the gl_Max constants of the language equal them. */
#pragma once

#include "translate/limits.h"
#include "translate/shader/stage.h"

enum {
    /* Of each stage. Every scalar, vector and matrix column takes one of MAX_UNIFORM_VECTORS. GL counts components,
     * so some vectors are not reported: they are the room that scalars waste beside an array of the largest size. */
    MAX_UNIFORM_COMPONENTS = (MAX_UNIFORM_VECTORS - 64) * 4,
    /* Vulkan counts built-in variables too. One vector is the position, or gl_FragCoord, and one is VARYING_CLIP.
     * VARYING_PRIMITIVE leaves a component of the third for the point size, or gl_FrontFacing. */
    RESERVED_VARYING_VECTORS = 1 + VARYING_COUNT - VARYING_CLIP,

    MAX_UNIFORM_LOCATIONS = 16384, /* enough for all stages to be full of scalars */

    MAX_UNIFORM_BUFFER_BINDINGS = 36, /* also the blocks of all stages together */

    MAX_FEEDBACK_BUFFERS = 4, /* also the varyings that are captured separately */
    MAX_FEEDBACK_SEPARATE_COMPONENTS = 32,
    MAX_FEEDBACK_INTERLEAVED_COMPONENTS = 64,

    /* These two are also the least that Vulkan allows. */
    MAX_GEOMETRY_OUTPUT_VERTICES = 256,
    MAX_GEOMETRY_TOTAL_OUTPUT_COMPONENTS = 1024,

    /* Of a geometry shader's outputs, and of a desktop fragment shader's inputs, with all the built-in ones. */
    MAX_INTERFACE_COMPONENTS = 128,

    /* The shader adds the offset itself, so these do not depend on the device. */
    MIN_GATHER_OFFSET = -32,
    MAX_GATHER_OFFSET = 31,

    MAX_DUAL_SOURCE_DRAW_BUFFERS = 1,
};

static inline GLint varying_vectors_beside_fallbacks(const struct device_limits *limits)
{
    return limits->varying_vectors - RESERVED_VARYING_VECTORS;
}

/* GL_MAX_VARYING_VECTORS, and a quarter of GL_MAX_VARYING_FLOATS. */
static inline GLint max_varying_vectors(const struct device_limits *limits)
{
    GLint beside = varying_vectors_beside_fallbacks(limits);
    return beside > limits->filled_varying_vectors ? beside : limits->filled_varying_vectors;
}

static inline GLint max_stage_uniform_blocks(const struct device_limits *limits)
{
    return MAX_STAGE_UNIFORM_BLOCKS - limits->lacking_uniform_blocks;
}

/* The other constants:
 *
 *   gl_MaxVertexAttribs                                        MAX_GENERIC_ATTRIBUTES
 *   gl_MaxTextureImageUnits, gl_MaxVertexTextureImageUnits     MAX_STAGE_TEXTURES
 *   gl_MaxCombinedTextureImageUnits                            MAX_TEXTURE_UNITS
 *   gl_MaxTextureUnits, gl_MaxTextureCoords                    MAX_TEXTURE_COORDS
 *   gl_MaxVertexUniformVectors, gl_MaxFragmentUniformVectors   MAX_UNIFORM_COMPONENTS / 4
 *   gl_MaxLights, gl_MaxClipPlanes                             MAX_LIGHTS, MAX_CLIP_PLANES
 *   gl_MaxDrawBuffers                                          the device's draw_buffers, and 1 in OpenGL ES */
