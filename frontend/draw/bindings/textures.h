/* The texture units: what is bound to each, and what a shader gets from it. */
#pragma once

#include "frontend/objects/texture/sampling.h"

struct draw_context;

bool textures_init(struct draw_context *ctx);
void textures_free(struct draw_context *ctx);

/* For a texture that is being deleted: its units get their default texture back. */
void textures_unbind(struct draw_context *ctx, const struct texture_object *texture);

/* The shared palette if that is enabled, and otherwise the texture's own. NULL if it has no entries. */
const struct texture_palette *palette_in_force(const struct draw_context *ctx, const struct texture_object *texture);

/* What a lookup on this unit samples: its texture, or a placeholder if that is not complete. Returns NULL when out of
 * memory. The result is good until DIRTY_TEXTURES is next marked. */
const struct sampled_texture *texture_for_sampling(struct draw_context *ctx, enum gpu_stage stage, GLuint unit,
                                                   enum texture_target target, enum texel_lookup texels, bool fetched);
