#include "translate/formats/mipmap.h"

#include <math.h>

static float linear_from_srgb(float value)
{
    return value <= 0.04045F ? value / 12.92F : powf((value + 0.055F) / 1.055F, 2.4F);
}

static float srgb_from_linear(float value)
{
    return value <= 0.0031308F ? value * 12.92F : 1.055F * powf(value, 1 / 2.4F) - 0.055F;
}

/* The distances, in floats, from the first texel of a box to each of its texels. Returns how many. */
static size_t box_offsets(struct pixel_extent extent, size_t channels, size_t offsets[8])
{
    const uint32_t sides[3] = {extent.width, extent.height, extent.depth};
    size_t count = 1;
    size_t stride = channels;
    offsets[0] = 0;
    for (size_t axis = 0; axis < 3; stride *= sides[axis++]) {
        if (sides[axis] < 2)
            continue;
        for (size_t i = 0; i < count; i++)
            offsets[count + i] = offsets[i] + stride;
        count *= 2;
    }
    return count;
}

static float average(const float *first, const size_t *offsets, size_t count, bool srgb)
{
    float sum = 0;
    for (size_t i = 0; i < count; i++)
        sum += srgb ? linear_from_srgb(first[offsets[i]]) : first[offsets[i]];
    return srgb ? srgb_from_linear(sum / (float)count) : sum / (float)count;
}

void mipmap_halve(float *texels, struct pixel_extent extent, unsigned channels, bool srgb)
{
    size_t offsets[8];
    size_t count = box_offsets(extent, channels, offsets);
    struct pixel_extent half = mipmap_extent(extent, 1);
    /* Writing never overtakes reading. */
    float *to = texels;
    for (size_t z = 0; z < half.depth; z++) {
        for (size_t y = 0; y < half.height; y++) {
            const float *row = &texels[(2 * z * extent.height + 2 * y) * extent.width * channels];
            for (size_t x = 0; x < half.width; x++) {
                for (size_t channel = 0; channel < channels; channel++)
                    *to++ = average(&row[2 * x * channels + channel], offsets, count, srgb && channel < 3);
            }
        }
    }
}
