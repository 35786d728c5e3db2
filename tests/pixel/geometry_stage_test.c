/* What the wrapper does for each vertex of a geometry shader, and how its primitives are rasterised. */
#include "tests/support/programs.h"

#define SOURCE(...) "#version 150 compatibility\n" #__VA_ARGS__
#define FROM_POINTS(output) "#version 150 compatibility\nlayout(points) in; layout(" output ", max_vertices = 4) out;\n"

/* Covers the viewport. `each` runs before each vertex is emitted, and may use its corner `at`. */
#define COVER(each)                                                                      \
    FROM_POINTS("triangle_strip")                                                        \
    "void main() { for (int i = 0; i < 4; i++) { vec2 at = vec2(i & 1, i >> 1) * 2 - 1;" \
    "gl_Position = vec4(at, 0, 1);" each "EmitVertex(); } }"

enum { BLACK = 0 };
static const uint32_t RED = 0xFF0000FF, GREEN = 0x00FF00FF, WHITE = 0xFFFFFFFF;

static void use_geometry(const char *geometry, const char *fragment)
{
    GLuint program = glCreateProgram();
    attach_source(program, GL_VERTEX_SHADER, SOURCE(void main() {
                      gl_Position = gl_Vertex;
                      gl_FrontColor = gl_Color;
                  }));
    attach_source(program, GL_GEOMETRY_SHADER, geometry);
    if (fragment)
        attach_source(program, GL_FRAGMENT_SHADER, fragment);
    link_and_use(program);
}

static void draw_points(int count)
{
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    glBegin(GL_POINTS);
    for (int i = 0; i < count; i++)
        glVertex2f(0, 0);
    glEnd();
}

TEST(its_vertices_reach_the_fixed_function_with_clamped_colours_and_the_depth_range)
{
    use_geometry(
        COVER("gl_Position.z = -0.5; gl_FrontColor = gl_in[0].gl_FrontColor * vec4(4, at.x > 0 ? 2 : 0, 0, 1);"), NULL);
    glEnable(GL_DEPTH_TEST);
    glColor3f(0.1F, 1, 1);
    draw_points(1);
    assert_color_near(SIZE / 2, 5, 0x668300FF, 2);
    assert_float_equal(read_depth(5, 5), 0.25F, 1e-5F);
}

TEST(triangles_made_from_points_have_two_faces)
{
    use_geometry(COVER("gl_FrontColor = vec4(1);"), NULL);
    glEnable(GL_STENCIL_TEST);
    glStencilOpSeparate(GL_FRONT, GL_KEEP, GL_KEEP, GL_INCR);
    glStencilOpSeparate(GL_BACK, GL_KEEP, GL_KEEP, GL_INVERT);
    draw_points(1);
    assert_int_equal(read_stencil(5, 5), 1);
    glFrontFace(GL_CW);
    draw_points(1);
    assert_int_equal(read_stencil(5, 5), 0xFF);
    glEnable(GL_CULL_FACE);
    draw_points(1);
    assert_color(5, 5, BLACK);
}

TEST(flat_shading_follows_the_provoking_vertex)
{
    use_geometry(COVER("gl_FrontColor = vec4(i == 0, i == 2, 0, 1);"), NULL);
    glShadeModel(GL_FLAT);
    draw_points(1);
    assert_color(3, 3, GREEN);
    glProvokingVertex(GL_FIRST_VERTEX_CONVENTION);
    draw_points(1);
    assert_color(3, 3, RED);
}

TEST(its_triangles_can_be_outlined)
{
    use_geometry(COVER("gl_Position.xy *= 0.5; gl_FrontColor = vec4(1);"), NULL);
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    glLineWidth(4);
    draw_points(1);
    assert_color(SIZE / 4 - 1, SIZE / 2, WHITE);
    assert_color(SIZE / 4 + 5, SIZE / 4 + 5, BLACK);
}

TEST(it_sets_the_size_of_its_points_only_when_that_is_enabled)
{
    use_geometry(FROM_POINTS("points") "void main() { gl_Position = gl_in[0].gl_Position; gl_PointSize = 10;"
                                       "gl_FrontColor = vec4(1); EmitVertex(); }",
                 NULL);
    glPointSize(4);
    draw_points(1);
    assert_color(SIZE / 2 + 1, SIZE / 2, WHITE);
    assert_color(SIZE / 2 + 4, SIZE / 2, BLACK);
    glEnable(GL_PROGRAM_POINT_SIZE);
    draw_points(1);
    assert_color(SIZE / 2 + 4, SIZE / 2, WHITE);
}

TEST(user_planes_meet_its_clip_vertex)
{
    use_geometry(COVER("gl_ClipVertex = vec4(at.yx, 0, 1); gl_FrontColor = vec4(1);"), NULL);
    glClipPlane(GL_CLIP_PLANE2, (const GLdouble[]){1, 0, 0, 0});
    glEnable(GL_CLIP_PLANE2);
    draw_points(1);
    assert_color(2, SIZE - 2, WHITE);
    assert_color(SIZE - 2, 2, BLACK);
}

TEST(each_draw_numbers_its_primitives_from_zero)
{
    use_geometry(COVER("gl_PrimitiveID = gl_PrimitiveIDIn + 10;"),
                 SOURCE(void main() { gl_FragColor = vec4(gl_PrimitiveID / 255.0, 0, 0, 1); }));
    draw_points(3);
    glBegin(GL_POINTS);
    glVertex2f(0, 0);
    glVertex2f(0, 0);
    glEnd();
    assert_color_near(5, 5, 0x0B0000FF, 0);
}

TEST(it_reads_its_own_uniforms_and_textures)
{
    use_geometry("#version 150 compatibility\nlayout(points) in; layout(points, max_vertices = 1) out;"
                 "uniform sampler2D image; uniform vec4 tint;"
                 "void main() { gl_Position = gl_ModelViewProjectionMatrix * gl_in[0].gl_Position;"
                 "gl_FrontColor = texture(image, vec2(0.5)) * tint; EmitVertex(); }",
                 NULL);
    glActiveTexture(GL_TEXTURE0 + 47);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, (const uint8_t[]){255, 255, 0, 255});
    glUniform1i(location_of("image"), 47);
    glTranslatef(0.5F, 0, 0);
    glPointSize(4);
    glUniform4f(location_of("tint"), 1, 0, 1, 1);
    draw_points(1);
    assert_color(SIZE * 3 / 4, SIZE / 2, RED);
    glUniform4f(location_of("tint"), 0, 1, 1, 1);
    draw_points(1);
    assert_color(SIZE * 3 / 4, SIZE / 2, GREEN);
}

TEST(it_picks_the_layer_of_a_layered_target_only)
{
    use_geometry(COVER("gl_Layer = 2; gl_FrontColor = vec4(1);"), NULL);
    draw_points(1);
    assert_color(5, 5, WHITE);

    GLuint texture = 0;
    GLuint framebuffer = 0;
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D_ARRAY, texture);
    glTexImage3D(GL_TEXTURE_2D_ARRAY, 0, GL_RGBA8, SIZE, SIZE, 3, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glFramebufferTexture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, texture, 0);
    draw_points(1);
    for (GLint layer = 0; layer < 3; layer++) {
        glFramebufferTextureLayer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, texture, 0, layer);
        assert_color(5, 5, layer == 2 ? WHITE : BLACK);
    }
}

TEST(feedback_reports_its_strips_as_clipped_by_its_distances)
{
    use_geometry("#version 150 compatibility\nlayout(lines_adjacency) in; layout(line_strip, max_vertices = 90) out;"
                 "void main() { for (int i = 0; i < 4; i++) {"
                 "gl_Position = gl_in[i].gl_Position + vec4(0, gl_PrimitiveIDIn / 16.0, 0, 0);"
                 "gl_ClipDistance[6] = gl_PrimitiveIDIn == 13 ? gl_Position.x + 0.75 : -1;"
                 "EmitVertex(); if (i == 1) EndPrimitive(); } }",
                 NULL);
    GLfloat values[16] = {0};
    glEnable(GL_CLIP_DISTANCE6);
    glFeedbackBuffer(16, GL_2D, values);
    glRenderMode(GL_FEEDBACK);
    glBegin(GL_LINES_ADJACENCY);
    for (int i = 0; i < 60; i++)
        glVertex2f((float)(i % 4) / 2 - 1, 0);
    glEnd();
    const GLfloat expected[] = {GL_LINE_RESET_TOKEN, 4, 29, 8, 29, GL_LINE_RESET_TOKEN, 16, 29, 24, 29};
    assert_int_equal(glRenderMode(GL_RENDER), 10);
    for (int i = 0; i < 10; i++)
        assert_float_equal(values[i], expected[i], 0.01F);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        GL_TEST_WITH(its_vertices_reach_the_fixed_function_with_clamped_colours_and_the_depth_range, .version = 33),
        GL_TEST_WITH(triangles_made_from_points_have_two_faces, .version = 33),
        GL_TEST_WITH(flat_shading_follows_the_provoking_vertex, .version = 33),
        GL_TEST_WITH(its_triangles_can_be_outlined, .version = 33),
        GL_TEST_WITH(it_sets_the_size_of_its_points_only_when_that_is_enabled, .version = 33),
        GL_TEST_WITH(user_planes_meet_its_clip_vertex, .version = 33),
        GL_TEST_WITH(each_draw_numbers_its_primitives_from_zero, .version = 33),
        GL_TEST_WITH(it_reads_its_own_uniforms_and_textures, .version = 33),
        GL_TEST_WITH(it_picks_the_layer_of_a_layered_target_only, .version = 33),
        GL_TEST_WITH(feedback_reports_its_strips_as_clipped_by_its_distances, .version = 33),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
