/* Compressed and paletted textures. */
#include "tests/support/textures.h"

#include <string.h>

#define GL_ETC1_RGB8_OES 0x8D64

static const GLuint palette[4] = {RED, GREEN, BLUE, WHITE};

TEST(dxt1_black_is_opaque_as_rgb_and_transparent_as_rgba)
{
    static const GLubyte black[8] = {0, 0, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF};
    use_new_texture(GL_TEXTURE_2D, GL_NEAREST);
    /* GL_REPLACE would hide the alpha of an RGB texture. */
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_COMBINE);
    glCompressedTexImage2D(GL_TEXTURE_2D, 0, GL_COMPRESSED_RGB_S3TC_DXT1_EXT, 4, 4, 0, sizeof black, black);
    draw_coordinates(0, 1);
    assert_color(9, 9, 0x000000FF);
    glCompressedTexImage2D(GL_TEXTURE_2D, 0, GL_COMPRESSED_RGBA_S3TC_DXT1_EXT, 4, 4, 0, sizeof black, black);
    draw_coordinates(0, 1);
    assert_color(9, 9, 0x00000000);
}

TEST(blocks_come_back_as_they_were_given)
{
    uint64_t seed = 1;
    GLubyte blocks[6][16];
    GLubyte read[6][16];
    for (size_t i = 0; i < sizeof blocks; i++)
        blocks[i / 16][i % 16] = (GLubyte)random_below(&seed, 256);
    use_new_texture(GL_TEXTURE_2D, GL_NEAREST);
    glCompressedTexImage2D(GL_TEXTURE_2D, 0, GL_COMPRESSED_RGBA_S3TC_DXT5_EXT, 10, 7, 0, sizeof blocks, blocks);
    glCompressedTexSubImage2D(GL_TEXTURE_2D, 0, 8, 4, 2, 3, GL_COMPRESSED_RGBA_S3TC_DXT5_EXT, 16, blocks[0]);
    memcpy(blocks[5], blocks[0], sizeof blocks[0]);
    assert_int_equal(get_level_integer(GL_TEXTURE_2D, 0, GL_TEXTURE_COMPRESSED_IMAGE_SIZE), sizeof read);
    glGetCompressedTexImage(GL_TEXTURE_2D, 0, read);
    assert_memory_equal(read, blocks, sizeof blocks);
}

TEST(what_the_driver_compressed_can_be_saved_and_given_again)
{
    GLubyte block[16];
    use_new_texture(GL_TEXTURE_2D, GL_NEAREST);
    fill_level(GL_TEXTURE_2D, 0, GL_COMPRESSED_RGBA_S3TC_DXT3_EXT, 4, 0x3090C088);
    glGetCompressedTexImage(GL_TEXTURE_2D, 0, block);
    use_new_texture(GL_TEXTURE_2D, GL_NEAREST);
    glCompressedTexImage2D(GL_TEXTURE_2D, 0, GL_COMPRESSED_RGBA_S3TC_DXT3_EXT, 4, 4, 0, sizeof block - 1, block);
    assert_gl_error(GL_INVALID_VALUE);
    glCompressedTexImage2D(GL_TEXTURE_2D, 0, GL_COMPRESSED_RGBA_S3TC_DXT3_EXT, 4, 4, 0, sizeof block, block);
    draw_coordinates(0, 1);
    assert_color_near(9, 9, 0x3090C088, 2);
}

static void use_indices(GLenum filter)
{
    use_new_texture(GL_TEXTURE_2D, filter);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_COLOR_INDEX8_EXT, 2, 1, 0, GL_COLOR_INDEX, GL_UNSIGNED_BYTE,
                 (const GLubyte[]){0, 6});
}

static void give_palette(GLenum target, GLenum internal_format, const GLuint colors[4])
{
    glColorTableEXT(target, internal_format, 4, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, colors);
}

TEST(indices_wrap_to_the_palette_and_colours_are_filtered)
{
    use_indices(GL_LINEAR);
    give_palette(GL_TEXTURE_2D, GL_RGBA, palette);
    draw_texel(0.75F, 0, 0);
    assert_color(9, 9, BLUE);
    draw_texel(0.5F, 0, 0);
    assert_color(9, 9, 0x800080FF);
}

TEST(a_change_of_palette_or_indices_shows_only_in_later_draws)
{
    use_indices(GL_NEAREST);
    give_palette(GL_TEXTURE_2D, GL_RGBA, palette);
    draw_rectangle(0, 0, 8, 8, 0);
    glColorSubTableEXT(GL_TEXTURE_2D, 0, 1, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, &palette[1]);
    draw_rectangle(8, 0, 8, 8, 0);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_COLOR_INDEX, GL_UNSIGNED_BYTE, &(GLubyte){3});
    draw_rectangle(16, 0, 8, 8, 0);
    assert_color(1, 1, RED);
    assert_color(9, 1, GREEN);
    assert_color(17, 1, WHITE);
    assert_color(23, 1, BLUE);
}

TEST(the_shared_palette_counts_while_it_is_enabled_and_sets_the_base_format)
{
    use_indices(GL_NEAREST);
    give_palette(GL_TEXTURE_2D, GL_RGBA, palette);
    give_palette(GL_SHARED_TEXTURE_PALETTE_EXT, GL_ALPHA, (const GLuint[4]){0xFFFFFF40});
    glColor3f(0, 1, 0);
    glEnable(GL_SHARED_TEXTURE_PALETTE_EXT);
    draw_coordinates(0, 1);
    assert_color(1, 1, 0x00FF0040);
    glDisable(GL_SHARED_TEXTURE_PALETTE_EXT);
    draw_coordinates(0, 1);
    assert_color(1, 1, RED);
}

TEST(a_paletted_texture_reads_back_as_indices_or_colours)
{
    use_indices(GL_NEAREST);
    give_palette(GL_TEXTURE_2D, GL_RGB8, palette);
    GLubyte indices[2] = {0};
    GLuint colors[4] = {0};
    glGetTexImage(GL_TEXTURE_2D, 0, GL_COLOR_INDEX, GL_UNSIGNED_BYTE, indices);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, colors);
    assert_true(indices[1] == 6 && colors[1] == BLUE);
    glGetColorTableEXT(GL_TEXTURE_2D, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, colors);
    assert_memory_equal(colors, palette, sizeof palette);
    GLint width = 0;
    glGetColorTableParameterivEXT(GL_TEXTURE_2D, GL_COLOR_TABLE_WIDTH, &width);
    assert_int_equal(width, 4);
    assert_int_equal(get_level_integer(GL_TEXTURE_2D, 0, GL_TEXTURE_INDEX_SIZE_EXT), 8);
}

TEST(bad_palettes_and_colours_for_indices_are_refused)
{
    use_indices(GL_NEAREST);
    glColorTableEXT(GL_TEXTURE_2D, GL_RGBA, 3, GL_RGBA, GL_UNSIGNED_BYTE, palette);
    assert_gl_error(GL_INVALID_VALUE);
    give_palette(GL_TEXTURE_2D, GL_DEPTH_COMPONENT, palette);
    assert_gl_error(GL_INVALID_ENUM);
    give_palette(GL_TEXTURE_2D, GL_RGBA, palette);
    glColorSubTableEXT(GL_TEXTURE_2D, 3, 2, GL_RGBA, GL_UNSIGNED_BYTE, palette);
    assert_gl_error(GL_INVALID_VALUE);
    fill_level(GL_TEXTURE_2D, 0, GL_COLOR_INDEX8_EXT, 1, RED);
    assert_gl_error(GL_INVALID_OPERATION);
}

TEST(es_palette_gives_all_levels_in_one_call)
{
    const GLubyte data[16 * 3 + 3] = {[3] = 255, [7] = 255, [48] = 0x11, [49] = 0x11, [50] = 0x20};
    use_new_texture(GL_TEXTURE_2D, GL_NEAREST_MIPMAP_NEAREST);
    glCompressedTexImage2D(GL_TEXTURE_2D, -1, GL_PALETTE4_RGB8_OES, 2, 2, 0, sizeof data, data);
    draw_coordinates(0, 1);
    assert_color(9, 9, RED);
    draw_coordinates(0, SIZE);
    assert_color(9, 9, GREEN);
    glCompressedTexImage2D(GL_TEXTURE_2D, INT32_MIN, GL_PALETTE4_RGB8_OES, 2, 2, 0, sizeof data, data);
    assert_gl_error(GL_INVALID_VALUE);
}

TEST(es_samples_etc1)
{
    const GLubyte block[8] = {0xF0, 0x0F};
    use_new_texture(GL_TEXTURE_2D, GL_NEAREST);
    glCompressedTexImage2D(GL_TEXTURE_2D, 0, GL_ETC1_RGB8_OES, 4, 4, 0, sizeof block, block);
    draw_coordinates(0, 1);
    assert_color(1, 1, 0xFF0202FF);
    assert_color(SIZE - 1, 1, 0x02FF02FF);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        GL_TEST(dxt1_black_is_opaque_as_rgb_and_transparent_as_rgba),
        GL_TEST(blocks_come_back_as_they_were_given),
        GL_TEST(what_the_driver_compressed_can_be_saved_and_given_again),
        GL_TEST(indices_wrap_to_the_palette_and_colours_are_filtered),
        GL_TEST(a_change_of_palette_or_indices_shows_only_in_later_draws),
        GL_TEST(the_shared_palette_counts_while_it_is_enabled_and_sets_the_base_format),
        GL_TEST(a_paletted_texture_reads_back_as_indices_or_colours),
        GL_TEST(bad_palettes_and_colours_for_indices_are_refused),
        GL_TEST_WITH(es_palette_gives_all_levels_in_one_call, .es_version = 1),
        GL_TEST_WITH(es_samples_etc1, .es_version = 1),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
