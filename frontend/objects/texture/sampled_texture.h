/* What a shader binds for one sampler. */
#pragma once

#include "translate/gl.h"
#include "translate/math/vector.h"
#include "vk_backend/draw_state.h"

struct sampled_texture {
    struct gpu_texture gpu;
    uint32_t mode;      /* the specialisation word of shaders/stage/sampling.glsl */
    vec4 parameters[3]; /* its uniforms, which it reads only if the mode is not 0 */
    GLenum base_format; /* for the texture environment; a depth texture gives its depth texture mode */
    bool compares;      /* the lookup is a shadow comparison */
    bool complete;      /* GL 3.3, section 3.8.14; a placeholder is not */
};

/* What a lookup gives. The fixed function compares, or does not, as the texture says. */
enum texel_lookup { TEXELS_FLOAT, TEXELS_COMPARED, TEXELS_AS_TEXTURE_SAYS, TEXELS_INT, TEXELS_UINT };

enum { TEXEL_LOOKUP_COUNT = TEXELS_UINT + 1 };

/* With the references that keep its view and its sampler alive. */
struct held_texture {
    struct sampled_texture sampled;
    struct gpu_image *image; /* counted, since it owns the view */
};

struct core_context;

/* Takes over the reference to the image, which may be NULL. Returns false, and holds nothing, when out of memory. */
bool held_texture_bind(struct core_context *core, struct held_texture *held, struct gpu_image *image,
                       const struct gpu_view_description *view, const struct gpu_sampler_description *sampler);
void held_texture_release(struct held_texture *held);
