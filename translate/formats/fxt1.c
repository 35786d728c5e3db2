/* FXT1, as the appendix of 3DFX_texture_compression_FXT1 lays it out. A block has two halves of 4 by 4 texels, side by
 * side. Its top bits name one of four ways to make each half's palette, and its lowest bits are the indices. */
#include "translate/formats/block_bits.h"
#include "translate/formats/color_line.h"

#include <math.h>
#include <string.h>

enum { TEXELS = 2 * BLOCK_TEXELS, MOST_COLORS = 8 };

/* Where the fields start. */
enum { COLORS = 64, HIGH_COLORS = 96, ALPHAS = 109, FLAG = 124, MODE = 125, MIXED = 127, COLOR_BITS = 15 };

enum { MODE_CHROMA = 2, MODE_ALPHA = 3 }; /* below them is CC_HI, and above them CC_MIXED */

struct color {
    uint8_t channels[4];
};

/* Texels are numbered half by half. */
static size_t place_of(unsigned texel)
{
    return texel % BLOCK_TEXELS / BLOCK_SIDE * 2 * BLOCK_SIDE + texel / BLOCK_TEXELS * BLOCK_SIDE + texel % BLOCK_SIDE;
}

static uint8_t channel_at(const struct block_bits *bits, unsigned first)
{
    return (uint8_t)bits_widen(bits_at(bits, first, 5), 5, 8);
}

static struct color color_at(const struct block_bits *bits, unsigned first)
{
    return (struct color){{channel_at(bits, first + 10), channel_at(bits, first + 5), channel_at(bits, first), 255}};
}

static struct color color_with_alpha(const struct block_bits *bits, unsigned index)
{
    struct color color = color_at(bits, COLORS + index * COLOR_BITS);
    color.channels[3] = channel_at(bits, ALPHAS + index * 5);
    return color;
}

static struct color with_sixth_green_bit(struct color color, unsigned bit)
{
    color.channels[1] = (uint8_t)bits_widen((color.channels[1] >> 3U) * 2U + bit, 6, 8);
    return color;
}

static void interpolate(struct color from, struct color to, unsigned steps, struct color *palette)
{
    unsigned rounding = steps > 2 ? steps / 2 : 0;
    for (unsigned i = 0; i <= steps; i++) {
        for (size_t c = 0; c < 4; c++)
            palette[i].channels[c] =
                (uint8_t)(((steps - i) * from.channels[c] + i * to.channels[c] + rounding) / steps);
    }
}

static void make_mixed_palette(const struct block_bits *bits, unsigned half, struct color *palette)
{
    unsigned green = bits_at(bits, MODE + half, 1);
    struct color from = color_at(bits, COLORS + 2 * half * COLOR_BITS);
    struct color to = with_sixth_green_bit(color_at(bits, COLORS + (2 * half + 1) * COLOR_BITS), green);
    if (bits_at(bits, FLAG, 1))
        interpolate(from, to, 2, palette);
    else
        interpolate(with_sixth_green_bit(from, green ^ bits_at(bits, half * 2 * BLOCK_TEXELS + 1, 1)), to, 3, palette);
}

/* Returns the width of an index. An entry that the mode does not make is transparent black. */
static unsigned make_palette(const struct block_bits *bits, unsigned half, struct color palette[MOST_COLORS])
{
    memset(palette, 0, MOST_COLORS * sizeof *palette);
    unsigned mode = bits_at(bits, MODE, 3);
    if (mode < MODE_CHROMA) {
        interpolate(color_at(bits, HIGH_COLORS), color_at(bits, HIGH_COLORS + COLOR_BITS), 6, palette);
        return 3;
    }
    if (mode > MODE_ALPHA) {
        make_mixed_palette(bits, half, palette);
    } else if (mode == MODE_CHROMA) {
        for (unsigned i = 0; i < 4; i++)
            palette[i] = color_at(bits, COLORS + i * COLOR_BITS);
    } else if (bits_at(bits, FLAG, 1)) {
        interpolate(color_with_alpha(bits, 2 * half), color_with_alpha(bits, 1), 3, palette);
    } else {
        for (unsigned i = 0; i < 3; i++)
            palette[i] = color_with_alpha(bits, i);
    }
    return 2;
}

void fxt1_decode_block(const uint8_t *block, bool opaque, struct texel_block *decoded)
{
    struct block_bits bits = bits_load(block);
    for (unsigned half = 0; half < 2; half++) {
        struct color palette[MOST_COLORS];
        unsigned width = make_palette(&bits, half, palette);
        for (unsigned i = 0; i < BLOCK_TEXELS; i++) {
            struct color color = palette[bits_take(&bits, width)];
            color.channels[3] |= opaque ? UINT8_MAX : 0;
            memcpy(decoded->texels[place_of(half * BLOCK_TEXELS + i)], &color, sizeof color);
        }
    }
}

/* ---- Encoding ---- */

struct candidate {
    struct block_bits bits;
    float error;
};

static struct color_point point_of(const uint8_t channels[4])
{
    return (struct color_point){{channels[0], channels[1], channels[2], channels[3]}};
}

static uint32_t quantize(float channel, int highest)
{
    return (uint32_t)clamp_between((int)lroundf(channel * (float)highest / UINT8_MAX), 0, highest);
}

static uint32_t pack(struct color_point color, uint32_t green)
{
    return quantize(color.channels[0], 31) << 10 | green << 5 | quantize(color.channels[2], 31);
}

static uint32_t pack_555(struct color_point color)
{
    return pack(color, quantize(color.channels[1], 31));
}

/* Gives a block that has its colours the indices that fit best. */
static struct candidate with_indices(struct block_bits bits, const struct color_point points[TEXELS])
{
    struct candidate candidate = {bits, 0};
    for (unsigned half = 0; half < 2; half++) {
        struct color palette[MOST_COLORS];
        struct color_point choices[MOST_COLORS];
        unsigned width = make_palette(&bits, half, palette);
        for (size_t i = 0; i < MOST_COLORS; i++)
            choices[i] = point_of(palette[i].channels);
        for (unsigned i = half * BLOCK_TEXELS; i < (half + 1) * BLOCK_TEXELS; i++) {
            unsigned index = color_nearest(points[i], choices, 1U << width);
            bits_put(&candidate.bits, i * width, width, index);
            candidate.error += color_distance(points[i], choices[index]);
        }
    }
    return candidate;
}

/* Each half has a line of its own. The sixth bit of its first green is hidden in its first index, and is left to
 * chance. */
static struct candidate encode_mixed(const struct color_point points[TEXELS])
{
    struct block_bits bits = {0};
    bits_put(&bits, MIXED, 1, 1);
    for (unsigned half = 0; half < 2; half++) {
        struct color_point ends[2];
        color_line_fit(&points[(size_t)half * BLOCK_TEXELS], BLOCK_TEXELS, ends);
        uint32_t green = quantize(ends[1].channels[1], 63);
        bits_put(&bits, COLORS + 2 * half * COLOR_BITS, COLOR_BITS,
                 pack(ends[0], quantize(ends[0].channels[1], 63) / 2));
        bits_put(&bits, COLORS + (2 * half + 1) * COLOR_BITS, COLOR_BITS, pack(ends[1], green / 2));
        bits_put(&bits, MODE + half, 1, green);
    }
    return with_indices(bits, points);
}

/* For cut-outs: one line through the texels that show. */
static struct candidate encode_high(const struct color_point points[TEXELS])
{
    struct color_point shown[TEXELS];
    size_t count = 0;
    for (size_t i = 0; i < TEXELS; i++) {
        if (points[i].channels[3] > INT8_MAX)
            shown[count++] = points[i];
    }
    struct color_point ends[2];
    color_line_fit(shown, count, ends);
    struct block_bits bits = {0};
    bits_put(&bits, HIGH_COLORS, 2 * COLOR_BITS, pack_555(ends[1]) << COLOR_BITS | pack_555(ends[0]));
    return with_indices(bits, points);
}

static struct candidate encode_alpha(const struct color_point points[TEXELS])
{
    struct color_point ends[2];
    color_line_fit(points, TEXELS, ends);
    struct block_bits bits = {0};
    bits_put(&bits, FLAG, 4, MODE_ALPHA << 1 | 1);
    for (unsigned i = 0; i < 3; i++) {
        bits_put(&bits, COLORS + i * COLOR_BITS, COLOR_BITS, pack_555(ends[i % 2]));
        bits_put(&bits, ALPHAS + i * 5, 5, quantize(ends[i % 2].channels[3], 31));
    }
    return with_indices(bits, points);
}

static struct candidate better(struct candidate one, struct candidate other)
{
    return other.error < one.error ? other : one;
}

void fxt1_encode_block(const struct texel_block *plain, uint8_t *block)
{
    struct color_point points[TEXELS];
    bool opaque = true;
    for (unsigned i = 0; i < TEXELS; i++) {
        points[i] = point_of(plain->texels[place_of(i)]);
        opaque &= plain->texels[place_of(i)][3] == UINT8_MAX;
    }
    struct candidate best = better(encode_high(points), opaque ? encode_mixed(points) : encode_alpha(points));
    bits_store(&best.bits, block);
}
