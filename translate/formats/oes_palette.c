#include "translate/formats/oes_palette.h"

#include "translate/pixels/convert.h"

#include <string.h>

/* The enumerants list these five with 4-bit indices, and then again with 8. */
static const struct pixel_format entry_formats[] = {
    {GL_RGB, GL_UNSIGNED_BYTE},           {GL_RGBA, GL_UNSIGNED_BYTE},          {GL_RGB, GL_UNSIGNED_SHORT_5_6_5},
    {GL_RGBA, GL_UNSIGNED_SHORT_4_4_4_4}, {GL_RGBA, GL_UNSIGNED_SHORT_5_5_5_1},
};

static struct pixel_format entry_format(GLenum format)
{
    return entry_formats[(format - GL_PALETTE4_RGB8_OES) % COUNT_OF(entry_formats)];
}

static unsigned index_bits(GLenum format)
{
    return format < GL_PALETTE8_RGB8_OES ? 4 : 8;
}

size_t oes_palette_size(GLenum format)
{
    return (size_t)pixel_format_size(entry_format(format)) << index_bits(format);
}

uint64_t oes_palette_indices_size(GLenum format, uint64_t texel_count)
{
    return index_bits(format) == 4 ? (texel_count + 1) / 2 : texel_count;
}

void oes_palette_decode(GLenum format, const uint8_t *palette, const uint8_t *indices, size_t texel_count,
                        uint8_t *texels)
{
    unsigned bits = index_bits(format);
    struct pixel_extent extent = {1U << bits, 1, 1};
    uint8_t colors[256][4];
    pixel_convert(&(struct pixel_conversion){
        .extent = extent,
        .from = palette,
        .from_layout = pixel_layout_packed(entry_format(format), extent),
        .to = colors,
        .to_layout = pixel_layout_packed((struct pixel_format){GL_RGBA, GL_UNSIGNED_BYTE}, extent),
    });
    for (size_t i = 0; i < texel_count; i++) {
        unsigned index = bits == 8 ? indices[i] : indices[i / 2] >> (i % 2 ? 0 : 4) & 15;
        memcpy(&texels[4 * i], colors[index], 4);
    }
}
