/* RGTC, ETC2 and EAC, on blocks whose texels were worked out from their definitions. */
#include "tests/support/unit.h"
#include "translate/formats/blocks.h"

#include <stdlib.h>

static uint32_t etc2_texel(GLenum format, const uint8_t *block, size_t x, size_t y)
{
    uint8_t texels[BLOCK_SIDE][BLOCK_SIDE][4];
    blocks_decode(format, block, BLOCK_SIDE, BLOCK_SIDE, texels[0][0]);
    const uint8_t *texel = texels[y][x];
    return (uint32_t)texel[0] << 24 | (uint32_t)texel[1] << 16 | (uint32_t)texel[2] << 8 | texel[3];
}

TEST(signed_rgtc_runs_from_minus_127_to_127)
{
    /* The first four indices are 0, 1, 6 and 7, in the mode that has both limits. */
    const uint8_t block[8] = {0x80, 10, 0x88, 0x0F};
    int8_t texels[BLOCK_TEXELS];
    blocks_decode(GL_COMPRESSED_SIGNED_RED_RGTC1, block, 4, 4, (uint8_t *)texels);
    assert_memory_equal(texels, ((int8_t[]){-127, 10, -127, 127}), 4);
}

TEST(rgtc_stays_within_half_its_widest_step_of_any_texels)
{
    uint64_t seed = 1;
    for (int round = 0; round < 200; round++) {
        bool is_signed = round % 2;
        GLenum format = is_signed ? GL_COMPRESSED_SIGNED_RG_RGTC2 : GL_COMPRESSED_RG_RGTC2;
        int span = 1 + (int)random_below(&seed, 254);
        int lowest = (int)random_below(&seed, 255 - span) - (is_signed ? 127 : 0);
        uint8_t plain[3 * 3 * 2];
        uint8_t block[16];
        uint8_t decoded[sizeof plain];
        for (size_t i = 0; i < sizeof plain; i++)
            plain[i] = (uint8_t)(lowest + (int)random_below(&seed, span + 1));
        blocks_encode(format, plain, 3, 3, block);
        blocks_decode(format, block, 3, 3, decoded);
        for (size_t i = 0; i < sizeof plain; i++)
            assert_true(abs((int8_t)(decoded[i] - plain[i])) <= span / 10 + 1);
    }
}

/* The first column has the indices 0 to 3. */
TEST(an_overflow_of_red_gives_one_colour_and_a_row_of_three)
{
    const uint8_t block[8] = {0xFB, 0x00, 0x48, 0x86, 0, 0x0C, 0, 0x0A};
    const uint32_t expected[4] = {0xFF0000FF, 0x4F9393FF, 0x448888FF, 0x397D7DFF};
    for (size_t y = 0; y < 4; y++)
        assert_int_equal(etc2_texel(GL_COMPRESSED_RGB8_ETC2, block, 0, y), expected[y]);
}

TEST(an_overflow_of_green_gives_two_pairs_and_punch_through_clears_the_third)
{
    const uint8_t block[8] = {0x40, 0x04, 0x22, 0x20, 0, 0x0C, 0, 0x0A};
    const uint32_t expected[4] = {0x8E0606FF, 0x820000FF, 0, 0x3E3E3EFF};
    for (size_t y = 0; y < 4; y++)
        assert_int_equal(etc2_texel(GL_COMPRESSED_RGB8_PUNCHTHROUGH_ALPHA1_ETC2, block, 0, y), expected[y]);
}

TEST(an_overflow_of_blue_gives_a_gradient)
{
    /* From black, to red across and to blue down. */
    const uint8_t block[8] = {0, 0, 0x04, 0x7F, 0, 0, 0, 0x3F};
    assert_int_equal(etc2_texel(GL_COMPRESSED_RGB8_ETC2, block, 2, 0), 0x800000FF);
    assert_int_equal(etc2_texel(GL_COMPRESSED_RGB8_ETC2, block, 1, 3), 0x4000BFFF);
}

TEST(eac_scales_its_offsets_and_widens_11_bits_to_16)
{
    /* Texel 0 has the offset 14, and the rest -3. */
    const uint8_t block[16] = {100, 0x20, 0xE0};
    assert_int_equal(etc2_texel(GL_COMPRESSED_RGBA8_ETC2_EAC, block, 0, 0) & 0xFF, 128);
    assert_int_equal(etc2_texel(GL_COMPRESSED_RGBA8_ETC2_EAC, block, 1, 0) & 0xFF, 94);
    uint16_t red[BLOCK_TEXELS];
    blocks_decode(GL_COMPRESSED_R11_EAC, block, 4, 4, (uint8_t *)red);
    assert_int_equal(red[0], 1028 << 5 | 1028 >> 6);
    int16_t signed_red[BLOCK_TEXELS];
    blocks_decode(GL_COMPRESSED_SIGNED_R11_EAC, (uint8_t[8]){0x80, 0x20}, 4, 4, (uint8_t *)signed_red);
    assert_int_equal(signed_red[0], -32767);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(signed_rgtc_runs_from_minus_127_to_127),
        cmocka_unit_test(rgtc_stays_within_half_its_widest_step_of_any_texels),
        cmocka_unit_test(an_overflow_of_red_gives_one_colour_and_a_row_of_three),
        cmocka_unit_test(an_overflow_of_green_gives_two_pairs_and_punch_through_clears_the_third),
        cmocka_unit_test(an_overflow_of_blue_gives_a_gradient),
        cmocka_unit_test(eac_scales_its_offsets_and_widens_11_bits_to_16),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
