/* OpenGL 3 where a device has Vulkan's lowest limits, or neither clips nor picks the last vertex. A program either
 * draws right or is refused. */
#include "tests/support/programs.h"

#include <stdio.h>
#include <string.h>

#define GLSL_330(...) "#version 330 compatibility\n" #__VA_ARGS__

static const uint32_t green = 0x00FF00FF;

TEST(eight_clip_distances_clip_and_reach_the_fragment_shader)
{
    use_sources(GLSL_330(out float gl_ClipDistance[8]; void main() {
                    gl_Position = ftransform();
                    for (int i = 0; i < 8; i++)
                        gl_ClipDistance[i] = -1.0;
                    gl_ClipDistance[1] = gl_Vertex.x - 8.0;
                    gl_ClipDistance[6] = 16.0 - gl_Vertex.y;
                }),
                GLSL_330(in float gl_ClipDistance[8]; void main() {
                    gl_FragColor = vec4(gl_ClipDistance[1], gl_ClipDistance[6], 0, 127.5) / 127.5;
                }));
    use_pixel_coordinates();
    glEnable(GL_CLIP_DISTANCE1);
    glEnable(GL_CLIP_DISTANCE6);
    draw_rectangle(0, 0, SIZE, SIZE, 0);
    assert_color(7, 4, 0);
    assert_color(12, 16, 0);
    assert_color(12, 4, 0x091700FF);
}

TEST(flat_varyings_come_from_the_last_vertex)
{
    static const GLfloat corners[][2] = {{0, 0}, {SIZE, 0}, {0, SIZE}, {SIZE, SIZE}};
    use_sources(GLSL_330(flat out int number; void main() {
                    gl_Position = ftransform();
                    number = gl_VertexID;
                }),
                GLSL_330(flat in int number; void main() { gl_FragColor = vec4(number * 16, 0, 0, 255) / 255.0; }));
    use_pixel_coordinates();
    glVertexPointer(2, GL_FLOAT, 0, corners);
    glEnableClientState(GL_VERTEX_ARRAY);
    /* The fallback changes its method at the first clear of depth. */
    for (int frame = 0; frame < 2; frame++) {
        glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
        assert_color(4, 4, 0x200000FF);
        assert_color(28, 28, 0x300000FF);
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    }
    glProvokingVertex(GL_FIRST_VERTEX_CONVENTION);
    glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
    assert_color(28, 28, 0x100000FF);
}

TEST(sixty_varying_components_draw)
{
    assert_true(get_integer(GL_MAX_VARYING_COMPONENTS) >= 60);
    use_sources(GLSL_330(out vec4 values[15]; void main() {
                    gl_Position = ftransform();
                    for (int i = 0; i < 15; i++)
                        values[i] = vec4(i);
                }),
                GLSL_330(in vec4 values[15]; void main() {
                    float error = 0.0;
                    for (int i = 0; i < 15; i++)
                        error += length(values[i] - vec4(i));
                    gl_FragColor = vec4(error > 0.1, 1, 0, 1);
                }));
    use_pixel_coordinates();
    draw_rectangle(0, 0, 8, 8, 0);
    glBegin(GL_POINTS);
    glVertex2f(20.5F, 20.5F);
    glEnd();
    assert_color(4, 4, green);
    assert_color(20, 20, green);

    GLenum refusal = get_integer(GL_MAX_VARYING_COMPONENTS) == 60 ? GL_INVALID_OPERATION : GL_NO_ERROR;
    glRasterPos2i(1, 1);
    assert_gl_error(refusal);
    glClipPlane(GL_CLIP_PLANE0, (const GLdouble[]){-1, 0, 0, 0});
    glEnable(GL_CLIP_PLANE0);
    draw_rectangle(0, 0, SIZE, SIZE, 0);
    assert_gl_error(refusal);
    assert_color(28, 4, 0);
}

static GLuint link_with_blocks(int count)
{
    char source[1024] = "#version 330\nuniform float one = 1.0;";
    for (int i = 0; i < count; i++)
        (void)snprintf(source + strlen(source), sizeof source - strlen(source), "uniform B%d { vec4 v%d; };", i, i);
    (void)snprintf(source + strlen(source), sizeof source - strlen(source),
                   "out vec4 color; void main() { color = vec4(0, one, 0, 1)");
    for (int i = 0; i < count; i++)
        (void)snprintf(source + strlen(source), sizeof source - strlen(source), " + v%d", i);
    (void)snprintf(source + strlen(source), sizeof source - strlen(source), "; }");
    GLuint program = glCreateProgram();
    attach_source(program, GL_FRAGMENT_SHADER, source);
    glLinkProgram(program);
    return program;
}

TEST(the_limit_of_uniform_blocks_is_the_true_one)
{
    int limit = get_integer(GL_MAX_FRAGMENT_UNIFORM_BLOCKS);
    assert_in_range(limit, 9, 12);
    assert_false(program_integer(link_with_blocks(limit + 1), GL_LINK_STATUS));
    glUseProgram(link_with_blocks(limit));
    draw_rectangle(-1, -1, 2, 2, 0);
    assert_color(4, 4, green);
}

TEST(sixteen_samplers_and_a_logic_op_draw_right_or_not_at_all)
{
#define FOUR(a, b, c, d) \
    "+ texture2D(s[" #a "], p) + texture2D(s[" #b "], p) + texture2D(s[" #c "], p) + texture2D(s[" #d "], p)"
    use_sources(NULL, "uniform sampler2D s[16]; uniform vec2 p; void main() { gl_FragColor = vec4(1, 0, 1, -16)" FOUR(
                          0, 1, 2, 3) FOUR(4, 5, 6, 7) FOUR(8, 9, 10, 11) FOUR(12, 13, 14, 15) "; }");
    glEnable(GL_COLOR_LOGIC_OP);
    glLogicOp(GL_COPY_INVERTED);
    draw_rectangle(-1, -1, 2, 2, 0);
    assert_color(4, 4, glGetError() == GL_INVALID_OPERATION ? 0 : green);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        GL_TEST_WITH(eight_clip_distances_clip_and_reach_the_fragment_shader, .version = 33),
        GL_TEST_WITH(flat_varyings_come_from_the_last_vertex, .version = 33),
        GL_TEST_WITH(sixty_varying_components_draw, .version = 33),
        GL_TEST_WITH(the_limit_of_uniform_blocks_is_the_true_one, .version = 33),
        GL_TEST(sixteen_samplers_and_a_logic_op_draw_right_or_not_at_all),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
