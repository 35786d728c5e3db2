/* Wrapping, filtering, comparison and swizzles. On the bare device, these take the fallbacks in the shader. */
#include "tests/support/textures.h"

static void set_wrap(GLenum target, GLint wrap)
{
    glTexParameteri(target, GL_TEXTURE_WRAP_S, wrap);
    glTexParameteri(target, GL_TEXTURE_WRAP_T, wrap);
    glTexParameteri(target, GL_TEXTURE_WRAP_R, wrap);
}

static void set_border(GLenum target, float red, float green, float blue)
{
    glTexParameterfv(target, GL_TEXTURE_BORDER_COLOR, (const GLfloat[]){red, green, blue, 1});
}

TEST(clamp_is_half_border_past_an_edge_and_only_when_linear)
{
    use_new_texture(GL_TEXTURE_2D, GL_LINEAR);
    fill_level(GL_TEXTURE_2D, 0, GL_RGBA, 2, RED);
    set_wrap(GL_TEXTURE_2D, GL_CLAMP);
    draw_texel(7, 0.5F, 0);
    assert_color_near(9, 9, 0x80000080, 2);
    set_border(GL_TEXTURE_2D, 0, 0, 1);
    draw_texel(-7, 7, 0);
    assert_color_near(9, 9, 0x4000BFFF, 2);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    draw_texel(-7, 7, 0);
    assert_color(9, 9, RED);
}

static void use_two_levels(GLenum filter)
{
    use_new_texture(GL_TEXTURE_2D, filter);
    fill_level(GL_TEXTURE_2D, 0, GL_RGBA, 2, RED);
    fill_level(GL_TEXTURE_2D, 1, GL_RGBA, 1, GREEN);
}

TEST(clamped_coordinates_keep_their_level_of_detail)
{
    use_two_levels(GL_LINEAR_MIPMAP_NEAREST);
    set_wrap(GL_TEXTURE_2D, GL_CLAMP);
    draw_coordinates(0, 2 * SIZE);
    assert_color_near(9, 9, 0x00400040, 2);
}

TEST(a_custom_border_goes_with_blended_levels_and_their_bias)
{
    use_two_levels(GL_NEAREST_MIPMAP_LINEAR);
    set_wrap(GL_TEXTURE_2D, GL_CLAMP_TO_BORDER);
    set_border(GL_TEXTURE_2D, 0, 0, 1);
    glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_LOD_BIAS, 0.25F);
    glTexEnvf(GL_TEXTURE_FILTER_CONTROL, GL_TEXTURE_LOD_BIAS, 0.25F);
    draw_coordinates(0, SIZE / 2.0F);
    assert_color_near(0, 0, 0x808000FF, 4);
    assert_color(9, 9, BLUE);
}

/* A quarter of a texel inside level 0, which is an eighth inside level 1. */
TEST(the_border_takes_its_own_share_of_each_level)
{
    use_two_levels(GL_LINEAR_MIPMAP_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_BORDER);
    set_border(GL_TEXTURE_2D, 0, 0, 1);
    glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_LOD_BIAS, 0.5F);
    glMatrixMode(GL_TEXTURE);
    glTranslatef(-0.125F, 0, 0);
    draw_coordinates(0, SIZE / 2.0F);
    assert_color_near(0, 0, 0x605050FF, 4);
}

TEST(only_the_axes_of_the_target_have_a_border)
{
    use_new_texture(GL_TEXTURE_1D, GL_LINEAR);
    glTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA, 1, 0, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, &(GLuint){RED});
    set_wrap(GL_TEXTURE_1D, GL_CLAMP_TO_BORDER);
    set_border(GL_TEXTURE_1D, 0, 0, 1);
    draw_texel(0.5F, 9, 9);
    assert_color(9, 9, RED);

    use_new_texture(GL_TEXTURE_3D, GL_LINEAR);
    glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA, 1, 1, 1, 0, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, &(GLuint){RED});
    set_wrap(GL_TEXTURE_3D, GL_CLAMP_TO_BORDER);
    set_border(GL_TEXTURE_3D, 0, 0, 1);
    draw_texel(0.5F, 0.5F, 1);
    assert_color_near(9, 9, 0x800080FF, 2);
}

TEST(full_floats_are_filtered_on_any_device)
{
    use_new_texture(GL_TEXTURE_2D, GL_LINEAR);
    const GLfloat texels[] = {-1, 3, 0, 0};
    glTexImage2D(GL_TEXTURE_2D, 0, GL_LUMINANCE32F_ARB, 2, 2, 0, GL_LUMINANCE, GL_FLOAT, texels);
    draw_texel(0.5F, 0.5F, 0);
    assert_color(9, 9, 0x808080FF);
    draw_texel(0, 0.5F, 0); /* repeats */
    assert_color(9, 9, 0x808080FF);
}

TEST(a_rectangle_counts_texels_and_a_cube_has_six_faces)
{
    const GLuint texels[3] = {RED, GREEN, BLUE};
    use_new_texture(GL_TEXTURE_RECTANGLE, GL_NEAREST);
    glTexImage2D(GL_TEXTURE_RECTANGLE, 0, GL_RGBA, 3, 1, 0, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, texels);
    draw_texel(1.5F, 0, 0);
    assert_color(9, 9, GREEN);

    use_new_texture(GL_TEXTURE_CUBE_MAP, GL_NEAREST);
    for (GLenum face = 0; face < 6; face++)
        fill_level(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, GL_RGBA, 1, face == 5 ? BLUE : RED);
    draw_texel(0, 0, -1);
    assert_color(9, 9, BLUE);
}

static void use_half_depth(void)
{
    use_new_texture(GL_TEXTURE_2D, GL_NEAREST);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT, 1, 1, 0, GL_DEPTH_COMPONENT, GL_FLOAT, &(GLfloat){0.5F});
}

TEST(the_depth_mode_places_depths_and_comparisons)
{
    use_half_depth();
    glColor3f(1, 0, 0);
    draw_texel(0, 0, 0);
    assert_color(9, 9, 0x808080FF);
    glTexParameteri(GL_TEXTURE_2D, GL_DEPTH_TEXTURE_MODE, GL_INTENSITY);
    draw_texel(0, 0, 0);
    assert_color(9, 9, 0x80808080);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_R_TO_TEXTURE);
    draw_texel(0, 0, 0.4F);
    assert_color(9, 9, WHITE);
    glTexParameteri(GL_TEXTURE_2D, GL_DEPTH_TEXTURE_MODE, GL_ALPHA);
    draw_texel(0, 0, 0.6F);
    assert_color(9, 9, 0xFF000000);
}

TEST(a_comparison_past_the_edge_uses_the_depth_of_the_border)
{
    use_half_depth();
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_R_TO_TEXTURE);
    set_wrap(GL_TEXTURE_2D, GL_CLAMP_TO_BORDER);
    set_border(GL_TEXTURE_2D, 0.75F, 0, 0);
    draw_texel(2, 0, 0.7F);
    assert_color(9, 9, WHITE);
    draw_texel(2, 0, 0.8F);
    assert_color(9, 9, 0x000000FF);
}

TEST(a_swizzle_applies_to_texels_and_to_the_border)
{
    use_new_texture(GL_TEXTURE_2D, GL_NEAREST);
    fill_level(GL_TEXTURE_2D, 0, GL_RGBA, 1, 0x20406080);
    glTexParameteriv(GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_RGBA, (const GLint[]){GL_ALPHA, GL_ZERO, GL_RED, GL_ONE});
    draw_texel(0, 0, 0);
    assert_color(9, 9, 0x800020FF);
    set_wrap(GL_TEXTURE_2D, GL_CLAMP_TO_BORDER);
    draw_texel(2, 0, 0);
    assert_color(9, 9, 0x000000FF);
}

TEST(one_texture_can_have_two_samplers_in_a_draw)
{
    GLuint samplers[2];
    glGenSamplers(2, samplers);
    use_two_levels(GL_NEAREST_MIPMAP_NEAREST);
    GLuint texture = (GLuint)get_integer(GL_TEXTURE_BINDING_2D);
    glActiveTexture(GL_TEXTURE1);
    glBindTexture(GL_TEXTURE_2D, texture);
    glEnable(GL_TEXTURE_2D);
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_ADD);
    glBindSampler(0, samplers[0]);
    glBindSampler(1, samplers[1]);
    glSamplerParameterf(samplers[1], GL_TEXTURE_MIN_LOD, 1);
    draw_texel(0, 0, 0);
    assert_color(9, 9, 0xFFFF00FF);
    glDeleteSamplers(1, &samplers[1]);
    draw_texel(0, 0, 0);
    assert_color(9, 9, RED);
}

TEST(popping_restores_bindings_and_parameters_on_every_unit)
{
    use_two_levels(GL_NEAREST_MIPMAP_NEAREST);
    glPushAttrib(GL_TEXTURE_BIT);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, 1);
    draw_texel(0, 0, 0);
    assert_color(9, 9, GREEN);
    glBindTexture(GL_TEXTURE_2D, 0);
    glActiveTexture(GL_TEXTURE5);
    glBindTexture(GL_TEXTURE_2D, 77);
    glPopAttrib();
    draw_texel(0, 0, 0);
    assert_color(9, 9, RED);
    assert_int_equal(get_integer(GL_ACTIVE_TEXTURE), GL_TEXTURE0);
    glActiveTexture(GL_TEXTURE5);
    assert_int_equal(get_integer(GL_TEXTURE_BINDING_2D), 0);
}

TEST(setting_what_is_set_does_not_split_a_draw)
{
    use_two_levels(GL_NEAREST);
    GLuint texture = (GLuint)get_integer(GL_TEXTURE_BINDING_2D);
    glFinish();
    uint64_t before = read_counter("draws");
    for (int i = 0; i < 8; i++) {
        glBindTexture(GL_TEXTURE_2D, texture);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
        draw_rectangle((float)i, 0, 1, 1, 0);
    }
    glFinish();
    assert_int_equal(read_counter("draws") - before, 1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        GL_TEST(clamp_is_half_border_past_an_edge_and_only_when_linear),
        GL_TEST(clamped_coordinates_keep_their_level_of_detail),
        GL_TEST(a_custom_border_goes_with_blended_levels_and_their_bias),
        GL_TEST(the_border_takes_its_own_share_of_each_level),
        GL_TEST(only_the_axes_of_the_target_have_a_border),
        GL_TEST(full_floats_are_filtered_on_any_device),
        GL_TEST(a_rectangle_counts_texels_and_a_cube_has_six_faces),
        GL_TEST(the_depth_mode_places_depths_and_comparisons),
        GL_TEST(a_comparison_past_the_edge_uses_the_depth_of_the_border),
        GL_TEST(a_swizzle_applies_to_texels_and_to_the_border),
        GL_TEST(one_texture_can_have_two_samplers_in_a_draw),
        GL_TEST(popping_restores_bindings_and_parameters_on_every_unit),
        GL_TEST(setting_what_is_set_does_not_split_a_draw),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
