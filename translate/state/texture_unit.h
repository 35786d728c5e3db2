/* What the fixed function does with a texture unit. The textures themselves are objects of the frontend. */
#pragma once

#include "translate/state/vertex.h"

/* Those of the fixed function come first, in rising order of priority for a unit that has several enabled. */
enum texture_target {
    TARGET_1D,
    TARGET_2D,
    TARGET_RECTANGLE,
    TARGET_3D,
    TARGET_CUBE,
    TARGET_1D_ARRAY, /* on the device, a 2D array that is one texel high */
    TARGET_2D_ARRAY,
    TARGET_2D_MULTISAMPLE,
    TARGET_2D_MULTISAMPLE_ARRAY,
    TARGET_BUFFER,
    TARGET_CUBE_ARRAY, /* each face of each cube is a layer */
    TARGET_COUNT
};

enum { FIXED_TARGET_COUNT = TARGET_CUBE + 1 };

static inline bool target_is_array(enum texture_target target)
{
    return target == TARGET_1D_ARRAY || target == TARGET_2D_ARRAY || target == TARGET_2D_MULTISAMPLE_ARRAY ||
           target == TARGET_CUBE_ARRAY;
}

static inline bool target_is_cube(enum texture_target target)
{
    return target == TARGET_CUBE || target == TARGET_CUBE_ARRAY;
}

static inline bool target_is_multisample(enum texture_target target)
{
    return target == TARGET_2D_MULTISAMPLE || target == TARGET_2D_MULTISAMPLE_ARRAY;
}

/* The coordinates of a texel within a layer or a face. */
static inline unsigned target_axes(enum texture_target target)
{
    return target == TARGET_1D || target == TARGET_1D_ARRAY || target == TARGET_BUFFER ? 1
           : target == TARGET_3D                                                       ? 3
                                                                                       : 2;
}

/* Whether a level has several 2D images: layers, slices or faces. */
static inline bool target_is_layered(enum texture_target target)
{
    return target_is_array(target) || target == TARGET_3D || target == TARGET_CUBE;
}

/* The fourth argument is NV_texture_env_combine4's. */
struct combiner {
    GLenum function, sources[4], operands[4];
    GLfloat scale;
};

struct texture_environment {
    vec4 color;
    GLenum mode;
    struct combiner rgb, alpha;
};

struct fixed_texture_unit {
    struct texture_environment environment;
    struct texgen_coordinate texgen[4];
    bool enabled[FIXED_TARGET_COUNT];
};
