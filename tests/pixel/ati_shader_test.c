/* What pixel.ati_shader_model leaves out: errors, names, lists, texture enables and precedence. */
#include "tests/support/textures.h"

#include <string.h>

#define PLAIN(source) source, GL_NONE, GL_NONE

static void fill(void)
{
    use_pixel_coordinates();
    draw_rectangle(0, 0, SIZE, SIZE, 0.5F);
}

static void move(GLuint source)
{
    glColorFragmentOp1ATI(GL_MOV_ATI, GL_REG_0_ATI, GL_NONE, GL_NONE, PLAIN(source));
    glAlphaFragmentOp1ATI(GL_MOV_ATI, GL_REG_0_ATI, GL_NONE, PLAIN(source));
}

/* It gives constant 0, which is its own unless `color` is NULL. */
static void define_plain(GLuint name, const GLfloat *color)
{
    glBindFragmentShaderATI(name);
    glBeginFragmentShaderATI();
    if (color)
        glSetFragmentShaderConstantATI(GL_CON_0_ATI, color);
    move(GL_CON_0_ATI);
    glEndFragmentShaderATI();
    glEnable(GL_FRAGMENT_SHADER_ATI);
}

TEST(the_limits_are_those_of_the_specification)
{
    const GLint limits[] = {6, 8, 2, 8, 16, 3, 3, GL_TRUE};
    for (GLenum i = 0; i < 8; i++)
        assert_int_equal(get_integer(GL_NUM_FRAGMENT_REGISTERS_ATI + i), limits[i]);
}

TEST(calls_keep_to_their_side_of_a_definition)
{
    assert_int_equal(glGenFragmentShadersATI(0), 0);
    assert_gl_error(GL_INVALID_VALUE);
    glEndFragmentShaderATI();
    assert_gl_error(GL_INVALID_OPERATION);
    move(GL_ONE);
    assert_gl_error(GL_INVALID_OPERATION);
    glSetFragmentShaderConstantATI(GL_CON_8_ATI, (GLfloat[4]){0});
    assert_gl_error(GL_INVALID_ENUM);
    glBeginFragmentShaderATI();
    assert_int_equal(glGenFragmentShadersATI(1), 0);
    assert_gl_error(GL_INVALID_OPERATION);
    glBindFragmentShaderATI(1);
    assert_gl_error(GL_INVALID_OPERATION);
    glDeleteFragmentShaderATI(1);
    assert_gl_error(GL_INVALID_OPERATION);
    glBeginFragmentShaderATI();
    assert_gl_error(GL_INVALID_OPERATION);
}

TEST(a_refused_instruction_is_left_out)
{
    glBeginFragmentShaderATI();
    glPassTexCoordATI(GL_REG_0_ATI, GL_TEXTURE0, GL_SWIZZLE_STR_ATI);
    const GLuint routes[][4] = {
        {GL_INVALID_ENUM, GL_REG_6_ATI, GL_TEXTURE0, GL_SWIZZLE_STR_ATI},
        {GL_INVALID_ENUM, GL_REG_1_ATI, GL_TEXTURE8, GL_SWIZZLE_STR_ATI},
        {GL_INVALID_ENUM, GL_REG_1_ATI, GL_TEXTURE0, GL_SWIZZLE_STRQ_ATI},
        {GL_INVALID_OPERATION, GL_REG_0_ATI, GL_TEXTURE1, GL_SWIZZLE_STR_ATI},
        {GL_INVALID_OPERATION, GL_REG_1_ATI, GL_TEXTURE0, GL_SWIZZLE_STQ_ATI},
        {GL_INVALID_OPERATION, GL_REG_1_ATI, GL_REG_0_ATI, GL_SWIZZLE_STR_ATI},
    };
    for (size_t i = 0; i < sizeof routes / sizeof routes[0]; i++) {
        glSampleMapATI(routes[i][1], routes[i][2], routes[i][3]);
        assert_gl_error(routes[i][0]);
    }
    const GLuint operations[][6] = {
        {GL_INVALID_ENUM, GL_ADD_ATI, GL_REG_0_ATI, GL_NONE, GL_ONE, GL_NONE},
        {GL_INVALID_ENUM, GL_MAD_ATI, GL_CON_0_ATI, GL_NONE, GL_ONE, GL_NONE},
        {GL_INVALID_ENUM, GL_MAD_ATI, GL_REG_0_ATI, GL_2X_BIT_ATI | GL_HALF_BIT_ATI, GL_ONE, GL_NONE},
        {GL_INVALID_ENUM, GL_MAD_ATI, GL_REG_0_ATI, GL_NONE, GL_TEXTURE0, GL_NONE},
        {GL_INVALID_ENUM, GL_MAD_ATI, GL_REG_0_ATI, GL_NONE, GL_ONE, GL_RGB},
        {GL_INVALID_OPERATION, GL_MAD_ATI, GL_REG_0_ATI, GL_NONE, GL_CON_0_ATI, GL_NONE},
        {GL_INVALID_OPERATION, GL_MAD_ATI, GL_REG_0_ATI, GL_NONE, GL_SECONDARY_INTERPOLATOR_ATI, GL_NONE},
        {GL_INVALID_OPERATION, GL_DOT2_ADD_ATI, GL_REG_0_ATI, GL_NONE, GL_ONE, GL_NONE},
    };
    for (size_t i = 0; i < sizeof operations / sizeof operations[0]; i++) {
        const GLuint *row = operations[i];
        glAlphaFragmentOp3ATI(row[1], row[2], row[3], row[4], row[5], GL_NONE, PLAIN(GL_CON_1_ATI),
                              PLAIN(GL_CON_2_ATI));
        assert_gl_error(row[0]);
    }
    for (int i = 0; i < 8; i++)
        glColorFragmentOp1ATI(GL_MOV_ATI, GL_REG_0_ATI, GL_GREEN_BIT_ATI, GL_NONE, PLAIN(GL_ONE));
    glAlphaFragmentOp1ATI(GL_MOV_ATI, GL_REG_0_ATI, GL_NONE, PLAIN(GL_ONE));
    assert_gl_error(GL_NO_ERROR);
    move(GL_ZERO);
    assert_gl_error(GL_INVALID_OPERATION);
    glEndFragmentShaderATI();
    glEnable(GL_FRAGMENT_SHADER_ATI);
    use_pixel_coordinates();
    draw_texel(0.2F, 0, 0.4F);
    assert_color(1, 1, 0x33FF66FF);
}

TEST(a_colour_in_the_first_of_two_passes_spoils_the_shader)
{
    glBeginFragmentShaderATI();
    move(GL_PRIMARY_COLOR);
    glPassTexCoordATI(GL_REG_0_ATI, GL_REG_0_ATI, GL_SWIZZLE_STR_ATI);
    move(GL_ZERO);
    assert_gl_error(GL_NO_ERROR);
    glPassTexCoordATI(GL_REG_0_ATI, GL_REG_0_ATI, GL_SWIZZLE_STR_ATI);
    assert_gl_error(GL_INVALID_OPERATION);
    glEndFragmentShaderATI();
    assert_gl_error(GL_INVALID_OPERATION);
    glEnable(GL_FRAGMENT_SHADER_ATI);
    fill();
    assert_color(1, 1, WHITE);
}

TEST(each_draw_sees_its_constants_and_they_need_no_new_pipeline)
{
    GLuint first = glGenFragmentShadersATI(2);
    assert_true(glGenFragmentShadersATI(1) > first + 1);
    define_plain(first, NULL);
    fill();
    glFinish();
    uint64_t pipelines = read_counter("pipelines_created");
    glSetFragmentShaderConstantATI(GL_CON_0_ATI, (GLfloat[]){1, 0, 0, 1});
    draw_rectangle(0, 0, 1, 1, 0);
    define_plain(first + 1, (GLfloat[]){0, 1, 0, 1});
    glSetFragmentShaderConstantATI(GL_CON_0_ATI, (GLfloat[]){0, 0, 1, 1});
    draw_rectangle(1, 0, 1, 1, 0);
    glBindFragmentShaderATI(first);
    draw_rectangle(2, 0, 1, 1, 0);
    assert_color(0, 0, RED);
    assert_color(1, 0, GREEN);
    assert_color(2, 0, BLUE);
    assert_int_equal(read_counter("pipelines_created"), pipelines);
}

TEST(deleting_the_bound_shader_binds_the_default_one)
{
    define_plain(0, (GLfloat[]){1, 0, 0, 1});
    define_plain(7, (GLfloat[]){0, 1, 0, 1});
    fill();
    assert_color(1, 1, GREEN);
    glDeleteFragmentShaderATI(7);
    fill();
    assert_color(1, 1, RED);
}

TEST(a_list_holds_bindings_and_constants_but_no_definition)
{
    define_plain(2, (GLfloat[]){1, 0, 0, 1});
    glBindFragmentShaderATI(1);
    glNewList(1, GL_COMPILE);
    define_plain(1, NULL);
    glSetFragmentShaderConstantATI(GL_CON_0_ATI, (GLfloat[]){0, 0, 1, 1});
    glEndList();
    fill();
    assert_color(1, 1, 0);
    glBindFragmentShaderATI(2);
    glCallList(1);
    fill();
    assert_color(1, 1, BLUE);
}

TEST(a_shader_samples_the_enabled_target_and_never_compares)
{
    glBeginFragmentShaderATI();
    glSampleMapATI(GL_REG_0_ATI, GL_TEXTURE0, GL_SWIZZLE_STR_ATI);
    glEndFragmentShaderATI();
    glEnable(GL_FRAGMENT_SHADER_ATI);
    use_new_texture(GL_TEXTURE_2D, GL_NEAREST);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT, 1, 1, 0, GL_DEPTH_COMPONENT, GL_FLOAT, &(GLfloat){0.4F});
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_R_TO_TEXTURE);
    draw_texel(0, 0, 0);
    assert_color(1, 1, 0x666666FF);
    use_new_texture(GL_TEXTURE_3D, GL_NEAREST);
    glTexImage3D(GL_TEXTURE_3D, 0, GL_RGB8, 1, 1, 2, 0, GL_RGB, GL_UNSIGNED_BYTE, (GLubyte[]){255, 0, 0, 0, 255, 0});
    draw_texel(0, 0, 0.75F);
    assert_color(1, 1, GREEN);
    glDisable(GL_TEXTURE_2D);
    glDisable(GL_TEXTURE_3D);
    draw_texel(0, 0, 0.75F);
    assert_color(1, 1, 0x000000FF);
}

TEST(a_shader_comes_after_a_fragment_program_and_before_the_combiners)
{
    const char *fragment = "!!ARBfp1.0 MOV result.color, {1, 0, 0, 1}; END";
    glProgramStringARB(GL_FRAGMENT_PROGRAM_ARB, GL_PROGRAM_FORMAT_ASCII_ARB, (GLsizei)strlen(fragment), fragment);
    define_plain(1, (GLfloat[]){0, 1, 0, 1});
    glEnable(GL_REGISTER_COMBINERS_NV);
    glPushAttrib(GL_ENABLE_BIT);
    glEnable(GL_FRAGMENT_PROGRAM_ARB);
    fill();
    assert_color(1, 1, RED);
    glDisable(GL_FRAGMENT_PROGRAM_ARB);
    glDisable(GL_FRAGMENT_SHADER_ATI);
    glSecondaryColor3f(0, 0, 1);
    glColor3f(0, 0, 0);
    fill();
    assert_color(1, 1, BLUE);
    glPopAttrib();
    fill();
    assert_color(1, 1, GREEN);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        GL_TEST(the_limits_are_those_of_the_specification),
        GL_TEST(calls_keep_to_their_side_of_a_definition),
        GL_TEST(a_refused_instruction_is_left_out),
        GL_TEST(a_colour_in_the_first_of_two_passes_spoils_the_shader),
        GL_TEST(each_draw_sees_its_constants_and_they_need_no_new_pipeline),
        GL_TEST(deleting_the_bound_shader_binds_the_default_one),
        GL_TEST(a_list_holds_bindings_and_constants_but_no_definition),
        GL_TEST(a_shader_samples_the_enabled_target_and_never_compares),
        GL_TEST(a_shader_comes_after_a_fragment_program_and_before_the_combiners),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
