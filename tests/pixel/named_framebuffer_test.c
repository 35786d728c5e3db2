/* The framebuffer and renderbuffer calls of ARB_direct_state_access. */
#include "tests/support/attachments.h"

static GLuint create_with_storage(GLenum format, GLsizei samples)
{
    GLuint framebuffer = 0;
    GLuint renderbuffer = 0;
    glCreateFramebuffers(1, &framebuffer);
    glCreateRenderbuffers(1, &renderbuffer);
    assert_true(glIsFramebuffer(framebuffer) && glIsRenderbuffer(renderbuffer));
    glNamedRenderbufferStorageMultisample(renderbuffer, samples, format, SIZE, SIZE);
    glNamedFramebufferRenderbuffer(framebuffer, GL_COLOR_ATTACHMENT1, GL_RENDERBUFFER, renderbuffer);
    glNamedFramebufferDrawBuffer(framebuffer, GL_COLOR_ATTACHMENT1);
    glNamedFramebufferReadBuffer(framebuffer, GL_COLOR_ATTACHMENT1);
    GLint found = 0;
    glGetNamedRenderbufferParameteriv(renderbuffer, GL_RENDERBUFFER_INTERNAL_FORMAT, &found);
    assert_int_equal(found, format);
    return framebuffer;
}

TEST(named_calls_leave_the_bindings_as_they_are)
{
    glColor3f(1, 0, 0);
    glRectf(-1, -1, 1, 1);
    GLuint samples = create_with_storage(GL_RGBA8, 4);
    GLuint plain = create_with_storage(GL_RGBA8, 0);
    glClearNamedFramebufferfv(samples, GL_COLOR, 0, (GLfloat[]){0, 1, 0, 1});
    glBlitNamedFramebuffer(samples, plain, 0, 0, SIZE, SIZE, 0, 0, SIZE, SIZE, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    glInvalidateNamedFramebufferData(samples, 1, (GLenum[]){GL_COLOR_ATTACHMENT1});
    glColor3f(0, 0, 1);
    glRectf(0, -1, 1, 1);
    assert_color(1, 1, 0xFF0000FF);
    assert_color(SIZE - 1, 1, 0x0000FFFF);

    GLint count = 0;
    glGetNamedFramebufferParameteriv(samples, GL_SAMPLES, &count);
    assert_int_equal(count, 4);
    assert_int_equal(get_integer(GL_SAMPLES), 0);
    glBindFramebuffer(GL_FRAMEBUFFER, plain);
    assert_color(SIZE - 1, 1, 0x00FF00FF);
}

TEST(a_layer_of_a_cube_is_a_face)
{
    GLuint cube = 0;
    GLuint framebuffer = 0;
    glGenTextures(1, &cube);
    glBindTexture(GL_TEXTURE_CUBE_MAP, cube);
    glTexStorage2D(GL_TEXTURE_CUBE_MAP, 1, GL_RGBA8UI, 4, 4);
    glCreateFramebuffers(1, &framebuffer);
    assert_int_equal(glCheckNamedFramebufferStatus(framebuffer, GL_FRAMEBUFFER),
                     GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT);
    glNamedFramebufferTexture(framebuffer, GL_COLOR_ATTACHMENT0, cube, 0);
    glClearNamedFramebufferuiv(framebuffer, GL_COLOR, 0, (GLuint[]){1, 2, 3, 4});
    glNamedFramebufferTextureLayer(framebuffer, GL_COLOR_ATTACHMENT0, cube, 0, 5);
    GLint face = 0;
    glGetNamedFramebufferAttachmentParameteriv(framebuffer, GL_COLOR_ATTACHMENT0,
                                               GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE, &face);
    assert_int_equal(face, GL_TEXTURE_CUBE_MAP_NEGATIVE_Z);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    assert_unsigned(1, 2, 3, 4);
    glFramebufferTextureLayer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, cube, 0, 6);
    assert_gl_error(GL_INVALID_VALUE);
    glFramebufferTextureLayer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, cube, 0, 2);
    assert_unsigned(1, 2, 3, 4);
}

TEST(a_name_without_an_object_is_refused)
{
    GLuint reserved = 0;
    glGenFramebuffers(1, &reserved);
    GLuint bound = framebuffer_of(GL_RGBA8, 0);
    glNamedFramebufferReadBuffer(reserved, GL_NONE);
    assert_gl_error(GL_INVALID_OPERATION);
    glNamedFramebufferTexture(0, GL_COLOR_ATTACHMENT0, 0, 0);
    assert_gl_error(GL_INVALID_OPERATION);
    glNamedRenderbufferStorage(0, GL_RGBA8, 1, 1);
    assert_gl_error(GL_INVALID_OPERATION);
    assert_int_equal(get_integer(GL_READ_FRAMEBUFFER_BINDING), bound);
    assert_int_equal(get_integer(GL_READ_BUFFER), GL_COLOR_ATTACHMENT0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        GL_TEST_WITH(named_calls_leave_the_bindings_as_they_are, .version = 33),
        GL_TEST_WITH(a_layer_of_a_cube_is_a_face, .version = 33, .core = true),
        GL_TEST_WITH(a_name_without_an_object_is_refused, .version = 33, .core = true),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
