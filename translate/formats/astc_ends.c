#include "translate/formats/astc_ends.h"

#include "translate/formats/block_codecs.h"

enum form { HIGH_RANGE, DIRECT, OFFSET, SMALL_OFFSET, SCALED };

static const enum form forms[16] = {[0] = DIRECT, [1] = SMALL_OFFSET, [4] = DIRECT,  [5] = OFFSET,  [6] = SCALED,
                                    [8] = DIRECT, [9] = OFFSET,       [10] = SCALED, [12] = DIRECT, [13] = OFFSET};

/* One channel of both ends, from two values. */
static void make_channel(enum form form, const uint8_t pair[2], size_t channel, struct astc_color ends[2])
{
    int first = pair[0];
    int second = pair[1];
    if (form == OFFSET) {
        first = first >> 1 | (second & 0x80);
        second = first + (second >> 1 & 31) - (second >> 1 & 32);
    } else if (form == SMALL_OFFSET) {
        first = first >> 2 | (second & 0xC0);
        second = first + (second & 63);
    }
    ends[0].channels[channel] = first;
    ends[1].channels[channel] = second;
}

static int brightness(struct astc_color color)
{
    return color.channels[0] + color.channels[1] + color.channels[2];
}

static struct astc_color towards_blue(struct astc_color color)
{
    for (size_t i = 0; i < 2; i++)
        color.channels[i] = (color.channels[i] + color.channels[2]) >> 1;
    return color;
}

bool astc_make_ends(unsigned mode, const uint8_t *values, struct astc_color ends[2])
{
    enum form form = forms[mode];
    if (form == HIGH_RANGE)
        return false;
    bool grey = mode < 6;
    size_t color_values = grey ? 2 : form == SCALED ? 4 : 6;
    for (size_t channel = 0; channel < 3; channel++) {
        if (form == SCALED)
            make_channel(DIRECT, (uint8_t[]){(uint8_t)(values[channel] * values[3] >> 8), values[channel]}, channel,
                         ends);
        else
            make_channel(form, &values[grey ? 0 : 2 * channel], channel, ends);
    }
    ends[0].channels[3] = ends[1].channels[3] = UINT8_MAX;
    if (astc_end_values(mode) > color_values)
        make_channel(form, &values[color_values], 3, ends);
    /* Ends in falling order stand for greyer ones, which so gain a bit of precision. */
    if (!grey && brightness(ends[1]) < brightness(ends[0])) {
        struct astc_color first = ends[0];
        ends[0] = towards_blue(ends[1]);
        ends[1] = towards_blue(first);
    }
    for (size_t i = 0; i < 8; i++)
        ends[i / 4].channels[i % 4] = clamp_between(ends[i / 4].channels[i % 4], 0, UINT8_MAX);
    return true;
}
