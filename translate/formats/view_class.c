#include "translate/formats/view_class.h"

#include "translate/formats/blocks.h"

/* These come with ARB_internalformat_query2, and only the newest headers have them. */
enum { CLASS_R11 = 0x9383, CLASS_RG11, CLASS_ETC2, CLASS_ETC2_PUNCHTHROUGH, CLASS_ETC2_EAC, CLASS_FIRST_ASTC };

static const GLenum codec_classes[CODEC_ASTC] = {
    [CODEC_DXT1_OPAQUE] = GL_VIEW_CLASS_S3TC_DXT1_RGB,
    [CODEC_DXT1_ALPHA] = GL_VIEW_CLASS_S3TC_DXT1_RGBA,
    [CODEC_DXT3] = GL_VIEW_CLASS_S3TC_DXT3_RGBA,
    [CODEC_DXT5] = GL_VIEW_CLASS_S3TC_DXT5_RGBA,
    [CODEC_RGTC1] = GL_VIEW_CLASS_RGTC1_RED,
    [CODEC_RGTC1_SIGNED] = GL_VIEW_CLASS_RGTC1_RED,
    [CODEC_RGTC2] = GL_VIEW_CLASS_RGTC2_RG,
    [CODEC_RGTC2_SIGNED] = GL_VIEW_CLASS_RGTC2_RG,
    [CODEC_ETC2] = CLASS_ETC2,
    [CODEC_ETC2_PUNCHTHROUGH] = CLASS_ETC2_PUNCHTHROUGH,
    [CODEC_ETC2_EAC] = CLASS_ETC2_EAC,
    [CODEC_R11] = CLASS_R11,
    [CODEC_R11_SIGNED] = CLASS_R11,
    [CODEC_RG11] = CLASS_RG11,
    [CODEC_RG11_SIGNED] = CLASS_RG11,
    [CODEC_BPTC] = GL_VIEW_CLASS_BPTC_UNORM,
    [CODEC_BPTC_FLOAT] = GL_VIEW_CLASS_BPTC_FLOAT,
    [CODEC_BPTC_FLOAT_SIGNED] = GL_VIEW_CLASS_BPTC_FLOAT,
};

static const GLenum classes_by_bytes[] = {
    [1] = GL_VIEW_CLASS_8_BITS,   [2] = GL_VIEW_CLASS_16_BITS,   [3] = GL_VIEW_CLASS_24_BITS,
    [4] = GL_VIEW_CLASS_32_BITS,  [6] = GL_VIEW_CLASS_48_BITS,   [8] = GL_VIEW_CLASS_64_BITS,
    [12] = GL_VIEW_CLASS_96_BITS, [16] = GL_VIEW_CLASS_128_BITS,
};

/* The sized formats that are stored with more bits than they name. */
static bool is_widened(GLenum name)
{
    return name == GL_R3_G3_B2 || name == GL_RGB4 || name == GL_RGB5 || name == GL_RGB565 || name == GL_RGB10 ||
           name == GL_RGB12 || name == GL_RGBA2 || name == GL_RGBA4 || name == GL_RGB5_A1 || name == GL_RGBA12;
}

struct pixel_format format_exact_texel(GLenum internal_format)
{
    return storage_formats[internal_format_find(internal_format)->storage].texel;
}

GLenum format_view_class(GLenum internal_format)
{
    const struct internal_format *row = internal_format_find(internal_format);
    if (!row || !row->rules.sized || is_widened(internal_format))
        return GL_NONE;
    if (row->rules.codec >= CODEC_ASTC)
        return CLASS_FIRST_ASTC + internal_format % 16;
    if (row->rules.compressed)
        return codec_classes[row->rules.codec];
    GLenum base = row->base_format;
    if (base != GL_RED && base != GL_RG && base != GL_RGB && base != GL_RGBA)
        return GL_NONE;
    struct pixel_format texel = format_exact_texel(internal_format);
    unsigned bytes = pixel_format_size(texel);
    return classes_by_bytes[base == GL_RGB && texel.format != GL_RGB ? bytes / 4 * 3 : bytes];
}

bool formats_can_view(GLenum one, GLenum other)
{
    return one == other || (format_view_class(one) && format_view_class(one) == format_view_class(other));
}

static bool fits_block(GLenum compressed, GLenum plain)
{
    return block_bytes(compressed) && format_view_class(plain) == classes_by_bytes[block_bytes(compressed)];
}

/* An unsized format counts as the sized one that it is stored as. */
static bool stands_for(GLenum unsized, GLenum sized)
{
    const struct internal_format *one = internal_format_find(unsized);
    const struct internal_format *other = internal_format_find(sized);
    return one && other && !one->rules.sized && !other->rules.compressed && one->storage == other->storage &&
           one->base_format == other->base_format;
}

bool formats_can_copy(GLenum one, GLenum other)
{
    return formats_can_view(one, other) || fits_block(one, other) || fits_block(other, one) || stands_for(one, other) ||
           stands_for(other, one);
}

bool image_format_is_exact(const struct image_format *format)
{
    if (format->compression)
        return image_format_stores_blocks(format);
    return format->vk_format == storage_formats[internal_format_find(format->internal_format)->storage].vk_format;
}
