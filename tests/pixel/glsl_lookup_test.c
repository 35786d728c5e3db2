/* The lookups that came with GLSL 1.30, also where the shader does the sampler's work. */
#include "tests/support/checking_shader.h"
#include "tests/support/textures.h"

static void bind_nearest(GLenum target, GLuint unit)
{
    glActiveTexture(GL_TEXTURE0 + unit);
    glBindTexture(target, 1 + unit);
    glTexParameteri(target, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(target, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
}

static const float counting[] = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};

/* clang-format off */
TEST(arrays_have_layers_offsets_and_sizes)
{
    use_sources(COVER, CHECKING(
        uniform sampler1DArray rows; uniform sampler2DArray sheets;
        void run() {
            check(texture(rows, vec2(0.3, 2)).r == 9.0 && textureOffset(rows, vec2(0.3, 1), 2).r == 7.0);
            check(texelFetch(rows, ivec2(3, 2), 0).r == 11.0 && texelFetchOffset(rows, ivec2(3, 1), 0, -1).r == 6.0);
            check(textureSize(rows, 0) == ivec2(4, 3) && textureSize(sheets, 0) == ivec3(4, 2, 2));
            check(textureGradOffset(sheets, vec3(0.1, 0.1, 7), vec2(0), vec2(0), ivec2(1, 1)).r == 13.0);
        }));
    bind_nearest(GL_TEXTURE_1D_ARRAY, 0);
    glTexImage2D(GL_TEXTURE_1D_ARRAY, 0, GL_R32F, 4, 3, 0, GL_RED, GL_FLOAT, counting);
    bind_nearest(GL_TEXTURE_2D_ARRAY, 1);
    glTexImage3D(GL_TEXTURE_2D_ARRAY, 0, GL_R32F, 4, 2, 2, 0, GL_RED, GL_FLOAT, counting);
    glUniform1i(location_of("sheets"), 1);
    assert_int_equal(shade(), GREEN);
}

TEST(an_offset_moves_a_clamped_lookup_onto_the_border)
{
    use_sources(COVER, CHECKING(
        uniform sampler2D image;
        void run() {
            check(abs(textureOffset(image, vec2(2, 0.125), ivec2(-1, 1)).r - 6.5) < 0.1);
            check(abs(textureLodOffset(image, vec2(0.125), 0.0, ivec2(-2, 0)).r - 0.25) < 0.01);
        }));
    bind_nearest(GL_TEXTURE_2D, 0);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_R16F, 4, 4, 0, GL_RED, GL_FLOAT, counting);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP);
    glTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, (const float[]){0.25F, 0, 0, 1});
    assert_int_equal(shade(), GREEN);
}

TEST(integer_texels_are_swizzled_and_bordered_as_integers)
{
    use_sources(COVER, CHECKING(
        uniform isampler2D image; uniform sampler2D other;
        ivec4 through(isampler2D given) { return texelFetch(given, ivec2(0), 0); }
        void run() {
            check(texture(image, vec2(0.5)) == ivec4(-2, 1, 0, 100000) && through(image) == ivec4(-2, 1, 0, 100000));
            check(texture(image, vec2(-1)) == ivec4(-6, 1, 0, 5) && texture(other, vec2(0)).a == 1.0);
        }));
    glUniform1i(location_of("other"), 1);
    bind_nearest(GL_TEXTURE_2D, 0);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA32I, 1, 1, 0, GL_RGBA_INTEGER, GL_INT, (const GLint[]){100000, -2, 3, 4});
    glTexParameteriv(GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_RGBA, (const GLint[]){GL_GREEN, GL_ONE, GL_ZERO, GL_RED});
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_BORDER);
    glTexParameterIiv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, (const GLint[]){5, -6, 7, 8});
    assert_int_equal(shade(), GREEN);
}

TEST(a_cube_map_compares_with_its_fourth_coordinate)
{
    use_sources(COVER, CHECKING(
        uniform samplerCubeShadow depths;
        void run() {
            check(texture(depths, vec4(0, 0, 1, 0.45)) == 1.0 && texture(depths, vec4(0, 0, 1, 0.55)) == 0.0);
            check(textureGrad(depths, vec4(1, 0, 0, 0.15), vec3(0), vec3(0)) == 0.0);
        }));
    bind_nearest(GL_TEXTURE_CUBE_MAP, 0);
    for (GLenum face = 0; face < 6; face++)
        glTexImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, GL_DEPTH_COMPONENT24, 1, 1, 0, GL_DEPTH_COMPONENT,
                     GL_FLOAT, &(float){(float)(face + 1) / 10});
    glTexParameteri(GL_TEXTURE_CUBE_MAP, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE);
    glTexParameteri(GL_TEXTURE_CUBE_MAP, GL_DEPTH_TEXTURE_MODE, GL_ALPHA);
    assert_int_equal(shade(), GREEN);
}

TEST(a_buffer_and_a_rectangle_count_texels)
{
    use_sources(COVER, CHECKING(
        uniform samplerBuffer list; uniform sampler2DRect rectangle;
        void run() {
            check(textureSize(list) == 8 && texelFetch(list, 3) == vec4(6, 7, 0, 1));
            check(textureSize(rectangle) == ivec2(5, 3) && texelFetch(rectangle, ivec2(1, 2)).r == 11.0);
            check(textureProjOffset(rectangle, vec3(7, 1, 2), ivec2(1, 1)).r == 9.0);
        }));
    glBindBuffer(GL_TEXTURE_BUFFER, 1);
    glBufferData(GL_TEXTURE_BUFFER, sizeof counting, counting, GL_STATIC_DRAW);
    glBindTexture(GL_TEXTURE_BUFFER, 1);
    glTexBuffer(GL_TEXTURE_BUFFER, GL_RG32F, 1);
    bind_nearest(GL_TEXTURE_RECTANGLE, 1);
    glTexImage2D(GL_TEXTURE_RECTANGLE, 0, GL_R32F, 5, 3, 0, GL_RED, GL_FLOAT, counting);
    glUniform1i(location_of("rectangle"), 1);
    assert_int_equal(shade(), GREEN);
}
/* clang-format on */

int main(void)
{
    const struct CMUnitTest tests[] = {
        GL_TEST_WITH(arrays_have_layers_offsets_and_sizes, .version = 33),
        GL_TEST_WITH(an_offset_moves_a_clamped_lookup_onto_the_border, .version = 33),
        GL_TEST_WITH(integer_texels_are_swizzled_and_bordered_as_integers, .version = 33),
        GL_TEST_WITH(a_cube_map_compares_with_its_fourth_coordinate, .version = 33),
        GL_TEST_WITH(a_buffer_and_a_rectangle_count_texels, .version = 33),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
