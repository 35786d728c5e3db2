#include "translate/formats/es_formats.h"

static const struct upload {
    GLenum internal_format;
    struct pixel_format pixels;
    enum gl_api apis;
    GLenum becomes; /* the level's format, if that is another */
} uploads[] = {
    {GL_RGBA, {GL_RGBA, GL_UNSIGNED_BYTE}, API_ES, GL_NONE},
    {GL_RGB, {GL_RGB, GL_UNSIGNED_BYTE}, API_ES, GL_NONE},
    {GL_LUMINANCE_ALPHA, {GL_LUMINANCE_ALPHA, GL_UNSIGNED_BYTE}, API_ES, GL_NONE},
    {GL_LUMINANCE, {GL_LUMINANCE, GL_UNSIGNED_BYTE}, API_ES, GL_NONE},
    {GL_ALPHA, {GL_ALPHA, GL_UNSIGNED_BYTE}, API_ES, GL_NONE},
    {GL_BGRA, {GL_BGRA, GL_UNSIGNED_BYTE}, API_ES, GL_NONE},
    {GL_RGBA, {GL_RGBA, GL_UNSIGNED_SHORT_4_4_4_4}, API_ES, GL_NONE},
    {GL_RGBA, {GL_RGBA, GL_UNSIGNED_SHORT_5_5_5_1}, API_ES, GL_NONE},
    {GL_RGB, {GL_RGB, GL_UNSIGNED_SHORT_5_6_5}, API_ES, GL_NONE},
    {GL_DEPTH_COMPONENT, {GL_DEPTH_COMPONENT, GL_UNSIGNED_SHORT}, API_ES2, GL_NONE},
    {GL_DEPTH_COMPONENT, {GL_DEPTH_COMPONENT, GL_UNSIGNED_INT}, API_ES2, GL_NONE},
    {GL_DEPTH_STENCIL, {GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8}, API_ES2, GL_NONE},

    /* OES_texture_float and OES_texture_half_float. */
    {GL_RGBA, {GL_RGBA, GL_FLOAT}, API_ES2, GL_RGBA32F},
    {GL_RGBA, {GL_RGBA, GL_HALF_FLOAT_OES}, API_ES2, GL_RGBA16F},
    {GL_RGBA, {GL_RGBA, GL_HALF_FLOAT}, API_ES3, GL_RGBA16F},
    {GL_RGB, {GL_RGB, GL_FLOAT}, API_ES2, GL_RGB32F},
    {GL_RGB, {GL_RGB, GL_HALF_FLOAT_OES}, API_ES2, GL_RGB16F},
    {GL_RGB, {GL_RGB, GL_HALF_FLOAT}, API_ES3, GL_RGB16F},
    {GL_LUMINANCE_ALPHA, {GL_LUMINANCE_ALPHA, GL_FLOAT}, API_ES2, GL_LUMINANCE_ALPHA32F_ARB},
    {GL_LUMINANCE_ALPHA, {GL_LUMINANCE_ALPHA, GL_HALF_FLOAT_OES}, API_ES2, GL_LUMINANCE_ALPHA16F_ARB},
    {GL_LUMINANCE_ALPHA, {GL_LUMINANCE_ALPHA, GL_HALF_FLOAT}, API_ES3, GL_LUMINANCE_ALPHA16F_ARB},
    {GL_LUMINANCE, {GL_LUMINANCE, GL_FLOAT}, API_ES2, GL_LUMINANCE32F_ARB},
    {GL_LUMINANCE, {GL_LUMINANCE, GL_HALF_FLOAT_OES}, API_ES2, GL_LUMINANCE16F_ARB},
    {GL_LUMINANCE, {GL_LUMINANCE, GL_HALF_FLOAT}, API_ES3, GL_LUMINANCE16F_ARB},
    {GL_ALPHA, {GL_ALPHA, GL_FLOAT}, API_ES2, GL_ALPHA32F_ARB},
    {GL_ALPHA, {GL_ALPHA, GL_HALF_FLOAT_OES}, API_ES2, GL_ALPHA16F_ARB},
    {GL_ALPHA, {GL_ALPHA, GL_HALF_FLOAT}, API_ES3, GL_ALPHA16F_ARB},

    /* EXT_texture_compression_rgtc. */
    {GL_COMPRESSED_RED_RGTC1, {GL_RED, GL_UNSIGNED_BYTE}, API_ES3, GL_NONE},
    {GL_COMPRESSED_SIGNED_RED_RGTC1, {GL_RED, GL_BYTE}, API_ES3, GL_NONE},
    {GL_COMPRESSED_RG_RGTC2, {GL_RG, GL_UNSIGNED_BYTE}, API_ES3, GL_NONE},
    {GL_COMPRESSED_SIGNED_RG_RGTC2, {GL_RG, GL_BYTE}, API_ES3, GL_NONE},

    /* ES 3.0, table 3.2. */
    {GL_BGRA8_EXT, {GL_BGRA, GL_UNSIGNED_BYTE}, API_ES3, GL_NONE},
    {GL_SRGB8_ALPHA8, {GL_RGBA, GL_UNSIGNED_BYTE}, API_ES3, GL_NONE},
    {GL_SRGB8, {GL_RGB, GL_UNSIGNED_BYTE}, API_ES3, GL_NONE},
    {GL_RGB5_A1, {GL_RGBA, GL_UNSIGNED_BYTE}, API_ES3, GL_NONE},
    {GL_RGB5_A1, {GL_RGBA, GL_UNSIGNED_SHORT_5_5_5_1}, API_ES3, GL_NONE},
    {GL_RGB5_A1, {GL_RGBA, GL_UNSIGNED_INT_2_10_10_10_REV}, API_ES3, GL_NONE},
    {GL_RGBA4, {GL_RGBA, GL_UNSIGNED_BYTE}, API_ES3, GL_NONE},
    {GL_RGBA4, {GL_RGBA, GL_UNSIGNED_SHORT_4_4_4_4}, API_ES3, GL_NONE},
    {GL_RGB565, {GL_RGB, GL_UNSIGNED_BYTE}, API_ES3, GL_NONE},
    {GL_RGB565, {GL_RGB, GL_UNSIGNED_SHORT_5_6_5}, API_ES3, GL_NONE},
    {GL_RGB10_A2, {GL_RGBA, GL_UNSIGNED_INT_2_10_10_10_REV}, API_ES3, GL_NONE},
    {GL_RGB10_A2UI, {GL_RGBA_INTEGER, GL_UNSIGNED_INT_2_10_10_10_REV}, API_ES3, GL_NONE},
    {GL_R11F_G11F_B10F, {GL_RGB, GL_UNSIGNED_INT_10F_11F_11F_REV}, API_ES3, GL_NONE},
    {GL_R11F_G11F_B10F, {GL_RGB, GL_HALF_FLOAT}, API_ES3, GL_NONE},
    {GL_R11F_G11F_B10F, {GL_RGB, GL_FLOAT}, API_ES3, GL_NONE},
    {GL_RGB9_E5, {GL_RGB, GL_UNSIGNED_INT_5_9_9_9_REV}, API_ES3, GL_NONE},
    {GL_RGB9_E5, {GL_RGB, GL_HALF_FLOAT}, API_ES3, GL_NONE},
    {GL_RGB9_E5, {GL_RGB, GL_FLOAT}, API_ES3, GL_NONE},
    {GL_RGBA8, {GL_RGBA, GL_UNSIGNED_BYTE}, API_ES3, GL_NONE},
    {GL_RGBA8_SNORM, {GL_RGBA, GL_BYTE}, API_ES3, GL_NONE},
    {GL_RGBA16F, {GL_RGBA, GL_HALF_FLOAT}, API_ES3, GL_NONE},
    {GL_RGBA16F, {GL_RGBA, GL_FLOAT}, API_ES3, GL_NONE},
    {GL_RGBA32F, {GL_RGBA, GL_FLOAT}, API_ES3, GL_NONE},
    {GL_RGBA8UI, {GL_RGBA_INTEGER, GL_UNSIGNED_BYTE}, API_ES3, GL_NONE},
    {GL_RGBA8I, {GL_RGBA_INTEGER, GL_BYTE}, API_ES3, GL_NONE},
    {GL_RGBA16UI, {GL_RGBA_INTEGER, GL_UNSIGNED_SHORT}, API_ES3, GL_NONE},
    {GL_RGBA16I, {GL_RGBA_INTEGER, GL_SHORT}, API_ES3, GL_NONE},
    {GL_RGBA32UI, {GL_RGBA_INTEGER, GL_UNSIGNED_INT}, API_ES3, GL_NONE},
    {GL_RGBA32I, {GL_RGBA_INTEGER, GL_INT}, API_ES3, GL_NONE},
    {GL_RGB8, {GL_RGB, GL_UNSIGNED_BYTE}, API_ES3, GL_NONE},
    {GL_RGB8_SNORM, {GL_RGB, GL_BYTE}, API_ES3, GL_NONE},
    {GL_RGB16F, {GL_RGB, GL_HALF_FLOAT}, API_ES3, GL_NONE},
    {GL_RGB16F, {GL_RGB, GL_FLOAT}, API_ES3, GL_NONE},
    {GL_RGB32F, {GL_RGB, GL_FLOAT}, API_ES3, GL_NONE},
    {GL_RGB8UI, {GL_RGB_INTEGER, GL_UNSIGNED_BYTE}, API_ES3, GL_NONE},
    {GL_RGB8I, {GL_RGB_INTEGER, GL_BYTE}, API_ES3, GL_NONE},
    {GL_RGB16UI, {GL_RGB_INTEGER, GL_UNSIGNED_SHORT}, API_ES3, GL_NONE},
    {GL_RGB16I, {GL_RGB_INTEGER, GL_SHORT}, API_ES3, GL_NONE},
    {GL_RGB32UI, {GL_RGB_INTEGER, GL_UNSIGNED_INT}, API_ES3, GL_NONE},
    {GL_RGB32I, {GL_RGB_INTEGER, GL_INT}, API_ES3, GL_NONE},
    {GL_RG8, {GL_RG, GL_UNSIGNED_BYTE}, API_ES3, GL_NONE},
    {GL_RG8_SNORM, {GL_RG, GL_BYTE}, API_ES3, GL_NONE},
    {GL_RG16F, {GL_RG, GL_HALF_FLOAT}, API_ES3, GL_NONE},
    {GL_RG16F, {GL_RG, GL_FLOAT}, API_ES3, GL_NONE},
    {GL_RG32F, {GL_RG, GL_FLOAT}, API_ES3, GL_NONE},
    {GL_RG8UI, {GL_RG_INTEGER, GL_UNSIGNED_BYTE}, API_ES3, GL_NONE},
    {GL_RG8I, {GL_RG_INTEGER, GL_BYTE}, API_ES3, GL_NONE},
    {GL_RG16UI, {GL_RG_INTEGER, GL_UNSIGNED_SHORT}, API_ES3, GL_NONE},
    {GL_RG16I, {GL_RG_INTEGER, GL_SHORT}, API_ES3, GL_NONE},
    {GL_RG32UI, {GL_RG_INTEGER, GL_UNSIGNED_INT}, API_ES3, GL_NONE},
    {GL_RG32I, {GL_RG_INTEGER, GL_INT}, API_ES3, GL_NONE},
    {GL_R8, {GL_RED, GL_UNSIGNED_BYTE}, API_ES3, GL_NONE},
    {GL_R8_SNORM, {GL_RED, GL_BYTE}, API_ES3, GL_NONE},
    {GL_R16F, {GL_RED, GL_HALF_FLOAT}, API_ES3, GL_NONE},
    {GL_R16F, {GL_RED, GL_FLOAT}, API_ES3, GL_NONE},
    {GL_R32F, {GL_RED, GL_FLOAT}, API_ES3, GL_NONE},
    {GL_R8UI, {GL_RED_INTEGER, GL_UNSIGNED_BYTE}, API_ES3, GL_NONE},
    {GL_R8I, {GL_RED_INTEGER, GL_BYTE}, API_ES3, GL_NONE},
    {GL_R16UI, {GL_RED_INTEGER, GL_UNSIGNED_SHORT}, API_ES3, GL_NONE},
    {GL_R16I, {GL_RED_INTEGER, GL_SHORT}, API_ES3, GL_NONE},
    {GL_R32UI, {GL_RED_INTEGER, GL_UNSIGNED_INT}, API_ES3, GL_NONE},
    {GL_R32I, {GL_RED_INTEGER, GL_INT}, API_ES3, GL_NONE},
    {GL_DEPTH_COMPONENT16, {GL_DEPTH_COMPONENT, GL_UNSIGNED_SHORT}, API_ES3, GL_NONE},
    {GL_DEPTH_COMPONENT16, {GL_DEPTH_COMPONENT, GL_UNSIGNED_INT}, API_ES3, GL_NONE},
    {GL_DEPTH_COMPONENT24, {GL_DEPTH_COMPONENT, GL_UNSIGNED_INT}, API_ES3, GL_NONE},
    {GL_DEPTH_COMPONENT32F, {GL_DEPTH_COMPONENT, GL_FLOAT}, API_ES3, GL_NONE},
    {GL_DEPTH24_STENCIL8, {GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8}, API_ES3, GL_NONE},
    {GL_DEPTH32F_STENCIL8, {GL_DEPTH_STENCIL, GL_FLOAT_32_UNSIGNED_INT_24_8_REV}, API_ES3, GL_NONE},
};

static bool pixels_equal(struct pixel_format one, struct pixel_format other)
{
    return one.format == other.format && one.type == other.type;
}

static GLenum level_format(const struct upload *upload)
{
    return upload->becomes ? upload->becomes : upload->internal_format;
}

GLenum es_pixels_error(enum gl_api api, struct pixel_format pixels)
{
    bool format_known = false;
    bool type_known = false;
    for (const struct upload *upload = uploads; upload < uploads + COUNT_OF(uploads); upload++) {
        if (!(upload->apis & api))
            continue;
        if (pixels_equal(upload->pixels, pixels))
            return GL_NO_ERROR;
        format_known |= upload->pixels.format == pixels.format;
        type_known |= upload->pixels.type == pixels.type;
    }
    return format_known && type_known ? GL_INVALID_OPERATION : GL_INVALID_ENUM;
}

GLenum es_format_for_pixels(enum gl_api api, GLenum internal_format, struct pixel_format pixels)
{
    for (const struct upload *upload = uploads; upload < uploads + COUNT_OF(uploads); upload++) {
        if (upload->internal_format == internal_format && pixels_equal(upload->pixels, pixels) && (upload->apis & api))
            return level_format(upload);
    }
    return GL_NONE;
}

bool es_level_takes_pixels(GLenum internal_format, struct pixel_format pixels)
{
    for (const struct upload *upload = uploads; upload < uploads + COUNT_OF(uploads); upload++) {
        if (level_format(upload) == internal_format && pixels_equal(upload->pixels, pixels))
            return true;
    }
    return false;
}

GLenum es_format_for_copy(GLenum internal_format, const struct image_format *source)
{
    struct pixel_format floats = {internal_format, source->bits.red == 32 ? GL_FLOAT : GL_HALF_FLOAT_OES};
    GLenum widened = source->is_float ? es_format_for_pixels(API_ES2, internal_format, floats) : GL_NONE;
    return widened ? widened : internal_format;
}

/* The sizes that the name promises, though the texels may be stored with more. */
static struct channel_bits named_bits(const struct image_format *format)
{
    switch (format->internal_format) {
    case GL_RGB565:
        return (struct channel_bits){.red = 5, .green = 6, .blue = 5};
    case GL_RGB5_A1:
        return (struct channel_bits){.red = 5, .green = 5, .blue = 5, .alpha = 1};
    case GL_RGBA4:
        return (struct channel_bits){.red = 4, .green = 4, .blue = 4, .alpha = 4};
    case GL_R11F_G11F_B10F:
        return (struct channel_bits){.red = 11, .green = 11, .blue = 10};
    default:
        return format->bits;
    }
}

static bool sizes_match(struct channel_bits level, struct channel_bits source)
{
    return level.red == source.red && (!level.green || level.green == source.green) &&
           (!level.blue || level.blue == source.blue) && (!level.alpha || level.alpha == source.alpha);
}

const char *es_copy_problem(const struct image_format *level, const struct image_format *source, bool defines)
{
    bool sized = format_rules(level->internal_format).sized && !level->chosen_by_type;
    if (level->aspects != VK_IMAGE_ASPECT_COLOR_BIT || level->compression || level->internal_format == GL_RGB9_E5)
        return "OpenGL ES copies only to plain formats of colour";
    if (level->writable & ~source->writable)
        return "the texture's format has a channel that the read buffer lacks";
    if (level->component_type != source->component_type || (sized && level->is_srgb != source->is_srgb))
        return "the texture and the read buffer differ in the type of their channels, or in sRGB encoding";
    if (defines &&
        (sized ? !sizes_match(named_bits(level), named_bits(source)) : source->internal_format == GL_RGB10_A2))
        return "the channels of the texture and of the read buffer differ in size";
    return NULL;
}
