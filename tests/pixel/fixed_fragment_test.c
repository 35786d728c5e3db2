/* Texture environments, and the fragment operations that the stage wrapper performs. */
#include "tests/support/fixture.h"

static void fill(void)
{
    draw_rectangle(-1, -1, 2, 2, 0);
}

/* Enables a unit with one texel. */
static void use_texel(GLuint unit, GLenum internal_format, uint32_t color)
{
    glActiveTexture(GL_TEXTURE0 + unit);
    glBindTexture(GL_TEXTURE_2D, unit + 1);
    glTexImage2D(GL_TEXTURE_2D, 0, (GLint)internal_format, 1, 1, 0, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, &color);
    glEnable(GL_TEXTURE_2D);
}

static void set_environment(GLenum name, GLint value)
{
    glTexEnvi(GL_TEXTURE_ENV, name, value);
}

TEST(each_environment_treats_each_base_format_as_its_table_says)
{
    static const struct {
        GLint mode;
        GLenum format;
        uint32_t expected;
    } cases[] = {
        {GL_REPLACE, GL_ALPHA, 0xFF800040},       {GL_REPLACE, GL_LUMINANCE, 0x80808080},
        {GL_REPLACE, GL_RGBA, 0x80FF0040},        {GL_MODULATE, GL_ALPHA, 0xFF800020},
        {GL_MODULATE, GL_RGB, 0x80800080},        {GL_MODULATE, GL_INTENSITY, 0x80400040},
        {GL_DECAL, GL_RGB, 0x80FF0080},           {GL_DECAL, GL_RGBA, 0xDFA00080},
        {GL_BLEND, GL_RGBA, 0x7F000020},          {GL_BLEND, GL_INTENSITY, 0x7F4080C0},
        {GL_ADD, GL_LUMINANCE_ALPHA, 0xFFFF8020}, {GL_ADD, GL_INTENSITY, 0xFFFF80FF},
    };
    glColor4ub(0xFF, 0x80, 0, 0x80);
    glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, (const GLfloat[]){0, 0, 1, 1});
    for (size_t i = 0; i < sizeof cases / sizeof cases[0]; i++) {
        use_texel(0, cases[i].format, 0x80FF0040);
        set_environment(GL_TEXTURE_ENV_MODE, cases[i].mode);
        fill();
        assert_color(5, 5, cases[i].expected);
    }
}

TEST(each_combiner_function_computes_its_formula)
{
    /* The arguments are the texel 0xC0, the colour 0x40 and the constant's alpha 0x80. */
    static const uint32_t cases[][2] = {
        {GL_MODULATE, 0x30},    {GL_ADD_SIGNED, 0x80},       {GL_SUBTRACT, 0x80},
        {GL_INTERPOLATE, 0x80}, {GL_MODULATE_ADD_ATI, 0xA0}, {GL_MODULATE_SUBTRACT_ATI, 0x20},
    };
    use_texel(0, GL_RGB, 0xC0C0C0FF);
    glColor3ub(0x40, 0x40, 0x40);
    glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, (const GLfloat[]){0, 0, 0, 0.5F});
    set_environment(GL_TEXTURE_ENV_MODE, GL_COMBINE);
    for (size_t i = 0; i < sizeof cases / sizeof cases[0]; i++) {
        set_environment(GL_COMBINE_RGB, (GLint)cases[i][0]);
        fill();
        assert_color(5, 5, cases[i][1] * 0x01010100 | 0xFF);
    }
    set_environment(GL_COMBINE_RGB, GL_DOT3_RGBA);
    set_environment(GL_OPERAND1_RGB, GL_ONE_MINUS_SRC_COLOR);
    fill();
    assert_color_near(5, 5, 0xC1C1C1C1, 2);

    set_environment(GL_TEXTURE_ENV_MODE, GL_COMBINE4_NV);
    set_environment(GL_COMBINE_RGB, GL_ADD_SIGNED);
    set_environment(GL_RGB_SCALE, 1);
    fill();
    assert_color(5, 5, 0x909090FF);
}

TEST(a_unit_reads_the_last_units_texture_across_the_crossbar)
{
    use_texel(7, GL_RGB, 0xFF4000FF);
    use_texel(0, GL_RGB, 0);
    set_environment(GL_TEXTURE_ENV_MODE, GL_COMBINE);
    set_environment(GL_COMBINE_RGB, GL_REPLACE);
    set_environment(GL_SRC0_RGB, GL_TEXTURE7);
    set_environment(GL_RGB_SCALE, 2);
    fill();
    assert_color(5, 5, 0xFF2000FF);
}

TEST(an_incomplete_texture_disables_its_unit)
{
    use_texel(0, GL_RGB, 0xFF0000FF);
    glEnable(GL_TEXTURE_3D);
    fill();
    assert_color(5, 5, 0xFFFFFFFF);
    glDisable(GL_TEXTURE_3D);
    fill();
    assert_color(5, 5, 0xFF0000FF);
}

TEST(the_alpha_test_keeps_failing_fragments_out_of_every_buffer)
{
    glEnable(GL_ALPHA_TEST);
    glEnable(GL_STENCIL_TEST);
    glStencilOp(GL_INCR, GL_INCR, GL_INCR);
    glColor4ub(0xFF, 0, 0, 0x80);
    for (GLenum function = GL_NEVER; function <= GL_ALWAYS; function++) {
        glAlphaFunc(function, 0x80 / 255.0F);
        glClear(GL_COLOR_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
        fill();
        bool passes = function == GL_EQUAL || function == GL_LEQUAL || function >= GL_GEQUAL;
        assert_color(5, 5, passes ? 0xFF000080 : 0);
        assert_int_equal(read_stencil(5, 5), passes);
    }
}

TEST(a_logic_op_sees_the_draw_before_it)
{
    glColor4ub(0xF0, 0x0F, 0x55, 0xFF);
    fill();
    glEnable(GL_COLOR_LOGIC_OP);
    glLogicOp(GL_XOR);
    glColor4ub(0xCC, 0xCC, 0xFF, 0x0F);
    fill();
    assert_color_near(5, 5, 0x3CC3AAF0, 0);
    fill();
    glLogicOp(GL_AND_INVERTED);
    fill();
    assert_color_near(5, 5, 0x300300F0, 0);
}

TEST(alpha_to_one_follows_alpha_to_coverage_when_multisampling)
{
    glEnable(GL_SAMPLE_ALPHA_TO_ONE);
    glColor4f(1, 0, 0, 0.5F);
    fill();
    assert_color(5, 5, 0xFF0000FF);
    glClear(GL_COLOR_BUFFER_BIT);
    glEnable(GL_SAMPLE_ALPHA_TO_COVERAGE);
    fill();
    assert_color_near(5, 5, 0x80000080, 2);
}

TEST(depth_clamp_keeps_what_lies_beyond_the_planes)
{
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_ALWAYS);
    glEnable(GL_DEPTH_CLAMP);
    glDepthRange(0.25, 0.75);
    glBegin(GL_QUADS);
    for (int i = 0; i < 4; i++)
        glVertex3f(i == 1 || i == 2 ? 1 : -1, i < 2 ? -1 : 1, i < 2 ? -4 : 4);
    glEnd();
    assert_color(5, 0, 0xFFFFFFFF);
    assert_float_equal(read_depth(5, 0), 0.25, 1e-4);
    assert_float_equal(read_depth(5, 16), 0.53125, 1e-4);
    assert_float_equal(read_depth(5, 31), 0.75, 1e-4);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        GL_TEST(each_environment_treats_each_base_format_as_its_table_says),
        GL_TEST(each_combiner_function_computes_its_formula),
        GL_TEST(a_unit_reads_the_last_units_texture_across_the_crossbar),
        GL_TEST(an_incomplete_texture_disables_its_unit),
        GL_TEST(the_alpha_test_keeps_failing_fragments_out_of_every_buffer),
        GL_TEST(a_logic_op_sees_the_draw_before_it),
        GL_TEST_WITH(alpha_to_one_follows_alpha_to_coverage_when_multisampling, .samples = 4),
        GL_TEST(depth_clamp_keeps_what_lies_beyond_the_planes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
