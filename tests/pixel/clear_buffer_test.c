/* glClearBuffer, layered and multisampled targets, and what their clears cost. */
#include "tests/support/attachments.h"

static GLuint new_array(GLenum format, GLsizei layers)
{
    GLuint texture = 0;
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D_ARRAY, texture);
    glTexStorage3D(GL_TEXTURE_2D_ARRAY, 1, format, SIZE, SIZE, layers);
    return texture;
}

static void read_layer(GLenum point, GLuint texture, GLint layer)
{
    new_framebuffer();
    glFramebufferTextureLayer(GL_FRAMEBUFFER, point, texture, 0, layer);
}

/* Within a scissor, so that none becomes a load operation. */
static void assert_clears_cost(uint64_t clears, uint64_t draws)
{
    glEnable(GL_SCISSOR_TEST);
    glScissor(0, 0, 8, 8);
    glFlush();
    uint64_t clears_before = read_counter("clear_attachments");
    uint64_t draws_before = read_counter("draws");
    glClearBufferiv(GL_STENCIL, 0, (GLint[]){0x5A});
    glClearBufferfv(GL_COLOR, 0, (GLfloat[]){0, 1, 0, 1});
    glFlush();
    assert_int_equal(read_counter("clear_attachments") - clears_before, clears);
    assert_int_equal(read_counter("draws") - draws_before, draws);
    glDisable(GL_SCISSOR_TEST);
}

TEST(each_draw_buffer_takes_values_of_its_own_kind)
{
    framebuffer_of(GL_RGBA32I, 0);
    attach_storage(GL_COLOR_ATTACHMENT1, GL_RG32UI, 0);
    attach_storage(GL_COLOR_ATTACHMENT2, GL_RGBA16F, 0);
    glDrawBuffers(3, (GLenum[]){GL_COLOR_ATTACHMENT2, GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT1});
    glClearBufferfv(GL_COLOR, 0, (GLfloat[]){-2, 0.5F, 8, 3});
    glClearBufferiv(GL_COLOR, 1, (GLint[]){INT32_MIN, INT32_MAX, -1, 7});
    glClearBufferuiv(GL_COLOR, 2, (GLuint[]){UINT32_MAX - 1, 5, 6, 7});
    glColorMaski(1, GL_FALSE, GL_TRUE, GL_FALSE, GL_FALSE);
    glColorMaski(2, GL_FALSE, GL_TRUE, GL_FALSE, GL_FALSE);
    glClearBufferiv(GL_COLOR, 1, (GLint[]){0, -16777217, 0, 0});
    glClearBufferuiv(GL_COLOR, 2, (GLuint[]){0, 0x80000001, 0, 0});

    assert_signed(INT32_MIN, -16777217, -1, 7);
    glReadBuffer(GL_COLOR_ATTACHMENT1);
    assert_unsigned(UINT32_MAX - 1, 0x80000001, 0, 1);
    glReadBuffer(GL_COLOR_ATTACHMENT2);
    assert_floats(-2, 0.5F, 8, 3);
}

TEST(the_stencil_clear_takes_the_front_write_mask)
{
    glClearBufferfi(GL_DEPTH_STENCIL, 0, 1, 0xF0);
    glStencilMaskSeparate(GL_FRONT, 0x3C);
    glStencilMaskSeparate(GL_BACK, 0xC3);
    glClearBufferiv(GL_STENCIL, 0, (GLint[]){0x0F});
    glEnable(GL_STENCIL_TEST);
    glStencilFunc(GL_EQUAL, 0xCC, 0xFF);
    use_sources("attribute vec4 a; void main() { gl_Position = a; }", "void main() { gl_FragColor = vec4(1.0); }");
    assert_int_equal(shade(), 0xFFFFFFFF);
}

TEST(bad_clears_have_their_errors)
{
    const GLint zeros[4] = {0};
    glClearBufferiv(GL_DEPTH, 0, zeros);
    assert_gl_error(GL_INVALID_ENUM);
    glClearBufferuiv(GL_STENCIL, 0, (const GLuint *)zeros);
    assert_gl_error(GL_INVALID_ENUM);
    glClearBufferfi(GL_COLOR, 0, 0, 0);
    assert_gl_error(GL_INVALID_ENUM);
    glClearBufferiv(GL_STENCIL, 1, zeros);
    assert_gl_error(GL_INVALID_VALUE);
    glClearBufferiv(GL_COLOR, get_integer(GL_MAX_DRAW_BUFFERS), zeros);
    assert_gl_error(GL_INVALID_VALUE);
    new_framebuffer();
    glClearBufferiv(GL_COLOR, 0, zeros);
    assert_gl_error(GL_INVALID_FRAMEBUFFER_OPERATION);
}

TEST(rasterizer_discard_holds_back_a_clear)
{
    glClearBufferfv(GL_COLOR, 0, (GLfloat[]){1, 0, 0, 1});
    glEnable(GL_RASTERIZER_DISCARD);
    glClear(GL_COLOR_BUFFER_BIT);
    assert_color(1, 1, 0xFF0000FF);
}

TEST(only_masked_clears_of_layers_are_draws)
{
    GLuint colors = new_array(GL_RGBA8, 3);
    GLuint stencils = new_array(GL_DEPTH32F_STENCIL8, 3);
    new_framebuffer();
    glFramebufferTexture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, colors, 0);
    glFramebufferTexture(GL_FRAMEBUFFER, GL_DEPTH_STENCIL_ATTACHMENT, stencils, 0);
    glClearBufferfi(GL_DEPTH_STENCIL, 0, 1e-10F, 0xFF);
    glClearBufferfv(GL_COLOR, 0, (GLfloat[]){1, 0, 1, 1});
    glStencilMask(0x0F);
    glColorMask(GL_TRUE, GL_TRUE, GL_FALSE, GL_TRUE);
    assert_clears_cost(0, 6);
    GLuint layered = (GLuint)get_integer(GL_FRAMEBUFFER_BINDING);
    read_layer(GL_COLOR_ATTACHMENT0, colors, 2);
    assert_color(1, 1, 0x00FFFFFF);
    read_layer(GL_DEPTH_STENCIL_ATTACHMENT, stencils, 2);
    assert_int_equal(read_stencil(1, 1), 0xFA);
    assert_true(read_depth(1, 1) == 1e-10F);

    glBindFramebuffer(GL_FRAMEBUFFER, layered);
    glStencilMask(0xFF);
    glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
    assert_clears_cost(2, 0);
    read_layer(GL_DEPTH_STENCIL_ATTACHMENT, stencils, 1);
    assert_int_equal(read_stencil(1, 1), 0x5A);
}

TEST(unmasked_clears_of_multisample_textures_are_no_draws)
{
    const GLenum formats[] = {GL_RGBA8, GL_DEPTH24_STENCIL8};
    const GLenum points[] = {GL_COLOR_ATTACHMENT0, GL_DEPTH_STENCIL_ATTACHMENT};
    GLuint textures[2];
    GLuint framebuffer = new_framebuffer();
    glGenTextures(2, textures);
    for (int i = 0; i < 2; i++) {
        glBindTexture(GL_TEXTURE_2D_MULTISAMPLE, textures[i]);
        glTexImage2DMultisample(GL_TEXTURE_2D_MULTISAMPLE, 4, formats[i], SIZE, SIZE, GL_FALSE);
        glFramebufferTexture2D(GL_FRAMEBUFFER, points[i], GL_TEXTURE_2D_MULTISAMPLE, textures[i], 0);
    }
    assert_clears_cost(2, 0);
    blit_to(0, framebuffer, SIZE, GL_COLOR_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    assert_color(1, 1, 0x00FF00FF);
    assert_int_equal(read_stencil(1, 1), 0x5A);

    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    attach_storage(GL_COLOR_ATTACHMENT1, GL_RGBA8, 4);
    assert_status(GL_FRAMEBUFFER_INCOMPLETE_MULTISAMPLE);
}

TEST(a_clear_reaches_every_layer_of_each_buffer)
{
    GLuint longer = new_array(GL_RGBA8, 4);
    new_framebuffer();
    glFramebufferTexture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, longer, 0);
    attach_storage(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT16, 0);
    assert_status(GL_FRAMEBUFFER_INCOMPLETE_LAYER_TARGETS);
    glFramebufferTexture(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, new_array(GL_DEPTH_COMPONENT16, 2), 0);
    GLint layered = 0;
    glGetFramebufferAttachmentParameteriv(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_FRAMEBUFFER_ATTACHMENT_LAYERED,
                                          &layered);
    assert_true(layered);
    glClearColor(0, 0, 1, 1);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    read_layer(GL_COLOR_ATTACHMENT0, longer, 3);
    assert_color(1, 1, 0x0000FFFF);
}

TEST(invalidating_keeps_what_it_does_not_name)
{
    framebuffer_of(GL_RGBA8, 0);
    attach_storage(GL_COLOR_ATTACHMENT1, GL_RGBA8, 0);
    glDrawBuffers(2, (GLenum[]){GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT1});
    glClearColor(1, 1, 0, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glInvalidateFramebuffer(GL_FRAMEBUFFER, 1, (GLenum[]){GL_COLOR_ATTACHMENT1});
    glInvalidateSubFramebuffer(GL_FRAMEBUFFER, 1, (GLenum[]){GL_COLOR_ATTACHMENT0}, 4, 4, SIZE, SIZE);
    assert_color(1, 1, 0xFFFF00FF);
    glInvalidateFramebuffer(GL_FRAMEBUFFER, 1, (GLenum[]){GL_COLOR});
    assert_gl_error(GL_INVALID_ENUM);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        GL_TEST_WITH(each_draw_buffer_takes_values_of_its_own_kind, .version = 33, .core = true),
        GL_TEST_WITH(the_stencil_clear_takes_the_front_write_mask, .es_version = 3),
        GL_TEST_WITH(bad_clears_have_their_errors, .version = 33, .core = true),
        GL_TEST_WITH(rasterizer_discard_holds_back_a_clear, .version = 33, .core = true),
        GL_TEST_WITH(only_masked_clears_of_layers_are_draws, .version = 33, .core = true),
        GL_TEST_WITH(unmasked_clears_of_multisample_textures_are_no_draws, .version = 33, .core = true),
        GL_TEST_WITH(a_clear_reaches_every_layer_of_each_buffer, .version = 33, .core = true),
        GL_TEST_WITH(invalidating_keeps_what_it_does_not_name, .es_version = 3),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
