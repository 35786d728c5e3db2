/* The formats of OES_compressed_paletted_texture: a palette, then the indices of each level, starting on a byte. */
#pragma once

#include "translate/gl.h"

static inline bool is_oes_palette(GLenum format)
{
    return format >= GL_PALETTE4_RGB8_OES && format <= GL_PALETTE8_RGB5_A1_OES;
}

size_t oes_palette_size(GLenum format);
uint64_t oes_palette_indices_size(GLenum format, uint64_t texel_count);

/* Writes RGBA bytes, and does not read them. */
void oes_palette_decode(GLenum format, const uint8_t *palette, const uint8_t *indices, size_t texel_count,
                        uint8_t *texels);
