/* Selection, feedback, the raster position and evaluators: all that the CPU's model of vertex processing serves. */
#include "tests/support/fixture.h"

static GLfloat feedback[256];

static void begin_feedback(GLenum type)
{
    use_pixel_coordinates();
    glFeedbackBuffer(256, type, feedback);
    glRenderMode(GL_FEEDBACK);
}

static void check_values(const GLfloat *values, const GLfloat *expected, size_t count)
{
    for (size_t i = 0; i < count; i++)
        assert_float_equal(values[i], expected[i], 1e-4F);
}

#define VALUE_COUNT(...) (sizeof((GLfloat[]){__VA_ARGS__}) / sizeof(GLfloat))
#define assert_values(values, ...) check_values(values, (GLfloat[]){__VA_ARGS__}, VALUE_COUNT(__VA_ARGS__))
#define assert_feedback(...)                                                 \
    do {                                                                     \
        assert_int_equal(glRenderMode(GL_RENDER), VALUE_COUNT(__VA_ARGS__)); \
        assert_values(feedback, __VA_ARGS__);                                \
    } while (0)

static void draw_points_2d(GLenum mode, const GLfloat *points, GLsizei count)
{
    glEnableClientState(GL_VERTEX_ARRAY);
    glVertexPointer(2, GL_FLOAT, 0, points);
    glDrawArrays(mode, 0, count);
}

TEST(feedback_reports_a_whole_vertex_and_draws_nothing)
{
    begin_feedback(GL_4D_COLOR_TEXTURE);
    glPassThrough(42);
    glBegin(GL_POINTS);
    glColor4f(2, 0.5F, 0, 1);
    glTexCoord2f(3, 4);
    glVertex4f(5, 7, 1, 2);
    glVertex2f(-1, 0);
    glEnd();
    assert_feedback(GL_PASS_THROUGH_TOKEN, 42, GL_POINT_TOKEN, 2.5F, 3.5F, 0.5F, 2, 1, 0.5F, 0, 1, 3, 4, 0, 1);
    assert_color(2, 3, 0);
}

TEST(feedback_clips_lines_and_marks_where_the_stipple_restarts)
{
    begin_feedback(GL_2D);
    draw_points_2d(GL_LINE_STRIP, (GLfloat[]){-4, 0, 4, 8, 8, 8}, 3);
    assert_feedback(GL_LINE_RESET_TOKEN, 0, 4, 4, 8, GL_LINE_TOKEN, 4, 8, 8, 8);
}

TEST(feedback_clips_and_culls_polygons)
{
    begin_feedback(GL_2D);
    glEnable(GL_CULL_FACE);
    glEnable(GL_CLIP_PLANE0);
    glClipPlane(GL_CLIP_PLANE0, (GLdouble[]){-1, 0, 0, 5});
    draw_points_2d(GL_TRIANGLES, (GLfloat[]){1, 1, 9, 1, 1, 9, 1, 1, 1, 4, 4, 1}, 6);
    assert_feedback(GL_POLYGON_TOKEN, 4, 1, 1, 5, 1, 5, 5, 1, 9);
}

TEST(an_outlined_quad_has_its_flagged_edges_and_no_diagonal)
{
    begin_feedback(GL_2D);
    glPolygonMode(GL_FRONT, GL_LINE);
    glBegin(GL_QUADS);
    glVertex2i(1, 1);
    glVertex2i(5, 1);
    glVertex2i(5, 5);
    glEdgeFlag(GL_FALSE);
    glVertex2i(1, 5);
    glEnd();
    assert_feedback(GL_LINE_RESET_TOKEN, 1, 1, 5, 1, GL_LINE_TOKEN, 5, 1, 5, 5, GL_LINE_TOKEN, 5, 5, 1, 5);
}

TEST(feedback_stops_at_the_end_of_its_buffer)
{
    GLfloat buffer[3] = {0, 0, 99};
    glFeedbackBuffer(2, GL_3D, buffer);
    glRenderMode(GL_FEEDBACK);
    glBitmap(0, 0, 0, 0, 0, 0, NULL);
    assert_int_equal(glRenderMode(GL_RENDER), -1);
    assert_values(buffer, GL_BITMAP_TOKEN, 0, 99);
}

TEST(selection_records_names_and_depths_of_what_survives_clipping)
{
    GLuint hits[16];
    use_pixel_coordinates();
    glSelectBuffer(16, hits);
    glRenderMode(GL_SELECT);
    glPushName(1);
    draw_rectangle(0, 0, 4, 4, 0);
    draw_rectangle(-100, -100, 200, 200, 1);
    glLoadName(2);
    draw_rectangle(40, 0, 4, 4, 0);
    glPushName(3);
    glRasterPos3f(1, 1, 0.5F);
    assert_int_equal(glRenderMode(GL_RENDER), 2);
    assert_memory_equal(hits, ((GLuint[]){1, 0, UINT32_MAX, 1, 2, 1U << 31, 1U << 31, 2, 3}), 9 * sizeof *hits);
    assert_int_equal(get_integer(GL_NAME_STACK_DEPTH), 0);
}

TEST(selection_checks_its_stack_and_its_buffer)
{
    GLuint hits[3] = {0, 0, 99};
    glSelectBuffer(2, hits);
    glRenderMode(GL_SELECT);
    glLoadName(1);
    assert_gl_error(GL_INVALID_OPERATION);
    glPopName();
    assert_gl_error(GL_STACK_UNDERFLOW);
    for (GLint i = 0; i <= get_integer(GL_MAX_NAME_STACK_DEPTH); i++)
        glPushName(i);
    assert_gl_error(GL_STACK_OVERFLOW);
    glRasterPos2i(0, 0);
    assert_int_equal(glRenderMode(GL_RENDER), -1);
    assert_int_equal(hits[2], 99);
}

TEST(the_raster_position_is_clipped_but_a_window_position_is_not)
{
    GLfloat values[4];
    glRasterPos2f(2, 0);
    assert_false(get_integer(GL_CURRENT_RASTER_POSITION_VALID));
    glDepthRange(0.5, 1);
    glWindowPos3f(-5, 100, 0.5F);
    assert_true(get_integer(GL_CURRENT_RASTER_POSITION_VALID));
    glGetFloatv(GL_CURRENT_RASTER_POSITION, values);
    assert_values(values, -5, 100, 0.75F, 1);
}

TEST(the_raster_position_takes_generated_coordinates_through_the_texture_matrix)
{
    glEnable(GL_TEXTURE_GEN_S);
    glEnable(GL_TEXTURE_GEN_T);
    glTexGeni(GL_T, GL_TEXTURE_GEN_MODE, GL_SPHERE_MAP);
    glMatrixMode(GL_TEXTURE);
    glScalef(4, 2, 1);
    glRasterPos3f(0.25F, 0, -0.5F);
    GLfloat values[4];
    glGetFloatv(GL_CURRENT_RASTER_TEXTURE_COORDS, values);
    assert_values(values, 1, 1, 0, 1);
}

static void use_vertex_shader(const char *source)
{
    GLuint shader = glCreateShader(GL_VERTEX_SHADER);
    GLuint program = glCreateProgram();
    glShaderSource(shader, 1, &source, NULL);
    glCompileShader(shader);
    glAttachShader(program, shader);
    glBindAttribLocation(program, 5, "shift");
    glLinkProgram(program);
    glUseProgram(program);
}

static const char shifting_shader[] =
    "attribute vec2 shift;\n"
    "void main() {\n"
    "    gl_Position = gl_ModelViewProjectionMatrix * (gl_Vertex + vec4(shift, 0, 0));\n"
    "    gl_FrontColor = gl_Color.bgra;\n"
    "    gl_TexCoord[3] = vec4(-7, 100, 0.5, 1);\n"
    "}";

TEST(a_vertex_shader_sets_the_raster_position_and_later_draws_are_unharmed)
{
    use_pixel_coordinates();
    use_vertex_shader(shifting_shader);
    glVertexAttrib2f(5, 8, 4);
    glColor3f(1, 0, 0);
    draw_rectangle(0, 0, 2, 2, 0);
    glRasterPos2i(1, 2);
    draw_rectangle(4, 0, 2, 2, 0);
    GLfloat values[4];
    glGetFloatv(GL_CURRENT_RASTER_POSITION, values);
    assert_values(values, 9, 6, 0, 1);
    glGetFloatv(GL_CURRENT_RASTER_COLOR, values);
    assert_values(values, 0, 0, 1, 1);
    glActiveTexture(GL_TEXTURE3);
    glGetFloatv(GL_CURRENT_RASTER_TEXTURE_COORDS, values);
    assert_values(values, -7, 100, 0.5F, 1);
    assert_color(8, 4, 0x0000FFFF);
    assert_color(12, 4, 0x0000FFFF);
}

TEST(feedback_runs_a_vertex_shader_on_every_vertex_of_a_long_draw)
{
    use_vertex_shader(shifting_shader);
    begin_feedback(GL_2D);
    glBegin(GL_POINTS);
    for (int i = 0; i < 2500; i++) {
        glVertexAttrib2f(5, i % 1200 == 7 ? 0 : -100, 1);
        glVertex2f((GLfloat)i / 100, 2);
    }
    glEnd();
    assert_feedback(GL_POINT_TOKEN, 0.07F, 3, GL_POINT_TOKEN, 12.07F, 3, GL_POINT_TOKEN, 24.07F, 3);
}

static GLfloat random_float(uint64_t *seed, GLfloat low, GLfloat high)
{
    return low + (high - low) * (GLfloat)random_below(seed, 1001) / 1000;
}

static const GLfloat *random_vector(uint64_t *seed, GLfloat low, GLfloat high, GLfloat w)
{
    static GLfloat vector[4];
    for (int i = 0; i < 3; i++)
        vector[i] = random_float(seed, low, high);
    vector[3] = w;
    return vector;
}

static void randomize_lighting(uint64_t *seed)
{
    for (GLenum light = GL_LIGHT0; light <= GL_LIGHT1; light++) {
        glEnable(light);
        for (GLenum color = GL_AMBIENT; color <= GL_SPECULAR; color++)
            glLightfv(light, color, random_vector(seed, 0, 0.6F, 1));
        glLightfv(light, GL_POSITION, random_vector(seed, -4, 4, light == GL_LIGHT1 ? 1 : 0));
    }
    glLightf(GL_LIGHT1, GL_LINEAR_ATTENUATION, random_float(seed, 0.01F, 0.3F));
    glLightf(GL_LIGHT1, GL_SPOT_CUTOFF, 80);
    glLightf(GL_LIGHT1, GL_SPOT_EXPONENT, random_float(seed, 0, 3));
    glLightfv(GL_LIGHT1, GL_SPOT_DIRECTION, random_vector(seed, -1, 1, 0));
    glMaterialfv(GL_FRONT, GL_SPECULAR, random_vector(seed, 0, 1, 1));
    glMaterialf(GL_FRONT, GL_SHININESS, random_float(seed, 1, 8));
    glColor4fv(random_vector(seed, 0, 1, 0.6F));
    glNormal3fv(random_vector(seed, -1, 1, 0));
}

TEST(the_cpu_lights_a_vertex_as_the_device_does)
{
    uint64_t seed = 5;
    glEnable(GL_LIGHTING);
    glEnable(GL_NORMALIZE);
    glEnable(GL_COLOR_MATERIAL);
    glLightModeli(GL_LIGHT_MODEL_LOCAL_VIEWER, GL_TRUE);
    glViewport(0, 0, 1, 1);
    for (int round = 0; round < 40; round++) {
        randomize_lighting(&seed);
        glLoadIdentity();
        glTranslatef(0, 0, -0.5F);
        glRotatef(random_float(&seed, 0, 360), 1, 2, 3);
        glScalef(1, 2, 3);
        draw_points_2d(GL_POINTS, (GLfloat[]){0, 0}, 1);
        glRasterPos2i(0, 0);
        GLfloat color[4];
        glGetFloatv(GL_CURRENT_RASTER_COLOR, color);
        uint32_t expected = 0;
        for (int i = 0; i < 4; i++)
            expected = expected << 8 | (uint32_t)(color[i] * 255);
        assert_color_near(0, 0, expected, 2);
    }
}

TEST(a_curve_follows_its_control_points_and_keeps_the_current_colour)
{
    glMap1f(GL_MAP1_VERTEX_3, 2, 4, 4, 3, (GLfloat[]){0, 0, 0, -1, 8, 16, 0, -1, 16, 0, 0});
    glMap1d(GL_MAP1_COLOR_4, 2, 4, 4, 2, (GLdouble[]){0, 0, 0, 1, 1, 0, 0, 1});
    glEnable(GL_MAP1_VERTEX_3);
    glEnable(GL_MAP1_COLOR_4);
    glMapGrid1f(4, 2, 4);
    begin_feedback(GL_3D_COLOR);
    glEvalMesh1(GL_POINT, 1, 2);
    assert_feedback(GL_POINT_TOKEN, 4, 6, 0, 0.25F, 0, 0, 1, GL_POINT_TOKEN, 8, 8, 0, 0.5F, 0, 0, 1);
    GLfloat values[9];
    glGetFloatv(GL_CURRENT_COLOR, values);
    assert_values(values, 1, 1, 1, 1);
    glGetMapfv(GL_MAP1_VERTEX_3, GL_COEFF, values);
    assert_values(values, 0, 0, 0, 8, 16, 0, 16, 0, 0);
}

TEST(a_surface_is_lit_by_its_automatic_normal)
{
    use_pixel_coordinates();
    glMap2f(GL_MAP2_VERTEX_4, 0, 1, 4, 2, 0, 1, 8, 2, (GLfloat[]){0, 0, 0, 1, 32, 0, 0, 2, 0, 16, 0, 1, 16, 16, 0, 1});
    glEnable(GL_MAP2_VERTEX_4);
    glEnable(GL_AUTO_NORMAL);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glNormal3f(0, 0, -1);
    glMapGrid2f(3, 0, 1, 3, 0, 1);
    glEvalMesh2(GL_FILL, 0, 3, 0, 3);
    assert_color(1, 1, 0xD6D6D6FF);
    assert_color(15, 15, 0xD6D6D6FF);
    assert_color(17, 8, 0);
}

TEST(bad_maps_are_refused)
{
    const GLfloat points[8] = {0};
    glMap1f(GL_MAP2_NORMAL, 0, 1, 3, 2, points);
    assert_gl_error(GL_INVALID_ENUM);
    glMap1f(GL_MAP1_NORMAL, 0, 1, 2, 2, points);
    assert_gl_error(GL_INVALID_VALUE);
    glMap1f(GL_MAP1_NORMAL, 0, 1, 3, get_integer(GL_MAX_EVAL_ORDER) + 1, points);
    assert_gl_error(GL_INVALID_VALUE);
    GLfloat values[3];
    glGetnMapfvARB(GL_MAP1_NORMAL, GL_COEFF, sizeof values - 1, values);
    assert_gl_error(GL_INVALID_OPERATION);
    glGetnMapfvARB(GL_MAP1_NORMAL, GL_COEFF, sizeof values, values);
    assert_values(values, 0, 0, 1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        GL_TEST(feedback_reports_a_whole_vertex_and_draws_nothing),
        GL_TEST(feedback_clips_lines_and_marks_where_the_stipple_restarts),
        GL_TEST(feedback_clips_and_culls_polygons),
        GL_TEST(an_outlined_quad_has_its_flagged_edges_and_no_diagonal),
        GL_TEST(feedback_stops_at_the_end_of_its_buffer),
        GL_TEST(selection_records_names_and_depths_of_what_survives_clipping),
        GL_TEST(selection_checks_its_stack_and_its_buffer),
        GL_TEST(the_raster_position_is_clipped_but_a_window_position_is_not),
        GL_TEST(the_raster_position_takes_generated_coordinates_through_the_texture_matrix),
        GL_TEST(a_vertex_shader_sets_the_raster_position_and_later_draws_are_unharmed),
        GL_TEST(feedback_runs_a_vertex_shader_on_every_vertex_of_a_long_draw),
        GL_TEST(the_cpu_lights_a_vertex_as_the_device_does),
        GL_TEST(a_curve_follows_its_control_points_and_keeps_the_current_colour),
        GL_TEST(a_surface_is_lit_by_its_automatic_normal),
        GL_TEST(bad_maps_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
