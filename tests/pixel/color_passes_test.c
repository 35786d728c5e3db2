/* Blending, masks and logic ops that the bare device draws in several passes. The full device must give the same. */
#include "tests/support/attachments.h"

#include <math.h>

#define GLSL_330(...) "#version 330 compatibility\n" #__VA_ARGS__

static void add_quad(float left, float right, float z)
{
    glVertex3f(left, 0, z);
    glVertex3f(right, 0, z);
    glVertex3f(right, SIZE, z);
    glVertex3f(left, SIZE, z);
}

static void use_buffers(GLenum first, GLenum second)
{
    framebuffer_of(first, 0);
    attach_storage(GL_COLOR_ATTACHMENT1, second, 0);
    attach_storage(GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH24_STENCIL8, 0);
    glDrawBuffers(2, (const GLenum[]){GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT1});
    glClear(GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    use_pixel_coordinates();
}

static GLuint query_result(GLuint query)
{
    GLuint result = 0;
    glGetQueryObjectuiv(query, GL_QUERY_RESULT, &result);
    return result;
}

/* ---- Draw buffers that differ ---- */

TEST(depth_stencil_and_queries_see_the_draw_once)
{
    use_buffers(GL_RGBA8, GL_RGBA8);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_STENCIL_TEST);
    glStencilOp(GL_KEEP, GL_KEEP, GL_INCR);
    glEnablei(GL_BLEND, 0);
    glBlendFunc(GL_ONE, GL_ONE);
    glColorMaski(1, GL_TRUE, GL_FALSE, GL_TRUE, GL_TRUE);
    glBeginQuery(GL_SAMPLES_PASSED, 1);
    glBegin(GL_QUADS);
    glColor4ub(0x10, 0x20, 0, 0x40);
    add_quad(0, SIZE, 0.5F);
    glColor4ub(0, 0, 0xFF, 0);
    add_quad(0, SIZE, 0.75F); /* hidden by the first */
    glColor4ub(0x30, 0x30, 0, 0x30);
    add_quad(0, 8, 0.25F);
    glEnd();
    glEndQuery(GL_SAMPLES_PASSED);
    assert_int_equal(query_result(1), (SIZE + 8) * SIZE);
    assert_color(4, 4, 0x40500070);
    assert_color(12, 4, 0x10200040);
    assert_int_equal(read_stencil(4, 4), 2);
    assert_int_equal(read_stencil(12, 4), 1);
    glReadBuffer(GL_COLOR_ATTACHMENT1);
    assert_color(4, 4, 0x30000030);
    assert_color(12, 4, 0x10000040);
}

TEST(a_masked_buffer_keeps_its_colour_and_is_still_cleared)
{
    use_buffers(GL_RGBA8, GL_RGBA8);
    glColorMaski(0, GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE);
    draw_rectangle(0, 0, SIZE, SIZE, 0);
    assert_color(4, 4, 0);
    glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
    glClearBufferfv(GL_COLOR, 0, (const GLfloat[]){0, 1, 0, 1});
    assert_color(4, 4, 0x00FF00FF);
    glReadBuffer(GL_COLOR_ATTACHMENT1);
    assert_color(4, 4, 0xFFFFFFFF);
}

static void use_floats_beside_integers(void)
{
    use_buffers(GL_RGBA8, GL_RGBA16I);
    use_sources(NULL,
                GLSL_330(layout(location = 0) out vec4 color; layout(location = 1) out ivec4 numbers; void main() {
                    color = vec4(0.25);
                    numbers = ivec4(1, -2, 3, 0x1234);
                }));
    glClearBufferiv(GL_COLOR, 1, (const GLint[]){3, 1, -1, 0x0234});
}

TEST(floats_blend_beside_integers)
{
    use_floats_beside_integers();
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
    draw_rectangle(0, 0, SIZE, SIZE, 0);
    draw_rectangle(0, 0, SIZE, SIZE, 0);
    assert_color(4, 4, 0x80808080);
    glReadBuffer(GL_COLOR_ATTACHMENT1);
    assert_signed(1, -2, 3, 0x1234);
}

TEST(a_logic_op_reads_each_buffer)
{
    use_floats_beside_integers();
    glClearBufferfv(GL_COLOR, 0, (const GLfloat[]){1, 0, 1, 0});
    glEnable(GL_COLOR_LOGIC_OP);
    glLogicOp(GL_XOR);
    draw_rectangle(0, 0, SIZE, SIZE, 0);
    assert_color(4, 4, 0xBF40BF40);
    glReadBuffer(GL_COLOR_ATTACHMENT1);
    assert_signed(2, -1, -4, 0x1000);
}

TEST(buffers_that_agree_take_one_draw)
{
    use_buffers(GL_RGB8, GL_RG16F);
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE);
    glFinish();
    uint64_t before = read_counter("draws");
    draw_rectangle(0, 0, SIZE, SIZE, 0);
    glFinish();
    assert_int_equal(read_counter("draws") - before, 1);
}

TEST(eight_buffers_are_cleared_and_drawn_to)
{
    GLenum buffers[8];
    new_framebuffer();
    attach_storage(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT16, 0);
    for (GLenum i = 0; i < 8; i++) {
        buffers[i] = GL_COLOR_ATTACHMENT0 + i;
        attach_storage(buffers[i], GL_RGBA8, 0);
    }
    glDrawBuffers(8, buffers);
    glClearColor(0, 0, 1, 1);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    use_sources(NULL, GLSL_330(out vec4 colors[8]; void main() {
                    for (int i = 0; i < 8; i++)
                        colors[i] = vec4(16 * i, 255, 0, 255) / 255.0;
                }));
    use_pixel_coordinates();
    glEnable(GL_DEPTH_TEST);
    glColorMaski(6, GL_TRUE, GL_FALSE, GL_TRUE, GL_TRUE);
    draw_rectangle(0, 0, 8, 8, 0.5F);
    for (uint32_t i = 0; i < 8; i++) {
        glReadBuffer(buffers[i]);
        assert_color(4, 4, i << 28 | (i == 6 ? 0xFF : 0xFF00FF));
        assert_color(12, 4, 0x0000FFFF);
    }
}

/* ---- The second colour ---- */

static float factor_of(GLenum factor, unsigned channel, const float *first, const float *second, const float *below)
{
    switch (factor) {
    case GL_ONE:
        return 1;
    case GL_SRC_ALPHA:
        return first[3];
    case GL_DST_COLOR:
        return below[channel];
    case GL_SRC1_COLOR:
        return second[channel];
    case GL_ONE_MINUS_SRC1_COLOR:
        return 1 - second[channel];
    case GL_SRC1_ALPHA:
        return second[3];
    case GL_ONE_MINUS_SRC1_ALPHA:
        return 1 - second[3];
    default:
        return 0;
    }
}

static const float background[4] = {0.2F, 0.8F, 0.6F, 0.4F};

/* The first and second colours of three quads, which overlap in one draw. The second quad is hidden. */
static const float colors[3][2][4] = {
    {{0.3F, 0.1F, 0.2F, 0.3F}, {0.9F, 0.2F, 0.5F, 0.7F}},
    {{1, 1, 1, 1}, {1, 1, 1, 1}},
    {{0.1F, 0.4F, 0.3F, 0.2F}, {0.3F, 0.6F, 0.1F, 0.4F}},
};

static uint32_t expected_blend(const GLenum factors[4])
{
    uint32_t packed = 0;
    for (unsigned channel = 0; channel < 4; channel++) {
        float below[4] = {0};
        below[channel] = background[channel];
        const GLenum *pair = channel == 3 ? factors + 2 : factors;
        for (int quad = 0; quad < 3; quad += 2) {
            const float *first = colors[quad][0];
            const float *second = colors[quad][1];
            below[channel] = first[channel] * factor_of(pair[0], channel, first, second, below) +
                             below[channel] * factor_of(pair[1], channel, first, second, below);
        }
        packed = packed << 8 | (uint32_t)lroundf(fminf(below[channel], 1) * 255);
    }
    return packed;
}

TEST(the_second_colour_blends_in_the_order_of_the_primitives)
{
    static const GLenum rules[][4] = {
        {GL_SRC1_COLOR, GL_ONE, GL_SRC1_ALPHA, GL_ZERO},                                  /* one pass */
        {GL_SRC1_ALPHA, GL_ONE_MINUS_SRC1_ALPHA, GL_ONE, GL_ZERO},                        /* colour, then alpha */
        {GL_SRC_ALPHA, GL_SRC1_COLOR, GL_SRC1_ALPHA, GL_ONE},                             /* each channel */
        {GL_SRC1_COLOR, GL_ONE_MINUS_SRC1_COLOR, GL_SRC1_COLOR, GL_ONE_MINUS_SRC1_COLOR}, /* each primitive */
        {GL_DST_COLOR, GL_SRC1_COLOR, GL_ONE, GL_SRC1_ALPHA},                             /* a copy for each */
    };
    use_sources(NULL, GLSL_330(layout(location = 0, index = 0) out vec4 first;
                               layout(location = 0, index = 1) out vec4 second; void main() {
                                   first = gl_Color;
                                   second = gl_TexCoord[0];
                               }));
    use_pixel_coordinates();
    glClearColor(background[0], background[1], background[2], background[3]);
    glEnable(GL_BLEND);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_STENCIL_TEST);
    glStencilOp(GL_KEEP, GL_KEEP, GL_INCR);
    for (size_t i = 0; i < sizeof rules / sizeof *rules; i++) {
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
        glBlendFuncSeparate(rules[i][0], rules[i][1], rules[i][2], rules[i][3]);
        glBeginQuery(GL_SAMPLES_PASSED, 1);
        glBegin(GL_QUADS);
        for (int quad = 0; quad < 3; quad++) {
            glColor4fv(colors[quad][0]);
            glTexCoord4fv(colors[quad][1]);
            add_quad(0, SIZE, (const float[]){0.5F, 0.75F, 0.25F}[quad]);
        }
        glEnd();
        glEndQuery(GL_SAMPLES_PASSED);
        assert_color_near(4, 20, expected_blend(rules[i]), 2);
        assert_int_equal(read_stencil(4, 20), 2);
        assert_int_equal(query_result(1), 2 * SIZE * SIZE);
    }
}

/* A strip that folds back over itself, from an array. */
TEST(a_strip_keeps_its_faces_when_taken_apart)
{
    static const GLfloat corners[][2] = {{0, SIZE}, {0, 0}, {SIZE, SIZE}, {SIZE, 0}, {0, SIZE}, {0, 0}};
    use_sources(NULL, GLSL_330(layout(location = 0, index = 0) out vec4 first;
                               layout(location = 0, index = 1) out vec4 second; void main() {
                                   first = vec4(gl_FrontFacing, !gl_FrontFacing, 0, 1);
                                   second = vec4(0.5);
                               }));
    use_pixel_coordinates();
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC1_ALPHA, GL_ONE_MINUS_SRC1_ALPHA);
    glVertexPointer(2, GL_FLOAT, 0, corners);
    glEnableClientState(GL_VERTEX_ARRAY);
    glDrawArrays(GL_TRIANGLE_STRIP, 0, 6);
    assert_color_near(4, 16, 0x408000BF, 2);
    assert_color_near(28, 16, 0x408000BF, 2);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        GL_TEST_WITH(depth_stencil_and_queries_see_the_draw_once, .version = 33),
        GL_TEST_WITH(a_masked_buffer_keeps_its_colour_and_is_still_cleared, .version = 33),
        GL_TEST_WITH(floats_blend_beside_integers, .version = 33),
        GL_TEST_WITH(a_logic_op_reads_each_buffer, .version = 33),
        GL_TEST_WITH(buffers_that_agree_take_one_draw, .version = 33),
        GL_TEST_WITH(eight_buffers_are_cleared_and_drawn_to, .version = 33),
        GL_TEST_WITH(the_second_colour_blends_in_the_order_of_the_primitives, .version = 33),
        GL_TEST_WITH(a_strip_keeps_its_faces_when_taken_apart, .version = 33),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
