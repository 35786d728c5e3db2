/* Anisotropic filtering in the shader, which a device without its own gets. The test switches the device's off, since
 * the specification leaves a filter's shape open. */
#include "tests/support/programs.h"
#include "tests/support/textures.h"

#include <stdlib.h>
#include <string.h>

#define YELLOW 0xFFFF00FF

/* Each level has its own colour. */
static void use_levels(GLenum target, float anisotropy)
{
    static const uint32_t colors[] = {RED, GREEN, BLUE, YELLOW, WHITE, WHITE};
    bool cube = target == GL_TEXTURE_CUBE_MAP;
    use_new_texture(target, GL_LINEAR_MIPMAP_NEAREST);
    for (GLenum face = 0; face < (cube ? 6 : 1); face++)
        for (int level = 0; SIZE >> level; level++)
            fill_level(cube ? GL_TEXTURE_CUBE_MAP_POSITIVE_X + face : target, level, GL_RGBA, SIZE >> level,
                       colors[level]);
    glTexParameteri(target, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
    glTexParameterf(target, GL_TEXTURE_MAX_ANISOTROPY_EXT, anisotropy);
}

/* A pixel covers 1 texel by 8. */
static uint32_t draw_squeezed(void)
{
    use_pixel_coordinates();
    draw_rectangle(0, 0, SIZE, SIZE / 8.0F, 0);
    return read_color(9, 1);
}

TEST(the_level_is_as_sharp_as_the_anisotropy_allows)
{
    static const uint32_t expected[] = {YELLOW, BLUE, GREEN, RED, RED};
    for (int i = 0; i < 5; i++) {
        use_levels(GL_TEXTURE_2D, (float)(1 << i));
        assert_int_equal(draw_squeezed(), expected[i]);
    }
    glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_LOD_BIAS, 1);
    assert_int_equal(draw_squeezed(), GREEN);
    glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_MIN_LOD, 2);
    assert_int_equal(draw_squeezed(), BLUE);
}

TEST(a_diagonal_squeeze_is_as_sharp)
{
    use_levels(GL_TEXTURE_2D, 8);
    use_pixel_coordinates();
    glMatrixMode(GL_MODELVIEW);
    glTranslatef(16, 16, 0);
    glRotatef(45, 0, 0, 1);
    draw_rectangle(-16, -2, SIZE, 4, 0);
    assert_color(16, 16, RED);
}

/* One row in eight is green, and one column in two red. */
TEST(the_long_axis_is_averaged_and_the_short_one_is_not)
{
    static uint32_t texels[SIZE][SIZE];
    for (int y = 0; y < SIZE; y++)
        for (int x = 0; x < SIZE; x++)
            texels[y][x] = (x % 2 ? RED : 0xFF) | (y % 8 ? 0 : GREEN);
    use_levels(GL_TEXTURE_2D, 8);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, SIZE, SIZE, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, texels);
    draw_squeezed();
    assert_color_near(8, 1, 0x002000FF, 2);
    assert_color_near(9, 2, 0xFF2000FF, 2);
}

TEST(a_cube_map_is_measured_on_its_face)
{
    use_levels(GL_TEXTURE_CUBE_MAP, 4);
    glMatrixMode(GL_TEXTURE);
    glTranslatef(-5, -5, 5);
    glScalef(10, 10, 1);
    glMatrixMode(GL_MODELVIEW);
    assert_int_equal(draw_squeezed(), GREEN);
}

TEST(shaders_and_programs_filter_alike_unless_they_name_a_level)
{
    use_levels(GL_TEXTURE_2D, 4);
    static const char program[] = "!!ARBfp1.0\nTEX result.color, fragment.texcoord, texture, 2D; END";
    glProgramStringARB(GL_FRAGMENT_PROGRAM_ARB, GL_PROGRAM_FORMAT_ASCII_ARB, (GLsizei)strlen(program), program);
    glEnable(GL_FRAGMENT_PROGRAM_ARB);
    assert_int_equal(draw_squeezed(), GREEN);

    use_sources(NULL, "uniform sampler2D s; void main() { gl_FragColor = texture2D(s, gl_TexCoord[0].st); }");
    assert_int_equal(draw_squeezed(), GREEN);
    use_sources(NULL, "#extension GL_ARB_shader_texture_lod : require\n"
                      "uniform sampler2D s; void main() { gl_FragColor = texture2DLod(s, gl_TexCoord[0].st, 2.0); }");
    assert_int_equal(draw_squeezed(), BLUE);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        GL_TEST(the_level_is_as_sharp_as_the_anisotropy_allows),
        GL_TEST(a_diagonal_squeeze_is_as_sharp),
        GL_TEST(the_long_axis_is_averaged_and_the_short_one_is_not),
        GL_TEST(a_cube_map_is_measured_on_its_face),
        GL_TEST(shaders_and_programs_filter_alike_unless_they_name_a_level),
    };
    setenv("SCORIA_DISABLE", "anisotropy", true);
    return cmocka_run_group_tests(tests, NULL, NULL);
}
