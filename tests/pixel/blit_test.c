/* glBlitFramebuffer. */
#include "tests/support/fixture.h"

enum { ALL_BUFFERS = GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT };

static void attach(GLenum attachment, GLenum format, int samples)
{
    GLuint renderbuffer = 0;
    glGenRenderbuffers(1, &renderbuffer);
    glBindRenderbuffer(GL_RENDERBUFFER, renderbuffer);
    glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples, format, SIZE, SIZE);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, renderbuffer);
}

static GLuint make_framebuffer(GLenum color_format, int samples)
{
    GLuint framebuffer = 0;
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    attach(GL_COLOR_ATTACHMENT0, color_format, samples);
    attach(GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH24_STENCIL8, samples);
    return framebuffer;
}

/* Sets red, depth and stencil to one 8-bit value. */
static void fill(int x, int y, int width, int height, int value)
{
    glEnable(GL_SCISSOR_TEST);
    glScissor(x, y, width, height);
    glClearColor((float)value / 255, 0, 0, 0);
    glClearDepth(value / 255.0);
    glClearStencil(value);
    glClear(ALL_BUFFERS);
    glDisable(GL_SCISSOR_TEST);
}

static void blit(GLuint to, GLuint from, const GLint to_corners[4], GLbitfield mask, GLenum filter)
{
    glBindFramebuffer(GL_READ_FRAMEBUFFER, from);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, to);
    glBlitFramebuffer(0, 0, 8, 8, to_corners[0], to_corners[1], to_corners[2], to_corners[3], mask, filter);
    glBindFramebuffer(GL_FRAMEBUFFER, to);
}

static void check_pixel(int x, int y, unsigned value)
{
    assert_color(x, y, value << 24);
    assert_float_equal(read_depth(x, y), value / 255.0, 1e-6);
    assert_int_equal(read_stencil(x, y), value);
}

/* The source's left half holds 0x35 and its right half 0xCA. */
static GLuint make_source(GLenum color_format, int samples)
{
    GLuint source = make_framebuffer(color_format, samples);
    fill(0, 0, 4, 8, 0x35);
    fill(4, 0, 4, 8, 0xCA);
    return source;
}

TEST(every_buffer_is_moved_flipped_and_scaled)
{
    static const struct {
        GLint corners[4];
        int edge; /* the first pixel of the right half */
    } places[] = {{{2, 0, 10, 8}, 6}, {{10, 8, 2, 0}, 6}, {{0, 0, 24, 8}, 12}, {{-1, 0, 23, 8}, 11}};
    GLuint source = make_source(GL_RGBA8, 0);
    for (size_t i = 0; i < sizeof places / sizeof *places; i++) {
        const GLint *corners = places[i].corners;
        bool flipped = corners[0] > corners[2];
        glBindFramebuffer(GL_FRAMEBUFFER, 0);
        fill(0, 0, SIZE, SIZE, 0xFF);
        blit(0, source, corners, ALL_BUFFERS, GL_NEAREST);
        check_pixel(places[i].edge - 1, 7, flipped ? 0xCA : 0x35);
        check_pixel(places[i].edge, 7, flipped ? 0x35 : 0xCA);
        check_pixel(places[i].edge, 8, 0xFF);
    }
}

TEST(only_the_scissor_and_the_named_buffers_count)
{
    fill(0, 0, SIZE, SIZE, 0x11);
    GLuint source = make_source(GL_RGBA8, 0);
    glStencilMask(0);
    glEnable(GL_SCISSOR_TEST);
    glScissor(0, 0, 5, 5);
    blit(0, source, (GLint[]){0, 0, 8, 8}, GL_STENCIL_BUFFER_BIT, GL_NEAREST);
    assert_int_equal(read_stencil(4, 4), 0xCA);
    assert_float_equal(read_depth(4, 4), 0x11 / 255.0, 1e-6);
    check_pixel(5, 4, 0x11);
}

TEST(samples_are_spread_copied_and_resolved)
{
    GLuint source = make_source(GL_RGBA8, 0);
    GLuint first = make_framebuffer(GL_RGBA8, 4);
    GLuint second = make_framebuffer(GL_RGBA8, 4);
    GLuint third = make_framebuffer(GL_RGBA16F, 4);
    blit(first, source, (GLint[]){0, 0, 8, 8}, ALL_BUFFERS, GL_NEAREST);
    blit(second, first, (GLint[]){0, 0, 8, 8}, ALL_BUFFERS, GL_NEAREST);
    blit(third, second, (GLint[]){8, 0, 0, 8}, ALL_BUFFERS, GL_NEAREST);
    blit(0, third, (GLint[]){0, 0, 8, 8}, ALL_BUFFERS, GL_NEAREST);
    check_pixel(3, 0, 0xCA);
    check_pixel(4, 7, 0x35);
}

TEST(floats_are_filtered)
{
    GLuint source = make_source(GL_RGBA32F, 0);
    blit(0, source, (GLint[]){0, 0, 16, 16}, GL_COLOR_BUFFER_BIT, GL_LINEAR);
    assert_color(7, 3, (uint32_t)(0x35 * 3 + 0xCA) / 4 << 24);
}

TEST(every_draw_buffer_is_written_and_keeps_its_missing_alpha)
{
    GLuint source = make_source(GL_RGBA8, 0);
    GLuint target = make_framebuffer(GL_RGBA8, 0);
    attach(GL_COLOR_ATTACHMENT1, GL_RGB8, 0);
    glDrawBuffers(2, (GLenum[]){GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT1});
    blit(target, source, (GLint[]){0, 0, 8, 8}, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    assert_color(0, 0, 0x35000000);
    glReadBuffer(GL_COLOR_ATTACHMENT1);
    assert_color(0, 0, 0x350000FF);
}

TEST(srgb_values_pass_unchanged)
{
    GLuint source = make_source(GL_RGBA8, 0);
    GLuint srgb = make_framebuffer(GL_SRGB8_ALPHA8, 0);
    blit(srgb, source, (GLint[]){2, 2, 6, 6}, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    assert_color(2, 2, 0x35000000);
    blit(0, srgb, (GLint[]){0, 0, 16, 16}, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    assert_color(10, 10, 0xCA000000);
}

TEST(bad_blits_are_refused)
{
    GLuint source = make_source(GL_RGBA8, 4);
    blit(0, source, (GLint[]){0, 0, 8, 8}, GL_ACCUM_BUFFER_BIT, GL_NEAREST);
    assert_gl_error(GL_INVALID_VALUE);
    blit(0, source, (GLint[]){0, 0, 8, 8}, GL_COLOR_BUFFER_BIT, GL_LINEAR_MIPMAP_LINEAR);
    assert_gl_error(GL_INVALID_ENUM);
    blit(0, source, (GLint[]){0, 0, 8, 8}, ALL_BUFFERS, GL_LINEAR);
    assert_gl_error(GL_INVALID_OPERATION);
    blit(0, source, (GLint[]){0, 0, 9, 8}, ALL_BUFFERS, GL_NEAREST);
    assert_gl_error(GL_INVALID_OPERATION);
    assert_int_equal(read_stencil(0, 0), 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        GL_TEST(every_buffer_is_moved_flipped_and_scaled),
        GL_TEST(only_the_scissor_and_the_named_buffers_count),
        GL_TEST(samples_are_spread_copied_and_resolved),
        GL_TEST(floats_are_filtered),
        GL_TEST(every_draw_buffer_is_written_and_keeps_its_missing_alpha),
        GL_TEST(srgb_values_pass_unchanged),
        GL_TEST(bad_blits_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
