/* What pixel.combiners_model leaves out: errors, queries, lists, attribute groups, kinds of texture and the cache. */
#include "tests/support/textures.h"

#include <string.h>

#define IDENTITY GL_UNSIGNED_IDENTITY_NV
#define DISCARD GL_DISCARD_NV

static void fill(void)
{
    use_pixel_coordinates();
    draw_rectangle(0, 0, SIZE, SIZE, 0.5F);
}

/* The final combiner gives this register as it is. */
static void show(GLenum input)
{
    glFinalCombinerInputNV(GL_VARIABLE_A_NV, GL_ZERO, IDENTITY, GL_RGB);
    glFinalCombinerInputNV(GL_VARIABLE_C_NV, GL_ZERO, IDENTITY, GL_RGB);
    glFinalCombinerInputNV(GL_VARIABLE_D_NV, input, IDENTITY, GL_RGB);
    glFinalCombinerInputNV(GL_VARIABLE_G_NV, input, IDENTITY, GL_ALPHA);
    glEnable(GL_REGISTER_COMBINERS_NV);
}

static GLint get_input(GLenum portion, GLenum variable, GLenum name)
{
    GLint value = -1;
    glGetCombinerInputParameterivNV(GL_COMBINER7_NV, portion, variable, name, &value);
    return value;
}

static GLint get_output(GLenum portion, GLenum name)
{
    GLfloat value = -1;
    glGetCombinerOutputParameterfvNV(GL_COMBINER7_NV, portion, name, &value);
    return (GLint)value;
}

static GLint get_final(GLenum variable, GLenum name)
{
    GLint value = -1;
    glGetFinalCombinerInputParameterivNV(variable, name, &value);
    return value;
}

TEST(the_initial_combiners_add_the_secondary_colour_and_fog_but_no_texture)
{
    use_new_texture(GL_TEXTURE_2D, GL_NEAREST);
    fill_level(GL_TEXTURE_2D, 0, GL_RGBA8, 1, GREEN);
    glColor4f(0.8F, 0, 0, 0.4F);
    glSecondaryColor3f(0.8F, 0.4F, 0);
    glEnable(GL_REGISTER_COMBINERS_NV);
    fill();
    assert_color(1, 1, 0xFF660066);
    glFogi(GL_FOG_MODE, GL_LINEAR);
    glFogi(GL_FOG_COORD_SRC, GL_FOG_COORD);
    glFogCoordf(0.5F);
    glEnable(GL_FOG);
    fill();
    assert_color(1, 1, 0x80330066);
    glFogfv(GL_FOG_COLOR, (GLfloat[]){0, 0, 7, 0});
    fill();
    assert_color(1, 1, 0x80338066);
}

TEST(queries_give_the_initial_state_and_then_what_was_set)
{
    assert_int_equal(get_integer(GL_MAX_GENERAL_COMBINERS_NV), 8);
    assert_int_equal(get_integer(GL_NUM_GENERAL_COMBINERS_NV), 1);
    assert_int_equal(get_integer(GL_COLOR_SUM_CLAMP_NV), GL_TRUE);
    assert_int_equal(get_input(GL_ALPHA, GL_VARIABLE_A_NV, GL_COMBINER_INPUT_NV), GL_PRIMARY_COLOR_NV);
    assert_int_equal(get_input(GL_RGB, GL_VARIABLE_B_NV, GL_COMBINER_MAPPING_NV), GL_UNSIGNED_INVERT_NV);
    assert_int_equal(get_output(GL_RGB, GL_COMBINER_SUM_OUTPUT_NV), GL_SPARE0_NV);
    assert_int_equal(get_final(GL_VARIABLE_B_NV, GL_COMBINER_INPUT_NV), GL_SPARE0_PLUS_SECONDARY_COLOR_NV);
    assert_int_equal(get_final(GL_VARIABLE_A_NV, GL_COMBINER_COMPONENT_USAGE_NV), GL_ALPHA);

    glCombinerInputNV(GL_COMBINER7_NV, GL_ALPHA, GL_VARIABLE_D_NV, GL_TEXTURE7, GL_EXPAND_NEGATE_NV, GL_BLUE);
    assert_int_equal(get_input(GL_ALPHA, GL_VARIABLE_D_NV, GL_COMBINER_COMPONENT_USAGE_NV), GL_BLUE);
    glCombinerOutputNV(GL_COMBINER7_NV, GL_RGB, GL_SPARE1_NV, GL_TEXTURE2, DISCARD, GL_SCALE_BY_TWO_NV,
                       GL_BIAS_BY_NEGATIVE_ONE_HALF_NV, GL_FALSE, 7, GL_FALSE);
    const GLint outputs[] = {0,           1,      0, GL_SCALE_BY_TWO_NV, GL_BIAS_BY_NEGATIVE_ONE_HALF_NV, GL_SPARE1_NV,
                             GL_TEXTURE2, DISCARD};
    for (GLenum i = 0; i < 8; i++)
        assert_int_equal(get_output(GL_RGB, GL_COMBINER_AB_DOT_PRODUCT_NV + i), outputs[i]);

    GLfloat color[4];
    glCombinerParameterivNV(GL_CONSTANT_COLOR1_NV, (GLint[]){INT32_MAX, INT32_MIN, INT32_MAX, INT32_MIN});
    glGetFloatv(GL_CONSTANT_COLOR1_NV, color);
    assert_memory_equal(color, ((GLfloat[]){1, 0, 1, 0}), sizeof color);
    glCombinerStageParameterfvNV(GL_COMBINER7_NV, GL_CONSTANT_COLOR1_NV, (GLfloat[]){-1, 2, 0.25F, 1});
    glGetCombinerStageParameterfvNV(GL_COMBINER7_NV, GL_CONSTANT_COLOR1_NV, color);
    assert_memory_equal(color, ((GLfloat[]){0, 1, 0.25F, 1}), sizeof color);
}

TEST(bad_inputs_are_refused_and_change_nothing)
{
    const GLenum stage = GL_COMBINER7_NV;
    const GLenum general[][7] = {
        {GL_INVALID_ENUM, stage + 1, GL_RGB, GL_VARIABLE_A_NV, GL_ZERO, IDENTITY, GL_RGB},
        {GL_INVALID_ENUM, stage, GL_RGBA, GL_VARIABLE_A_NV, GL_ZERO, IDENTITY, GL_RGB},
        {GL_INVALID_ENUM, stage, GL_RGB, GL_VARIABLE_E_NV, GL_ZERO, IDENTITY, GL_RGB},
        {GL_INVALID_ENUM, stage, GL_RGB, GL_VARIABLE_A_NV, GL_TEXTURE8, IDENTITY, GL_RGB},
        {GL_INVALID_ENUM, stage, GL_RGB, GL_VARIABLE_A_NV, GL_E_TIMES_F_NV, IDENTITY, GL_RGB},
        {GL_INVALID_ENUM, stage, GL_RGB, GL_VARIABLE_A_NV, GL_ZERO, GL_NONE, GL_RGB},
        {GL_INVALID_ENUM, stage, GL_RGB, GL_VARIABLE_A_NV, GL_ZERO, IDENTITY, GL_RED},
        {GL_INVALID_OPERATION, stage, GL_RGB, GL_VARIABLE_A_NV, GL_ZERO, IDENTITY, GL_BLUE},
        {GL_INVALID_OPERATION, stage, GL_ALPHA, GL_VARIABLE_A_NV, GL_ZERO, IDENTITY, GL_RGB},
        {GL_INVALID_OPERATION, stage, GL_RGB, GL_VARIABLE_A_NV, GL_FOG, IDENTITY, GL_ALPHA},
    };
    for (size_t i = 0; i < sizeof general / sizeof general[0]; i++) {
        glCombinerInputNV(general[i][1], general[i][2], general[i][3], general[i][4], general[i][5], general[i][6]);
        assert_gl_error(general[i][0]);
    }
    assert_int_equal(get_input(GL_RGB, GL_VARIABLE_A_NV, GL_COMBINER_INPUT_NV), GL_PRIMARY_COLOR_NV);

    const GLenum final[][5] = {
        {GL_INVALID_ENUM, GL_VARIABLE_G_NV + 1, GL_ZERO, IDENTITY, GL_RGB},
        {GL_INVALID_ENUM, GL_VARIABLE_A_NV, DISCARD, IDENTITY, GL_RGB},
        {GL_INVALID_ENUM, GL_VARIABLE_A_NV, GL_ZERO, GL_EXPAND_NORMAL_NV, GL_RGB},
        {GL_INVALID_OPERATION, GL_VARIABLE_A_NV, GL_ZERO, IDENTITY, GL_BLUE},
        {GL_INVALID_OPERATION, GL_VARIABLE_G_NV, GL_ZERO, IDENTITY, GL_RGB},
        {GL_INVALID_OPERATION, GL_VARIABLE_E_NV, GL_E_TIMES_F_NV, IDENTITY, GL_RGB},
        {GL_INVALID_OPERATION, GL_VARIABLE_A_NV, GL_E_TIMES_F_NV, IDENTITY, GL_ALPHA},
        {GL_INVALID_OPERATION, GL_VARIABLE_A_NV, GL_SPARE0_PLUS_SECONDARY_COLOR_NV, IDENTITY, GL_RGB},
    };
    for (size_t i = 0; i < sizeof final / sizeof final[0]; i++) {
        glFinalCombinerInputNV(final[i][1], final[i][2], final[i][3], final[i][4]);
        assert_gl_error(final[i][0]);
    }
    assert_int_equal(get_final(GL_VARIABLE_A_NV, GL_COMBINER_INPUT_NV), GL_FOG);
    assert_int_equal(get_final(GL_VARIABLE_A_NV, GL_COMBINER_SCALE_NV), -1);
    assert_gl_error(GL_INVALID_ENUM);
}

TEST(bad_outputs_and_parameters_are_refused_and_change_nothing)
{
    const GLenum rows[][8] = {
        {GL_INVALID_ENUM, GL_RGB, GL_FOG, DISCARD, DISCARD, GL_NONE, GL_NONE, 0},
        {GL_INVALID_ENUM, GL_RGB, DISCARD, DISCARD, DISCARD, GL_ONE, GL_NONE, 0},
        {GL_INVALID_ENUM, GL_RGB, DISCARD, DISCARD, DISCARD, GL_NONE, GL_ONE, 0},
        {GL_INVALID_OPERATION, GL_RGB, GL_SPARE1_NV, DISCARD, GL_SPARE1_NV, GL_NONE, GL_NONE, 0},
        {GL_INVALID_OPERATION, GL_RGB, DISCARD, DISCARD, DISCARD, GL_SCALE_BY_FOUR_NV, GL_BIAS_BY_NEGATIVE_ONE_HALF_NV,
         0},
        {GL_INVALID_VALUE, GL_ALPHA, DISCARD, DISCARD, DISCARD, GL_NONE, GL_NONE, 1},
    };
    for (size_t i = 0; i < sizeof rows / sizeof rows[0]; i++) {
        const GLenum *row = rows[i];
        glCombinerOutputNV(GL_COMBINER7_NV, row[1], row[2], row[3], row[4], row[5], row[6], (GLboolean)row[7], 0, 0);
        assert_gl_error(row[0]);
        assert_int_equal(get_output(row[1], GL_COMBINER_SUM_OUTPUT_NV), GL_SPARE0_NV);
    }
    glCombinerParameteriNV(GL_NUM_GENERAL_COMBINERS_NV, 0);
    assert_gl_error(GL_INVALID_VALUE);
    glCombinerParameterfNV(GL_NUM_GENERAL_COMBINERS_NV, 9);
    assert_gl_error(GL_INVALID_VALUE);
    glCombinerParameterfNV(GL_CONSTANT_COLOR0_NV, 1);
    assert_gl_error(GL_INVALID_ENUM);
    glCombinerStageParameterfvNV(GL_COMBINER0_NV, GL_COLOR_SUM_CLAMP_NV, (GLfloat[4]){0});
    assert_gl_error(GL_INVALID_ENUM);
    assert_int_equal(get_integer(GL_NUM_GENERAL_COMBINERS_NV), 1);
}

TEST(a_list_holds_the_combiners_and_copies_their_constants)
{
    GLfloat color[4] = {0, 0, 1, 1};
    glNewList(1, GL_COMPILE);
    glCombinerParameterfvNV(GL_CONSTANT_COLOR0_NV, color);
    show(GL_CONSTANT_COLOR0_NV);
    glEndList();
    memset(color, 0, sizeof color);
    fill();
    assert_color(1, 1, WHITE);
    glCallList(1);
    fill();
    assert_color(1, 1, BLUE);
}

TEST(the_texture_group_holds_all_and_the_enable_group_the_switches)
{
    glCombinerParameterfvNV(GL_CONSTANT_COLOR0_NV, (GLfloat[]){0, 1, 0, 1});
    show(GL_CONSTANT_COLOR0_NV);
    glPushAttrib(GL_TEXTURE_BIT);
    glCombinerParameterfvNV(GL_CONSTANT_COLOR0_NV, (GLfloat[]){1, 0, 0, 1});
    glEnable(GL_PER_STAGE_CONSTANTS_NV);
    show(GL_ZERO);
    fill();
    assert_color(1, 1, 0);
    glPopAttrib();
    fill();
    assert_color(1, 1, GREEN);
    assert_false(glIsEnabled(GL_PER_STAGE_CONSTANTS_NV));

    glPushAttrib(GL_ENABLE_BIT);
    glDisable(GL_REGISTER_COMBINERS_NV);
    glEnable(GL_PER_STAGE_CONSTANTS_NV);
    glCombinerParameterfvNV(GL_CONSTANT_COLOR0_NV, (GLfloat[]){1, 0, 0, 1});
    fill();
    assert_color(1, 1, WHITE);
    glPopAttrib();
    fill();
    assert_color(1, 1, RED);
    assert_false(glIsEnabled(GL_PER_STAGE_CONSTANTS_NV));
}

TEST(a_texture_register_follows_the_enabled_target_and_the_format)
{
    show(GL_TEXTURE0);
    use_new_texture(GL_TEXTURE_2D, GL_NEAREST);
    fill_level(GL_TEXTURE_2D, 0, GL_ALPHA8, 1, 0xFFFFFF66);
    fill();
    assert_color(1, 1, 0x00000066);
    fill_level(GL_TEXTURE_2D, 0, GL_INTENSITY8, 1, 0x33000000);
    fill();
    assert_color(1, 1, 0x33333333);
    use_new_texture(GL_TEXTURE_RECTANGLE, GL_NEAREST);
    glTexImage2D(GL_TEXTURE_RECTANGLE, 0, GL_RGB8, 3, 1, 0, GL_RGB, GL_UNSIGNED_BYTE, (GLubyte[9]){[4] = 255});
    draw_texel(1.5F, 0.5F, 0);
    assert_color(1, 1, GREEN);
    use_new_texture(GL_TEXTURE_CUBE_MAP, GL_NEAREST);
    for (GLenum face = 0; face < 6; face++)
        fill_level(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, GL_RGBA8, 1, face == 5 ? BLUE : RED);
    draw_texel(0, 0, -1);
    assert_color(1, 1, BLUE);
}

TEST(a_depth_texture_ignores_its_mode)
{
    show(GL_TEXTURE0);
    use_new_texture(GL_TEXTURE_2D, GL_NEAREST);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT, 1, 1, 0, GL_DEPTH_COMPONENT, GL_FLOAT, &(GLfloat){0.4F});
    const GLint modes[] = {GL_LUMINANCE, GL_ALPHA};
    for (int i = 0; i < 2; i++) {
        glTexParameteri(GL_TEXTURE_2D, GL_DEPTH_TEXTURE_MODE, modes[i]);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_NONE);
        draw_texel(0, 0, 0);
        assert_color(1, 1, 0x00000066);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_R_TO_TEXTURE);
        draw_texel(0, 0, 0.3F);
        assert_color(1, 1, WHITE);
        draw_texel(0, 0, 0.5F);
        assert_color(1, 1, 0);
    }
}

TEST(a_fragment_program_comes_first_and_a_vertex_program_feeds_the_combiners)
{
    const char *vertex = "!!ARBvp1.0 OPTION ARB_position_invariant; MOV result.color.secondary, {0, 1, 0, 0.4}; END";
    const char *fragment = "!!ARBfp1.0 MOV result.color, {1, 0, 0, 1}; END";
    glProgramStringARB(GL_VERTEX_PROGRAM_ARB, GL_PROGRAM_FORMAT_ASCII_ARB, (GLsizei)strlen(vertex), vertex);
    glProgramStringARB(GL_FRAGMENT_PROGRAM_ARB, GL_PROGRAM_FORMAT_ASCII_ARB, (GLsizei)strlen(fragment), fragment);
    show(GL_SECONDARY_COLOR_NV);
    glEnable(GL_VERTEX_PROGRAM_ARB);
    glEnable(GL_FRAGMENT_PROGRAM_ARB);
    fill();
    assert_color(1, 1, RED);
    glDisable(GL_FRAGMENT_PROGRAM_ARB);
    fill();
    assert_color(1, 1, 0x00FF0066);
}

TEST(pixel_rectangles_pass_through_the_combiners)
{
    show(GL_PRIMARY_COLOR_NV);
    glFinalCombinerInputNV(GL_VARIABLE_D_NV, GL_PRIMARY_COLOR_NV, GL_UNSIGNED_INVERT_NV, GL_RGB);
    glWindowPos2i(1, 1);
    glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, (GLubyte[]){255, 255, 0, 255});
    assert_color(1, 1, BLUE);
    glColor3f(1, 0, 1);
    glWindowPos2i(1, 1);
    glDrawPixels(1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, &(GLfloat){0.5F});
    assert_color(1, 1, GREEN);
}

TEST(the_raster_position_does_not_hide_a_change_from_the_next_draw)
{
    show(GL_TEXTURE0);
    fill();
    use_new_texture(GL_TEXTURE_2D, GL_NEAREST);
    fill_level(GL_TEXTURE_2D, 0, GL_RGBA8, 1, GREEN);
    glRasterPos2i(1, 1);
    fill();
    assert_color(1, 1, GREEN);
}

TEST(constants_leftovers_and_known_states_need_no_new_pipeline)
{
    show(GL_PRIMARY_COLOR_NV);
    fill();
    show(GL_CONSTANT_COLOR1_NV);
    fill();
    glFinish();
    uint64_t pipelines = read_counter("pipelines_created");
    for (int i = 0; i < 8; i++) {
        glCombinerInputNV(GL_COMBINER0_NV + i, GL_RGB, GL_VARIABLE_A_NV, GL_TEXTURE0 + i, IDENTITY, GL_RGB);
        glCombinerParameterfvNV(GL_CONSTANT_COLOR1_NV, (GLfloat[]){(GLfloat)i / 255 * 16, 0, 0, 1});
        show(i == 4 ? GL_PRIMARY_COLOR_NV : GL_CONSTANT_COLOR1_NV);
        draw_rectangle((float)i, 0, 1, 1, 0);
    }
    for (uint32_t i = 0; i < 8; i++)
        assert_color((int)i, 0, i == 4 ? WHITE : i << 28 | 0xFF);
    assert_int_equal(read_counter("pipelines_created"), pipelines);
}

/* Setting the raster position makes a stage for each state, but no pipeline. */
TEST(a_state_draws_again_after_more_states_than_the_cache_holds)
{
    glColor3f(0, 1, 0);
    glEnable(GL_REGISTER_COMBINERS_NV);
    fill();
    glPushAttrib(GL_TEXTURE_BIT);
    for (GLenum number = 0; number < 1100; number++) {
        for (GLenum i = 0; i < 4; i++)
            glCombinerInputNV(GL_COMBINER0_NV, GL_RGB, GL_VARIABLE_A_NV + i, GL_PRIMARY_COLOR_NV,
                              IDENTITY + (number >> 3 * i & 7), GL_RGB);
        glRasterPos2i(1, 1);
    }
    glPopAttrib();
    glClear(GL_COLOR_BUFFER_BIT);
    fill();
    assert_color(1, 1, GREEN);
}

TEST(without_colour_clamping_the_combiners_do_not_clamp)
{
    glCombinerOutputNV(GL_COMBINER0_NV, GL_RGB, DISCARD, DISCARD, GL_SPARE0_NV, GL_SCALE_BY_FOUR_NV, GL_NONE, 0, 0, 0);
    glCombinerParameterfvNV(GL_CONSTANT_COLOR0_NV, (GLfloat[]){0.2F, 0.2F, 0.2F, 0});
    show(GL_SPARE0_NV);
    glFinalCombinerInputNV(GL_VARIABLE_D_NV, GL_E_TIMES_F_NV, IDENTITY, GL_RGB);
    glFinalCombinerInputNV(GL_VARIABLE_E_NV, GL_SPARE0_NV, IDENTITY, GL_RGB);
    glFinalCombinerInputNV(GL_VARIABLE_F_NV, GL_CONSTANT_COLOR0_NV, IDENTITY, GL_RGB);
    fill();
    assert_color(1, 1, 0x333333FF);
    glClampColor(GL_CLAMP_FRAGMENT_COLOR, GL_FALSE);
    fill();
    assert_color(1, 1, 0xCCCCCCFF);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        GL_TEST(the_initial_combiners_add_the_secondary_colour_and_fog_but_no_texture),
        GL_TEST(queries_give_the_initial_state_and_then_what_was_set),
        GL_TEST(bad_inputs_are_refused_and_change_nothing),
        GL_TEST(bad_outputs_and_parameters_are_refused_and_change_nothing),
        GL_TEST(a_list_holds_the_combiners_and_copies_their_constants),
        GL_TEST(the_texture_group_holds_all_and_the_enable_group_the_switches),
        GL_TEST(a_texture_register_follows_the_enabled_target_and_the_format),
        GL_TEST(a_depth_texture_ignores_its_mode),
        GL_TEST(a_fragment_program_comes_first_and_a_vertex_program_feeds_the_combiners),
        GL_TEST(pixel_rectangles_pass_through_the_combiners),
        GL_TEST(the_raster_position_does_not_hide_a_change_from_the_next_draw),
        GL_TEST(constants_leftovers_and_known_states_need_no_new_pipeline),
        GL_TEST(a_state_draws_again_after_more_states_than_the_cache_holds),
        GL_TEST_WITH(without_colour_clamping_the_combiners_do_not_clamp, .version = 30),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
