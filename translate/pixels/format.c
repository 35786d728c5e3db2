#include "translate/pixels/format.h"

enum {
    R = CHANNEL_R,
    G = CHANNEL_G,
    B = CHANNEL_B,
    A = CHANNEL_A,
    L = CHANNEL_LUMINANCE,
    ZERO = CHANNEL_ZERO,
    ONE = CHANNEL_ONE,
};

static const struct format_description formats[] = {
    {GL_RGBA, PIXEL_COLOR, 4, {R, G, B, A}, false},
    {GL_BGRA, PIXEL_COLOR, 4, {B, G, R, A}, false},
    {GL_RGB, PIXEL_COLOR, 3, {R, G, B}, false},
    {GL_BGR, PIXEL_COLOR, 3, {B, G, R}, false},
    {GL_LUMINANCE, PIXEL_COLOR, 1, {L}, false},
    {GL_LUMINANCE_ALPHA, PIXEL_COLOR, 2, {L, A}, false},
    {GL_ALPHA, PIXEL_COLOR, 1, {A}, false},
    {GL_ABGR_EXT, PIXEL_COLOR, 4, {A, B, G, R}, false},
    {GL_RG, PIXEL_COLOR, 2, {R, G}, false},
    {GL_RED, PIXEL_COLOR, 1, {R}, false},
    {GL_GREEN, PIXEL_COLOR, 1, {G}, false},
    {GL_BLUE, PIXEL_COLOR, 1, {B}, false},
    {GL_COLOR_INDEX, PIXEL_INDEX, 1, {0}, false},
    {GL_STENCIL_INDEX, PIXEL_STENCIL, 1, {0}, false},
    {GL_DEPTH_COMPONENT, PIXEL_DEPTH, 1, {0}, false},
    {GL_DEPTH_STENCIL, PIXEL_DEPTH_STENCIL, 2, {0}, false},
    {GL_RGBA_INTEGER, PIXEL_COLOR, 4, {R, G, B, A}, true},
    {GL_BGRA_INTEGER, PIXEL_COLOR, 4, {B, G, R, A}, true},
    {GL_RGB_INTEGER, PIXEL_COLOR, 3, {R, G, B}, true},
    {GL_BGR_INTEGER, PIXEL_COLOR, 3, {B, G, R}, true},
    {GL_LUMINANCE_INTEGER_EXT, PIXEL_COLOR, 1, {L}, true},
    {GL_LUMINANCE_ALPHA_INTEGER_EXT, PIXEL_COLOR, 2, {L, A}, true},
    {GL_ALPHA_INTEGER, PIXEL_COLOR, 1, {A}, true},
    {GL_RG_INTEGER, PIXEL_COLOR, 2, {R, G}, true},
    {GL_RED_INTEGER, PIXEL_COLOR, 1, {R}, true},
    {GL_GREEN_INTEGER, PIXEL_COLOR, 1, {G}, true},
    {GL_BLUE_INTEGER, PIXEL_COLOR, 1, {B}, true},
};

static const struct type_description types[] = {
    {GL_UNSIGNED_BYTE, ELEMENT_UNSIGNED, 1, 0, {8}, {0}},
    {GL_UNSIGNED_SHORT, ELEMENT_UNSIGNED, 2, 0, {16}, {0}},
    {GL_UNSIGNED_INT, ELEMENT_UNSIGNED, 4, 0, {32}, {0}},
    {GL_BYTE, ELEMENT_SIGNED, 1, 0, {8}, {0}},
    {GL_SHORT, ELEMENT_SIGNED, 2, 0, {16}, {0}},
    {GL_INT, ELEMENT_SIGNED, 4, 0, {32}, {0}},
    {GL_HALF_FLOAT, ELEMENT_HALF, 2, 0, {16}, {0}},
    {GL_FLOAT, ELEMENT_FLOAT, 4, 0, {32}, {0}},
    {GL_BITMAP, ELEMENT_BIT, 0, 0, {1}, {0}},
    {GL_UNSIGNED_BYTE_3_3_2, ELEMENT_UNSIGNED, 1, 3, {3, 3, 2}, {5, 2, 0}},
    {GL_UNSIGNED_BYTE_2_3_3_REV, ELEMENT_UNSIGNED, 1, 3, {3, 3, 2}, {0, 3, 6}},
    {GL_UNSIGNED_SHORT_5_6_5, ELEMENT_UNSIGNED, 2, 3, {5, 6, 5}, {11, 5, 0}},
    {GL_UNSIGNED_SHORT_5_6_5_REV, ELEMENT_UNSIGNED, 2, 3, {5, 6, 5}, {0, 5, 11}},
    {GL_UNSIGNED_SHORT_4_4_4_4, ELEMENT_UNSIGNED, 2, 4, {4, 4, 4, 4}, {12, 8, 4, 0}},
    {GL_UNSIGNED_SHORT_4_4_4_4_REV, ELEMENT_UNSIGNED, 2, 4, {4, 4, 4, 4}, {0, 4, 8, 12}},
    {GL_UNSIGNED_SHORT_5_5_5_1, ELEMENT_UNSIGNED, 2, 4, {5, 5, 5, 1}, {11, 6, 1, 0}},
    {GL_UNSIGNED_SHORT_1_5_5_5_REV, ELEMENT_UNSIGNED, 2, 4, {5, 5, 5, 1}, {0, 5, 10, 15}},
    {GL_UNSIGNED_INT_8_8_8_8, ELEMENT_UNSIGNED, 4, 4, {8, 8, 8, 8}, {24, 16, 8, 0}},
    {GL_UNSIGNED_INT_8_8_8_8_REV, ELEMENT_UNSIGNED, 4, 4, {8, 8, 8, 8}, {0, 8, 16, 24}},
    {GL_UNSIGNED_INT_10_10_10_2, ELEMENT_UNSIGNED, 4, 4, {10, 10, 10, 2}, {22, 12, 2, 0}},
    {GL_UNSIGNED_INT_2_10_10_10_REV, ELEMENT_UNSIGNED, 4, 4, {10, 10, 10, 2}, {0, 10, 20, 30}},
    {GL_UNSIGNED_INT_24_8, ELEMENT_UNSIGNED, 4, 2, {24, 8}, {8, 0}},
    {PIXEL_UNSIGNED_INT_X8_24, ELEMENT_UNSIGNED, 4, 1, {24}, {0}},
    {GL_HALF_FLOAT_OES, ELEMENT_HALF, 2, 0, {16}, {0}},
    {GL_UNSIGNED_INT_10F_11F_11F_REV, ELEMENT_SMALL_FLOATS, 4, 3, {11, 11, 10}, {0, 11, 22}},
    {GL_UNSIGNED_INT_5_9_9_9_REV, ELEMENT_SHARED_EXPONENT, 4, 3, {9, 9, 9}, {0, 9, 18}},
    /* The depth's element. A second one follows, whose low byte is the stencil value. */
    {GL_FLOAT_32_UNSIGNED_INT_24_8_REV, ELEMENT_FLOAT, 4, 0, {32}, {0}},
};

/* GL 2.1, tables 3.20 and 6.1. */
static const struct {
    GLenum base_format;
    uint8_t sampled[4], read_back[4];
} bases[] = {
    {GL_RGBA, {R, G, B, A}, {R, G, B, A}},
    {GL_RGB, {R, G, B, ONE}, {R, G, B, ONE}},
    {GL_RG, {R, G, ZERO, ONE}, {R, G, ZERO, ONE}},
    {GL_RED, {R, ZERO, ZERO, ONE}, {R, ZERO, ZERO, ONE}},
    {GL_ALPHA, {ZERO, ZERO, ZERO, A}, {ZERO, ZERO, ZERO, A}},
    {GL_LUMINANCE, {R, R, R, ONE}, {R, ZERO, ZERO, ONE}},
    {GL_LUMINANCE_ALPHA, {R, R, R, A}, {R, ZERO, ZERO, A}},
    {GL_INTENSITY, {R, R, R, R}, {R, ZERO, ZERO, ONE}},
};

const struct format_description *format_describe(GLenum format)
{
    for (size_t i = 0; i < COUNT_OF(formats); i++)
        if (formats[i].format == format)
            return &formats[i];
    return NULL;
}

const struct type_description *type_describe(GLenum type)
{
    for (size_t i = 0; i < COUNT_OF(types); i++)
        if (types[i].type == type)
            return &types[i];
    return NULL;
}

const uint8_t *base_format_channels(GLenum base_format, bool read_back_texture)
{
    for (size_t i = 0; i < COUNT_OF(bases); i++)
        if (bases[i].base_format == base_format)
            return read_back_texture ? bases[i].read_back : bases[i].sampled;
    return bases[0].sampled;
}

GLenum pixel_format_error(struct pixel_format pair)
{
    const struct format_description *format = format_describe(pair.format);
    const struct type_description *type = type_describe(pair.type);
    if (!format || !type || pair.type == PIXEL_UNSIGNED_INT_X8_24)
        return GL_INVALID_ENUM;
    if (type->encoding == ELEMENT_BIT)
        return format->kind == PIXEL_INDEX || format->kind == PIXEL_STENCIL ? GL_NO_ERROR : GL_INVALID_ENUM;
    bool has_both = pair.type == GL_UNSIGNED_INT_24_8 || pair.type == GL_FLOAT_32_UNSIGNED_INT_24_8_REV;
    if (format->kind == PIXEL_DEPTH_STENCIL)
        return has_both ? GL_NO_ERROR : GL_INVALID_ENUM;
    if (has_both)
        return GL_INVALID_OPERATION;
    bool floats_as_integers = format->integer && type_is_floating(type);
    if (!type->fields)
        return floats_as_integers ? GL_INVALID_ENUM : GL_NO_ERROR;
    bool matches = type->fields == format->components && (type->fields == 4 || format->channels[0] == R);
    return matches && !floats_as_integers ? GL_NO_ERROR : GL_INVALID_OPERATION;
}

bool pixel_format_is_integer(GLenum format)
{
    const struct format_description *description = format_describe(format);
    return description && description->integer;
}

unsigned pixel_type_size(GLenum type)
{
    return type_describe(type)->size;
}

unsigned pixel_format_size(struct pixel_format pair)
{
    const struct type_description *type = type_describe(pair.type);
    return type->fields ? type->size : type->size * format_describe(pair.format)->components;
}
