/* Texels to S3TC blocks, fast enough for a game that has the driver compress its textures while it loads.
 * The two end colours start as the extremes along the block's principal axis, and least squares then moves them. */
#include "translate/formats/block_codecs.h"

#include <limits.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { TRANSPARENT_INDEX = 3, POWER_ITERATIONS = 3, REFINEMENTS = 2 };

/* The texels whose colour matters. */
struct colors {
    float values[BLOCK_TEXELS][3];
    size_t count;
    uint32_t transparent; /* a bit for each of the others */
};

struct color_fit {
    uint16_t ends[2];
    uint8_t indices[BLOCK_TEXELS]; /* of `values` */
    float error;
};

static float dot(const float a[3], const float b[3])
{
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

static unsigned quantize(float value, float most)
{
    return (unsigned)((value < 0 ? 0 : value > 255 ? 255 : value) * (most / 255) + 0.5F);
}

static uint16_t pack_565(const float color[3])
{
    return (uint16_t)(quantize(color[0], 31) << 11 | quantize(color[1], 63) << 5 | quantize(color[2], 31));
}

/* The direction in which the colours spread most, or 0 if they are all one. */
static void principal_axis(const struct colors *colors, float axis[3])
{
    float mean[3] = {0};
    for (size_t i = 0; i < colors->count; i++) {
        for (size_t c = 0; c < 3; c++)
            mean[c] += colors->values[i][c];
    }
    for (size_t c = 0; c < 3; c++)
        mean[c] /= (float)colors->count;
    float covariance[3][3] = {{0}};
    for (size_t i = 0; i < colors->count; i++) {
        const float *value = colors->values[i];
        float offset[3] = {value[0] - mean[0], value[1] - mean[1], value[2] - mean[2]};
        for (size_t c = 0; c < 9; c++)
            covariance[c / 3][c % 3] += offset[c / 3] * offset[c % 3];
    }
    size_t widest = covariance[1][1] > covariance[0][0] ? 1 : 0;
    widest = covariance[2][2] > covariance[widest][widest] ? 2 : widest;
    memcpy(axis, covariance[widest], sizeof covariance[0]);
    /* Each round multiplies by less than 2^20, so a float holds the result without rescaling. */
    for (int round = 0; round < POWER_ITERATIONS; round++) {
        float next[3] = {dot(covariance[0], axis), dot(covariance[1], axis), dot(covariance[2], axis)};
        memcpy(axis, next, sizeof next);
    }
}

/* Gives each colour the nearest index between these ends. */
static struct color_fit fit_ends(const struct colors *colors, uint16_t one, uint16_t other)
{
    /* The order of the ends picks the mode: falling for four colours, and otherwise three and transparent black. */
    bool swap = colors->transparent ? one > other : one < other;
    struct color_fit fit = {.ends = {swap ? other : one, swap ? one : other}};
    size_t choices = fit.ends[0] > fit.ends[1] ? 4 : 3;
    uint8_t bytes[4][4];
    s3tc_color_palette(CODEC_DXT1_ALPHA, fit.ends[0], fit.ends[1], bytes);
    float palette[4][3];
    for (size_t entry = 0; entry < 4; entry++)
        for (size_t channel = 0; channel < 3; channel++)
            palette[entry][channel] = bytes[entry][channel];

    for (size_t i = 0; i < colors->count; i++) {
        const float *value = colors->values[i];
        float least = INFINITY;
        for (size_t index = 0; index < choices; index++) {
            float offset[3] = {value[0] - palette[index][0], value[1] - palette[index][1],
                               value[2] - palette[index][2]};
            float error = dot(offset, offset);
            fit.indices[i] = error < least ? (uint8_t)index : fit.indices[i];
            least = error < least ? error : least;
        }
        fit.error += least;
    }
    return fit;
}

static struct color_fit fit_extremes(const struct colors *colors)
{
    float axis[3];
    principal_axis(colors, axis);
    const float *low = colors->values[0];
    const float *high = low;
    for (size_t i = 1; i < colors->count; i++) {
        float along = dot(colors->values[i], axis);
        low = along < dot(low, axis) ? colors->values[i] : low;
        high = along > dot(high, axis) ? colors->values[i] : high;
    }
    return fit_ends(colors, pack_565(low), pack_565(high));
}

/* For colours too close together for a line: ends a step of 565 apart, so that the thirds between them are used. */
static struct color_fit fit_around(const struct colors *colors, const float color[3])
{
    static const float third_of_a_step[3] = {255.0F / 31 / 3, 255.0F / 63 / 3, 255.0F / 31 / 3};
    static const float most[3] = {31, 63, 31};
    float near[3];
    float far[3];
    for (size_t c = 0; c < 3; c++) {
        near[c] = (float)quantize(color[c], most[c]) * 255 / most[c];
        float miss = color[c] - near[c];
        far[c] = fabsf(miss) > third_of_a_step[c] / 2 ? near[c] + copysignf(3 * third_of_a_step[c], miss) : near[c];
    }
    return fit_ends(colors, pack_565(near), pack_565(far));
}

/* The ends that have the least squared error if every colour keeps its index. */
static struct color_fit refit(const struct colors *colors, const struct color_fit *fit)
{
    static const float shares[2][4] = {{1, 0, 0.5F, 0}, {1, 0, 2.0F / 3, 1.0F / 3}};
    float aa = 0;
    float ab = 0;
    float bb = 0;
    float sums[2][3] = {{0}};
    for (size_t i = 0; i < colors->count; i++) {
        float a = shares[fit->ends[0] > fit->ends[1]][fit->indices[i]];
        float b = 1 - a;
        aa += a * a;
        ab += a * b;
        bb += b * b;
        for (size_t c = 0; c < 3; c++) {
            sums[0][c] += a * colors->values[i][c];
            sums[1][c] += b * colors->values[i][c];
        }
    }
    float determinant = aa * bb - ab * ab;
    float ends[2][3];
    if (determinant < 0.01F) {
        for (size_t c = 0; c < 3; c++)
            ends[0][c] = (sums[0][c] + sums[1][c]) / (float)colors->count;
        return fit_around(colors, ends[0]);
    }
    for (size_t c = 0; c < 3; c++) {
        ends[0][c] = (bb * sums[0][c] - ab * sums[1][c]) / determinant;
        ends[1][c] = (aa * sums[1][c] - ab * sums[0][c]) / determinant;
    }
    return fit_ends(colors, pack_565(ends[0]), pack_565(ends[1]));
}

static struct color_fit fit_colors(const struct colors *colors)
{
    if (!colors->count)
        return (struct color_fit){0};
    struct color_fit best = fit_extremes(colors);
    for (int round = 0; round < REFINEMENTS && best.error > 0; round++) {
        struct color_fit next = refit(colors, &best);
        if (next.error >= best.error)
            break;
        best = next;
    }
    return best;
}

static void encode_colors(const struct texel_block *plain, bool one_bit_alpha, uint8_t *block)
{
    struct colors colors = {0};
    for (size_t i = 0; i < BLOCK_TEXELS; i++) {
        if (one_bit_alpha && plain->texels[i][3] < 128) {
            colors.transparent |= 1U << i;
            continue;
        }
        for (size_t c = 0; c < 3; c++)
            colors.values[colors.count][c] = plain->texels[i][c];
        colors.count++;
    }
    struct color_fit fit = fit_colors(&colors);
    uint32_t indices = 0;
    for (size_t i = 0, next = 0; i < BLOCK_TEXELS; i++)
        indices |= (uint32_t)(colors.transparent >> i & 1 ? TRANSPARENT_INDEX : fit.indices[next++]) << (2 * i);
    write_little_endian(block, fit.ends[0] | (uint32_t)fit.ends[1] << 16 | (uint64_t)indices << 32, 8);
}

static uint64_t encode_explicit_alphas(const struct texel_block *plain)
{
    uint64_t alphas = 0;
    for (size_t i = 0; i < BLOCK_TEXELS; i++)
        alphas |= (uint64_t)((plain->texels[i][3] + 8) / 17) << (4 * i);
    return alphas;
}

void s3tc_encode_block(enum block_codec codec, const struct texel_block *plain, uint8_t *block)
{
    if (codec == CODEC_DXT3)
        write_little_endian(block, encode_explicit_alphas(plain), 8);
    else if (codec == CODEC_DXT5)
        rgtc_encode_channel(plain, false, 3, block);
    encode_colors(plain, codec == CODEC_DXT1_ALPHA, codec == CODEC_DXT3 || codec == CODEC_DXT5 ? block + 8 : block);
}
