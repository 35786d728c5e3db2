/* The ways of filling a swapchain's image, for surfaces that no driver here has. An ordinary image stands in. */
#include "tests/backend/rig.h"

#include "vk_backend/present/fill.h"

/* In a B8G8R8A8 window, with an alpha that the screen must not show. */
#define WINDOW_RED 0x40ff0000U
#define WINDOW_GRAY 0x40808080U

static const struct swapchain_plan usual = {
    .extent = {SIZE, SIZE},
    .format.format = VK_FORMAT_B8G8R8A8_UNORM,
    .transform = VK_SURFACE_TRANSFORM_IDENTITY_BIT_KHR,
    .alpha = VK_COMPOSITE_ALPHA_OPAQUE_BIT_KHR,
    .usage = VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT | VK_IMAGE_USAGE_TRANSFER_DST_BIT,
};

static struct gpu_image *show(const struct swapchain_plan *plan, struct gpu_image *window)
{
    struct gpu_image *screen = make_image((struct gpu_image_description){.format = plan->format.format,
                                                                         .width = plan->extent.width,
                                                                         .height = plan->extent.height,
                                                                         .mostly_attached = true});
    struct present_resources resources = {0};
    assert_true(present_fill(gpu, &resources, plan, screen, screen->resting_layout, window));
    present_resources_free(&resources);
    return screen;
}

/* Gray, with a red top left corner. Its bottom row comes first. */
static struct gpu_image *show_marked_window(const struct swapchain_plan *plan)
{
    struct gpu_image *window =
        make_image((struct gpu_image_description){.format = VK_FORMAT_B8G8R8A8_UNORM, .mostly_attached = true});
    fill_region(box(window, 0, 0, 0, SIZE, SIZE), WINDOW_GRAY);
    fill_region(box(window, 0, SIZE - 2, 0, 2, 2), WINDOW_RED);
    return show(plan, window);
}

TEST(the_top_row_is_shown_first)
{
    struct gpu_image *screen = show_marked_window(&usual);
    assert_int_equal(texel_at(screen, 0, 0), WINDOW_RED);
    assert_int_equal(texel_at(screen, 0, SIZE - 1), WINDOW_GRAY);
}

TEST(an_rgba_surface_of_another_size_is_converted_and_scaled)
{
    struct swapchain_plan plan = usual;
    plan.format.format = VK_FORMAT_R8G8B8A8_UNORM;
    plan.extent = (VkExtent2D){2 * SIZE, 2 * SIZE};
    struct gpu_image *screen = show_marked_window(&plan);
    assert_int_equal(texel_at(screen, 2, 2), 0x400000ff);
    assert_int_equal(texel_at(screen, 2 * SIZE - 1, 2 * SIZE - 1), WINDOW_GRAY);
}

TEST(an_srgb_surface_shows_the_same_values)
{
    struct swapchain_plan plan = usual;
    plan.format.format = VK_FORMAT_B8G8R8A8_SRGB;
    plan.usage = VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT;
    assert_in_range(texel_at(show_marked_window(&plan), 5, 5) & 0xff, 0x7f, 0x81);
}

TEST(a_surface_that_blends_gets_opaque_alpha)
{
    struct swapchain_plan plan = usual;
    plan.alpha = VK_COMPOSITE_ALPHA_PRE_MULTIPLIED_BIT_KHR;
    assert_int_equal(texel_at(show_marked_window(&plan), 0, 0), WINDOW_RED | 0xff000000);
}

TEST(a_rotated_surface_gets_a_rotated_picture)
{
    enum { FAR = SIZE - 1 };
    static const struct {
        VkSurfaceTransformFlagBitsKHR transform;
        int x, y;
    } corners[] = {
        {VK_SURFACE_TRANSFORM_ROTATE_90_BIT_KHR, FAR, 0},
        {VK_SURFACE_TRANSFORM_ROTATE_180_BIT_KHR, FAR, FAR},
        {VK_SURFACE_TRANSFORM_ROTATE_270_BIT_KHR, 0, FAR},
        {VK_SURFACE_TRANSFORM_HORIZONTAL_MIRROR_BIT_KHR, FAR, 0},
        {VK_SURFACE_TRANSFORM_HORIZONTAL_MIRROR_ROTATE_90_BIT_KHR, FAR, FAR},
    };
    for (size_t i = 0; i < LENGTH_OF(corners); i++) {
        struct swapchain_plan plan = usual;
        plan.transform = corners[i].transform;
        assert_int_equal(texel_at(show_marked_window(&plan), corners[i].x, corners[i].y), WINDOW_RED | 0xff000000);
    }
}

TEST(a_multisampled_window_is_resolved)
{
    struct gpu_image *window = make_image(
        (struct gpu_image_description){.format = VK_FORMAT_B8G8R8A8_UNORM, .samples = 4, .mostly_attached = true});
    draw_to((struct gpu_attachment){.image = window});
    use_color(GREEN);
    gpu_set_blend(gpu, &(struct gpu_blend_state){.attachments[0].write_mask = ALL_CHANNELS, .excluded_samples = 0x3});
    draw_triangle();
    assert_in_range(texel_at(show(&usual, window), 4, 4) >> 8 & 0xff, 0x7f, 0x80);
}

TEST(presenting_by_drawing_keeps_the_draw_state)
{
    struct gpu_image *target = make_target();
    use_color(GREEN);
    draw_only_column(0);
    draw_triangle();
    draw_only_column(1);
    struct swapchain_plan plan = usual;
    plan.usage = VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT;
    show_marked_window(&plan);
    draw_triangle();
    assert_int_equal(texel_at(target, 1, 0), GREEN);
    assert_int_equal(texel_at(target, 2, 0), 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RECORDER_TEST(the_top_row_is_shown_first),
        RECORDER_TEST(an_rgba_surface_of_another_size_is_converted_and_scaled),
        RECORDER_TEST(an_srgb_surface_shows_the_same_values),
        RECORDER_TEST(a_surface_that_blends_gets_opaque_alpha),
        RECORDER_TEST(a_rotated_surface_gets_a_rotated_picture),
        RECORDER_TEST(a_multisampled_window_is_resolved),
        RECORDER_TEST(presenting_by_drawing_keeps_the_draw_state),
    };
    return cmocka_run_group_tests(tests, open_device, close_device);
}
