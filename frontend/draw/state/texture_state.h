/* The textures and samplers that a context has bound. draw/bindings/textures.h changes them. */
#pragma once

#include "frontend/objects/texture/palette.h"
#include "frontend/objects/texture/sampler_object.h"

struct texture_unit {
    struct texture_object *bound[TARGET_COUNT];
    struct sampler_object *sampler;
    GLfloat lod_bias;
};

struct texture_state {
    GLuint active_unit;
    GLuint units_used;   /* the rest have never been active, and so have their initial state */
    GLuint targets_used; /* likewise: no call has named the rest */
    bool shared_palette, seamless_cube_maps;
    struct texture_unit units[MAX_TEXTURE_UNITS];
    struct texture_object *defaults[TARGET_COUNT], *proxies[TARGET_COUNT];
    struct texture_palette *palette; /* the shared one, or NULL */
    struct placeholders *placeholders;
};
