/* Textures of integers, signed numbers, packed and plain floats, RGTC and ETC2, and OpenGL ES's rules for them. */
#include "tests/support/lookups.h"

#define GL_HALF_FLOAT_OES 0x8D61

static void give_texel(GLenum internal_format, GLenum format, GLenum type, const void *texel)
{
    glTexImage2D(GL_TEXTURE_2D, 0, (GLint)internal_format, 1, 1, 0, format, type, texel);
}

TEST(integers_keep_their_values_and_a_missing_alpha_is_1)
{
    bind_new_texture(GL_TEXTURE_2D, GL_NEAREST);
    give_texel(GL_RGB16I, GL_RGB_INTEGER, GL_INT, (GLint[]){-70000, -5, 300});
    assert_int_equal(look_up("isampler2D", "equal(texture(s, vec2(0)), ivec4(-32768, -5, 300, 1))"), WHITE);
    give_texel(GL_LUMINANCE32UI_EXT, GL_RED_INTEGER, GL_UNSIGNED_INT, (GLuint[]){0xFFFFFFFE});
    assert_int_equal(look_up("usampler2D", "equal(texture(s, vec2(0)), uvec4(uvec3(0xFFFFFFFEu), 1))"), WHITE);
    give_texel(GL_RGBA8UI, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    assert_gl_error(GL_INVALID_OPERATION);
    glGenerateMipmap(GL_TEXTURE_2D);
    assert_gl_error(GL_INVALID_OPERATION);
}

TEST(integers_are_incomplete_with_a_linear_filter_or_another_type_of_sampler)
{
    bind_new_texture(GL_TEXTURE_2D, GL_LINEAR);
    give_texel(GL_RGBA8UI, GL_RGBA_INTEGER, GL_UNSIGNED_BYTE, (GLubyte[]){9, 9, 9, 9});
    assert_int_equal(look_up("usampler2D", "equal(texture(s, vec2(0)), uvec4(0, 0, 0, 1))"), WHITE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    assert_int_equal(look_up_again(), 0);
    assert_int_equal(look_up("sampler2D", "texture(s, vec2(0))"), 0x000000FF);
}

TEST(a_sampler_of_the_other_signedness_gets_the_same_bits)
{
    bind_new_texture(GL_TEXTURE_2D, GL_NEAREST);
    give_texel(GL_RG8UI, GL_RG_INTEGER, GL_UNSIGNED_BYTE, (GLubyte[]){200, 3});
    assert_int_equal(look_up("isampler2D", "equal(texture(s, vec2(0)), ivec4(200, 3, 0, 1))"), WHITE);
    give_texel(GL_RGB10_A2UI, GL_RGBA_INTEGER, GL_UNSIGNED_SHORT, (GLushort[]){1000, 1, 600, 3});
    assert_int_equal(look_up("isampler2D", "equal(texture(s, vec2(0)), ivec4(1000, 1, 600, 3))"), WHITE);
    give_texel(GL_RG16I, GL_RG_INTEGER, GL_SHORT, (GLshort[]){-200, 3});
    assert_int_equal(look_up("usampler2D", "equal(ivec4(texelFetch(s, ivec2(0), 0)), ivec4(-200, 3, 0, 1))"), WHITE);
}

TEST(an_integer_border_is_kept_whole_and_sampled_within_the_format)
{
    static const GLint border[4] = {-1000, -1, 7, 9};
    GLint read[4];
    GLuint sampler;
    glGenSamplers(1, &sampler);
    glBindSampler(0, sampler);
    glSamplerParameteri(sampler, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glSamplerParameteri(sampler, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    glSamplerParameteri(sampler, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_BORDER);
    glSamplerParameterIiv(sampler, GL_TEXTURE_BORDER_COLOR, border);
    glGetSamplerParameterIiv(sampler, GL_TEXTURE_BORDER_COLOR, read);
    assert_memory_equal(read, border, sizeof border);
    give_texel(GL_RGB8I, GL_RGB_INTEGER, GL_BYTE, NULL);
    assert_int_equal(look_up("isampler2D", "equal(texture(s, vec2(2, 0)), ivec4(-128, -1, 7, 1))"), WHITE);
}

TEST(signed_and_packed_formats_keep_their_range)
{
    static const struct {
        GLenum format;
        GLfloat expected[4];
    } cases[] = {
        {GL_RGB8_SNORM, {-1, 0, 1, 1}},
        {GL_RGBA16_SNORM, {-1, 0, 1, 1}},
        {GL_COMPRESSED_SIGNED_RG_RGTC2, {-1, 0, 0, 1}},
        {GL_R11F_G11F_B10F, {0, 0, 48, 1}},
        {GL_RGB9_E5, {0, 0, 48, 1}},
    };
    bind_new_texture(GL_TEXTURE_2D, GL_LINEAR);
    for (size_t i = 0; i < sizeof cases / sizeof cases[0]; i++) {
        GLfloat read[4];
        give_texel(cases[i].format, GL_RGBA, GL_FLOAT, (GLfloat[]){-2, 0, 48, 1});
        glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_FLOAT, read);
        assert_memory_equal(read, cases[i].expected, sizeof read);
    }
    give_texel(GL_RG8_SNORM, GL_RG, GL_BYTE, (GLbyte[]){-128, 0});
    assert_int_equal(look_up("sampler2D", "equal(texture(s, vec2(0)), vec4(-1, 0, 0, 1))"), WHITE);
}

TEST(float_depth_and_its_stencil_come_back_exactly_and_each_samples_as_red)
{
    const struct {
        GLfloat depth;
        GLuint stencil;
    } texels[2] = {{1e-20F, 7}, {0.2F, 200}};
    char read[sizeof texels];
    bind_new_texture(GL_TEXTURE_2D, GL_NEAREST);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH32F_STENCIL8, 2, 1, 0, GL_DEPTH_STENCIL, GL_FLOAT_32_UNSIGNED_INT_24_8_REV,
                 texels);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_DEPTH_STENCIL, GL_FLOAT_32_UNSIGNED_INT_24_8_REV, read);
    assert_memory_equal(read, texels, sizeof texels);
    assert_int_equal(get_level_integer(GL_TEXTURE_2D, 0, GL_TEXTURE_DEPTH_TYPE), GL_FLOAT);
    assert_int_equal(look_up("sampler2D", "texture(s, vec2(0.75))"), 0x330000FF);
    glTexParameteri(GL_TEXTURE_2D, GL_DEPTH_STENCIL_TEXTURE_MODE, GL_STENCIL_INDEX);
    assert_int_equal(look_up("usampler2D", "equal(texture(s, vec2(0.75)), uvec4(200, 0, 0, 1))"), WHITE);
}

TEST(srgb_decoding_can_be_skipped)
{
    bind_new_texture(GL_TEXTURE_2D, GL_NEAREST);
    give_texel(GL_SRGB8, GL_RGB, GL_UNSIGNED_BYTE, (GLubyte[]){0x80, 0, 0xFF});
    look_up("sampler2D", "texture(s, vec2(0))");
    assert_color(9, 9, 0x3700FFFF);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_SRGB_DECODE_EXT, GL_SKIP_DECODE_EXT);
    assert_int_equal(look_up_again(), 0x8000FFFF);
}

TEST(layers_of_eac_are_sampled_and_come_back_as_blocks)
{
    GLubyte blocks[2][8] = {{0, 0, 0, 0, 0, 0, 0, 0}, {255, 0xF0, 255, 255, 255, 255, 255, 255}};
    GLubyte read[2][8];
    bind_new_texture(GL_TEXTURE_2D_ARRAY, GL_NEAREST);
    glTexStorage3D(GL_TEXTURE_2D_ARRAY, 1, GL_COMPRESSED_R11_EAC, 3, 3, 2);
    for (GLint layer = 0; layer < 2; layer++)
        glCompressedTexSubImage3D(GL_TEXTURE_2D_ARRAY, 0, 0, 0, layer, 3, 3, 1, GL_COMPRESSED_R11_EAC, 8,
                                  blocks[layer]);
    glGetCompressedTexImage(GL_TEXTURE_2D_ARRAY, 0, read);
    assert_memory_equal(read, blocks, sizeof blocks);
    assert_int_equal(look_up("sampler2DArray", "texture(s, vec3(0.5, 0.5, 1))"), RED);
    glCompressedTexImage3D(GL_TEXTURE_3D, 0, GL_COMPRESSED_R11_EAC, 3, 3, 2, 0, sizeof blocks, blocks);
    assert_gl_error(GL_INVALID_OPERATION);
}

TEST(es_2_makes_a_float_texture_from_the_type_of_its_pixels)
{
    GLuint program = glCreateProgram();
    attach_source(program, GL_VERTEX_SHADER, GLSL_ES(attribute vec4 position; void main() { gl_Position = position; }));
    attach_source(program, GL_FRAGMENT_SHADER,
                  GLSL_ES(uniform mediump sampler2D s; void main() { gl_FragColor = texture2D(s, vec2(0.5)) / 10.0; }));
    glBindAttribLocation(program, 0, "position");
    link_and_use(program);
    bind_new_texture(GL_TEXTURE_2D, GL_LINEAR);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_LUMINANCE_ALPHA, 2, 1, 0, GL_LUMINANCE_ALPHA, GL_FLOAT,
                 (GLfloat[]){-2, 10, 6, 10});
    shade();
    assert_color(9, 9, 0x333333FF);
    give_texel(GL_RGBA, GL_RGBA, GL_HALF_FLOAT_OES, (GLushort[]){0x4000, 0, 0x4400, 0x4900});
    shade();
    assert_color(9, 9, 0x330066FF);
}

TEST(es_3_takes_only_the_pixels_and_copies_of_its_tables)
{
    give_texel(GL_RGBA8, GL_RGBA, GL_FLOAT, NULL);
    assert_gl_error(GL_INVALID_OPERATION);
    give_texel(GL_RGBA8_SNORM, GL_RGBA, GL_BYTE, NULL);
    assert_gl_error(GL_NO_ERROR);
    glGenerateMipmap(GL_TEXTURE_2D);
    assert_gl_error(GL_INVALID_OPERATION);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGB565, 0, 0, 4, 4, 0);
    assert_gl_error(GL_INVALID_OPERATION);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RG8, 0, 0, 4, 4, 0);
}

TEST(es_3_filters_sized_depth_only_after_a_comparison)
{
    static const GLushort depth = 0x3333;
    bind_new_texture(GL_TEXTURE_2D, GL_LINEAR);
    give_texel(GL_DEPTH_COMPONENT, GL_DEPTH_COMPONENT, GL_UNSIGNED_SHORT, &depth);
    assert_int_equal(look_up("sampler2D", "texture(s, vec2(0))"), 0x333333FF);
    give_texel(GL_DEPTH_COMPONENT16, GL_DEPTH_COMPONENT, GL_UNSIGNED_SHORT, &depth);
    assert_int_equal(look_up_again(), 0x000000FF);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE);
    assert_int_equal(look_up("sampler2DShadow", "texture(s, vec3(0, 0, 0.1))"), WHITE);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        GL_TEST_WITH(integers_keep_their_values_and_a_missing_alpha_is_1, .version = 33),
        GL_TEST_WITH(integers_are_incomplete_with_a_linear_filter_or_another_type_of_sampler, .es_version = 3),
        GL_TEST_WITH(a_sampler_of_the_other_signedness_gets_the_same_bits, .version = 33),
        GL_TEST_WITH(an_integer_border_is_kept_whole_and_sampled_within_the_format, .version = 33, .core = true),
        GL_TEST_WITH(signed_and_packed_formats_keep_their_range, .version = 33, .core = true),
        GL_TEST_WITH(float_depth_and_its_stencil_come_back_exactly_and_each_samples_as_red, .version = 33,
                     .core = true),
        GL_TEST_WITH(srgb_decoding_can_be_skipped, .version = 33),
        GL_TEST_WITH(layers_of_eac_are_sampled_and_come_back_as_blocks, .version = 33, .core = true),
        GL_TEST_WITH(es_2_makes_a_float_texture_from_the_type_of_its_pixels, .es_version = 2),
        GL_TEST_WITH(es_3_takes_only_the_pixels_and_copies_of_its_tables, .es_version = 3),
        GL_TEST_WITH(es_3_filters_sized_depth_only_after_a_comparison, .es_version = 3),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
