/* Giving, changing, copying and reading the levels of textures. */
#include "tests/support/textures.h"

static const uint32_t level_colors[] = {RED, GREEN, BLUE, WHITE};

/* Minifies a texture of 8 by 8 so far that this level shows. */
static void draw_level(int level)
{
    draw_coordinates(0, (float)(SIZE / 8 << level));
}

static void assert_levels_show(void)
{
    for (int level = 0; level < 4; level++) {
        draw_level(level);
        assert_color(9, 9, level_colors[level]);
    }
}

TEST(levels_may_come_in_any_order_after_others_that_do_not_fit)
{
    static const GLenum formats[] = {GL_RGBA8, GL_LUMINANCE, GL_RGBA16F};
    uint64_t seed = 1;
    for (int round = 0; round < 12; round++) {
        GLuint texture = use_new_texture(GL_TEXTURE_2D, GL_NEAREST_MIPMAP_NEAREST);
        for (unsigned missing = 0xF; missing;) {
            int level = (int)random_below(&seed, 4);
            if (random_below(&seed, 4) == 0) {
                fill_level(GL_TEXTURE_2D, level, RANDOM_ITEM(&seed, formats), 1 << random_below(&seed, 5), 0);
                missing |= 1U << level;
            } else {
                fill_level(GL_TEXTURE_2D, level, GL_RGBA8, 8 >> level, level_colors[level]);
                missing &= ~(1U << level);
            }
        }
        assert_levels_show();
        glDeleteTextures(1, &texture);
    }
}

TEST(an_incomplete_texture_turns_its_unit_off)
{
    use_new_texture(GL_TEXTURE_2D, GL_NEAREST_MIPMAP_NEAREST);
    glColor3f(0, 0, 1);
    fill_level(GL_TEXTURE_2D, 0, GL_RGBA, 2, RED);
    draw_coordinates(0, 1);
    assert_color(9, 9, BLUE);
    fill_level(GL_TEXTURE_2D, 1, GL_RGB, 1, GREEN);
    draw_coordinates(0, 1);
    assert_color(9, 9, BLUE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, 1);
    draw_coordinates(0, 1);
    assert_color(9, 9, GREEN);
}

TEST(each_draw_sees_the_texels_of_its_time)
{
    use_new_texture(GL_TEXTURE_2D, GL_NEAREST);
    fill_level(GL_TEXTURE_2D, 0, GL_RGBA, 2, RED);
    draw_rectangle(0, 0, 8, 8, 0);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, &(GLuint){GREEN});
    draw_rectangle(8, 0, 8, 8, 0);
    fill_level(GL_TEXTURE_2D, 0, GL_RGBA, 2, BLUE);
    draw_rectangle(16, 0, 8, 8, 0);
    fill_level(GL_TEXTURE_2D, 0, GL_RGBA, 4, WHITE);
    draw_rectangle(24, 0, 8, 8, 0);
    for (int i = 0; i < 4; i++)
        assert_color(8 * i + 1, 1, level_colors[i]);
    assert_color(14, 6, RED);
}

TEST(a_deleted_texture_still_serves_the_draws_before)
{
    GLuint texture = use_new_texture(GL_TEXTURE_2D, GL_NEAREST);
    fill_level(GL_TEXTURE_2D, 0, GL_RGBA, 2, RED);
    draw_coordinates(0, 1);
    glDeleteTextures(1, &texture);
    assert_int_equal(get_integer(GL_TEXTURE_BINDING_2D), 0);
    assert_false(glIsTexture(texture));
    assert_color(9, 9, RED);
}

TEST(a_border_counts_in_sizes_and_offsets_but_is_not_drawn)
{
    use_new_texture(GL_TEXTURE_2D, GL_NEAREST);
    const GLuint texels[9] = {BLUE, BLUE, BLUE, BLUE, RED, BLUE, BLUE, BLUE, BLUE};
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 3, 3, 1, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, texels);
    assert_int_equal(get_level_integer(GL_TEXTURE_2D, 0, GL_TEXTURE_WIDTH), 3);
    assert_int_equal(get_level_integer(GL_TEXTURE_2D, 0, GL_TEXTURE_BORDER), 1);
    draw_coordinates(0, 1);
    assert_color(0, 0, RED);

    const GLuint corner[4] = {BLUE, BLUE, BLUE, GREEN};
    glTexSubImage2D(GL_TEXTURE_2D, 0, -1, -1, 2, 2, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, corner);
    GLuint read[10] = {0};
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, read);
    assert_true(read[4] == GREEN && read[8] != 0 && read[9] == 0);
}

TEST(read_back_puts_luminance_and_intensity_in_red)
{
    static const GLuint cases[][2] = {
        {GL_LUMINANCE, 0x200000FF},    {GL_LUMINANCE_ALPHA, 0x20000080}, {GL_INTENSITY16, 0x200000FF},
        {GL_ALPHA, 0x00000080},        {GL_RGB10, 0x204060FF},           {GL_RG16F, 0x204000FF},
        {GL_SRGB8_ALPHA8, 0x20406080},
    };
    use_new_texture(GL_TEXTURE_2D, GL_NEAREST);
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        fill_level(GL_TEXTURE_2D, 0, cases[i][0], 1, 0x20406080);
        GLuint texel = 0;
        glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, &texel);
        assert_int_equal(texel, cases[i][1]);
    }
}

TEST(depth_and_stencil_come_back_together)
{
    use_new_texture(GL_TEXTURE_2D, GL_NEAREST);
    const GLuint given[3] = {0x00000012, 0xFFFFFF34, 0x12345656};
    GLuint read[3] = {0};
    glTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH24_STENCIL8, 3, 1, 0, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, given);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, read);
    assert_memory_equal(read, given, sizeof given);
}

TEST(mipmaps_are_made_for_formats_that_the_device_can_and_cannot_scale)
{
    static const GLenum formats[] = {GL_RGBA8, GL_RGBA32F, GL_COMPRESSED_RGB_S3TC_DXT1_EXT};
    const GLuint texels[4] = {RED, BLUE, BLUE, RED};
    for (size_t i = 0; i < 2 * sizeof formats / sizeof *formats; i++) {
        use_new_texture(GL_TEXTURE_2D, GL_NEAREST_MIPMAP_NEAREST);
        bool automatic = i % 2;
        glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, automatic);
        glTexImage2D(GL_TEXTURE_2D, 0, (GLint)formats[i / 2], 2, 2, 0, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, texels);
        if (!automatic)
            glGenerateMipmap(GL_TEXTURE_2D);
        draw_coordinates(0, SIZE);
        assert_color_near(9, 9, 0x800080FF, 3);
    }
}

TEST(a_copy_takes_luminance_from_red_and_obeys_pixel_transfer)
{
    use_new_texture(GL_TEXTURE_2D, GL_NEAREST);
    glClearColor(0.5F, 1, 0, 0);
    glClear(GL_COLOR_BUFFER_BIT);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_LUMINANCE, 0, 0, 4, 4, 0);
    draw_coordinates(0, 1);
    assert_color(9, 9, 0x808080FF);

    glPixelTransferf(GL_RED_SCALE, 0.5F);
    glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, -2, -2, 4, 4);
    glPixelTransferf(GL_RED_SCALE, 1);
    draw_coordinates(0, 1);
    assert_color(SIZE - 1, SIZE - 1, 0x404040FF);
}

TEST(a_level_that_is_too_large_is_refused_and_the_old_one_stays)
{
    use_new_texture(GL_TEXTURE_2D, GL_NEAREST);
    fill_level(GL_TEXTURE_2D, 0, GL_RGBA, 2, RED);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, INT32_MAX, INT32_MAX, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    assert_gl_error(GL_INVALID_VALUE);
    glTexSubImage2D(GL_TEXTURE_2D, 0, INT32_MAX, 0, INT32_MAX, 1, GL_RGBA, GL_UNSIGNED_BYTE, level_colors);
    assert_gl_error(GL_INVALID_VALUE);
    glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, INT32_MAX, INT32_MIN, 2, 2);
    draw_coordinates(0, 1);
    assert_color(9, 9, RED);

    GLint limit = get_integer(GL_MAX_TEXTURE_SIZE);
    glTexImage2D(GL_PROXY_TEXTURE_2D, 0, GL_RGBA, limit, limit, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    assert_int_equal(get_level_integer(GL_PROXY_TEXTURE_2D, 0, GL_TEXTURE_WIDTH), limit);
    glTexImage2D(GL_PROXY_TEXTURE_2D, 0, GL_RGBA, limit + 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    assert_int_equal(get_level_integer(GL_PROXY_TEXTURE_2D, 0, GL_TEXTURE_WIDTH), 0);
}

TEST(immutable_levels_change_only_their_texels)
{
    use_new_texture(GL_TEXTURE_2D, GL_NEAREST_MIPMAP_NEAREST);
    glTexStorage2D(GL_TEXTURE_2D, 5, GL_RGBA8, 8, 8);
    assert_gl_error(GL_INVALID_OPERATION);
    glTexStorage2D(GL_TEXTURE_2D, 1, GL_RGBA8, 2, 2);
    fill_level(GL_TEXTURE_2D, 0, GL_RGBA8, 2, RED);
    assert_gl_error(GL_INVALID_OPERATION);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 2, 2, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, level_colors);
    draw_coordinates(0, 1);
    assert_color(SIZE - 1, 0, GREEN);
}

TEST(es_takes_only_pixels_in_the_format_of_the_texture)
{
    use_new_texture(GL_TEXTURE_2D, GL_NEAREST);
    fill_level(GL_TEXTURE_2D, 0, GL_RGB, 1, RED);
    assert_gl_error(GL_INVALID_OPERATION);
    fill_level(GL_TEXTURE_2D, 0, GL_RGBA8, 1, RED);
    assert_gl_error(GL_INVALID_VALUE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP);
    assert_gl_error(GL_INVALID_ENUM);
    glBindTexture(GL_TEXTURE_1D, 0);
    assert_gl_error(GL_INVALID_ENUM);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_BGRA, 1, 1, 0, GL_BGRA, GL_UNSIGNED_BYTE, (const GLubyte[]){255, 0, 0, 255});
    draw_coordinates(0, 1);
    assert_color(9, 9, BLUE);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        GL_TEST(levels_may_come_in_any_order_after_others_that_do_not_fit),
        GL_TEST(an_incomplete_texture_turns_its_unit_off),
        GL_TEST(each_draw_sees_the_texels_of_its_time),
        GL_TEST(a_deleted_texture_still_serves_the_draws_before),
        GL_TEST(a_border_counts_in_sizes_and_offsets_but_is_not_drawn),
        GL_TEST(read_back_puts_luminance_and_intensity_in_red),
        GL_TEST(depth_and_stencil_come_back_together),
        GL_TEST(mipmaps_are_made_for_formats_that_the_device_can_and_cannot_scale),
        GL_TEST(a_copy_takes_luminance_from_red_and_obeys_pixel_transfer),
        GL_TEST(a_level_that_is_too_large_is_refused_and_the_old_one_stays),
        GL_TEST(immutable_levels_change_only_their_texels),
        GL_TEST_WITH(es_takes_only_pixels_in_the_format_of_the_texture, .es_version = 1),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
