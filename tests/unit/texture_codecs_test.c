/* The compressed formats and the mipmap filter. */
#include "tests/support/unit.h"
#include "translate/formats/blocks.h"
#include "translate/formats/mipmap.h"
#include "translate/formats/oes_palette.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { SIDE = 64, TEXELS = SIDE * SIDE };

static uint32_t texel_at(const uint8_t *texels, size_t index)
{
    const uint8_t *texel = &texels[4 * index];
    return (uint32_t)texel[0] << 24 | (uint32_t)texel[1] << 16 | (uint32_t)texel[2] << 8 | texel[3];
}

static void round_trip(GLenum format, const uint8_t *texels, uint32_t width, uint32_t height, uint8_t *result)
{
    uint8_t *blocks = test_malloc((size_t)blocks_size(format, width, height));
    blocks_encode(format, texels, width, height, blocks);
    blocks_decode(format, blocks, width, height, result);
    test_free(blocks);
}

TEST(dxt1_with_falling_ends_has_two_colours_between_them)
{
    const uint8_t block[8] = {0x00, 0xF8, 0x1F, 0x00, 0xE4}; /* red, blue; indices 0, 1, 2, 3 */
    uint8_t texels[BLOCK_TEXELS * 4];
    blocks_decode(GL_COMPRESSED_RGBA_S3TC_DXT1_EXT, block, 4, 4, texels);
    const uint32_t expected[] = {0xFF0000FF, 0x0000FFFF, 0xAA0055FF, 0x5500AAFF};
    for (size_t i = 0; i < 4; i++)
        assert_int_equal(texel_at(texels, i), expected[i]);
}

TEST(dxt1_black_is_opaque_as_rgb_and_transparent_as_rgba)
{
    const uint8_t block[8] = {0x1F, 0x00, 0x00, 0xF8, 0xE4};
    uint8_t texels[BLOCK_TEXELS * 4];
    blocks_decode(GL_COMPRESSED_RGB_S3TC_DXT1_EXT, block, 4, 4, texels);
    assert_int_equal(texel_at(texels, 2), 0x800080FF);
    assert_int_equal(texel_at(texels, 3), 0x000000FF);
    blocks_decode(GL_COMPRESSED_RGBA_S3TC_DXT1_EXT, block, 4, 4, texels);
    assert_int_equal(texel_at(texels, 3), 0x00000000);
}

TEST(dxt3_and_dxt5_have_four_colours_whatever_the_order_of_the_ends)
{
    const uint8_t block[16] = {0x10, 0x80, 0xC0, 0x0F, 0, 0, 0, 0, 0x1F, 0x00, 0x00, 0xF8, 0xE4};
    uint8_t texels[BLOCK_TEXELS * 4];
    blocks_decode(GL_COMPRESSED_RGBA_S3TC_DXT3_EXT, block, 4, 4, texels);
    assert_int_equal(texel_at(texels, 1), 0xFF000011);
    assert_int_equal(texel_at(texels, 3), 0xAA005588);
    blocks_decode(GL_COMPRESSED_RGBA_S3TC_DXT5_EXT, block, 4, 4, texels);
    assert_int_equal(texel_at(texels, 0), 0x0000FF10);
    assert_int_equal(texel_at(texels, 3), 0xAA0055FF); /* alpha index 7 of rising ends */
}

TEST(two_exact_colours_survive_encoding_at_any_size)
{
    static const GLenum formats[] = {GL_COMPRESSED_RGB_S3TC_DXT1_EXT, GL_COMPRESSED_RGBA_S3TC_DXT1_EXT,
                                     GL_COMPRESSED_RGBA_S3TC_DXT3_EXT, GL_COMPRESSED_RGBA_S3TC_DXT5_EXT};
    static const uint8_t exact[] = {0, 255};
    uint64_t seed = 1;
    for (int round = 0; round < 300; round++) {
        uint32_t width = 1 + random_below(&seed, 9);
        uint32_t height = 1 + random_below(&seed, 9);
        uint8_t colors[2][4];
        for (size_t i = 0; i < 8; i++)
            colors[i / 4][i % 4] = i % 4 == 3 ? 255 : RANDOM_ITEM(&seed, exact);
        size_t size = (size_t)width * height * 4;
        uint8_t *texels = test_malloc(size);
        uint8_t *result = test_malloc(size);
        for (size_t i = 0; i < size; i += 4)
            memcpy(&texels[i], RANDOM_ITEM(&seed, colors), 4);
        round_trip(RANDOM_ITEM(&seed, formats), texels, width, height, result);
        assert_memory_equal(result, texels, size);
        test_free(texels);
        test_free(result);
    }
}

TEST(a_flat_colour_comes_closer_than_565_alone)
{
    for (int grey = 0; grey < 256; grey++) {
        uint8_t texels[BLOCK_TEXELS * 4];
        uint8_t result[BLOCK_TEXELS * 4];
        memset(texels, grey, sizeof texels);
        round_trip(GL_COMPRESSED_RGBA_S3TC_DXT5_EXT, texels, 4, 4, result);
        for (size_t i = 0; i < sizeof texels; i++)
            assert_true(abs(result[i] - grey) <= (i % 4 == 3 ? 0 : 2));
    }
}

TEST(a_smooth_picture_keeps_a_small_error)
{
    static uint8_t texels[TEXELS * 4];
    static uint8_t result[TEXELS * 4];
    for (size_t i = 0; i < sizeof texels; i++) {
        size_t row = i / 4 / SIDE;
        double phase = (double)(i / 4 % SIDE) / 9 + (double)row / 13 + (double)(i % 4);
        texels[i] = (uint8_t)(128 + 120 * sin(phase));
    }
    round_trip(GL_COMPRESSED_RGBA_S3TC_DXT5_EXT, texels, SIDE, SIDE, result);
    double sum = 0;
    for (size_t i = 0; i < sizeof texels; i++)
        sum += pow(result[i] - texels[i], 2);
    assert_true(sqrt(sum / sizeof texels) < 4);
}

TEST(dxt1_keeps_holes_only_as_rgba)
{
    uint8_t texels[BLOCK_TEXELS * 4];
    uint8_t result[BLOCK_TEXELS * 4];
    memset(texels, 255, sizeof texels);
    texels[4 * 5 + 3] = 127;
    round_trip(GL_COMPRESSED_RGBA_S3TC_DXT1_EXT, texels, 4, 4, result);
    assert_int_equal(texel_at(result, 4), 0xFFFFFFFF);
    assert_int_equal(texel_at(result, 5), 0);
    round_trip(GL_COMPRESSED_RGB_S3TC_DXT1_EXT, texels, 4, 4, result);
    assert_int_equal(texel_at(result, 5), 0xFFFFFFFF);
}

TEST(etc1_offsets_each_half_from_its_own_colour)
{
    /* Side by side: 0x88 with table 0 and 0x44 with table 7. Texel 0 has the large negative offset. */
    const uint8_t individual[8] = {0x84, 0x84, 0x84, 0x1C, 0, 1, 0, 1};
    uint8_t texels[BLOCK_TEXELS * 4];
    blocks_decode(GL_ETC1_RGB8_OES, individual, 4, 4, texels);
    assert_int_equal(texel_at(texels, 0), 0x808080FF);
    assert_int_equal(texel_at(texels, 1), 0x8A8A8AFF);
    assert_int_equal(texel_at(texels, 2), 0x737373FF);

    /* One above the other: 16 of 31, and then 4 less, 0 more and 3 more. */
    const uint8_t differential[8] = {0x84, 0x80, 0x83, 0x03};
    blocks_decode(GL_ETC1_RGB8_OES, differential, 4, 4, texels);
    assert_int_equal(texel_at(texels, 3), 0x868686FF);
    assert_int_equal(texel_at(texels, 8), 0x65869EFF);
}

TEST(four_bit_indices_start_in_the_high_half_of_a_byte)
{
    const uint16_t palette[16] = {[1] = 0xF800, [2] = 0x07E0, [15] = 0x001F};
    const uint8_t indices[] = {0x12, 0xF0};
    uint8_t texels[3 * 4];
    assert_int_equal(oes_palette_size(GL_PALETTE4_R5_G6_B5_OES), sizeof palette);
    assert_int_equal(oes_palette_indices_size(GL_PALETTE4_R5_G6_B5_OES, 3), sizeof indices);
    oes_palette_decode(GL_PALETTE4_R5_G6_B5_OES, (const uint8_t *)palette, indices, 3, texels);
    assert_int_equal(texel_at(texels, 0), 0xFF0000FF);
    assert_int_equal(texel_at(texels, 1), 0x00FF00FF);
    assert_int_equal(texel_at(texels, 2), 0x0000FFFF);
}

TEST(halving_averages_only_along_sides_longer_than_one)
{
    float column[4] = {1, 3, 5, 9};
    mipmap_halve(column, (struct pixel_extent){1, 4, 1}, 1, false);
    assert_true(column[0] == 2 && column[1] == 7);
    float cube[8] = {0, 1, 2, 3, 4, 5, 6, 11};
    mipmap_halve(cube, (struct pixel_extent){2, 2, 2}, 1, false);
    assert_true(cube[0] == 4);
}

TEST(srgb_is_averaged_as_light_but_alpha_is_not)
{
    float texels[8] = {0, 0, 0, 0, 1, 1, 1, 1};
    mipmap_halve(texels, (struct pixel_extent){2, 1, 1}, 4, true);
    assert_true(fabsf(texels[0] - 0.7354F) < 0.001F && texels[3] == 0.5F);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(dxt1_with_falling_ends_has_two_colours_between_them),
        cmocka_unit_test(dxt1_black_is_opaque_as_rgb_and_transparent_as_rgba),
        cmocka_unit_test(dxt3_and_dxt5_have_four_colours_whatever_the_order_of_the_ends),
        cmocka_unit_test(two_exact_colours_survive_encoding_at_any_size),
        cmocka_unit_test(a_flat_colour_comes_closer_than_565_alone),
        cmocka_unit_test(a_smooth_picture_keeps_a_small_error),
        cmocka_unit_test(dxt1_keeps_holes_only_as_rgba),
        cmocka_unit_test(etc1_offsets_each_half_from_its_own_colour),
        cmocka_unit_test(four_bit_indices_start_in_the_high_half_of_a_byte),
        cmocka_unit_test(halving_averages_only_along_sides_longer_than_one),
        cmocka_unit_test(srgb_is_averaged_as_light_but_alpha_is_not),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
