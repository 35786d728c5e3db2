#include "translate/framebuffer/client_formats.h"

enum { GL_OR_ES3 = API_GL | API_ES3, WITH_LUMINANCE = API_COMPAT | API_ES };

static unsigned apis_of_format(GLenum format)
{
    switch (format) {
    case GL_RGBA:
    case GL_RGB:
    case GL_BGRA:
        return API_ALL;
    case GL_LUMINANCE:
    case GL_LUMINANCE_ALPHA:
    case GL_ALPHA:
        return WITH_LUMINANCE;
    case GL_DEPTH_COMPONENT:
    case GL_DEPTH_STENCIL:
        return API_SHADERS;
    case GL_RED:
    case GL_RG:
        return GL_OR_ES3;
    case GL_RED_INTEGER:
    case GL_RG_INTEGER:
    case GL_RGB_INTEGER:
    case GL_RGBA_INTEGER:
        return API_MODERN;
    case GL_ALPHA_INTEGER:
    case GL_LUMINANCE_INTEGER_EXT:
    case GL_LUMINANCE_ALPHA_INTEGER_EXT:
        return API_COMPAT30;
    case GL_COLOR_INDEX:
        return API_COMPAT;
    default:
        return pixel_format_is_integer(format) ? API_GL30 : API_GL;
    }
}

static unsigned apis_of_type(GLenum type)
{
    switch (type) {
    case GL_UNSIGNED_BYTE:
    case GL_UNSIGNED_SHORT_5_6_5:
    case GL_UNSIGNED_SHORT_4_4_4_4:
    case GL_UNSIGNED_SHORT_5_5_5_1:
        return API_ALL;
    case GL_UNSIGNED_SHORT:
    case GL_UNSIGNED_INT:
    case GL_UNSIGNED_INT_24_8:
    case GL_FLOAT:
        return API_SHADERS;
    case GL_BYTE:
    case GL_SHORT:
    case GL_INT:
    case GL_HALF_FLOAT:
    case GL_UNSIGNED_INT_2_10_10_10_REV:
        return GL_OR_ES3;
    case GL_UNSIGNED_INT_10F_11F_11F_REV:
    case GL_UNSIGNED_INT_5_9_9_9_REV:
    case GL_FLOAT_32_UNSIGNED_INT_24_8_REV:
        return API_MODERN;
    case GL_HALF_FLOAT_OES:
        return API_ES2;
    case GL_BITMAP:
        return API_COMPAT;
    default:
        return API_GL;
    }
}

GLenum client_format_error(enum gl_api api, struct pixel_format pair)
{
    if (!(apis_of_format(pair.format) & api) || !(apis_of_type(pair.type) & api))
        return GL_INVALID_ENUM;
    GLenum error = pixel_format_error(pair);
    return error && (api & API_ES) ? GL_INVALID_OPERATION : error;
}

/* The pair that ES takes for any buffer of the kind (ES 3.0, section 4.3.2, and EXT_color_buffer_float). */
static struct pixel_format usual_pair(const struct image_format *buffer)
{
    if (image_format_is_integer(buffer))
        return (struct pixel_format){GL_RGBA_INTEGER, buffer->component_type};
    return (struct pixel_format){GL_RGBA, buffer->is_float ? GL_FLOAT : GL_UNSIGNED_BYTE};
}

struct pixel_format read_format_preferred(enum gl_api api, const struct image_format *buffer)
{
    struct pixel_format pair = buffer->texel;
    if (pair.type == GL_HALF_FLOAT && !(api & GL_OR_ES3))
        pair.type = GL_HALF_FLOAT_OES;
    bool usable = (api & (API_MODERN | API_ES2)) && pair.format != GL_BGRA && !client_format_error(api, pair);
    return usable ? pair : usual_pair(buffer);
}

static bool pairs_equal(struct pixel_format one, struct pixel_format other)
{
    return one.format == other.format && one.type == other.type;
}

bool read_format_suits(enum gl_api api, struct pixel_format pair, const struct image_format *buffer)
{
    if (api & API_GL)
        return pixel_format_is_integer(pair.format) == image_format_is_integer(buffer);
    struct pixel_format usual = usual_pair(buffer);
    /* The types and orders that extensions add. */
    if (pair.type == GL_HALF_FLOAT_OES && (api & API_ES3))
        pair.type = GL_HALF_FLOAT;
    if (pair.format == GL_BGRA && pair.type == GL_UNSIGNED_BYTE)
        pair.format = GL_RGBA;
    return pairs_equal(pair, usual) || pairs_equal(pair, read_format_preferred(api, buffer));
}
