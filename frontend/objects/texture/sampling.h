/* From a texture and a sampler to what a shader binds. The answers are cached in the texture. */
#pragma once

#include "frontend/objects/texture/palette.h"
#include "frontend/objects/texture/sampled_texture.h"
#include "frontend/objects/texture/sampler_object.h"

struct core_context;

/* What a lookup depends on, besides the texture. */
struct texture_lookup {
    const struct sampler_object *sampler;  /* NULL for the texture's own parameters */
    const struct texture_palette *palette; /* or NULL */
    GLfloat unit_bias;
    enum texel_lookup texels;
    bool in_vertex_stage, multisampled, seamless;
    bool fetched; /* the shader names levels, and so may reach those that the filter does not */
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
