/* The stencil test, on each API that has the calls. */
#include "tests/support/stencil_scene.h"

#define ON_GL_AND_ES2(test) GL_TEST(test), GL_TEST_WITH(test, .es_version = 2)
#define ON_EVERY_API(test) ON_GL_AND_ES2(test), GL_TEST_WITH(test, .es_version = 1)

static void fill(enum winding winding)
{
    scene_rectangle(0, 0, SIZE, SIZE, 0.5F, winding);
}

/* A front-facing rectangle at x = 0, and a back-facing one at x = 8. */
static void draw_both_faces(void)
{
    scene_rectangle(0, 0, 8, 8, 0.5F, COUNTER_CLOCKWISE);
    scene_rectangle(8, 0, 8, 8, 0.5F, CLOCKWISE);
}

static void replace_with(GLint reference)
{
    glEnable(GL_STENCIL_TEST);
    glStencilFunc(GL_ALWAYS, reference, 0xFF);
    glStencilOp(GL_KEEP, GL_KEEP, GL_REPLACE);
}

static void use_framebuffer_object(GLenum depth_stencil_format, GLenum attachment)
{
    GLuint framebuffer = 0;
    GLuint renderbuffers[2] = {0};
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glGenRenderbuffers(2, renderbuffers);
    for (int i = 0; i < 2; i++) {
        glBindRenderbuffer(GL_RENDERBUFFER, renderbuffers[i]);
        glRenderbufferStorage(GL_RENDERBUFFER, i ? depth_stencil_format : GL_RGBA8, SIZE, SIZE);
        glFramebufferRenderbuffer(GL_FRAMEBUFFER, i ? attachment : GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER,
                                  renderbuffers[i]);
    }
    assert_int_equal(glCheckFramebufferStatus(GL_FRAMEBUFFER), GL_FRAMEBUFFER_COMPLETE);
}

TEST(initial_state_has_full_masks_and_clears_to_zero)
{
    scene_start();
    assert_int_equal(get_integer(GL_STENCIL_BITS), 8);
    assert_int_equal(get_integer(GL_STENCIL_WRITEMASK) & 0xFF, 0xFF);
    assert_int_equal(get_integer(GL_STENCIL_VALUE_MASK) & 0xFF, 0xFF);
    assert_int_equal(get_integer(GL_STENCIL_CLEAR_VALUE), 0);
    assert_int_equal(get_integer(GL_STENCIL_FUNC), GL_ALWAYS);
    assert_int_equal(get_integer(GL_STENCIL_PASS_DEPTH_PASS), GL_KEEP);
    assert_false(glIsEnabled(GL_STENCIL_TEST));
    assert_int_equal(scene_stencil_at(1, 1), 0);
}

TEST(each_face_reports_its_own_state)
{
    glStencilFuncSeparate(GL_FRONT, GL_LESS, 1, 2);
    glStencilFuncSeparate(GL_BACK, GL_GREATER, 3, 4);
    glStencilOpSeparate(GL_FRONT, GL_ZERO, GL_INCR, GL_DECR);
    glStencilOpSeparate(GL_BACK, GL_INVERT, GL_INCR_WRAP, GL_DECR_WRAP);
    glStencilMaskSeparate(GL_FRONT, 5);
    glStencilMaskSeparate(GL_BACK, 6);
    static const GLint expected[][2] = {
        {GL_STENCIL_FUNC, GL_LESS},
        {GL_STENCIL_REF, 1},
        {GL_STENCIL_VALUE_MASK, 2},
        {GL_STENCIL_FAIL, GL_ZERO},
        {GL_STENCIL_PASS_DEPTH_FAIL, GL_INCR},
        {GL_STENCIL_PASS_DEPTH_PASS, GL_DECR},
        {GL_STENCIL_WRITEMASK, 5},
        {GL_STENCIL_BACK_FUNC, GL_GREATER},
        {GL_STENCIL_BACK_REF, 3},
        {GL_STENCIL_BACK_VALUE_MASK, 4},
        {GL_STENCIL_BACK_FAIL, GL_INVERT},
        {GL_STENCIL_BACK_PASS_DEPTH_FAIL, GL_INCR_WRAP},
        {GL_STENCIL_BACK_PASS_DEPTH_PASS, GL_DECR_WRAP},
        {GL_STENCIL_BACK_WRITEMASK, 6},
    };
    for (size_t i = 0; i < sizeof expected / sizeof *expected; i++)
        assert_int_equal(get_integer((GLenum)expected[i][0]), expected[i][1]);
}

TEST(bad_enums_change_nothing)
{
    scene_start();
    glStencilFunc(GL_KEEP, 1, 1);
    assert_gl_error(GL_INVALID_ENUM);
    glStencilOp(GL_ZERO, GL_ZERO, GL_ALWAYS);
    assert_gl_error(GL_INVALID_ENUM);
    if (scene_has_separate_faces()) {
        glStencilMaskSeparate(GL_LEFT, 1);
        assert_gl_error(GL_INVALID_ENUM);
        glStencilFuncSeparate(GL_NONE, GL_LESS, 1, 1);
        assert_gl_error(GL_INVALID_ENUM);
        glStencilOpSeparate(GL_FRONT, GL_ZERO, GL_LESS, GL_ZERO);
        assert_gl_error(GL_INVALID_ENUM);
    }
    assert_int_equal(get_integer(GL_STENCIL_REF), 0);
    assert_int_equal(get_integer(GL_STENCIL_FAIL), GL_KEEP);
    assert_int_equal(get_integer(GL_STENCIL_WRITEMASK) & 0xFF, 0xFF);
}

TEST(calls_inside_begin_are_errors_and_change_nothing)
{
    for (int call = 0; call < 8; call++) {
        glBegin(GL_POINTS);
        call == 0   ? glStencilMask(1)
        : call == 1 ? glStencilFunc(GL_LESS, 1, 1)
        : call == 2 ? glStencilOp(GL_ZERO, GL_ZERO, GL_ZERO)
        : call == 3 ? glStencilMaskSeparate(GL_FRONT, 1)
        : call == 4 ? glStencilFuncSeparate(GL_FRONT, GL_LESS, 1, 1)
        : call == 5 ? glStencilOpSeparate(GL_FRONT, GL_ZERO, GL_ZERO, GL_ZERO)
        : call == 6 ? glClearStencil(1)
                    : glActiveStencilFaceEXT(GL_BACK);
        glEnd();
        assert_gl_error(GL_INVALID_OPERATION);
    }
    assert_int_equal(get_integer(GL_STENCIL_WRITEMASK) & 0xFF, 0xFF);
    assert_int_equal(get_integer(GL_STENCIL_FUNC), GL_ALWAYS);
    assert_int_equal(get_integer(GL_STENCIL_FAIL), GL_KEEP);
    assert_int_equal(get_integer(GL_STENCIL_CLEAR_VALUE), 0);
    assert_int_equal(get_integer(GL_ACTIVE_STENCIL_FACE_EXT), GL_FRONT);
}

TEST(clear_uses_the_front_write_mask)
{
    scene_start();
    scene_fill_stencil(0xA5);
    glStencilMaskSeparate(GL_FRONT, 0x0F);
    glStencilMaskSeparate(GL_BACK, 0xF0);
    glClearStencil(0x3C);
    glClear(GL_STENCIL_BUFFER_BIT);
    assert_int_equal(scene_stencil_at(1, 1), 0xAC);
}

TEST(partial_write_mask_keeps_other_bits)
{
    scene_start();
    scene_fill_stencil(0xFF);
    glStencilMask(0x80);
    glClearStencil(0);
    glClear(GL_STENCIL_BUFFER_BIT);
    assert_int_equal(scene_stencil_at(1, 1), 0x7F);
}

TEST(only_the_low_bits_of_a_mask_or_clear_value_count)
{
    scene_start();
    scene_fill_stencil(0x1A5);
    glStencilMask(0xF00);
    glClearStencil(0);
    glClear(GL_STENCIL_BUFFER_BIT);
    assert_int_equal(scene_stencil_at(1, 1), 0xA5);
}

TEST(reference_is_clamped_not_masked)
{
    scene_start();
    scene_fill_stencil(7);
    replace_with(256);
    scene_rectangle(0, 0, 8, 8, 0, COUNTER_CLOCKWISE);
    replace_with(-1);
    scene_rectangle(8, 0, 8, 8, 0, COUNTER_CLOCKWISE);
    assert_int_equal(scene_stencil_at(1, 1), 255);
    assert_int_equal(scene_stencil_at(9, 1), 0);
}

TEST(plain_calls_set_both_faces_in_a_window_and_an_object)
{
    scene_start();
    for (int target = 0; target < 2; target++) {
        replace_with(9);
        draw_both_faces();
        assert_int_equal(scene_stencil_at(1, 1), 9);
        assert_int_equal(scene_stencil_at(9, 1), 9);
        use_framebuffer_object(GL_DEPTH24_STENCIL8, GL_STENCIL_ATTACHMENT);
    }
}

TEST(faces_follow_the_winding_in_a_window_and_an_object)
{
    scene_start();
    for (int target = 0; target < 2; target++) {
        replace_with(0);
        glStencilFuncSeparate(GL_FRONT, GL_ALWAYS, 1, 0xFF);
        glStencilFuncSeparate(GL_BACK, GL_ALWAYS, 2, 0xFF);
        draw_both_faces();
        assert_int_equal(scene_stencil_at(1, 1), 1);
        assert_int_equal(scene_stencil_at(9, 1), 2);
        use_framebuffer_object(GL_STENCIL_INDEX8, GL_STENCIL_ATTACHMENT);
    }
}

TEST(wrapping_and_saturating_ops_differ_at_the_ends)
{
    static const struct {
        GLenum op;
        int before;
        unsigned after;
    } cases[] = {{GL_INCR, 255, 255}, {GL_INCR_WRAP, 255, 0}, {GL_DECR, 0, 0}, {GL_DECR_WRAP, 0, 255}};
    scene_start();
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        scene_fill_stencil(cases[i].before);
        replace_with(0);
        glStencilOp(GL_KEEP, GL_KEEP, cases[i].op);
        fill(COUNTER_CLOCKWISE);
        assert_int_equal(scene_stencil_at(1, 1), cases[i].after);
    }
}

TEST(points_and_lines_use_the_front_face)
{
    scene_start();
    replace_with(1);
    glStencilFuncSeparate(GL_BACK, GL_ALWAYS, 2, 0xFF);
    for (int row = 0; row < 2; row++) {
        float y = 4.5F + 8.0F * (float)row;
        glFrontFace(row ? GL_CW : GL_CCW);
        glLineWidth(3);
        scene_draw(GL_LINES, (float[]){0, y, 0, 8, y, 0, 16, y, 0, 8, y, 0}, 4);
        scene_draw(GL_POINTS, (float[]){20.5F, y, 0}, 1);
    }
    for (int y = 4; y < 16; y += 8)
        for (int x = 4; x <= 20; x += 8)
            assert_int_equal(scene_stencil_at(x, y), 1);
}

TEST(two_side_enable_picks_one_of_two_back_sets)
{
    scene_start();
    replace_with(1);
    glStencilFuncSeparate(GL_BACK, GL_ALWAYS, 2, 0xFF);
    glActiveStencilFaceEXT(GL_BACK);
    replace_with(3);
    assert_int_equal(get_integer(GL_STENCIL_REF), 3);
    assert_int_equal(get_integer(GL_STENCIL_BACK_REF), 2);

    draw_both_faces();
    assert_int_equal(read_stencil(9, 1), 2);
    glEnable(GL_STENCIL_TEST_TWO_SIDE_EXT);
    draw_both_faces();
    assert_int_equal(read_stencil(1, 1), 1);
    assert_int_equal(read_stencil(9, 1), 3);
}

TEST(ati_call_takes_a_function_for_each_face)
{
    scene_start();
    replace_with(0);
    glStencilFuncSeparateATI(GL_NEVER, GL_ALWAYS, 5, 0xFF);
    glStencilOpSeparateATI(GL_FRONT, GL_INVERT, GL_KEEP, GL_KEEP);
    draw_both_faces();
    assert_int_equal(read_stencil(1, 1), 0xFF);
    assert_int_equal(read_stencil(9, 1), 5);
}

TEST(discarded_fragments_write_no_stencil)
{
    scene_start();
    replace_with(5);
    glEnable(GL_ALPHA_TEST);
    glAlphaFunc(GL_GREATER, 0.5F);
    glColor4f(1, 1, 1, 0);
    scene_rectangle(0, 0, 8, 8, 0, COUNTER_CLOCKWISE);
    glColor4f(1, 1, 1, 1);
    scene_rectangle(8, 0, 8, 8, 0, COUNTER_CLOCKWISE);
    assert_int_equal(scene_stencil_at(1, 1), 0);
    assert_int_equal(scene_stencil_at(9, 1), 5);
}

TEST(pop_attrib_restores_masks_clear_value_and_every_face)
{
    glStencilMaskSeparate(GL_FRONT, 1);
    glStencilMaskSeparate(GL_BACK, 2);
    glClearStencil(4);
    glActiveStencilFaceEXT(GL_BACK);
    glStencilMask(3);
    glPushAttrib(GL_STENCIL_BUFFER_BIT);
    glStencilMask(9);
    glActiveStencilFaceEXT(GL_FRONT);
    glStencilMask(9);
    glClearStencil(9);
    glPopAttrib();

    assert_int_equal(get_integer(GL_ACTIVE_STENCIL_FACE_EXT), GL_BACK);
    assert_int_equal(get_integer(GL_STENCIL_WRITEMASK), 3);
    glActiveStencilFaceEXT(GL_FRONT);
    assert_int_equal(get_integer(GL_STENCIL_WRITEMASK), 1);
    assert_int_equal(get_integer(GL_STENCIL_BACK_WRITEMASK), 2);
    assert_int_equal(get_integer(GL_STENCIL_CLEAR_VALUE), 4);
}

TEST(stencil_calls_between_blocks_apply_to_the_next_only)
{
    scene_start();
    glNewList(1, GL_COMPILE);
    for (int i = 0; i < 3; i++) {
        replace_with(i + 1);
        draw_rectangle(8.0F * (float)i, 0, 8, 8, 0);
    }
    glEndList();
    assert_int_equal(get_integer(GL_STENCIL_REF), 0);
    glCallList(1);
    draw_rectangle(0, 8, 8, 8, 0);
    glStencilMask(1);
    draw_rectangle(8, 8, 8, 8, 0);
    for (int i = 0; i < 3; i++)
        assert_int_equal(read_stencil(8 * i, 1), i + 1);
    assert_int_equal(read_stencil(1, 9), 3);
    assert_int_equal(read_stencil(9, 9), 1);
}

TEST(config_without_stencil_always_passes)
{
    scene_start();
    assert_int_equal(get_integer(GL_STENCIL_BITS), 0);
    glEnable(GL_STENCIL_TEST);
    glStencilFunc(GL_NEVER, 1, 0xFF);
    fill(COUNTER_CLOCKWISE);
    assert_color(1, 1, 0xFFFFFFFF);
}

TEST(packed_image_attached_as_depth_keeps_its_stencil)
{
    scene_start();
    use_framebuffer_object(GL_DEPTH24_STENCIL8, GL_DEPTH_STENCIL_ATTACHMENT);
    scene_fill_stencil(7);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_STENCIL_ATTACHMENT, GL_RENDERBUFFER, 0);
    glEnable(GL_STENCIL_TEST);
    glStencilFunc(GL_NEVER, 1, 0xFF);
    glStencilOp(GL_ZERO, GL_ZERO, GL_ZERO);
    scene_fill_stencil(9);
    fill(COUNTER_CLOCKWISE);
    assert_color(1, 1, 0xFFFFFFFF);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_STENCIL_ATTACHMENT, GL_RENDERBUFFER,
                              (GLuint)get_integer(GL_RENDERBUFFER_BINDING));
    assert_int_equal(read_stencil(1, 1), 7);
}

TEST(masked_clear_covers_the_scissor_whatever_the_other_state)
{
    scene_start();
    glEnable(GL_CULL_FACE);
    glCullFace(GL_FRONT_AND_BACK);
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_NEVER);
    glViewport(0, 0, 1, 1);
    glEnable(GL_SCISSOR_TEST);
    glScissor(8, 8, 100, 100);
    glStencilMask(0x0F);
    glClearStencil(0xFF);
    glClear(GL_STENCIL_BUFFER_BIT);
    assert_color(9, 9, 0);
    glDepthFunc(GL_LESS);
    assert_int_equal(scene_stencil_at(7, 8), 0);
    assert_int_equal(scene_stencil_at(8, 8), 0x0F);
    assert_int_equal(scene_stencil_at(SIZE - 1, SIZE - 1), 0x0F);
}

TEST(masked_clear_adds_no_samples_to_a_query)
{
    scene_start();
    GLuint query = 0;
    GLuint samples = 1;
    glGenQueries(1, &query);
    glBeginQuery(GL_SAMPLES_PASSED, query);
    glStencilMask(1);
    glColorMask(GL_TRUE, GL_FALSE, GL_TRUE, GL_TRUE);
    glClear(GL_STENCIL_BUFFER_BIT | GL_COLOR_BUFFER_BIT);
    glEndQuery(GL_SAMPLES_PASSED);
    glGetQueryObjectuiv(query, GL_QUERY_RESULT, &samples);
    assert_int_equal(samples, 0);
}

TEST(draw_after_a_masked_clear_has_its_own_state_again)
{
    scene_start();
    replace_with(0xFF);
    glStencilMask(0xF0);
    scene_color(0, 1, 0);
    scene_rectangle(0, 0, 8, 8, 0, COUNTER_CLOCKWISE);
    glClearStencil(0x30);
    glClear(GL_STENCIL_BUFFER_BIT);
    scene_rectangle(8, 0, 8, 8, 0, COUNTER_CLOCKWISE);
    assert_color(9, 1, 0x00FF00FF);
    assert_int_equal(scene_stencil_at(1, 1), 0x30);
    assert_int_equal(scene_stencil_at(9, 1), 0xF0);
}

TEST(clear_obeys_the_colour_and_depth_masks)
{
    scene_start();
    glColorMask(GL_TRUE, GL_FALSE, GL_TRUE, GL_FALSE);
    glDepthMask(GL_FALSE);
    glClearColor(1, 1, 0.2F, 1);
    glClearDepth(0.25);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    assert_color(1, 1, 0xFF003300);
    assert_float_equal(read_depth(1, 1), 1, 0);
    glDepthMask(GL_TRUE);
    glClear(GL_DEPTH_BUFFER_BIT);
    assert_float_equal(read_depth(1, 1), 0.25, 1e-6);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ON_EVERY_API(initial_state_has_full_masks_and_clears_to_zero),
        ON_GL_AND_ES2(each_face_reports_its_own_state),
        ON_EVERY_API(bad_enums_change_nothing),
        GL_TEST(calls_inside_begin_are_errors_and_change_nothing),
        ON_GL_AND_ES2(clear_uses_the_front_write_mask),
        ON_EVERY_API(partial_write_mask_keeps_other_bits),
        ON_EVERY_API(only_the_low_bits_of_a_mask_or_clear_value_count),
        ON_EVERY_API(reference_is_clamped_not_masked),
        ON_EVERY_API(plain_calls_set_both_faces_in_a_window_and_an_object),
        ON_GL_AND_ES2(faces_follow_the_winding_in_a_window_and_an_object),
        ON_EVERY_API(wrapping_and_saturating_ops_differ_at_the_ends),
        ON_GL_AND_ES2(points_and_lines_use_the_front_face),
        GL_TEST(two_side_enable_picks_one_of_two_back_sets),
        GL_TEST(ati_call_takes_a_function_for_each_face),
        GL_TEST(discarded_fragments_write_no_stencil),
        GL_TEST_WITH(discarded_fragments_write_no_stencil, .es_version = 1),
        GL_TEST(pop_attrib_restores_masks_clear_value_and_every_face),
        GL_TEST(stencil_calls_between_blocks_apply_to_the_next_only),
        GL_TEST_WITH(config_without_stencil_always_passes, .no_stencil = true),
        GL_TEST(packed_image_attached_as_depth_keeps_its_stencil),
        ON_EVERY_API(masked_clear_covers_the_scissor_whatever_the_other_state),
        GL_TEST(masked_clear_adds_no_samples_to_a_query),
        ON_EVERY_API(draw_after_a_masked_clear_has_its_own_state_again),
        GL_TEST(clear_obeys_the_colour_and_depth_masks),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
