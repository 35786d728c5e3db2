/* Giving a part of a level one value, on the device. */
#pragma once

#include "frontend/objects/texture/box.h"
#include "frontend/objects/texture/levels.h"

/* The box lies in the level, which is neither compressed nor paletted. `pixel` is one, or NULL for zeros. */
void texture_fill_box(struct core_context *core, struct level_address address, struct texel_box box,
                      struct pixel_format format, const void *pixel);
