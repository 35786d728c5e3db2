/* What the wrappers add for GLSL 1.30 and later: clip distances, numbers, conventions, clamping and typed outputs. */
#include "tests/support/programs.h"

#define SOURCE(...) "#version 330 compatibility\n" #__VA_ARGS__
#define POSITION_ONLY SOURCE(void main() { gl_Position = gl_Vertex; })

enum { BLACK = 0 };
static const uint32_t GREEN = 0x00FF00FF, WHITE = 0xFFFFFFFF;

static void fill(void)
{
    draw_rectangle(-1, -1, 2, 2, 0);
}

static void draw_to_new_buffer(GLenum format)
{
    GLuint renderbuffer = 0;
    GLuint framebuffer = 0;
    glGenRenderbuffers(1, &renderbuffer);
    glBindRenderbuffer(GL_RENDERBUFFER, renderbuffer);
    glRenderbufferStorage(GL_RENDERBUFFER, format, SIZE, SIZE);
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, renderbuffer);
}

static float read_red(void)
{
    float color[4] = {0};
    glReadPixels(5, 5, 1, 1, GL_RGBA, GL_FLOAT, color);
    return color[0];
}

TEST(only_enabled_clip_distances_clip_and_fragments_read_them)
{
    use_sources(SOURCE(void main() {
                    gl_Position = gl_Vertex;
                    gl_ClipDistance[0] = -1;
                    gl_ClipDistance[5] = gl_Vertex.x;
                }),
                SOURCE(void main() { gl_FragColor = vec4(gl_ClipDistance[5], 0, 0, 1); }));
    glEnable(GL_CLIP_DISTANCE5);
    fill();
    assert_color(SIZE / 2 - 1, 5, BLACK);
    assert_color(SIZE - 1, 5, 0xF70000FF);
}

TEST(fragment_coordinates_follow_the_declared_conventions)
{
    use_sources(POSITION_ONLY, SOURCE(layout(origin_upper_left, pixel_center_integer) in vec4 gl_FragCoord;
                                      void main() { gl_FragColor = vec4(gl_FragCoord.xy * 4 / 255, 0, 1); }));
    fill();
    assert_color_near(3, SIZE - 2, 0x0C0400FF, 0);
}

TEST(assembly_has_the_same_conventions)
{
    static const char text[] = "!!ARBfp1.0 OPTION ARB_fragment_coord_origin_upper_left;"
                               "OPTION ARB_fragment_coord_pixel_center_integer;"
                               "MAD result.color, fragment.position, {0.0156863, 0.0156863, 0, 0}, {0, 0, 0, 1}; END";
    glProgramStringARB(GL_FRAGMENT_PROGRAM_ARB, GL_PROGRAM_FORMAT_ASCII_ARB, sizeof text - 1, text);
    glEnable(GL_FRAGMENT_PROGRAM_ARB);
    fill();
    assert_color_near(3, SIZE - 2, 0x0C0400FF, 0);
}

TEST(user_planes_meet_the_position_as_they_are)
{
    use_sources(POSITION_ONLY, SOURCE(void main() { gl_FragColor = vec4(1); }));
    glMatrixMode(GL_PROJECTION);
    glScalef(-1, 1, 1);
    glClipPlane(GL_CLIP_PLANE0, (const GLdouble[]){1, 0, 0, 0});
    glEnable(GL_CLIP_PLANE0);
    fill();
    assert_color(2, 5, BLACK);
    assert_color(SIZE - 2, 5, WHITE);
}

TEST(blending_into_signed_fixed_point_clamps_its_source)
{
    draw_to_new_buffer(GL_RGBA8_SNORM);
    use_sources(POSITION_ONLY, SOURCE(void main() { gl_FragColor = vec4(-4); }));
    glClampColor(GL_CLAMP_FRAGMENT_COLOR, GL_FALSE);
    glEnable(GL_BLEND);
    glBlendColor(-0.5F, 0, 0, 0);
    glBlendFunc(GL_CONSTANT_COLOR, GL_ZERO);
    fill();
    assert_float_equal(read_red(), 0.5F, 0.01F);
}

TEST(a_declared_interpolation_overrides_the_shade_model)
{
    use_sources(SOURCE(smooth out vec4 gl_FrontColor; flat out vec4 gl_FrontSecondaryColor; void main() {
                    gl_Position = gl_Vertex;
                    gl_FrontColor = gl_FrontSecondaryColor = gl_Vertex * 0.5 + 0.5;
                }),
                SOURCE(smooth in vec4 gl_Color; flat in vec4 gl_SecondaryColor;
                       void main() { gl_FragColor = vec4(gl_Color.y, gl_SecondaryColor.y, 0, 1); }));
    for (GLenum model = GL_FLAT; model <= GL_SMOOTH; model++) {
        glShadeModel(model);
        fill();
        assert_color(5, 0, 0x04FF00FF);
    }
}

TEST(an_outline_has_the_numbers_integers_and_flat_varyings_of_its_polygon)
{
    static const float corners[][2] = {{0, 0}, {-0.5F, -0.5F}, {0.5F, -0.5F}, {0, 0.5F}};
    static const GLint values[] = {0, 1, 2, -7};
    use_sources(SOURCE(layout(location = 1) in int value; flat out ivec3 numbers; void main() {
                    gl_Position = gl_Vertex;
                    numbers = ivec3(gl_VertexID, gl_InstanceID, -value);
                }),
                SOURCE(flat in ivec3 numbers; void main() { gl_FragColor = vec4(numbers / 255.0, 1); }));
    glVertexPointer(2, GL_FLOAT, 0, corners);
    glVertexAttribIPointer(1, 1, GL_INT, 0, values);
    glEnableClientState(GL_VERTEX_ARRAY);
    glEnableVertexAttribArray(1);
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    glLineWidth(4);
    glDrawArraysInstanced(GL_TRIANGLES, 1, 3, 3);
    assert_color_near(SIZE / 2, SIZE / 4, 0x030207FF, 0);
    assert_color(SIZE / 2, SIZE / 2, BLACK);
}

TEST(both_triangles_of_a_quad_have_its_number)
{
    use_sources(POSITION_ONLY, SOURCE(void main() { gl_FragColor = vec4(gl_PrimitiveID / 255.0, 0, 0, 1); }));
    glBegin(GL_QUAD_STRIP);
    for (int x = -1; x <= 1; x++) {
        glVertex2i(x, 1);
        glVertex2i(x, -1);
    }
    glEnd();
    for (int x = 1; x < SIZE; x += 2)
        assert_color_near(x, SIZE / 2, x < SIZE / 2 ? 0x000000FF : 0x010000FF, 0);
}

TEST(each_clamp_limits_its_own_colours)
{
    draw_to_new_buffer(GL_RGBA32F);
    glColor3f(3, 0, 0);
    fill();
    assert_float_equal(read_red(), 1, 1e-5F);
    glClampColor(GL_CLAMP_VERTEX_COLOR, GL_FALSE);
    fill();
    assert_float_equal(read_red(), 3, 1e-5F);
    glClampColor(GL_CLAMP_FRAGMENT_COLOR, GL_TRUE);
    fill();
    assert_float_equal(read_red(), 1, 1e-5F);
}

TEST(integers_are_stored_whole_and_meet_no_alpha_test)
{
    draw_to_new_buffer(GL_RGBA32I);
    fill();
    assert_gl_error(GL_INVALID_OPERATION);
    use_sources(POSITION_ONLY, SOURCE(out ivec4 value; void main() { value = ivec4(-1, 0x7F800001, 1, 0); }));
    glEnable(GL_ALPHA_TEST);
    glAlphaFunc(GL_NEVER, 0);
    fill();
    GLint stored[4] = {0};
    glReadPixels(5, 5, 1, 1, GL_RGBA_INTEGER, GL_INT, stored);
    assert_memory_equal(stored, ((const GLint[]){-1, 0x7F800001, 1, 0}), sizeof stored);
}

TEST(blending_reads_the_second_colour)
{
    use_sources(POSITION_ONLY, SOURCE(layout(location = 0, index = 0) out vec4 first;
                                      layout(location = 0, index = 1) out vec4 second; void main() {
                                          first = vec4(1);
                                          second = vec4(0, 1, 0, 1);
                                      }));
    fill();
    assert_color(5, 5, WHITE);
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC1_COLOR, GL_ZERO);
    fill();
    assert_color(5, 5, GREEN);
}

TEST(a_block_reads_zero_past_its_range)
{
    static const float contents[8] = {0, 1, 0, 1, 1, 0, 0, 0};
    use_sources(POSITION_ONLY, "#version 330 compatibility\nlayout(std140) uniform Colors { vec4 first, second; };"
                               "void main() { gl_FragColor = first + second; }");
    fill();
    assert_color(5, 5, BLACK);
    GLuint buffer = 0;
    glGenBuffers(1, &buffer);
    glBindBufferBase(GL_UNIFORM_BUFFER, 0, buffer);
    glBufferData(GL_UNIFORM_BUFFER, sizeof contents, contents, GL_STATIC_DRAW);
    fill();
    assert_color(5, 5, 0xFFFF00FF);
    glBindBufferRange(GL_UNIFORM_BUFFER, 0, buffer, 0, sizeof contents / 2);
    fill();
    assert_color(5, 5, GREEN);
}

static GLuint primitives_of_two_lines(void)
{
    GLuint query = 0;
    GLuint count = 0;
    glGenQueries(1, &query);
    glBeginQuery(GL_PRIMITIVES_GENERATED, query);
    glBegin(GL_LINE_STRIP);
    for (int x = -1; x <= 1; x++)
        glVertex2i(x, 0);
    glEnd();
    glEndQuery(GL_PRIMITIVES_GENERATED);
    glGetQueryObjectuiv(query, GL_QUERY_RESULT, &count);
    return count;
}

TEST(primitives_count_once_whatever_becomes_of_them)
{
    glLineWidth(4);
    glEnable(GL_RASTERIZER_DISCARD);
    assert_int_equal(primitives_of_two_lines(), 2);
    glDisable(GL_RASTERIZER_DISCARD);
    glEnable(GL_SCISSOR_TEST);
    glScissor(0, 0, 0, 0);
    assert_int_equal(primitives_of_two_lines(), 2);
    assert_color(5, SIZE / 2, BLACK);
    glDisable(GL_SCISSOR_TEST);
    glEnable(GL_LINE_STIPPLE);
    assert_int_equal(primitives_of_two_lines(), 2);
    assert_color(5, SIZE / 2, WHITE);
}

TEST(a_point_of_the_core_profile_is_a_sprite)
{
    use_sources("#version 330\nvoid main() { gl_Position = vec4(0, 0, 0, 1); }",
                "#version 330\nout vec4 color; void main() { color = vec4(gl_PointCoord, 0, 1); }");
    GLuint arrays = 0;
    glGenVertexArrays(1, &arrays);
    glBindVertexArray(arrays);
    glPointSize(SIZE);
    glDrawArrays(GL_POINTS, 0, 1);
    assert_color(0, 0, 0x04FB00FF);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        GL_TEST_WITH(only_enabled_clip_distances_clip_and_fragments_read_them, .version = 33),
        GL_TEST_WITH(fragment_coordinates_follow_the_declared_conventions, .version = 33),
        GL_TEST_WITH(assembly_has_the_same_conventions, .version = 33),
        GL_TEST_WITH(user_planes_meet_the_position_as_they_are, .version = 33),
        GL_TEST_WITH(blending_into_signed_fixed_point_clamps_its_source, .version = 33),
        GL_TEST_WITH(a_declared_interpolation_overrides_the_shade_model, .version = 33),
        GL_TEST_WITH(an_outline_has_the_numbers_integers_and_flat_varyings_of_its_polygon, .version = 33),
        GL_TEST_WITH(both_triangles_of_a_quad_have_its_number, .version = 33),
        GL_TEST_WITH(each_clamp_limits_its_own_colours, .version = 33),
        GL_TEST_WITH(integers_are_stored_whole_and_meet_no_alpha_test, .version = 33),
        GL_TEST_WITH(blending_reads_the_second_colour, .version = 33),
        GL_TEST_WITH(a_block_reads_zero_past_its_range, .version = 33),
        GL_TEST_WITH(primitives_count_once_whatever_becomes_of_them, .version = 33),
        GL_TEST_WITH(a_point_of_the_core_profile_is_a_sprite, .version = 33, .core = true),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
