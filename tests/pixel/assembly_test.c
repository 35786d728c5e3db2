#include "tests/support/fixture.h"

#include <string.h>

#define VERTEX "!!ARBvp1.0 OPTION ARB_position_invariant;"
#define FRAGMENT "!!ARBfp1.0 "

static void load(GLenum target, const char *text)
{
    glProgramStringARB(target, GL_PROGRAM_FORMAT_ASCII_ARB, (GLsizei)strlen(text), text);
}

static void use(GLenum target, const char *text)
{
    load(target, text);
    assert_string_equal((const char *)glGetString(GL_PROGRAM_ERROR_STRING_ARB), "");
    glEnable(target);
}

static void fill(void)
{
    use_pixel_coordinates();
    draw_rectangle(0, 0, SIZE, SIZE, 0.5F);
}

TEST(each_draw_sees_the_parameters_of_its_time)
{
    glProgramLocalParameter4fARB(GL_FRAGMENT_PROGRAM_ARB, 900, 0, 0, 1, 0);
    use(GL_FRAGMENT_PROGRAM_ARB, FRAGMENT "ADD result.color, program.env[5], program.local[900]; END");
    use_pixel_coordinates();
    draw_rectangle(0, 0, 4, 4, 0);
    glProgramEnvParameters4fvEXT(GL_FRAGMENT_PROGRAM_ARB, 4, 2, (GLfloat[]){1, 1, 1, 1, 1, 0, 0, 0});
    draw_rectangle(4, 0, 4, 4, 0);
    glProgramLocalParameter4dARB(GL_FRAGMENT_PROGRAM_ARB, 900, 0, 1, 0, 0);
    draw_rectangle(8, 0, 4, 4, 0);
    assert_color(1, 1, 0x0000FF00);
    assert_color(5, 1, 0xFF00FF00);
    assert_color(9, 1, 0xFFFF0000);
}

TEST(zero_times_a_reciprocal_of_zero_is_zero)
{
    use(GL_FRAGMENT_PROGRAM_ARB, FRAGMENT "PARAM zero = program.env[0]; TEMP t;"
                                          "RSQ t.x, zero.x; RCP t.y, zero.x; LG2 t.z, zero.x;"
                                          "MAD result.color, t, zero, 0.2; POW result.color.a, zero.x, zero.y; END");
    fill();
    assert_color(1, 1, 0x333333FF);
}

TEST(constants_keep_their_values)
{
    use(GL_FRAGMENT_PROGRAM_ARB, FRAGMENT "MUL result.color, {20, 400e-1, -6e7, 8e-5}, {.01, .01, -1e-8, 1e4}; END");
    fill();
    assert_color(1, 1, 0x336699CC);
}

TEST(an_address_outside_its_array_stays_inside)
{
    use(GL_VERTEX_PROGRAM_ARB, VERTEX "ADDRESS a; PARAM colors[] = {{1, 0, 0}, state.fog.color, {0, 0, 1}};"
                                      "ARL a.x, vertex.attrib[3].x; MOV result.color, colors[a.x + 2]; END");
    glFogfv(GL_FOG_COLOR, (GLfloat[]){0, 1, 0, 1});
    glVertexAttrib1f(3, -0.5F);
    fill();
    assert_color(1, 1, 0x00FF00FF);
    glVertexAttrib1f(3, 1e6F);
    fill();
    assert_color(1, 1, 0x0000FFFF);
}

TEST(an_invariant_position_equals_the_fixed_one)
{
    glEnable(GL_DEPTH_TEST);
    glClear(GL_DEPTH_BUFFER_BIT);
    glRotatef(0.37F, 1, 2, 3);
    fill();
    use(GL_VERTEX_PROGRAM_ARB, VERTEX "MOV result.color, {0, 1, 0}; END");
    glDepthFunc(GL_EQUAL);
    fill();
    for (int i = 2; i < SIZE - 2; i += 5)
        assert_color(i, i, 0x00FF00FF);
}

TEST(a_fragment_program_samples_kills_and_writes_depth)
{
    glActiveTexture(GL_TEXTURE11);
    glTexImage2D(GL_TEXTURE_RECTANGLE, 0, GL_RGBA, 2, 1, 0, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8,
                 (GLuint[]){0x11223344, 0x55667788});
    use(GL_FRAGMENT_PROGRAM_ARB, FRAGMENT "TEMP t; SUB t, fragment.position.x, 4; KIL t;"
                                          "TXP result.color, {3, 1, 0, 2}, texture[11], RECT;"
                                          "MOV result.depth.z, 0.25; END");
    glEnable(GL_DEPTH_TEST);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    fill();
    assert_color(3, 1, 0);
    assert_color(4, 1, 0x55667788);
    assert_float_equal(read_depth(4, 1), 0.25, 1e-6);
}

TEST(a_failed_load_keeps_the_old_program)
{
    glEnable(GL_FRAGMENT_PROGRAM_ARB);
    glBegin(GL_POINTS);
    assert_gl_error(GL_INVALID_OPERATION);

    load(GL_FRAGMENT_PROGRAM_ARB, FRAGMENT "MOV result.color, {0, 1, 0}; END");
    assert_int_equal(get_integer(GL_PROGRAM_ERROR_POSITION_ARB), -1);
    load(GL_FRAGMENT_PROGRAM_ARB, FRAGMENT "JUMP; END");
    assert_gl_error(GL_INVALID_OPERATION);
    assert_int_equal(get_integer(GL_PROGRAM_ERROR_POSITION_ARB), strlen(FRAGMENT));
    assert_non_null(strstr((const char *)glGetString(GL_PROGRAM_ERROR_STRING_ARB), "JUMP"));
    fill();
    assert_color(1, 1, 0x00FF00FF);

    load(GL_FRAGMENT_PROGRAM_ARB, FRAGMENT "MOV result.color, {0, 0, 1}; END");
    fill();
    assert_color(1, 1, 0x0000FFFF);
}

TEST(a_program_keeps_to_its_target)
{
    glBindProgramARB(GL_VERTEX_PROGRAM_ARB, 3);
    glBindProgramARB(GL_FRAGMENT_PROGRAM_ARB, 3);
    assert_gl_error(GL_INVALID_OPERATION);
    glDeleteProgramsARB(1, &(GLuint){3});
    GLint binding = -1;
    glGetProgramivARB(GL_VERTEX_PROGRAM_ARB, GL_PROGRAM_BINDING_ARB, &binding);
    assert_int_equal(binding, 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        GL_TEST(each_draw_sees_the_parameters_of_its_time),
        GL_TEST(zero_times_a_reciprocal_of_zero_is_zero),
        GL_TEST(constants_keep_their_values),
        GL_TEST(an_address_outside_its_array_stays_inside),
        GL_TEST(an_invariant_position_equals_the_fixed_one),
        GL_TEST(a_fragment_program_samples_kills_and_writes_depth),
        GL_TEST(a_failed_load_keeps_the_old_program),
        GL_TEST(a_program_keeps_to_its_target),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
