/* From a texture and a sampler to what a shader binds. The answers are cached in the texture. */
#pragma once

#include "frontend/objects/texture/palette.h"
#include "frontend/objects/texture/sampler_object.h"
#include "vk_backend/draw_state.h"

struct core_context;

/* What a shader needs to sample one texture. */
struct sampled_texture {
    struct gpu_texture gpu;
    uint32_t mode;      /* the specialisation word of shaders/stage/sampling.glsl */
    vec4 parameters[3]; /* its uniforms, which it reads only if the mode is not 0 */
    GLenum base_format; /* for the texture environment; a depth texture gives its depth texture mode */
    bool compares;      /* the lookup is a shadow comparison */
    bool complete;      /* GL 2.1, section 3.8.10; a placeholder is not */
};

/* What a lookup gives. The fixed function compares, or does not, as the texture says. */
enum texel_lookup {
    TEXELS_FLOAT,
    TEXELS_COMPARED,
    TEXELS_AS_TEXTURE_SAYS,
    TEXELS_INT,
    TEXELS_UINT,
    TEXEL_LOOKUP_COUNT
};

/* What a lookup depends on, besides the texture. */
struct texture_lookup {
    const struct sampler_object *sampler;  /* NULL for the texture's own parameters */
    const struct texture_palette *palette; /* or NULL */
    GLfloat unit_bias;
    enum texel_lookup shadow;
    bool in_vertex_stage, multisampled;
};

/* Returns NULL when out of memory. A result that is not complete has nothing to bind: use a placeholder. */
const struct sampled_texture *sampling_get(struct core_context *core, struct texture_object *texture,
                                           const struct texture_lookup *lookup);

/* The levels that a filter reads. Returns false if the texture is not complete for it. */
bool sampling_complete_range(const struct texture_object *texture, GLenum min_filter, struct level_range *range);

/* Empties the texture's cache. */
void sampling_forget(struct texture_object *texture);

/* For a change in the middle of preparing a draw: no entry is found again, but those given out stay good. */
void sampling_retire(struct texture_object *texture);

/* What incomplete textures sample as: 0, 0, 0, 1. Each is made when first needed, and so is the set. */
struct placeholders;
const struct sampled_texture *placeholders_get(struct core_context *core, struct placeholders **placeholders,
                                               enum texture_target target, bool shadow);

/* Takes NULL. */
void placeholders_free(struct placeholders *placeholders);
