/* Giving a level the program's texels, and reading them back, with its border, its palette and its mipmaps. */
#pragma once

#include "frontend/objects/texture/box.h"
#include "frontend/objects/texture/levels.h"
#include "frontend/objects/texture/palette.h"

struct core_context;

/* From the conversion's source side, which may have no pointer, into a box that lies in the level. */
void texture_write_box(struct core_context *core, struct level_address address, struct texel_box box,
                       struct pixel_conversion *conversion);

/* From a box that lies in the level and is not empty, to the conversion's destination side. `palette` may be NULL. */
void texture_read_box(struct core_context *core, struct level_address address, struct texel_box box,
                      const struct texture_palette *palette, struct pixel_conversion *conversion);

/* OES_compressed_paletted_texture: one run of bytes has the palette and levels 0 to `last`. It may be NULL. */
uint64_t texture_oes_palette_size(const struct level_shape *shape, uint32_t last);
void texture_define_oes_palette(struct core_context *core, struct level_address address,
                                const struct level_shape *shape, uint32_t last, const uint8_t *bytes);
