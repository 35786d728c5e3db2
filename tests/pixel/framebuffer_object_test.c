#include "tests/support/fixture.h"

enum { RED = 0xFF0000FF, GREEN = 0x00FF00FF, BLUE = 0x0000FFFF };

static GLuint bind_new_framebuffer(void)
{
    GLuint name = 0;
    glGenFramebuffers(1, &name);
    glBindFramebuffer(GL_FRAMEBUFFER, name);
    return name;
}

static GLuint attach_renderbuffer(GLenum point, GLenum format, GLsizei size)
{
    GLuint name = 0;
    glGenRenderbuffers(1, &name);
    glBindRenderbuffer(GL_RENDERBUFFER, name);
    glRenderbufferStorage(GL_RENDERBUFFER, format, size, size);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, point, GL_RENDERBUFFER, name);
    return name;
}

static void clear_to(GLfloat red, GLfloat green, GLfloat blue)
{
    glClearColor(red, green, blue, 1);
    glClear(GL_COLOR_BUFFER_BIT);
}

static GLint attachment_parameter(GLenum point, GLenum name)
{
    GLint value = -1;
    glGetFramebufferAttachmentParameteriv(GL_FRAMEBUFFER, point, name, &value);
    return value;
}

#define assert_status(expected) assert_int_equal(glCheckFramebufferStatus(GL_FRAMEBUFFER), expected)

TEST(an_object_and_the_window_keep_their_own_pixels)
{
    clear_to(1, 0, 0);
    GLuint framebuffer = bind_new_framebuffer();
    attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGB565, SIZE);
    assert_color(0, 0, 0x000000FF);
    clear_to(0, 1, 0);
    assert_color(0, 0, GREEN);
    glDeleteFramebuffers(1, &framebuffer);
    assert_int_equal(get_integer(GL_FRAMEBUFFER_BINDING), 0);
    assert_color(0, 0, RED);
}

TEST(an_incomplete_object_refuses_draws_and_reads)
{
    bind_new_framebuffer();
    assert_status(GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT);
    attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_DEPTH_COMPONENT16, SIZE);
    assert_status(GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT);
    glClear(GL_COLOR_BUFFER_BIT);
    assert_gl_error(GL_INVALID_FRAMEBUFFER_OPERATION);
    read_color(0, 0);
    assert_gl_error(GL_INVALID_FRAMEBUFFER_OPERATION);

    glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA4, SIZE, SIZE);
    clear_to(0, 0, 1);
    assert_color(0, 0, BLUE);
}

TEST(mixed_sizes_draw_to_what_they_have_in_common)
{
    bind_new_framebuffer();
    attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA8, SIZE);
    clear_to(1, 0, 0);
    GLuint depth = attach_renderbuffer(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT24, SIZE / 2);
    clear_to(0, 1, 0);
    glDeleteRenderbuffers(1, &depth);
    assert_color(SIZE / 2 - 1, 0, GREEN);
    assert_color(SIZE / 2, 0, RED);
}

TEST(es_refuses_mixed_sizes)
{
    bind_new_framebuffer();
    attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA4, SIZE);
    attach_renderbuffer(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT16, SIZE / 2);
    assert_status(GL_FRAMEBUFFER_INCOMPLETE_DIMENSIONS_EXT);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_DEPTH_COMPONENT, SIZE, SIZE);
    assert_gl_error(GL_INVALID_ENUM);
}

TEST(separate_depth_and_stencil_keep_their_contents)
{
    bind_new_framebuffer();
    attach_renderbuffer(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT16, SIZE);
    glClearDepth(0.25);
    glClear(GL_DEPTH_BUFFER_BIT);
    GLuint first = attach_renderbuffer(GL_STENCIL_ATTACHMENT, GL_STENCIL_INDEX8, SIZE);
    assert_status(GL_FRAMEBUFFER_COMPLETE);
    glClearStencil(0xA5);
    glClear(GL_STENCIL_BUFFER_BIT);

    attach_renderbuffer(GL_STENCIL_ATTACHMENT, GL_STENCIL_INDEX8, SIZE);
    glClearStencil(7);
    glClear(GL_STENCIL_BUFFER_BIT);
    assert_int_equal(read_stencil(1, 1), 7);

    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_STENCIL_ATTACHMENT, GL_RENDERBUFFER, first);
    assert_int_equal(read_stencil(1, 1), 0xA5);
    assert_float_equal(read_depth(1, 1), 0.25, 1e-4);
    assert_int_equal(get_integer(GL_DEPTH_BITS), 16);
}

TEST(two_packed_images_are_unsupported)
{
    bind_new_framebuffer();
    attach_renderbuffer(GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH24_STENCIL8, SIZE);
    assert_status(GL_FRAMEBUFFER_COMPLETE);
    assert_int_equal(attachment_parameter(GL_DEPTH_STENCIL_ATTACHMENT, GL_FRAMEBUFFER_ATTACHMENT_STENCIL_SIZE), 8);
    attach_renderbuffer(GL_STENCIL_ATTACHMENT, GL_DEPTH24_STENCIL8, SIZE);
    assert_status(GL_FRAMEBUFFER_UNSUPPORTED);
    attachment_parameter(GL_DEPTH_STENCIL_ATTACHMENT, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE);
    assert_gl_error(GL_INVALID_OPERATION);
}

TEST(a_level_of_a_face_can_be_drawn_to)
{
    glBindTexture(GL_TEXTURE_CUBE_MAP, 1);
    glTexStorage2D(GL_TEXTURE_CUBE_MAP, 2, GL_RGBA8, 2, 2);
    bind_new_framebuffer();
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_CUBE_MAP_NEGATIVE_Y, 1, 1);
    assert_int_equal(attachment_parameter(GL_COLOR_ATTACHMENT0, GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE),
                     GL_TEXTURE_CUBE_MAP_NEGATIVE_Y);
    clear_to(0, 1, 0);
    GLuint texel = 0;
    glGetTexImage(GL_TEXTURE_CUBE_MAP_NEGATIVE_Y, 1, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, &texel);
    assert_int_equal(texel, GREEN);

    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, 1, 0);
    assert_gl_error(GL_INVALID_OPERATION);
    glDeleteTextures(1, &(GLuint){1});
    assert_int_equal(attachment_parameter(GL_COLOR_ATTACHMENT0, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE), GL_NONE);
}

TEST(draws_go_to_the_selected_buffers)
{
    bind_new_framebuffer();
    for (GLenum i = 0; i < 3; i++)
        attach_renderbuffer(GL_COLOR_ATTACHMENT0 + i, GL_RGBA8, SIZE);
    glDrawBuffers(3, (GLenum[]){GL_COLOR_ATTACHMENT2, GL_NONE, GL_COLOR_ATTACHMENT0});
    use_pixel_coordinates();
    glColor3f(0, 0, 1);
    draw_rectangle(0, 0, SIZE, SIZE, 0);
    for (GLenum i = 0; i < 3; i++) {
        glReadBuffer(GL_COLOR_ATTACHMENT0 + i);
        assert_color(3, 3, i == 1 ? 0 : BLUE);
    }

    glDrawBuffers(2, (GLenum[]){GL_COLOR_ATTACHMENT1, GL_COLOR_ATTACHMENT1});
    assert_gl_error(GL_INVALID_OPERATION);
    glDrawBuffer(GL_BACK);
    assert_gl_error(GL_INVALID_OPERATION);
    glDrawBuffer(GL_TEXTURE_2D);
    assert_gl_error(GL_INVALID_ENUM);
    assert_int_equal(get_integer(GL_DRAW_BUFFER0), GL_COLOR_ATTACHMENT2);
}

TEST(sample_counts_round_up_and_must_agree)
{
    bind_new_framebuffer();
    attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA8, SIZE);
    glRenderbufferStorageMultisample(GL_RENDERBUFFER, 3, GL_RGBA8, SIZE, SIZE);
    assert_int_equal(get_integer(GL_SAMPLES), 4);
    glRenderbufferStorageMultisample(GL_RENDERBUFFER, get_integer(GL_MAX_SAMPLES) + 1, GL_RGBA8, SIZE, SIZE);
    assert_gl_error(context_version() < 30 ? GL_INVALID_VALUE : GL_INVALID_OPERATION);
    attach_renderbuffer(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT24, SIZE);
    assert_status(GL_FRAMEBUFFER_INCOMPLETE_MULTISAMPLE);
}

TEST(only_the_ext_binding_takes_any_name)
{
    glBindFramebuffer(GL_FRAMEBUFFER, 77);
    assert_gl_error(GL_INVALID_OPERATION);
    ((PFNGLBINDFRAMEBUFFEREXTPROC)eglGetProcAddress("glBindFramebufferEXT"))(GL_FRAMEBUFFER, 77);
    assert_true(glIsFramebuffer(77));
}

TEST(a_window_without_alpha_stays_opaque)
{
    glClearColor(0, 1, 0, 0);
    glClear(GL_COLOR_BUFFER_BIT);
    assert_color(0, 0, GREEN);
    assert_int_equal(attachment_parameter(GL_FRONT_LEFT, GL_FRAMEBUFFER_ATTACHMENT_ALPHA_SIZE), 0);
}

/* Without independent blending, the draw writes alpha to both. */
TEST(a_buffer_without_alpha_stays_opaque_beside_one_with_it)
{
    GLuint framebuffer = bind_new_framebuffer();
    attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGB8, SIZE);
    attach_renderbuffer(GL_COLOR_ATTACHMENT1, GL_RGBA8, SIZE);
    glDrawBuffers(2, (const GLenum[]){GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT1});
    use_pixel_coordinates();
    glColor4f(0, 1, 0, 0);
    draw_rectangle(0, 0, SIZE, SIZE, 0);
    assert_color(4, 4, GREEN);

    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    glBlitFramebuffer(0, 0, SIZE, SIZE, 0, 0, SIZE, SIZE, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, 0);
    assert_color(4, 4, GREEN);

    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glDrawBuffer(GL_COLOR_ATTACHMENT0);
    glEnable(GL_BLEND);
    glBlendFunc(GL_DST_ALPHA, GL_ONE_MINUS_DST_ALPHA);
    glColor4f(0, 0, 1, 0);
    draw_rectangle(0, 0, SIZE, SIZE, 0);
    assert_color(4, 4, BLUE);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        GL_TEST(an_object_and_the_window_keep_their_own_pixels),
        GL_TEST_WITH(an_object_and_the_window_keep_their_own_pixels, .es_version = 2),
        GL_TEST(an_incomplete_object_refuses_draws_and_reads),
        GL_TEST(mixed_sizes_draw_to_what_they_have_in_common),
        GL_TEST_WITH(es_refuses_mixed_sizes, .es_version = 2, .max_version = 21),
        GL_TEST(separate_depth_and_stencil_keep_their_contents),
        GL_TEST(two_packed_images_are_unsupported),
        GL_TEST(a_level_of_a_face_can_be_drawn_to),
        GL_TEST(draws_go_to_the_selected_buffers),
        GL_TEST(a_buffer_without_alpha_stays_opaque_beside_one_with_it),
        GL_TEST(sample_counts_round_up_and_must_agree),
        GL_TEST(only_the_ext_binding_takes_any_name),
        GL_TEST_WITH(a_window_without_alpha_stays_opaque, .no_alpha = true),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
