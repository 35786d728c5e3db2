/* What the fixed function does with a texture unit. The textures themselves are objects of the frontend. */
#pragma once

#include "translate/state/vertex.h"

/* In rising order of priority, for a unit that has several enabled. */
enum texture_target { TARGET_1D, TARGET_2D, TARGET_RECTANGLE, TARGET_3D, TARGET_CUBE, TARGET_COUNT };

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
    bool enabled[TARGET_COUNT];
};
