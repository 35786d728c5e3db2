/* Direct state access to textures, and ranges of buffers as textures. */
#include "tests/support/lookups.h"

static GLuint create_texture(GLenum target)
{
    GLuint texture;
    glCreateTextures(target, 1, &texture);
    return texture;
}

TEST(a_texture_is_made_and_filled_without_being_bound)
{
    GLuint texture = create_texture(GL_TEXTURE_2D);
    glTextureStorage2D(texture, 2, GL_RGBA8, 2, 1);
    glTextureSubImage2D(texture, 0, 0, 0, 2, 1, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, (GLuint[]){RED, RED});
    glGenerateTextureMipmap(texture);
    glTextureParameteri(texture, GL_TEXTURE_SWIZZLE_G, GL_RED);
    GLint value = 0;
    glGetTextureParameteriv(texture, GL_TEXTURE_TARGET, &value);
    assert_int_equal(value, GL_TEXTURE_2D);
    assert_int_equal(get_integer(GL_TEXTURE_BINDING_2D), 0);

    glBindTextureUnit(0, texture);
    assert_int_equal(look_up("sampler2D", "textureLod(s, vec2(0), 1.0)"), 0xFFFF00FF);
    glBindTextureUnit(0, 0);
    assert_int_equal(look_up_again(), 0x000000FF);
}

TEST(the_faces_of_a_named_cube_map_lie_along_z)
{
    static const GLuint expected[6] = {0, 0, GREEN, BLUE, 0, WHITE};
    GLuint read[6];
    GLuint texture = create_texture(GL_TEXTURE_CUBE_MAP);
    glTextureStorage2D(texture, 1, GL_RGBA8, 1, 1);
    glTextureSubImage3D(texture, 0, 0, 0, 2, 1, 1, 2, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, &expected[2]);
    glClearColor(1, 1, 1, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glCopyTextureSubImage3D(texture, 0, 0, 0, 5, 0, 0, 1, 1);
    glGetTextureImage(texture, 0, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, sizeof read, read);
    assert_memory_equal(read, expected, sizeof read);
    glGetTextureImage(texture, 0, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, sizeof read - 1, read);
    assert_gl_error(GL_INVALID_OPERATION);
    glTextureSubImage3D(texture, 0, 0, 0, 5, 1, 1, 2, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, expected);
    assert_gl_error(GL_INVALID_VALUE);
}

TEST(a_name_must_be_a_texture_of_the_right_kind)
{
    GLuint unused;
    glGenTextures(1, &unused);
    glTextureParameteri(unused, GL_TEXTURE_MAX_LEVEL, 1);
    assert_gl_error(GL_INVALID_OPERATION);
    glTextureStorage3D(create_texture(GL_TEXTURE_2D), 1, GL_RGBA8, 1, 1, 1);
    assert_gl_error(GL_INVALID_OPERATION);
}

TEST(a_range_of_a_buffer_is_cut_short_when_the_buffer_shrinks)
{
    GLint offset = get_integer(GL_TEXTURE_BUFFER_OFFSET_ALIGNMENT);
    GLubyte bytes[256 + 4] = {0};
    bytes[offset] = 255;
    GLuint buffer;
    glGenBuffers(1, &buffer);
    glBindBuffer(GL_TEXTURE_BUFFER, buffer);
    glBufferData(GL_TEXTURE_BUFFER, offset + 4, bytes, GL_STATIC_DRAW);
    glTexBufferRange(GL_TEXTURE_BUFFER, GL_R8, buffer, offset, 5);
    assert_gl_error(GL_INVALID_VALUE);
    glTexBufferRange(GL_TEXTURE_BUFFER, GL_R8, buffer, offset, 3);
    assert_int_equal(look_up("samplerBuffer", "texelFetch(s, 0).r, textureSize(s) == 3, textureSize(s) == 2, 1"),
                     0xFFFF00FF);
    glBufferData(GL_TEXTURE_BUFFER, offset + 2, bytes, GL_STATIC_DRAW);
    assert_int_equal(look_up_again(), 0xFF00FFFF);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        GL_TEST_WITH(a_texture_is_made_and_filled_without_being_bound, .version = 33, .core = true),
        GL_TEST_WITH(the_faces_of_a_named_cube_map_lie_along_z, .version = 33, .core = true),
        GL_TEST_WITH(a_name_must_be_a_texture_of_the_right_kind, .version = 33, .core = true),
        GL_TEST_WITH(a_range_of_a_buffer_is_cut_short_when_the_buffer_shrinks, .version = 33, .core = true),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
