/* The table of formats: what GL allows with each internal format, and the ways in which a device can store it. */
#pragma once

#include "translate/pixels/convert.h"

#include <vulkan/vulkan_core.h>

/* No header has it. */
#define GL_COMPRESSED_LUMINANCE_ALPHA_3DC_ATI 0x8837

enum format_class {
    CLASS_UNORM,
    CLASS_SRGB,
    CLASS_SNORM,
    CLASS_FLOAT,
    CLASS_INT,
    CLASS_UINT,
    CLASS_DEPTH,
    CLASS_STENCIL,
    CLASS_DEPTH_STENCIL,
};

enum block_codec {
    CODEC_NONE,
    CODEC_DXT1_OPAQUE,
    CODEC_DXT1_ALPHA,
    CODEC_DXT3,
    CODEC_DXT5,
    CODEC_RGTC1,
    CODEC_RGTC1_SIGNED,
    CODEC_RGTC2,
    CODEC_RGTC2_SIGNED,
    CODEC_ETC2, /* which also reads ETC1 */
    CODEC_ETC2_PUNCHTHROUGH,
    CODEC_ETC2_EAC,
    CODEC_R11,
    CODEC_R11_SIGNED,
    CODEC_RG11,
    CODEC_RG11_SIGNED,
    CODEC_LATC1,
    CODEC_LATC1_SIGNED,
    CODEC_LATC2,
    CODEC_LATC2_SIGNED,
    CODEC_FXT1_OPAQUE,
    CODEC_FXT1_ALPHA,
    CODEC_BPTC,
    CODEC_BPTC_FLOAT,
    CODEC_BPTC_FLOAT_SIGNED,
    CODEC_ASTC, /* the format's name gives the size of its blocks */
    CODEC_ASTC_SRGB,
};

enum storage_name {
    STORED_NOTHING,
    STORED_R8,
    STORED_RG8,
    STORED_RGBA8,
    STORED_SRGBA8,
    STORED_RGB10_A2,
    STORED_R16,
    STORED_RG16,
    STORED_RGBA16,
    STORED_R8_SNORM,
    STORED_RG8_SNORM,
    STORED_RGBA8_SNORM,
    STORED_R16_SNORM,
    STORED_RG16_SNORM,
    STORED_RGBA16_SNORM,
    STORED_R16F,
    STORED_RG16F,
    STORED_RGBA16F,
    STORED_R32F,
    STORED_RG32F,
    STORED_RGBA32F,
    STORED_R11F_G11F_B10F,
    STORED_RGB9_E5,
    STORED_R8I,
    STORED_RG8I,
    STORED_RGBA8I,
    STORED_R8UI,
    STORED_RG8UI,
    STORED_RGBA8UI,
    STORED_R16I,
    STORED_RG16I,
    STORED_RGBA16I,
    STORED_R16UI,
    STORED_RG16UI,
    STORED_RGBA16UI,
    STORED_R32I,
    STORED_RG32I,
    STORED_RGBA32I,
    STORED_R32UI,
    STORED_RG32UI,
    STORED_RGBA32UI,
    STORED_RGB10_A2UI,
    STORED_RGB32F, /* these three only in buffers */
    STORED_RGB32I,
    STORED_RGB32UI,
    STORED_BC1,
    STORED_BC1_ALPHA,
    STORED_BC2,
    STORED_BC3,
    STORED_BC1_SRGB,
    STORED_BC1_ALPHA_SRGB,
    STORED_BC2_SRGB,
    STORED_BC3_SRGB,
    STORED_BC4,
    STORED_BC4_SNORM,
    STORED_BC5,
    STORED_BC5_SNORM,
    STORED_BC6H,
    STORED_BC6H_SIGNED,
    STORED_BC7,
    STORED_BC7_SRGB,
    STORED_D16,
    STORED_D24,
    STORED_D32,
    STORED_D24_S8,
    STORED_D32_S8,
    STORED_D32F,
    STORED_D32F_S8,
    STORED_S8,
};

struct storage_format {
    VkFormat vk_format;
    enum format_class texel_class;
    struct pixel_format texel; /* of the colour or depth aspect; for blocks, what they decode to */
    uint8_t bits, alpha_bits;
    enum storage_name fallback; /* for a device that lacks it; none, if every device has it */
};

/* The first four are bits of enum gl_api. */
struct format_rules {
    uint16_t texture;      /* glTexImage and its like take it */
    uint16_t renderbuffer; /* glRenderbufferStorage takes it */
    uint16_t compressed;   /* glCompressedTexImage takes it */
    uint16_t listed;       /* GL_COMPRESSED_TEXTURE_FORMATS has it */
    uint8_t codec;         /* enum block_codec */
    bool sized;            /* glTexStorage takes it */
    bool generic;          /* it asks for any compression */
    bool only_whole;       /* no part of a level can be replaced */
};

struct internal_format {
    GLenum name;
    GLenum base_format; /* which also gives the swizzle: see base_format_channels */
    enum storage_name storage;
    struct format_rules rules;
};

extern const struct storage_format storage_formats[];

/* NULL for a name that no API has. */
const struct internal_format *internal_format_find(GLenum name);

/* A name that no API has allows nothing. */
struct format_rules format_rules(GLenum name);

bool format_is_for_textures(GLenum name, enum gl_api api);
bool format_is_for_renderbuffers(GLenum name, enum gl_api api);

/* Whether GL lets a framebuffer be complete with it. image_format says whether the device does. */
bool format_is_renderable(GLenum name, enum gl_api api);

/* Entry `index` of GL_COMPRESSED_TEXTURE_FORMATS, or GL_NONE past its end. */
GLenum format_listed_as_compressed(enum gl_api api, size_t index);
