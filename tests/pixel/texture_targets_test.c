/* Arrays, multisample textures, buffer textures and seamless cube maps. */
#include "tests/support/lookups.h"

#include <stdlib.h>

static const GLubyte three_colors[3][4] = {{255, 0, 0, 255}, {0, 255, 0, 255}, {0, 0, 255, 255}};

TEST(each_row_of_a_1d_array_is_a_layer)
{
    GLubyte read[3][4];
    bind_new_texture(GL_TEXTURE_1D_ARRAY, GL_LINEAR);
    glTexImage2D(GL_TEXTURE_1D_ARRAY, 0, GL_RGBA8, 1, 3, 0, GL_RGBA, GL_UNSIGNED_BYTE, three_colors);
    assert_int_equal(get_level_integer(GL_TEXTURE_1D_ARRAY, 0, GL_TEXTURE_HEIGHT), 3);
    assert_int_equal(get_level_integer(GL_TEXTURE_1D_ARRAY, 0, GL_TEXTURE_DEPTH), 1);
    glGetTexImage(GL_TEXTURE_1D_ARRAY, 0, GL_RGBA, GL_UNSIGNED_BYTE, read);
    assert_memory_equal(read, three_colors, sizeof read);
    assert_int_equal(look_up("sampler1DArray", "texture(s, vec2(0.5, 1.3))"), GREEN);

    glTexSubImage2D(GL_TEXTURE_1D_ARRAY, 0, 0, 1, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, three_colors[2]);
    assert_int_equal(look_up_again(), BLUE);
    glClearColor(1, 1, 1, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glCopyTexSubImage2D(GL_TEXTURE_1D_ARRAY, 0, 0, 0, 0, 0, 1, 2);
    assert_int_equal(look_up_again(), WHITE);
}

TEST(mipmaps_of_an_array_keep_its_layers_apart)
{
    /* The device scales the first, and the host the others. */
    static const GLenum formats[] = {GL_RGBA8, GL_RGB9_E5, GL_COMPRESSED_RG_RGTC2};
    GLubyte texels[2][16][4];
    for (size_t i = 0; i < 32; i++)
        memcpy(texels[i / 16][i % 16], three_colors[i / 16], 4);
    for (size_t i = 0; i < sizeof formats / sizeof formats[0]; i++) {
        bind_new_texture(GL_TEXTURE_2D_ARRAY, GL_NEAREST_MIPMAP_NEAREST);
        glTexImage3D(GL_TEXTURE_2D_ARRAY, 0, (GLint)formats[i], 4, 4, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
        glGenerateMipmap(GL_TEXTURE_2D_ARRAY);
        assert_int_equal(get_level_integer(GL_TEXTURE_2D_ARRAY, 2, GL_TEXTURE_DEPTH), 2);
        assert_int_equal(i ? look_up_again() : look_up("sampler2DArray", "textureLod(s, vec3(0.5, 0.5, 1), 2.0)"),
                         GREEN);
    }
}

TEST(an_array_whose_levels_differ_in_layers_is_incomplete)
{
    bind_new_texture(GL_TEXTURE_2D_ARRAY, GL_NEAREST_MIPMAP_NEAREST);
    glTexImage3D(GL_TEXTURE_2D_ARRAY, 0, GL_RGBA8, 2, 2, 3, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    glTexImage3D(GL_TEXTURE_2D_ARRAY, 1, GL_RGBA8, 1, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, three_colors);
    assert_int_equal(look_up("sampler2DArray", "textureLod(s, vec3(0), 1.0)"), 0x000000FF);
    glTexImage3D(GL_TEXTURE_2D_ARRAY, 1, GL_RGBA8, 1, 1, 3, 0, GL_RGBA, GL_UNSIGNED_BYTE, three_colors);
    assert_int_equal(look_up_again(), RED);
}

TEST(a_fetch_reaches_levels_that_the_filter_does_not)
{
    bind_new_texture(GL_TEXTURE_2D, GL_NEAREST);
    fill_level(GL_TEXTURE_2D, 0, GL_RGBA8, 2, RED);
    fill_level(GL_TEXTURE_2D, 1, GL_RGBA8, 1, GREEN);
    assert_int_equal(look_up("sampler2D", "texelFetch(s, ivec2(0), 1) + textureLod(s, vec2(0), 1.0)"), 0xFFFF00FF);
}

TEST(a_multisample_texture_is_drawn_to_and_fetched_from)
{
    GLuint texture = bind_new_texture(GL_TEXTURE_2D_MULTISAMPLE, 0);
    assert_int_equal(look_up("sampler2DMS", "texelFetch(s, ivec2(0), 1)"), 0x000000FF);
    glTexImage2DMultisample(GL_TEXTURE_2D_MULTISAMPLE, 1, GL_RGBA8, 4, 4, GL_FALSE);
    assert_true(get_level_integer(GL_TEXTURE_2D_MULTISAMPLE, 0, GL_TEXTURE_SAMPLES) > 1);
    assert_false(get_level_integer(GL_TEXTURE_2D_MULTISAMPLE, 0, GL_TEXTURE_FIXED_SAMPLE_LOCATIONS));
    GLuint framebuffer;
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D_MULTISAMPLE, texture, 0);
    glClearColor(0, 1, 0, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    assert_int_equal(look_up_again(), GREEN);
}

TEST(multisample_storage_is_immutable)
{
    bind_new_texture(GL_TEXTURE_2D_MULTISAMPLE_ARRAY, 0);
    glTexStorage3DMultisample(GL_TEXTURE_2D_MULTISAMPLE_ARRAY, 2, GL_RGBA, 4, 4, 3, GL_TRUE);
    assert_gl_error(GL_INVALID_ENUM);
    glTexStorage3DMultisample(GL_TEXTURE_2D_MULTISAMPLE_ARRAY, 2, GL_RGBA8, 4, 4, 3, GL_TRUE);
    assert_int_equal(look_up("sampler2DMSArray", "equal(textureSize(s), ivec3(4, 4, 3)), 1"), WHITE);
    glTexImage3DMultisample(GL_TEXTURE_2D_MULTISAMPLE_ARRAY, 2, GL_RGBA8, 4, 4, 3, GL_TRUE);
    assert_gl_error(GL_INVALID_OPERATION);
}

static bool offers(const char *extension)
{
    for (GLint i = 0; i < get_integer(GL_NUM_EXTENSIONS); i++) {
        if (strcmp((const char *)glGetStringi(GL_EXTENSIONS, (GLuint)i), extension) == 0)
            return true;
    }
    return false;
}

TEST(an_array_of_cube_maps_has_six_layers_for_each)
{
    GLubyte faces[12][4] = {[8] = {0, 255, 0, 255}};
    if (!offers("GL_ARB_texture_cube_map_array"))
        skip();
    bind_new_texture(GL_TEXTURE_CUBE_MAP_ARRAY, GL_NEAREST);
    glTexImage3D(GL_TEXTURE_CUBE_MAP_ARRAY, 0, GL_RGBA8, 1, 1, 8, 0, GL_RGBA, GL_UNSIGNED_BYTE, faces);
    assert_gl_error(GL_INVALID_VALUE);
    assert_int_equal(look_up("samplerCubeArray", "texture(s, vec4(0, 1, 0, 1))"), 0x000000FF);
    glTexImage3D(GL_TEXTURE_CUBE_MAP_ARRAY, 0, GL_RGBA8, 1, 1, 12, 0, GL_RGBA, GL_UNSIGNED_BYTE, faces);
    assert_int_equal(look_up_again(), GREEN);
    assert_int_equal(look_up("samplerCubeArray", "equal(textureSize(s, 0), ivec3(1, 1, 2)), 1"), WHITE);
}

TEST(sample_counts_are_listed_and_enforced)
{
    GLint most = 0;
    glGetInternalformativ(GL_TEXTURE_2D_MULTISAMPLE, GL_RGBA8, GL_SAMPLES, 1, &most);
    assert_int_equal(most, get_integer(GL_MAX_COLOR_TEXTURE_SAMPLES));
    glTexImage2DMultisample(GL_PROXY_TEXTURE_2D_MULTISAMPLE, most + 1, GL_RGBA8, 4, 4, GL_TRUE);
    assert_int_equal(get_level_integer(GL_PROXY_TEXTURE_2D_MULTISAMPLE, 0, GL_TEXTURE_WIDTH), 0);
    assert_gl_error(GL_NO_ERROR);
    glTexImage2DMultisample(GL_TEXTURE_2D_MULTISAMPLE, most + 1, GL_RGBA8, 4, 4, GL_TRUE);
    assert_gl_error(GL_INVALID_OPERATION);
    glTexImage2DMultisample(GL_TEXTURE_2D_MULTISAMPLE, most, GL_COMPRESSED_RED_RGTC1, 4, 4, GL_TRUE);
    assert_gl_error(GL_INVALID_ENUM);
    glTexParameteri(GL_TEXTURE_2D_MULTISAMPLE, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    assert_gl_error(GL_INVALID_ENUM);
}

TEST(a_buffer_texture_follows_its_buffer)
{
    GLuint buffer;
    glGenBuffers(1, &buffer);
    glBindBuffer(GL_TEXTURE_BUFFER, buffer);
    glBufferData(GL_TEXTURE_BUFFER, sizeof three_colors, three_colors, GL_DYNAMIC_DRAW);
    bind_new_texture(GL_TEXTURE_BUFFER, 0);
    glTexBuffer(GL_TEXTURE_BUFFER, GL_RGBA8, buffer);
    assert_int_equal(get_level_integer(GL_TEXTURE_BUFFER, 0, GL_TEXTURE_WIDTH), 3);
    assert_int_equal(look_up("samplerBuffer", "texelFetch(s, textureSize(s) - 1)"), BLUE);
    glBufferSubData(GL_TEXTURE_BUFFER, 8, 4, three_colors[0]);
    assert_int_equal(look_up_again(), RED);
    glBufferData(GL_TEXTURE_BUFFER, 8, three_colors, GL_DYNAMIC_DRAW);
    glDeleteBuffers(1, &buffer);
    assert_int_equal(look_up_again(), GREEN);
}

TEST(a_buffer_texture_of_luminance_and_alpha_has_two_channels_a_texel)
{
    GLuint buffer;
    glGenBuffers(1, &buffer);
    glBindBuffer(GL_TEXTURE_BUFFER, buffer);
    glBufferData(GL_TEXTURE_BUFFER, 4, (GLubyte[]){0, 0, 0x40, 0x80}, GL_STATIC_DRAW);
    glTexBuffer(GL_TEXTURE_BUFFER, GL_RGB8, buffer);
    assert_gl_error(GL_INVALID_ENUM);
    glTexBuffer(GL_TEXTURE_BUFFER, GL_LUMINANCE8_ALPHA8, buffer);
    assert_int_equal(look_up("samplerBuffer", "texelFetch(s, 1)"), 0x40404080);
}

TEST(a_seamless_cube_map_filters_across_an_edge)
{
    bind_new_texture(GL_TEXTURE_CUBE_MAP, GL_LINEAR);
    for (GLenum face = 0; face < 6; face++)
        glTexImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, GL_RGBA8, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE,
                     three_colors[face / 2]);
    /* Without non_seamless_cube_map, the filter always crosses the edge. */
    assert_true(look_up("samplerCube", "texture(s, vec3(1, 0.999, 0))") == RED || getenv("VKPROBE_BARE"));
    glEnable(GL_TEXTURE_CUBE_MAP_SEAMLESS);
    look_up_again();
    assert_color_near(9, 9, 0x808000FF, 3);
}

TEST(popping_attributes_unbinds_a_target_that_was_first_used_since)
{
    glPushAttrib(GL_TEXTURE_BIT);
    glTexParameteri(GL_TEXTURE_2D_ARRAY, GL_TEXTURE_MAX_LEVEL, 3);
    bind_new_texture(GL_TEXTURE_2D_ARRAY, 0);
    glPopAttrib();
    GLint max_level = 0;
    glGetTexParameteriv(GL_TEXTURE_2D_ARRAY, GL_TEXTURE_MAX_LEVEL, &max_level);
    assert_int_equal(max_level, 1000);
    assert_int_equal(get_integer(GL_TEXTURE_BINDING_2D_ARRAY), 0);
}

TEST(invalidation_checks_its_box_against_the_level)
{
    GLuint texture = bind_new_texture(GL_TEXTURE_CUBE_MAP, 0);
    glTexStorage2D(GL_TEXTURE_CUBE_MAP, 2, GL_RGBA8, 4, 4);
    glInvalidateTexSubImage(texture, 1, 0, 0, 0, 2, 2, 6);
    assert_gl_error(GL_NO_ERROR);
    glInvalidateTexSubImage(texture, 1, 1, 0, 0, 2, 2, 1);
    assert_gl_error(GL_INVALID_VALUE);
    glInvalidateTexImage(0, 0);
    assert_gl_error(GL_INVALID_VALUE);
}

TEST(the_core_profile_refuses_what_it_dropped)
{
    glBindTexture(GL_TEXTURE_2D, 77);
    assert_gl_error(GL_INVALID_OPERATION);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_LUMINANCE8, 1, 1, 0, GL_RED, GL_UNSIGNED_BYTE, NULL);
    assert_gl_error(GL_INVALID_VALUE);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 3, 3, 1, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    assert_gl_error(GL_INVALID_VALUE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP);
    assert_gl_error(GL_INVALID_ENUM);
    glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
    assert_gl_error(GL_INVALID_ENUM);
}

TEST(opengl_2_has_none_of_the_new_targets)
{
    glBindTexture(GL_TEXTURE_2D_ARRAY, 1);
    assert_gl_error(GL_INVALID_ENUM);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8_SNORM, 1, 1, 0, GL_RGBA, GL_BYTE, NULL);
    assert_gl_error(GL_INVALID_VALUE);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        GL_TEST_WITH(each_row_of_a_1d_array_is_a_layer, .version = 33, .core = true),
        GL_TEST_WITH(mipmaps_of_an_array_keep_its_layers_apart, .version = 33, .core = true),
        GL_TEST_WITH(an_array_whose_levels_differ_in_layers_is_incomplete, .es_version = 3),
        GL_TEST_WITH(a_fetch_reaches_levels_that_the_filter_does_not, .version = 33),
        GL_TEST_WITH(a_multisample_texture_is_drawn_to_and_fetched_from, .version = 33, .core = true),
        GL_TEST_WITH(multisample_storage_is_immutable, .version = 33, .core = true),
        GL_TEST_WITH(an_array_of_cube_maps_has_six_layers_for_each, .version = 33, .core = true),
        GL_TEST_WITH(sample_counts_are_listed_and_enforced, .version = 33, .core = true),
        GL_TEST_WITH(a_buffer_texture_follows_its_buffer, .version = 33),
        GL_TEST_WITH(a_buffer_texture_of_luminance_and_alpha_has_two_channels_a_texel, .version = 33),
        GL_TEST_WITH(a_seamless_cube_map_filters_across_an_edge, .version = 33, .core = true),
        GL_TEST_WITH(popping_attributes_unbinds_a_target_that_was_first_used_since, .version = 33),
        GL_TEST_WITH(invalidation_checks_its_box_against_the_level, .version = 33),
        GL_TEST_WITH(the_core_profile_refuses_what_it_dropped, .version = 33, .core = true),
        GL_TEST_WITH(opengl_2_has_none_of_the_new_targets, .max_version = 21),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
