/* What a lookup samples when its texture is not complete, or has another type of texel: 0, 0, 0, 1. */
#pragma once

#include "frontend/objects/texture/sampled_texture.h"
#include "translate/state/texture_unit.h"

/* Each is made when first needed, and so is the set. Returns NULL when out of memory. */
struct placeholders;
const struct sampled_texture *placeholders_get(struct core_context *core, struct placeholders **placeholders,
                                               enum texture_target target, enum texel_lookup texels, bool fetched);

/* Takes NULL. */
void placeholders_free(struct placeholders *placeholders);
