/* The decoders and encoders of compressed and paletted textures, at sizes that overhang a block. */
#include "tests/fuzz/target.h"
#include "translate/formats/blocks.h"
#include "translate/formats/oes_palette.h"

static void run_blocks(struct input input, uint32_t width, uint32_t height)
{
    static const GLenum formats[] = {GL_COMPRESSED_RGB_S3TC_DXT1_EXT,
                                     GL_COMPRESSED_RGBA_S3TC_DXT1_EXT,
                                     GL_COMPRESSED_RGBA_S3TC_DXT3_EXT,
                                     GL_COMPRESSED_RGBA_S3TC_DXT5_EXT,
                                     GL_ETC1_RGB8_OES,
                                     GL_COMPRESSED_RGBA_FXT1_3DFX,
                                     GL_COMPRESSED_SIGNED_LUMINANCE_ALPHA_LATC2_EXT,
                                     GL_COMPRESSED_RGBA_BPTC_UNORM,
                                     GL_COMPRESSED_RGB_BPTC_SIGNED_FLOAT,
                                     GL_COMPRESSED_RGB_BPTC_UNSIGNED_FLOAT,
                                     GL_COMPRESSED_RGBA_ASTC_4x4_KHR,
                                     GL_COMPRESSED_SRGB8_ALPHA8_ASTC_12x12_KHR};
    GLenum format = TAKE_ITEM(&input, formats);
    uint8_t *blocks = exact_copy(input, blocks_size(format, width, height));
    uint8_t *texels = exact_copy(input, (size_t)pixel_format_size(blocks_texel(format)) * width * height);
    if (blocks_can_encode(format) && take(&input, 2))
        blocks_encode(format, texels, width, height, blocks);
    blocks_decode(format, blocks, width, height, texels);
    if (format == GL_COMPRESSED_RGB_S3TC_DXT1_EXT || format == GL_ETC1_RGB8_OES)
        for (size_t i = 0; i < (size_t)width * height; i++)
            REQUIRE(texels[4 * i + 3] == UINT8_MAX);
    free(blocks);
    free(texels);
}

static void run_palette(struct input input, size_t count, uint8_t *texels)
{
    GLenum format = GL_PALETTE4_RGB8_OES + take(&input, GL_PALETTE8_RGB5_A1_OES - GL_PALETTE4_RGB8_OES + 1);
    uint8_t *palette = exact_copy(input, oes_palette_size(format));
    uint8_t *indices = exact_copy(input, oes_palette_indices_size(format, count));
    oes_palette_decode(format, palette, indices, count, texels);
    free(palette);
    free(indices);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct input input = {data, size};
    uint32_t width = 1 + take(&input, 11);
    uint32_t height = 1 + take(&input, 11);
    uint8_t *texels = exact_copy(input, (size_t)4 * width * height);
    if (take(&input, 4))
        run_blocks(input, width, height);
    else
        run_palette(input, (size_t)width * height, texels);
    free(texels);
    return 0;
}
