/* textureGather, what a shader can ask about a texture, and fine and coarse derivatives. */
#include "tests/support/checking_shader.h"
#include "tests/support/textures.h"

#define GATHER USING(ARB_texture_gather)

/* Three by two. Red counts the texels from 1, and green from 11. */
static void use_numbered_texture(GLenum internal_format, GLenum format)
{
    static const GLubyte texels[] = {1, 11, 2, 12, 3, 13, 4, 14, 5, 15, 6, 16};
    use_new_texture(GL_TEXTURE_2D, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    glTexImage2D(GL_TEXTURE_2D, 0, (GLint)internal_format, 3, 2, 0, format, GL_UNSIGNED_BYTE, texels);
}

static void use_mipmaps(GLenum min_filter)
{
    use_new_texture(GL_TEXTURE_2D, min_filter);
    for (int level = 0; level <= 6; level++)
        fill_level(GL_TEXTURE_2D, level, GL_RGBA8, 64 >> level, WHITE);
}

static void assert_shader_finds(float x, float y, float z, float w)
{
    glUniform4f(location_of("expected"), x, y, z, w);
    assert_int_equal(shade(), GREEN);
}

/* clang-format off */
TEST(a_gather_follows_the_offset_the_wrapping_the_swizzle_and_the_border)
{
    use_sources(COVER, CHECKING_WITH(GATHER,
        uniform sampler2D map; uniform vec4 expected;
        void run() {
            check(round(255.0 * textureGather(map, vec2(1.1, 0.6))) == expected);
            check(round(255.0 * textureGatherOffset(map, vec2(-8.9, 0.1), ivec2(30, 1))) == expected);
        }));
    use_numbered_texture(GL_RG8, GL_RG);
    assert_shader_finds(6, 4, 1, 3);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_R, GL_GREEN);
    assert_shader_finds(16, 14, 11, 13);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_BORDER);
    glTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, (float[]){0, 0.2F, 0, 0});
    assert_shader_finds(16, 51, 51, 13);
}

TEST(a_mirror_turns_the_gathered_texels_round)
{
    use_sources(COVER, CHECKING_WITH(GATHER,
        uniform sampler2D map; uniform vec4 expected;
        void run() { check(round(255.0 * textureGather(map, vec2(-0.6, 0.6))) == expected); }));
    use_numbered_texture(GL_RG8, GL_RG);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_MIRROR_CLAMP_TO_EDGE);
    assert_shader_finds(6, 5, 2, 3);
}

TEST(a_vertex_shader_gathers_integers)
{
    use_sources(SHADER_WITH(GATHER,
        layout(location = 0) in vec4 position; uniform usampler2D map; flat out uvec4 found;
        void main() { gl_Position = position; found = textureGatherOffset(map, vec2(0.4, 0.6), ivec2(1, 0)); }),
    CHECKING(flat in uvec4 found; uniform vec4 expected; void run() { check(found == expected); }));
    use_numbered_texture(GL_RG8UI, GL_RG_INTEGER);
    assert_shader_finds(5, 6, 3, 2);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_R, GL_ONE);
    assert_shader_finds(1, 1, 1, 1);
}

TEST(levels_are_counted_whatever_the_filter_and_an_incomplete_texture_has_none)
{
    use_sources(COVER, CHECKING_WITH(USING(ARB_texture_query_levels),
        uniform sampler2D map; uniform vec4 expected;
        void run() { check(textureQueryLevels(map) == expected.x); check(texture(map, vec2(0)).r == expected.y); }));
    assert_shader_finds(0, 0, 0, 0);
    use_mipmaps(GL_NEAREST);
    assert_shader_finds(7, 1, 0, 0);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, 2);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, 4);
    assert_shader_finds(3, 1, 0, 0);
}

TEST(the_level_of_detail_has_the_bias_and_the_level_has_the_limits)
{
    use_sources(COVER, CHECKING_WITH(USING(ARB_texture_query_lod),
        uniform sampler2D map; uniform vec4 expected;
        void run() {
            vec2 error = abs(textureQueryLOD(map, gl_FragCoord.xy / 16.0) - expected.xy);
            check(error.x < 0.1); check(error.y < 0.1);
        }));
    use_mipmaps(GL_LINEAR_MIPMAP_LINEAR);
    assert_shader_finds(2, 2, 0, 0);
    glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_LOD_BIAS, 1.25F);
    assert_shader_finds(3.25F, 3.25F, 0, 0);
    /* Without custom_border_color, the shader now adds the bias. */
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_BORDER);
    glTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, (float[]){0, 0.2F, 0, 0});
    assert_shader_finds(3.25F, 3.25F, 0, 0);
    glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_MAX_LOD, 1);
    assert_shader_finds(1, 3.25F, 0, 0);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    assert_shader_finds(0, 3.25F, 0, 0);
}

TEST(samples_are_counted_and_fine_derivatives_differ_within_a_square)
{
    use_sources(COVER, CHECKING_WITH(USING(ARB_shader_texture_image_samples) USING(ARB_derivative_control),
        uniform sampler2DMS map;
        void run() {
            vec2 at = gl_FragCoord.xy;
            check(textureSamples(map) == 4);
            check(dFdxFine(at.x * at.y) == at.y && dFdyFine(at.x * at.y) == at.x && fwidthFine(at) == vec2(1));
            check(dFdxCoarse(at) == vec2(1, 0) && dFdyCoarse(at) == vec2(0, 1) && fwidthCoarse(-at) == vec2(1));
        }));
    GLuint texture = 0;
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D_MULTISAMPLE, texture);
    glTexImage2DMultisample(GL_TEXTURE_2D_MULTISAMPLE, 4, GL_RGBA8, 2, 2, GL_TRUE);
    assert_int_equal(shade(), GREEN);
    assert_color(SIZE / 2 + 1, SIZE / 2 + 1, GREEN);
}
/* clang-format on */

int main(void)
{
    const struct CMUnitTest tests[] = {
        GL_TEST_WITH(a_gather_follows_the_offset_the_wrapping_the_swizzle_and_the_border, .version = 33),
        GL_TEST_WITH(a_mirror_turns_the_gathered_texels_round, .version = 33),
        GL_TEST_WITH(a_vertex_shader_gathers_integers, .version = 33),
        GL_TEST_WITH(levels_are_counted_whatever_the_filter_and_an_incomplete_texture_has_none, .version = 33),
        GL_TEST_WITH(the_level_of_detail_has_the_bias_and_the_level_has_the_limits, .version = 33),
        GL_TEST_WITH(samples_are_counted_and_fine_derivatives_differ_within_a_square, .version = 33),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
