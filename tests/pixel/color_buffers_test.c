/* Colour buffers of integers, floats and sRGB: blits, reads and clamping, and the state that each draw buffer has. */
#include "tests/support/attachments.h"

TEST(integers_are_blitted_exactly_and_saturate)
{
    GLuint samples = framebuffer_of(GL_RGBA32I, get_integer(GL_MAX_INTEGER_SAMPLES) < 4 ? 0 : 4);
    glClearBufferiv(GL_COLOR, 0, (GLint[]){-16777217, 300, -3, INT32_MAX});
    GLuint wide = framebuffer_of(GL_RGBA32I, 0);
    blit_to(wide, samples, SIZE, GL_COLOR_BUFFER_BIT);
    assert_signed(-16777217, 300, -3, INT32_MAX);
    blit_to(framebuffer_of(GL_RGBA8I, 0), wide, 5, GL_COLOR_BUFFER_BIT);
    assert_signed(-128, 127, -3, 127);
    blit_to(framebuffer_of(GL_RG16I, 0), samples, SIZE, GL_COLOR_BUFFER_BIT);
    assert_signed(-32768, 300, 0, 1);

    blit_to(framebuffer_of(GL_RGBA32UI, 0), wide, SIZE, GL_COLOR_BUFFER_BIT);
    assert_gl_error(GL_INVALID_OPERATION);
    glReadPixels(0, 0, 1, 1, GL_RGBA, GL_FLOAT, (GLfloat[4]){0});
    assert_gl_error(GL_INVALID_OPERATION);
}

TEST(blits_convert_srgb_only_when_told_to)
{
    GLuint plain = framebuffer_of(GL_RGBA8, 0);
    glClearBufferfv(GL_COLOR, 0, (GLfloat[]){0.5F, 0, 1, 0.5F});
    GLuint srgb = framebuffer_of(GL_SRGB8_ALPHA8, 0);
    blit_to(srgb, plain, SIZE, GL_COLOR_BUFFER_BIT);
    assert_color(1, 1, 0x8000FF80);
    glEnable(GL_FRAMEBUFFER_SRGB);
    blit_to(srgb, plain, SIZE, GL_COLOR_BUFFER_BIT);
    assert_color(1, 1, 0xBC00FF80);
    blit_to(framebuffer_of(GL_RGBA8, 0), srgb, 7, GL_COLOR_BUFFER_BIT);
    assert_color(1, 1, 0x8000FF80);
}

TEST(float_depth_is_read_with_its_stencil_and_blits_only_to_its_like)
{
    GLuint floats = new_framebuffer();
    attach_storage(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT32F, 0);
    attach_storage(GL_STENCIL_ATTACHMENT, GL_STENCIL_INDEX8, 0);
    glClearBufferfi(GL_DEPTH_STENCIL, 0, 0x1p-40F, 9);
    assert_pixel(GL_DEPTH_STENCIL, GL_FLOAT_32_UNSIGNED_INT_24_8_REV, GLuint, (127U - 40) << 23, 9);
    blit_to(0, floats, SIZE, GL_DEPTH_BUFFER_BIT);
    assert_gl_error(GL_INVALID_OPERATION);
}

TEST(clamping_follows_its_settings)
{
    framebuffer_of(GL_RGBA32F, 0);
    glClearColor(2, -1, 0.5F, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    assert_floats(2, -1, 0.5F, 1);
    glClampColor(GL_CLAMP_READ_COLOR, GL_TRUE);
    assert_floats(1, 0, 0.5F, 1);
    glClampColor(GL_CLAMP_READ_COLOR, GL_FIXED_ONLY);

    const GLfloat bright[4] = {4, -3, 0.25F, 1};
    GLfloat queried[4];
    glWindowPos2i(1, 1);
    glDrawPixels(1, 1, GL_RGBA, GL_FLOAT, bright);
    assert_floats(4, -3, 0.25F, 1);
    glGetFloatv(GL_COLOR_CLEAR_VALUE, queried);
    assert_float_equal(queried[0], 2, 0);
    glClampColor(GL_CLAMP_FRAGMENT_COLOR, GL_TRUE);
    glDrawPixels(1, 1, GL_RGBA, GL_FLOAT, bright);
    assert_floats(1, 0, 0.25F, 1);
    glGetFloatv(GL_COLOR_CLEAR_VALUE, queried);
    assert_float_equal(queried[0], 1, 0);
}

TEST(the_blend_colour_is_not_clamped_for_floats)
{
    framebuffer_of(GL_RGBA16F, 0);
    glEnable(GL_BLEND);
    glBlendFunc(GL_CONSTANT_COLOR, GL_ZERO);
    glBlendColor(4, -2, 0.5F, 1);
    glRectf(-1, -1, 1, 1);
    assert_floats(4, -2, 0.5F, 1);
}

TEST(each_draw_buffer_has_its_own_blend_switch_and_mask)
{
    framebuffer_of(GL_RGBA8, 0);
    attach_storage(GL_COLOR_ATTACHMENT1, GL_RGBA8, 0);
    glDrawBuffers(2, (GLenum[]){GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT1});
    glClearColor(1, 0, 0, 0);
    glClear(GL_COLOR_BUFFER_BIT);
    glBlendFunc(GL_ONE, GL_ONE);
    glEnable(GL_BLEND);
    glDisablei(GL_BLEND, 0);
    glColorMaski(0, GL_TRUE, GL_TRUE, GL_FALSE, GL_TRUE);
    glPushAttrib(GL_COLOR_BUFFER_BIT);
    glDisable(GL_BLEND);
    glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE);
    assert_false(glIsEnabledi(GL_BLEND, 1));
    glPopAttrib();
    glColor4f(0, 1, 1, 1);
    glRectf(-1, -1, 1, 1);
    assert_color(1, 1, 0x00FF00FF);
    glReadBuffer(GL_COLOR_ATTACHMENT1);
    assert_color(1, 1, 0xFFFFFFFF);
}

TEST(each_draw_buffer_has_its_own_factors_until_all_are_set)
{
    framebuffer_of(GL_RGBA8, 0);
    attach_storage(GL_COLOR_ATTACHMENT1, GL_RGBA8, 0);
    glDrawBuffers(2, (GLenum[]){GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT1});
    glClearColor(1, 1, 0, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
    glBlendFunciARB(0, GL_DST_COLOR, GL_ZERO);
    glBlendEquationiARB(1, GL_FUNC_REVERSE_SUBTRACT);
    glColor4f(0, 1, 1, 1);
    glRectf(-1, -1, 1, 1);
    assert_color(1, 1, 0x00FF00FF);
    glReadBuffer(GL_COLOR_ATTACHMENT1);
    assert_color(1, 1, 0xFF000000);
    glBlendEquation(GL_MIN);
    GLint equation = 0;
    glGetIntegeri_v(GL_BLEND_EQUATION_ALPHA, 1, &equation);
    assert_int_equal(equation, GL_MIN);
}

TEST(a_second_colour_weighs_the_first_in_one_draw_buffer)
{
    framebuffer_of(GL_RGBA8, 0);
    use_sources("#version 330\nlayout(location = 0) in vec4 a; void main() { gl_Position = a; }",
                "#version 330\nlayout(location = 0, index = 0) out vec4 one;"
                "layout(location = 0, index = 1) out vec4 two;"
                "void main() { one = vec4(1); two = vec4(0.2, 0.4, 0.6, 1); }");
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC1_COLOR, GL_ONE_MINUS_SRC1_ALPHA);
    assert_int_equal(shade(), 0x336699FF);
    attach_storage(GL_COLOR_ATTACHMENT1, GL_RGBA8, 0);
    glDrawBuffers(2, (GLenum[]){GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT1});
    glRectf(-1, -1, 1, 1);
    assert_gl_error(GL_INVALID_OPERATION);
}

TEST(the_sample_mask_picks_samples_at_their_stated_places)
{
    GLuint samples = framebuffer_of(GL_RGBA8, 4);
    GLfloat place[2];
    glGetMultisamplefv(GL_SAMPLE_POSITION, 2, place);
    use_pixel_coordinates();
    glClear(GL_COLOR_BUFFER_BIT);
    glEnable(GL_SAMPLE_MASK);
    glSampleMaski(0, 1U << 2);
    draw_rectangle(1 + place[0] - 0.05F, 1 + place[1] - 0.05F, 0.1F, 0.1F, 0);
    draw_rectangle(4, 4, 1, 1, 0);
    blit_to(0, samples, SIZE, GL_COLOR_BUFFER_BIT);
    assert_color(1, 1, 0x40404040);
    assert_color(4, 4, 0x40404040);
    glGetMultisamplefv(GL_SAMPLE_POSITION, 0, place);
    assert_gl_error(GL_INVALID_VALUE);
}

TEST(es_reads_a_buffer_as_one_of_two_pairs)
{
    framebuffer_of(GL_RG16UI, 0);
    glClearBufferuiv(GL_COLOR, 0, (GLuint[]){60000, 2, 3, 4});
    assert_unsigned(60000, 2, 0, 1);
    assert_int_equal(get_integer(GL_IMPLEMENTATION_COLOR_READ_FORMAT), GL_RG_INTEGER);
    assert_int_equal(get_integer(GL_IMPLEMENTATION_COLOR_READ_TYPE), GL_UNSIGNED_SHORT);
    assert_pixel(GL_RG_INTEGER, GL_UNSIGNED_SHORT, GLushort, 60000, 2);
    glReadPixels(0, 0, 1, 1, GL_RGBA_INTEGER, GL_INT, (GLint[4]){0});
    assert_gl_error(GL_INVALID_OPERATION);

    framebuffer_of(GL_R11F_G11F_B10F, 0);
    glClearColor(8, 0.5F, -1, 0);
    glClear(GL_COLOR_BUFFER_BIT);
    assert_floats(8, 0.5F, 0, 1);
}

TEST(es_keeps_draw_buffers_in_order_and_only_resolves_in_place)
{
    assert_int_equal(get_integer(GL_DRAW_BUFFER0), GL_BACK);
    glReadBuffer(GL_FRONT);
    assert_gl_error(GL_INVALID_ENUM);
    GLuint samples = framebuffer_of(GL_RGBA8, 4);
    glDrawBuffers(1, (GLenum[]){GL_COLOR_ATTACHMENT1});
    assert_gl_error(GL_INVALID_OPERATION);
    glClearBufferfv(GL_COLOR, 0, (GLfloat[]){0, 1, 1, 1});
    blit_to(0, samples, SIZE, GL_COLOR_BUFFER_BIT);
    assert_color(1, 1, 0x00FFFFFF);
    blit_to(framebuffer_of(GL_RGB10_A2, 0), samples, SIZE, GL_COLOR_BUFFER_BIT);
    assert_gl_error(GL_INVALID_OPERATION);
    blit_to(samples, 0, SIZE, GL_COLOR_BUFFER_BIT);
    assert_gl_error(GL_INVALID_OPERATION);
}

TEST(es2_draws_to_half_floats)
{
    GLuint renderbuffer = 0;
    new_framebuffer();
    glGenRenderbuffers(1, &renderbuffer);
    glBindRenderbuffer(GL_RENDERBUFFER, renderbuffer);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA16F, SIZE, SIZE);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, renderbuffer);
    GLint type = 0;
    glGetFramebufferAttachmentParameteriv(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0,
                                          GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE, &type);
    assert_int_equal(type, GL_FLOAT);
    glClearColor(3, -1, 0.5F, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    assert_floats(3, -1, 0.5F, 1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        GL_TEST_WITH(integers_are_blitted_exactly_and_saturate, .version = 33, .core = true),
        GL_TEST_WITH(blits_convert_srgb_only_when_told_to, .version = 33, .core = true),
        GL_TEST_WITH(float_depth_is_read_with_its_stencil_and_blits_only_to_its_like, .version = 33, .core = true),
        GL_TEST_WITH(clamping_follows_its_settings, .version = 33),
        GL_TEST_WITH(the_blend_colour_is_not_clamped_for_floats, .version = 33),
        GL_TEST_WITH(each_draw_buffer_has_its_own_blend_switch_and_mask, .version = 33),
        GL_TEST_WITH(each_draw_buffer_has_its_own_factors_until_all_are_set, .version = 33),
        GL_TEST_WITH(a_second_colour_weighs_the_first_in_one_draw_buffer, .version = 33),
        GL_TEST_WITH(the_sample_mask_picks_samples_at_their_stated_places, .version = 33),
        GL_TEST_WITH(es_reads_a_buffer_as_one_of_two_pairs, .es_version = 3),
        GL_TEST_WITH(es_keeps_draw_buffers_in_order_and_only_resolves_in_place, .es_version = 3),
        GL_TEST_WITH(es2_draws_to_half_floats, .es_version = 2),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
