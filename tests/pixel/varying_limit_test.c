/* Programs that use all the varyings that they can, beside all that the stage wrapper passes for itself. Validation
 * reports a stage that exceeds the device's components. */
#include "tests/support/programs.h"
#include "tests/support/textures.h"

#include <stdio.h>

/* Each part but the counts is GLSL. The built-in varyings must add up to 0. */
struct varyings {
    int plain, centroid;
    const char *write_built_ins, *built_in_sum;
};

static GLuint link_varyings(struct varyings varyings)
{
    char declarations[128];
    char sources[2][1024];
    (void)snprintf(declarations, sizeof declarations,
                   "#version 120\nvarying float a[%d]; centroid varying float b[%d];", varyings.plain,
                   varyings.centroid);
    (void)snprintf(
        sources[0], sizeof sources[0],
        "%s void main() { gl_Position = ftransform(); gl_ClipVertex = gl_Vertex; %s;"
        "for (int i = 0; i < a.length(); i++) a[i] = i; for (int i = 0; i < b.length(); i++) b[i] = -i - 1; }",
        declarations, varyings.write_built_ins ? varyings.write_built_ins : "");
    (void)snprintf(sources[1], sizeof sources[1],
                   "%s void main() { float error = length(%s) + float(gl_FragCoord.x < 0.0 || gl_PointCoord.x > 9.0);"
                   "for (int i = 0; i < a.length(); i++) error += abs(a[i] - i);"
                   "for (int i = 0; i < b.length(); i++) error += abs(b[i] + i + 1);"
                   "gl_FragColor = vec4(error > 0.1, gl_FrontFacing, 0, 1); }",
                   declarations, varyings.built_in_sum ? varyings.built_in_sum : "0.0");
    GLuint program = glCreateProgram();
    for (int i = 0; i < 2; i++) {
        GLuint shader = glCreateShader(i == 0 ? GL_VERTEX_SHADER : GL_FRAGMENT_SHADER);
        glShaderSource(shader, 1, &(const char *){sources[i]}, NULL);
        glCompileShader(shader);
        glAttachShader(program, shader);
    }
    glLinkProgram(program);
    GLint linked = GL_FALSE;
    glGetProgramiv(program, GL_LINK_STATUS, &linked);
    return linked ? program : 0;
}

/* Only the last of the planes cuts: it keeps what is left of x = 24. */
static void use_with_every_fallback(struct varyings varyings, GLenum planes)
{
    GLuint program = link_varyings(varyings);
    assert_int_not_equal(program, 0);
    glUseProgram(program);
    use_pixel_coordinates();
    glClearColor(0, 0, 1, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    for (GLenum plane = 0; plane < planes; plane++) {
        glClipPlane(GL_CLIP_PLANE0 + plane, (const GLdouble[]){-1, 0, 0, plane + 1 == planes ? 24 : 99});
        glEnable(GL_CLIP_PLANE0 + plane);
    }
    glEnable(GL_VERTEX_PROGRAM_TWO_SIDE);
    glEnable(GL_DEPTH_CLAMP);
    glEnable(GL_POLYGON_STIPPLE);
}

static void check_clipped_rectangle(struct varyings varyings, GLenum planes)
{
    use_with_every_fallback(varyings, planes);
    draw_rectangle(0, 0, SIZE, SIZE, 2);
    assert_color(23, 8, GREEN);
    assert_color(24, 8, BLUE);
}

/* A device with 16 locations has GL's last two vectors only in place of the fallbacks'. */
static int limit(void)
{
    int floats = get_integer(GL_MAX_VARYING_FLOATS);
    return floats == 60 ? 52 : floats;
}

TEST(own_varyings_fill_the_limit)
{
    assert_true(limit() >= 48);
    check_clipped_rectangle((struct varyings){.plain = limit() - 4, .centroid = 4}, 8);
}

TEST(plain_and_centroid_varyings_share_the_last_vector)
{
    check_clipped_rectangle((struct varyings){.plain = limit() - 2, .centroid = 2}, 3);
}

TEST(each_built_in_varying_counts_as_a_vector)
{
    struct varyings varyings = {
        .plain = limit() - (4 * 4 + 4 + 4) - 2,
        .centroid = 2,
        .write_built_ins = "gl_FrontColor = gl_BackColor = gl_FrontSecondaryColor = gl_BackSecondaryColor = vec4(1);"
                           "gl_TexCoord[7] = vec4(3); gl_FogFragCoord = -5.0",
        .built_in_sum = "gl_Color + gl_SecondaryColor + gl_TexCoord[7] + gl_FogFragCoord",
    };
    check_clipped_rectangle(varyings, 5);
    varyings.plain += get_integer(GL_MAX_VARYING_FLOATS) - limit() + 1;
    assert_int_equal(link_varyings(varyings), 0);
}

TEST(points_and_lines_draw_at_the_limit)
{
    use_with_every_fallback((struct varyings){.plain = limit() - 4, .centroid = 4}, 8);
    glEnable(GL_POINT_SMOOTH);
    glPointSize(9);
    glBegin(GL_POINTS);
    glVertex3f(8.5F, 8.5F, 2);
    glEnd();
    assert_color(8, 11, GREEN);
    assert_color(12, 12, BLUE);

    glEnable(GL_LINE_STIPPLE);
    glLineStipple(1, 0xFF0F);
    glLineWidth(3);
    glBegin(GL_LINES);
    glVertex3f(0, 20.5F, 2);
    glVertex3f(SIZE, 20.5F, 2);
    glEnd();
    assert_color(2, 21, GREEN);
    assert_color(6, 21, BLUE);
    assert_color(28, 21, BLUE);

    /* The device's own point has a size and coordinates as built-in variables. */
    glDisable(GL_DEPTH_CLAMP);
    glEnable(GL_POINT_SPRITE);
    glPointSize(1);
    glBegin(GL_POINTS);
    glVertex3f(2.5F, 28.5F, 0.5F);
    glEnd();
    assert_color(2, 28, GREEN);

    glRasterPos3f(5, 6, 0.5F);
    GLint position[4];
    glGetIntegerv(GL_CURRENT_RASTER_POSITION, position);
    assert_int_equal(position[1], 6);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        GL_TEST(own_varyings_fill_the_limit),
        GL_TEST(plain_and_centroid_varyings_share_the_last_vector),
        GL_TEST(each_built_in_varying_counts_as_a_vector),
        GL_TEST(points_and_lines_draw_at_the_limit),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
