/* The shader objects of ATI_fragment_shader. */
#pragma once

#include "frontend/core/share_group.h"
#include "translate/assembly/vendor/ati_shader.h"
#include "translate/math/vector.h"

/* All that glBeginFragmentShaderATI and glEndFragmentShaderATI enclose. */
struct ati_definition {
    struct ati_shader code;
    uint8_t own_constants; /* a bit for each that overrides the context's */
    vec4 constants[ATI_CONSTANTS];
};

struct ati_shader_object {
    struct gl_object object;
    bool valid;
    struct ati_definition definition;
};

/* With one reference. Returns NULL when out of memory, and gives no error. */
struct ati_shader_object *ati_shader_create(GLuint name);
/* Takes NULL. */
void ati_shader_release(struct ati_shader_object *shader);
void ati_shaders_free_shared(struct share_group *group);
