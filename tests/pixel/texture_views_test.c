/* Texture views. */
#include "tests/support/attachments.h"
#include "tests/support/lookups.h"

#define PACKED GL_RGBA, GL_UNSIGNED_INT_8_8_8_8

static GLuint new_storage(GLenum format, GLsizei levels)
{
    GLuint texture = bind_new_texture(GL_TEXTURE_2D, GL_NEAREST);
    glTexStorage2D(GL_TEXTURE_2D, levels, format, 4, 4);
    return texture;
}

static GLuint new_name(void)
{
    GLuint name = 0;
    glGenTextures(1, &name);
    return name;
}

/* Binds it too. */
static GLuint new_view(GLuint original, GLenum format)
{
    GLuint view = new_name();
    glTextureView(view, GL_TEXTURE_2D, original, format, 0, 9, 0, 1);
    glBindTexture(GL_TEXTURE_2D, view);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    return view;
}

static GLuint framebuffer_with(GLuint texture)
{
    GLuint framebuffer = new_framebuffer();
    glFramebufferTexture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, texture, 0);
    return framebuffer;
}

TEST(a_view_of_a_view_counts_levels_and_layers_from_its_own_and_outlives_it)
{
    GLuint array = bind_new_texture(GL_TEXTURE_2D_ARRAY, GL_NEAREST);
    glTexStorage3D(GL_TEXTURE_2D_ARRAY, 3, GL_RGBA8, 4, 4, 8);
    glClearTexSubImage(array, 2, 0, 0, 4, 1, 1, 1, PACKED, &(GLuint){GREEN});
    GLuint cube = new_name();
    GLuint face = new_name();
    glTextureView(cube, GL_TEXTURE_CUBE_MAP, array, GL_RGBA8, 1, 9, 2, 9);
    glTextureView(face, GL_TEXTURE_2D, cube, GL_RGBA8, 1, 1, 2, 1);
    glDeleteTextures(1, &array);
    glBindTexture(GL_TEXTURE_CUBE_MAP, cube);
    assert_int_equal(look_up("samplerCube", "textureLod(s, vec3(0, 1, 0), 1.0)"), GREEN);
    glClearTexImage(face, 0, PACKED, &(GLuint){BLUE});
    assert_int_equal(look_up_again(), BLUE);
    GLint first_layer = 0;
    glGetTextureParameteriv(face, GL_TEXTURE_VIEW_MIN_LAYER, &first_layer);
    assert_int_equal(first_layer, 4);
}

/* The first shares an image with R32UI on every device. The second never does, since it cannot be drawn to. */
TEST(what_is_drawn_in_one_format_is_sampled_in_another)
{
    static const struct {
        GLenum format;
        GLuint red, blue;
    } cases[] = {{GL_RGBA8, 0xFF0000FF, 0xFFFF0000},
                 {GL_RGB9_E5, 0x80000100, 0x84000000},
                 {GL_R11F_G11F_B10F, 0x3C0, 0x78000000}};
    look_up("sampler2D", "texture(s, vec2(0.5))");
    for (size_t i = 0; i < sizeof cases / sizeof cases[0]; i++) {
        GLuint original = new_storage(cases[i].format, 1);
        GLuint words = new_view(original, GL_R32UI);
        glBindTexture(GL_TEXTURE_2D, original);
        framebuffer_with(words);
        glClearBufferuiv(GL_COLOR, 0, (const GLuint[4]){cases[i].red});
        glBindFramebuffer(GL_FRAMEBUFFER, 0);
        assert_int_equal(look_up_again(), RED);
        glClearTexImage(words, 0, GL_RED_INTEGER, GL_UNSIGNED_INT, &cases[i].blue);
        assert_int_equal(look_up_again(), BLUE);
        GLuint read = 0;
        glClearTexImage(original, 0, PACKED, &(GLuint){RED});
        glGetTextureSubImage(words, 0, 0, 0, 0, 1, 1, 1, GL_RED_INTEGER, GL_UNSIGNED_INT, sizeof read, &read);
        assert_int_equal(read, cases[i].red);
    }
}

TEST(mipmaps_and_blits_take_the_format_of_the_view)
{
    GLuint view = new_view(new_storage(GL_RGBA8UI, 3), GL_RGBA8);
    glClearTexImage(view, 0, PACKED, &(GLuint){RED});
    glClearTexSubImage(view, 0, 0, 0, 0, 2, 4, 1, PACKED, &(GLuint){BLUE});
    glGenerateMipmap(GL_TEXTURE_2D);
    look_up("sampler2D", "textureLod(s, vec2(0.5), 2.0)");
    assert_color(9, 9, 0x800080FF);
    blit_to(0, framebuffer_with(view), 4, GL_COLOR_BUFFER_BIT);
    assert_color(1, 1, BLUE);
    assert_color(SIZE - 1, 1, RED);
}

TEST(samples_are_cleared_copied_and_resolved_through_a_view)
{
    GLuint textures[2];
    glCreateTextures(GL_TEXTURE_2D_MULTISAMPLE, 2, textures);
    glTextureStorage2DMultisample(textures[0], 4, GL_RGBA8, SIZE, SIZE, GL_TRUE);
    glTextureStorage2DMultisample(textures[1], 4, GL_RG16F, SIZE, SIZE, GL_TRUE);
    GLuint view = new_name();
    glTextureView(view, GL_TEXTURE_2D_MULTISAMPLE, textures[1], GL_RGBA8, 0, 1, 0, 1);
    glClearTexImage(textures[0], 0, PACKED, &(GLuint){0x10203040});
    glClearTexImage(view, 0, PACKED, &(GLuint){GREEN});
    glCopyImageSubData(textures[0], GL_TEXTURE_2D_MULTISAMPLE, 0, 0, 0, 0, textures[1], GL_TEXTURE_2D_MULTISAMPLE, 0, 8,
                       8, 0, 2, 2, 1);
    GLuint resolved = framebuffer_of(GL_RGBA8, 0);
    blit_to(resolved, framebuffer_with(view), SIZE, GL_COLOR_BUFFER_BIT);
    assert_color(9, 9, 0x10203040);
    assert_color(10, 9, GREEN);
}

TEST(blocks_are_shared_between_signed_and_unsigned_views)
{
    static const GLubyte block[8] = {0x40, 0x40};
    GLubyte read[8] = {0};
    GLuint original = new_storage(GL_COMPRESSED_RED_RGTC1, 1);
    new_view(original, GL_COMPRESSED_SIGNED_RED_RGTC1);
    glCompressedTextureSubImage2D(original, 0, 0, 0, 4, 4, GL_COMPRESSED_RED_RGTC1, sizeof block, block);
    look_up("sampler2D", "texture(s, vec2(0.5))");
    assert_color(9, 9, 0x800000FF);
    glGetCompressedTexImage(GL_TEXTURE_2D, 0, read);
    assert_memory_equal(read, block, sizeof read);
}

TEST(a_refused_view_leaves_its_name_free)
{
    GLuint original = new_storage(GL_RGBA8, 1);
    GLuint name = new_name();
    glTextureView(name, GL_TEXTURE_2D, original, GL_RGBA16, 0, 1, 0, 1);
    assert_gl_error(GL_INVALID_OPERATION);
    glTextureView(name, GL_TEXTURE_3D, original, GL_RGBA8, 0, 1, 0, 1);
    assert_gl_error(GL_INVALID_OPERATION);
    glTextureView(name, GL_TEXTURE_2D, original, GL_RGBA8, 1, 1, 0, 1);
    assert_gl_error(GL_INVALID_VALUE);
    glTextureView(name, GL_TEXTURE_2D, bind_new_texture(GL_TEXTURE_2D, 0), GL_RGBA8, 0, 1, 0, 1);
    assert_gl_error(GL_INVALID_OPERATION);
    assert_false(glIsTexture(name));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        GL_TEST_WITH(a_view_of_a_view_counts_levels_and_layers_from_its_own_and_outlives_it, .version = 33),
        GL_TEST_WITH(what_is_drawn_in_one_format_is_sampled_in_another, .version = 33),
        GL_TEST_WITH(mipmaps_and_blits_take_the_format_of_the_view, .version = 33),
        GL_TEST_WITH(samples_are_cleared_copied_and_resolved_through_a_view, .version = 33),
        GL_TEST_WITH(blocks_are_shared_between_signed_and_unsigned_views, .version = 33),
        GL_TEST_WITH(a_refused_view_leaves_its_name_free, .version = 33),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
