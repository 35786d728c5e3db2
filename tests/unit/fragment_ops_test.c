/* The translation of stencil faces, clears, blending and the scissor. */
#include "tests/support/unit.h"
#include "translate/fragment_ops/blend.h"
#include "translate/fragment_ops/stencil.h"
#include "translate/framebuffer/clear.h"
#include "translate/framebuffer/viewport.h"

static struct stencil_state three_references(void)
{
    struct stencil_state state = {.test = true};
    for (int set = 0; set < STENCIL_SET_COUNT; set++)
        state.faces[set] = (struct stencil_face){GL_LESS, set + 1, 0x1F0, 0x10F, GL_KEEP, GL_ZERO, GL_INCR_WRAP};
    return state;
}

TEST(two_side_picks_the_back_set_and_only_polygons_have_one)
{
    struct stencil_state stencil = three_references();
    assert_int_equal(translate_stencil(&stencil, 8, true).back.reference, 2);
    stencil.two_side = true;
    assert_int_equal(translate_stencil(&stencil, 8, true).back.reference, 3);
    assert_int_equal(translate_stencil(&stencil, 8, true).front.reference, 1);
    assert_int_equal(translate_stencil(&stencil, 8, false).back.reference, 1);
}

TEST(references_clamp_and_masks_are_cut)
{
    struct stencil_state stencil = three_references();
    stencil.faces[STENCIL_FRONT].reference = 256;
    stencil.faces[STENCIL_BACK].reference = -1;
    struct gpu_stencil_state faces = translate_stencil(&stencil, 8, true);
    assert_int_equal(faces.front.reference, 255);
    assert_int_equal(faces.back.reference, 0);
    assert_int_equal(faces.front.compare_mask, 0xF0);
    assert_int_equal(faces.front.write_mask, 0x0F);
    assert_int_equal(faces.front.compare, VK_COMPARE_OP_LESS);
    assert_int_equal(faces.front.pass, VK_STENCIL_OP_INCREMENT_AND_WRAP);
}

TEST(no_stencil_bits_switch_the_test_off)
{
    struct stencil_state stencil = three_references();
    assert_false(translate_stencil(&stencil, 0, true).front.test);
}

TEST(only_a_partial_mask_needs_a_draw)
{
    assert_int_equal(clear_method_for_mask(0xFFFFFFFF, 0xFF), CLEAR_ATTACHMENT);
    assert_int_equal(clear_method_for_mask(0x17F, 0xFF), CLEAR_BY_DRAW);
    assert_int_equal(clear_method_for_mask(0x100, 0xFF), CLEAR_NOTHING);
    assert_int_equal(clear_method_for_mask(0xFF, 0), CLEAR_NOTHING);
}

TEST(an_image_without_alpha_keeps_it_at_one)
{
    struct image_format rgb = {.writable = 7};
    assert_float_equal(clear_color_for_format(&(vec4){{0.5F, 0, 0, 0}}, &rgb).float32[3], 1, 0);
    assert_int_equal(translate_color_mask(13, &rgb), 5);
}

TEST(blending_that_replaces_is_no_blending)
{
    struct image_format rgba = {.writable = 15, .blendable = true};
    struct color_state color = {.blend = true, .rules = {{GL_ONE, GL_ZERO, GL_ONE, GL_ZERO, GL_FUNC_ADD, GL_FUNC_ADD}}};
    assert_false(translate_blend_attachment(&color, 0, &rgba).enable);
    color.rules[0].destination_rgb = GL_ONE_MINUS_CONSTANT_ALPHA;
    assert_int_equal(translate_blend_attachment(&color, 0, &rgba).destination_color,
                     VK_BLEND_FACTOR_ONE_MINUS_CONSTANT_ALPHA);
}

TEST(the_scissor_is_clipped_without_overflow)
{
    VkRect2D area;
    assert_true(translate_scissor(&(struct scissor_state){true, {-4, 8, 10, INT32_MAX}}, 32, 32, &area));
    assert_memory_equal(&area, (&(VkRect2D){{0, 8}, {6, 24}}), sizeof area);
    assert_false(translate_scissor(&(struct scissor_state){true, {INT32_MAX, 0, INT32_MAX, 8}}, 32, 32, &area));
    assert_false(translate_scissor(&(struct scissor_state){true, {INT32_MIN, 0, 8, 8}}, 32, 32, &area));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(two_side_picks_the_back_set_and_only_polygons_have_one),
        cmocka_unit_test(references_clamp_and_masks_are_cut),
        cmocka_unit_test(no_stencil_bits_switch_the_test_off),
        cmocka_unit_test(only_a_partial_mask_needs_a_draw),
        cmocka_unit_test(an_image_without_alpha_keeps_it_at_one),
        cmocka_unit_test(blending_that_replaces_is_no_blending),
        cmocka_unit_test(the_scissor_is_clipped_without_overflow),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
