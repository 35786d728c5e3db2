/* ARB_framebuffer_no_attachments: a framebuffer that has only a size. */
#include "tests/support/attachments.h"

static GLuint count_samples(void)
{
    GLuint count = 0;
    glBeginQuery(GL_SAMPLES_PASSED, 1);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    glRectf(-1, -1, 1, 1);
    glEndQuery(GL_SAMPLES_PASSED);
    glGetQueryObjectuiv(1, GL_QUERY_RESULT, &count);
    return count;
}

TEST(fragments_fill_the_default_size_until_something_is_attached)
{
    GLuint framebuffer = new_framebuffer();
    glFramebufferParameteri(GL_FRAMEBUFFER, GL_FRAMEBUFFER_DEFAULT_WIDTH, 5);
    assert_status(GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT);
    glNamedFramebufferParameteri(framebuffer, GL_FRAMEBUFFER_DEFAULT_HEIGHT, 7);
    assert_status(GL_FRAMEBUFFER_COMPLETE);
    assert_int_equal(count_samples(), 5 * 7);

    glNamedFramebufferParameteriEXT(framebuffer, GL_FRAMEBUFFER_DEFAULT_SAMPLES, 3);
    glFramebufferParameteri(GL_FRAMEBUFFER, GL_FRAMEBUFFER_DEFAULT_LAYERS, 2);
    assert_int_equal(get_integer(GL_SAMPLES), 4);
    assert_int_equal(count_samples(), 4 * 5 * 7);
    GLint samples = 0;
    glGetNamedFramebufferParameteriv(framebuffer, GL_FRAMEBUFFER_DEFAULT_SAMPLES, &samples);
    assert_int_equal(samples, 3);

    attach_storage(GL_COLOR_ATTACHMENT0, GL_RGBA8, 0);
    assert_int_equal(count_samples(), SIZE * SIZE);
}

TEST(bad_parameters_and_reads_are_refused)
{
    glFramebufferParameteri(GL_FRAMEBUFFER, GL_FRAMEBUFFER_DEFAULT_WIDTH, 1);
    assert_gl_error(GL_INVALID_OPERATION);
    glNamedFramebufferParameteriEXT(9, GL_FRAMEBUFFER_DEFAULT_WIDTH, 1);
    assert_gl_error(GL_INVALID_VALUE);
    new_framebuffer();
    glFramebufferParameteri(GL_FRAMEBUFFER, GL_SAMPLES, 1);
    assert_gl_error(GL_INVALID_ENUM);
    glFramebufferParameteri(GL_FRAMEBUFFER, GL_FRAMEBUFFER_DEFAULT_WIDTH, get_integer(GL_MAX_FRAMEBUFFER_WIDTH) + 1);
    assert_gl_error(GL_INVALID_VALUE);
    glFramebufferParameteri(GL_FRAMEBUFFER, GL_FRAMEBUFFER_DEFAULT_WIDTH, 1);
    glFramebufferParameteri(GL_FRAMEBUFFER, GL_FRAMEBUFFER_DEFAULT_HEIGHT, 1);
    glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, (GLubyte[4]){0});
    assert_gl_error(GL_INVALID_OPERATION);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        GL_TEST_WITH(fragments_fill_the_default_size_until_something_is_attached, .version = 33),
        GL_TEST_WITH(bad_parameters_and_reads_are_refused, .version = 33),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
