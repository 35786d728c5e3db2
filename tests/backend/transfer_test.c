#include "tests/backend/rig.h"

TEST(new_images_never_show_earlier_contents)
{
    struct gpu_image_description description = {.format = VK_FORMAT_R8G8B8A8_UNORM, .width = SIZE, .height = SIZE};
    struct gpu_image *earlier = gpu_image_create(gpu, &description);
    fill_region(box(earlier, 0, 0, 0, SIZE, SIZE), RED);
    gpu_image_release(earlier);
    gpu_finish(gpu);

    struct gpu_image *image = make_texture();
    fill_region(box(image, 0, 0, 0, 1, 1), GREEN);
    assert_int_equal(texel_at(image, 0, 0), GREEN);
    assert_int_equal(texel_at(image, 5, 5), 0);
    assert_int_equal(texel_at(make_image((struct gpu_image_description){.starts_opaque = true}), 3, 3), 0xff000000);
}

TEST(new_compressed_image_is_zero)
{
    if (!gpu_device_capabilities(device)->has[GPU_BC_TEXTURES])
        skip();
    struct gpu_region all =
        box(make_image((struct gpu_image_description){.format = VK_FORMAT_BC3_UNORM_BLOCK}), 0, 0, 0, SIZE, SIZE);
    static const uint8_t zeros[SIZE * SIZE] = {0};
    assert_memory_equal(gpu_download_image(gpu, &all), zeros, sizeof zeros);
}

TEST(each_draw_sees_the_texture_of_its_time_in_one_render_pass)
{
    struct gpu_image *target = make_target();
    struct gpu_image *texture = make_texture();
    fill_region(box(texture, 0, 0, 0, SIZE, SIZE), BLUE);
    use_texture(texture, false);
    for (int x = 0; x < SIZE; x++) {
        fill_region(box(texture, 0, 0, 0, SIZE, 1), 0xff000000 + x);
        draw_only_column(x);
        draw_triangle();
    }
    assert_int_equal(COUNTER(render_passes), 1);
    assert_int_equal(COUNTER(device_waits), 0);
    for (int x = 0; x < SIZE; x++) {
        assert_int_equal(texel_at(target, x, 0), 0xff000000 + x);
        assert_int_equal(texel_at(target, x, 1), BLUE);
    }
}

TEST(steady_renaming_allocates_and_writes_nothing)
{
    make_target();
    struct gpu_image *texture = make_texture();
    use_texture(texture, false);
    struct gpu_counters warm = {0};
    for (int frame = 0; frame < 8; frame++) {
        if (frame == 4)
            warm = gpu_recorder_counters(gpu);
        for (int i = 0; i < 10; i++) {
            draw_triangle();
            fill_region(box(texture, 0, 0, 0, 2, 2), RED);
        }
        gpu_finish(gpu);
    }
    assert_int_equal(COUNTER(images_renamed), warm.images_renamed + 40);
    assert_int_equal(COUNTER(descriptor_writes), warm.descriptor_writes);
    assert_int_equal(COUNTER(memory_allocations), warm.memory_allocations);
}

TEST(reading_pixel_by_pixel_waits_twice)
{
    struct gpu_image *target = make_target();
    use_color(RED);
    draw_triangle();
    for (int i = 0; i < SIZE * SIZE; i++)
        assert_int_equal(texel_at(target, i % SIZE, i / SIZE), RED);
    assert_int_equal(COUNTER(device_waits), 2);

    use_color(GREEN);
    draw_triangle();
    assert_int_equal(texel_at(target, 1, 1), GREEN);
}

TEST(draws_to_a_slice_of_a_3d_image)
{
    struct gpu_image *volume = make_image((struct gpu_image_description){.kind = GPU_IMAGE_3D, .depth = 4});
    fill_region(box(volume, 0, 0, 2, SIZE, SIZE), BLUE);
    draw_to((struct gpu_attachment){.image = volume, .layer = 2});
    use_color(RED);
    draw_only_column(3);
    draw_triangle();
    assert_int_equal(read_texel(box(volume, 3, 0, 2, 1, 1)), RED);
    assert_int_equal(read_texel(box(volume, 4, 0, 2, 1, 1)), BLUE);
    assert_int_equal(read_texel(box(volume, 3, 0, 1, 1, 1)), 0);
}

TEST(sampling_the_target_reads_it_as_it_was)
{
    struct gpu_image *image = make_texture();
    fill_region(box(image, 0, 0, 0, SIZE / 2, SIZE), RED);
    fill_region(box(image, SIZE / 2, 0, 0, SIZE / 2, SIZE), GREEN);
    draw_to((struct gpu_attachment){.image = image});
    use_texture(image, true);
    for (int x = 0; x < SIZE; x++) {
        draw_only_column(x);
        draw_triangle();
    }
    assert_int_equal(COUNTER(render_passes), 1);
    assert_int_equal(texel_at(image, 0, 0), GREEN);
    assert_int_equal(texel_at(image, SIZE - 1, 0), RED);
}

TEST(sampling_a_former_target_sees_its_latest_contents)
{
    struct gpu_image *first = make_target();
    struct gpu_image *second = make_target();
    const uint32_t colors[] = {RED, GREEN};
    for (int i = 0; i < 2; i++) {
        draw_to((struct gpu_attachment){.image = first});
        use_color(colors[i]);
        draw_triangle();
        draw_to((struct gpu_attachment){.image = second});
        use_texture(first, false);
        draw_only_column(i);
        draw_triangle();
    }
    assert_int_equal(texel_at(second, 0, 0), RED);
    assert_int_equal(texel_at(second, 1, 0), GREEN);
}

TEST(another_recorder_can_use_an_image_after_a_flush)
{
    struct gpu_image *target = make_target();
    use_color(GREEN);
    draw_triangle();
    gpu_flush(gpu);
    struct gpu_recorder *other = gpu_recorder_create(device, count_failure, NULL);
    struct gpu_region corner = box(target, 0, 0, 0, 1, 1);
    assert_int_equal(*(const uint32_t *)gpu_download_image(other, &corner), GREEN);
    gpu_recorder_destroy(other);
}

TEST(an_impossible_image_is_out_of_memory_and_work_goes_on)
{
    struct gpu_image_description huge = {.format = VK_FORMAT_R32G32B32A32_SFLOAT, .width = 1 << 20, .height = 1 << 20};
    assert_null(gpu_image_create(gpu, &huge));
    assert_int_equal(failures[GPU_OUT_OF_MEMORY], 1);
    failures[GPU_OUT_OF_MEMORY] = 0;
    struct gpu_image *image = make_texture();
    fill_region(box(image, 0, 0, 0, SIZE, SIZE), RED);
    assert_int_equal(texel_at(image, 0, 0), RED);
}

/* ---- Random transfers and draws, against arrays ---- */

enum { IMAGES = 4, VOLUME = IMAGES - 1 };

struct model {
    struct gpu_image *images[IMAGES];
    uint32_t texels[IMAGES][SIZE][SIZE];
    uint64_t seed;
};

static struct gpu_region random_place(struct model *model, uint32_t image, uint32_t width, uint32_t height)
{
    int x = (int)random_below(&model->seed, SIZE - width + 1);
    return box(model->images[image], x, (int)random_below(&model->seed, SIZE - height + 1), 0, width, height);
}

static void random_step(struct model *model)
{
    uint32_t width = 1 + random_below(&model->seed, SIZE);
    uint32_t height = 1 + random_below(&model->seed, SIZE);
    uint32_t to = random_below(&model->seed, IMAGES);
    uint32_t from = random_below(&model->seed, IMAGES);
    struct gpu_region destination = random_place(model, to, width, height);
    struct gpu_region source = random_place(model, from, width, height);
    uint32_t color = 0xff000000 | random_below(&model->seed, 1 << 24);
    enum { UPLOAD, COPY, BLIT, DRAW, KINDS } kind = random_below(&model->seed, KINDS);
    /* Image 0 is never attached, so that it can be renamed. */
    if (kind == DRAW && (to == 0 || from == VOLUME || from == to))
        kind = UPLOAD;

    if (kind == UPLOAD) {
        fill_region(destination, color);
    } else if (kind == COPY) {
        gpu_copy_image(gpu, &destination, &source);
    } else if (kind == BLIT) {
        gpu_blit_image(gpu, &(struct gpu_blit){destination, source, .filter = VK_FILTER_NEAREST});
    } else {
        source.offset = destination.offset;
        draw_to((struct gpu_attachment){.image = destination.image});
        gpu_set_scissor(gpu, &(VkRect2D){{source.offset.x, source.offset.y}, {width, height}});
        use_texture(source.image, false);
        draw_triangle();
    }
    uint32_t before[SIZE][SIZE];
    memcpy(before, model->texels[from], sizeof before);
    for (uint32_t y = 0; y < height; y++) {
        for (uint32_t x = 0; x < width; x++)
            model->texels[to][destination.offset.y + y][destination.offset.x + x] =
                kind == UPLOAD ? color : before[source.offset.y + y][source.offset.x + x];
    }
}

TEST(random_transfers_and_draws_take_effect_in_order)
{
    struct model model = {.seed = 1};
    for (int i = 0; i < IMAGES; i++) {
        model.images[i] = make_image((struct gpu_image_description){.kind = i == VOLUME ? GPU_IMAGE_3D : GPU_IMAGE_2D,
                                                                    .depth = 1,
                                                                    .mostly_attached = i == 2,
                                                                    .starts_opaque = true});
        for (int k = 0; k < SIZE * SIZE; k++)
            model.texels[i][k / SIZE][k % SIZE] = 0xff000000;
    }
    for (int round = 0; round < 60; round++) {
        for (int step = 0; step < 12; step++)
            random_step(&model);
        struct gpu_region all = box(model.images[round % IMAGES], 0, 0, 0, SIZE, SIZE);
        assert_memory_equal(gpu_download_image(gpu, &all), model.texels[round % IMAGES], sizeof model.texels[0]);
    }
    assert_true(COUNTER(images_renamed) > 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RECORDER_TEST(new_images_never_show_earlier_contents),
        RECORDER_TEST(new_compressed_image_is_zero),
        RECORDER_TEST(each_draw_sees_the_texture_of_its_time_in_one_render_pass),
        RECORDER_TEST(steady_renaming_allocates_and_writes_nothing),
        RECORDER_TEST(reading_pixel_by_pixel_waits_twice),
        RECORDER_TEST(draws_to_a_slice_of_a_3d_image),
        RECORDER_TEST(sampling_the_target_reads_it_as_it_was),
        RECORDER_TEST(sampling_a_former_target_sees_its_latest_contents),
        RECORDER_TEST(another_recorder_can_use_an_image_after_a_flush),
        RECORDER_TEST(an_impossible_image_is_out_of_memory_and_work_goes_on),
        RECORDER_TEST(random_transfers_and_draws_take_effect_in_order),
    };
    return cmocka_run_group_tests(tests, open_device, close_device);
}
