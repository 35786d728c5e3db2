/* A program's stage beside the fixed function's, and the state that programs read. */
#include "tests/support/fixture.h"

static void use_shader(GLenum stage, const char *source)
{
    GLuint shader = glCreateShader(stage);
    glShaderSource(shader, 1, &source, NULL);
    glCompileShader(shader);
    GLuint program = glCreateProgram();
    glAttachShader(program, shader);
    glLinkProgram(program);
    glUseProgram(program);
}

static void fill(void)
{
    draw_rectangle(-1, -1, 2, 2, 0);
}

TEST(the_fixed_vertex_stage_feeds_whatever_a_fragment_shader_reads)
{
    use_shader(GL_FRAGMENT_SHADER,
               "void main() { gl_FragColor = vec4(gl_TexCoord[5].s, gl_SecondaryColor.g, gl_FogFragCoord, 1.0); }");
    glMultiTexCoord1f(GL_TEXTURE5, 1);
    glSecondaryColor3f(0, 0.2F, 0);
    draw_rectangle(-1, -1, 2, 2, -0.6F);
    assert_color(5, 5, 0xFF3399FF);
}

TEST(a_varying_that_the_vertex_shader_leaves_out_reads_as_zero)
{
    use_shader(GL_VERTEX_SHADER, "void main() { gl_Position = gl_Vertex; gl_FrontColor = vec4(0, 1, 0, 1); }");
    glEnable(GL_COLOR_SUM);
    glEnable(GL_FOG);
    glSecondaryColor3f(1, 0, 1);
    fill();
    assert_color(5, 5, 0x00FF00FF);
}

TEST(a_bound_material_follows_the_current_colour)
{
    use_shader(GL_VERTEX_SHADER, "void main() { gl_Position = gl_Vertex; gl_FrontColor = gl_FrontMaterial.diffuse; }");
    glEnable(GL_COLOR_MATERIAL);
    glColor3f(1, 0, 0);
    fill();
    assert_color(5, 5, 0xFF0000FF);
    glColor3f(0, 0, 1);
    fill();
    assert_color(5, 5, 0x0000FFFF);
}

TEST(an_expanded_line_runs_the_vertex_shader_for_both_ends)
{
    use_shader(GL_VERTEX_SHADER, "void main() { gl_Position = gl_Vertex.yxzw; gl_FrontColor = gl_Color; }");
    glEnable(GL_LINE_STIPPLE);
    glLineWidth(4);
    glBegin(GL_LINES);
    glColor3f(0, 0, 0);
    glVertex2f(-1, 0);
    glColor3f(1, 0, 0);
    glVertex2f(1, 0);
    glEnd();
    assert_color_near(14, 8, 0x440000FF, 2);
    assert_color_near(17, 24, 0xC30000FF, 2);
    assert_color(18, 24, 0);
}

static void draw_slanted_rectangle(void)
{
    glLoadIdentity();
    glRotatef(31, 0.3F, 0.9F, 0.1F);
    draw_rectangle(-0.7F, -0.6F, 1.3F, 1.4F, 0.13F);
}

TEST(ftransform_gives_the_depths_of_the_fixed_function)
{
    glEnable(GL_DEPTH_TEST);
    glClear(GL_DEPTH_BUFFER_BIT);
    draw_slanted_rectangle();
    glDepthFunc(GL_EQUAL);
    use_shader(GL_VERTEX_SHADER, "void main() { gl_Position = ftransform(); gl_FrontColor = vec4(0, 1, 0, 1); }");
    draw_slanted_rectangle();
    for (int i = 11; i < 22; i++)
        assert_color(i, i, 0x00FF00FF);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        GL_TEST(the_fixed_vertex_stage_feeds_whatever_a_fragment_shader_reads),
        GL_TEST(a_varying_that_the_vertex_shader_leaves_out_reads_as_zero),
        GL_TEST(a_bound_material_follows_the_current_colour),
        GL_TEST(an_expanded_line_runs_the_vertex_shader_for_both_ends),
        GL_TEST(ftransform_gives_the_depths_of_the_fixed_function),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
