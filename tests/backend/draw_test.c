#include "tests/backend/rig.h"

#include "vk_backend/query.h"

#include <fenv.h>

static struct gpu_image *attach_stencil(struct gpu_image *color)
{
    bool packed = gpu_device_capabilities(device)->has[GPU_D24S8];
    struct gpu_image *image = make_image((struct gpu_image_description){
        .format = packed ? VK_FORMAT_D24_UNORM_S8_UINT : VK_FORMAT_D32_SFLOAT_S8_UINT, .mostly_attached = true});
    gpu_set_target(gpu, &(struct gpu_target){
                            .color[0].image = color, .depth_stencil.image = image, .width = SIZE, .height = SIZE});
    return image;
}

static void replace_stencil(uint8_t reference, uint8_t write_mask)
{
    struct gpu_stencil_face face = {.compare = VK_COMPARE_OP_ALWAYS,
                                    .pass = VK_STENCIL_OP_REPLACE,
                                    .reference = reference,
                                    .write_mask = write_mask,
                                    .test = 1};
    gpu_set_stencil(gpu, &(struct gpu_stencil_state){face, face});
}

static uint8_t stencil_at(struct gpu_image *image, int x)
{
    struct gpu_region region = {image, VK_IMAGE_ASPECT_STENCIL_BIT, 0, {x, 0, 0}, {1, 1, 1}};
    return *(const uint8_t *)gpu_download_image(gpu, &region);
}

TEST(draws_with_equal_state_are_one)
{
    struct gpu_image *target = make_target();
    use_color(RED);
    for (int i = 0; i < 100; i++) {
        draw_only_column(1);
        draw_to((struct gpu_attachment){.image = target});
        use_shaders(&spirv_clear_vert, &spirv_clear_color_frag);
        gpu_set_topology(gpu, VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST);
        draw_triangle();
    }
    assert_int_equal(COUNTER(draws), 1);
    assert_int_equal(texel_at(target, 4, 4), RED);
}

TEST(strips_and_incomplete_lists_do_not_merge)
{
    make_target();
    use_color(RED);
    gpu_draw(gpu, 0, 4);
    gpu_draw(gpu, 4, 3);
    assert_int_equal(COUNTER(draws), 2);
    gpu_set_topology(gpu, VK_PRIMITIVE_TOPOLOGY_TRIANGLE_STRIP);
    gpu_draw(gpu, 7, 3);
    gpu_draw(gpu, 10, 3);
    assert_int_equal(COUNTER(draws), 4);
}

TEST(stencil_values_are_dynamic_and_equal_faces_share_a_call)
{
    struct gpu_image *stencil = attach_stencil(make_target());
    use_color(RED);
    gpu_clear(gpu, &(struct gpu_clear){{{0, 0}, {SIZE, SIZE}},
                                       .depth_stencil_aspects = VK_IMAGE_ASPECT_STENCIL_BIT,
                                       .depth_stencil.stencil = 0xa5});
    for (int x = 0; x < SIZE; x++) {
        replace_stencil(0x5a, (uint8_t)(1 << x));
        draw_only_column(x);
        draw_triangle();
    }
    assert_int_equal(COUNTER(pipeline_binds), 1);
    assert_int_equal(COUNTER(set_stencil_write_mask), SIZE);
    assert_int_equal(COUNTER(set_stencil_reference), 1);
    assert_int_equal(COUNTER(clear_attachments), 1);
    for (int x = 0; x < SIZE; x++)
        assert_int_equal(stencil_at(stencil, x), 0xa5 ^ 1 << x);
}

TEST(whole_clear_of_depth_keeps_stencil_and_color)
{
    struct gpu_image *target = make_target();
    struct gpu_image *stencil = attach_stencil(target);
    use_color(GREEN);
    replace_stencil(7, 0xff);
    draw_triangle();
    gpu_flush(gpu);
    gpu_clear(gpu, &(struct gpu_clear){{{0, 0}, {SIZE, SIZE}}, .depth_stencil_aspects = VK_IMAGE_ASPECT_DEPTH_BIT});
    assert_int_equal(stencil_at(stencil, 0), 7);
    assert_int_equal(texel_at(target, 0, 0), GREEN);
}

TEST(draw_state_and_uniforms_outlast_submits_and_chunks)
{
    struct gpu_image *target = make_target();
    use_color(GREEN);
    draw_only_column(2);
    for (int i = 0; i < 400; i++) {
        memset(gpu_write_uniforms(gpu, GPU_UNIFORMS_VERTEX, GPU_MAX_UNIFORM_BYTES), 0xff, GPU_MAX_UNIFORM_BYTES);
        if (i % 50 == 0)
            gpu_finish(gpu);
    }
    draw_triangle();
    assert_int_equal(texel_at(target, 2, 0), GREEN);
    assert_int_equal(texel_at(target, 3, 0), 0);
}

TEST(new_uniforms_write_no_descriptor)
{
    struct gpu_image *target = make_target();
    use_color(0);
    for (int x = 0; x < SIZE; x++) {
        write_color(0xff000000 + x);
        draw_only_column(x);
        draw_triangle();
    }
    assert_int_equal(COUNTER(descriptor_writes), 1);
    for (int x = 0; x < SIZE; x++)
        assert_int_equal(texel_at(target, x, 0), 0xff000000 + x);
}

static void upload_indices(struct gpu_buffer *buffer, uint16_t last)
{
    const uint16_t indices[] = {0, 1, last};
    memcpy(gpu_upload_buffer(gpu, buffer, 0, sizeof indices), indices, sizeof indices);
}

TEST(each_draw_sees_the_buffer_of_its_time)
{
    struct gpu_image *target = make_target();
    struct gpu_buffer *buffer = gpu_buffer_create(gpu, 3 * sizeof(uint16_t));
    use_color(RED);
    upload_indices(buffer, 2);
    for (int x = 0; x < 3; x++) {
        upload_indices(buffer, x == 1 ? 2 : 0);
        draw_only_column(x);
        gpu_draw_indexed(gpu, buffer, VK_INDEX_TYPE_UINT16, 0, 3, 0);
    }
    gpu_buffer_release(buffer);
    for (int x = 0; x < 3; x++)
        assert_int_equal(texel_at(target, x, 0), x == 1 ? RED : 0);
}

TEST(a_query_sums_passes_and_batches_but_not_clears)
{
    make_target();
    use_color(RED);
    struct gpu_query *query = gpu_query_create(gpu);
    gpu_set_queries(gpu, &(struct gpu_queries){{query}});
    draw_triangle();
    gpu_clear(gpu, &(struct gpu_clear){{{1, 1}, {4, 4}}, .color_attachments = 1});
    draw_triangle();
    gpu_flush(gpu);
    draw_triangle();
    make_target();
    draw_triangle();
    gpu_set_queries(gpu, NULL);
    draw_triangle();
    uint64_t samples = 0;
    assert_true(gpu_query_result(gpu, query, true, &samples));
    if (gpu_device_capabilities(device)->has[GPU_PRECISE_OCCLUSION])
        assert_int_equal(samples, 4 * SIZE * SIZE);
    assert_true(samples > 0);
    gpu_query_release(query);
}

TEST(more_queries_than_a_batch_has_slots)
{
    enum { QUERIES = 1100 };
    static struct gpu_query *queries[QUERIES];
    make_target();
    use_color(RED);
    for (int i = 0; i < QUERIES; i++) {
        queries[i] = gpu_query_create(gpu);
        gpu_set_queries(gpu, &(struct gpu_queries){{queries[i]}});
        draw_only_column(i % 2 ? 0 : SIZE);
        draw_triangle();
    }
    for (int i = 0; i < QUERIES; i++) {
        uint64_t samples = 0;
        assert_true(gpu_query_result(gpu, queries[i], true, &samples));
        assert_int_equal(samples > 0, i % 2);
        gpu_query_release(queries[i]);
    }
}

TEST(a_program_that_never_flushes_needs_bounded_memory)
{
    enum { PIECE = 4 << 20, TOTAL_MEGABYTES = 2048, BOUND = 400 << 20 };
    for (int megabytes = 0; megabytes < TOTAL_MEGABYTES; megabytes += PIECE >> 20) {
        struct gpu_buffer *buffer = gpu_buffer_create(gpu, PIECE);
        memset(gpu_upload_buffer(gpu, buffer, 0, 4), 0, 4);
        gpu_buffer_release(buffer);
        assert_true(COUNTER(memory_bytes) < BOUND);
    }
}

TEST(floating_point_traps_neither_fire_nor_change)
{
    struct gpu_image *target = make_target();
    use_color(BLUE);
    gpu_set_raster(gpu, &(struct gpu_raster_state){.depth_bias = 1});
    feclearexcept(FE_ALL_EXCEPT);
    if (feenableexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW) < 0)
        skip();
    draw_triangle();
    uint32_t texel = texel_at(target, 0, 0);
    assert_int_equal(fedisableexcept(FE_ALL_EXCEPT), FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW);
    assert_int_equal(texel, BLUE);
}

TEST(a_view_reads_the_layer_that_was_drawn_to_and_no_other)
{
    enum { LAYERS = 3 };
    struct gpu_image *layers = make_image((struct gpu_image_description){.layers = LAYERS});
    fill_region(box(layers, 0, 0, 0, SIZE, SIZE), RED);
    draw_to((struct gpu_attachment){.image = layers, .layer = 2});
    use_color(GREEN);
    draw_triangle();

    struct gpu_image *target = make_target();
    struct gpu_sampler *sampler = gpu_sampler_get(gpu, &(struct gpu_sampler_description){0});
    use_texture(layers, false);
    for (uint32_t layer = 0; layer < LAYERS; layer++) {
        struct gpu_view_description view = {.levels = 1, .first_layer = layer, .aspect = VK_IMAGE_ASPECT_COLOR_BIT};
        gpu_set_textures(gpu, GPU_FRAGMENT_STAGE, &(struct gpu_texture){gpu_image_view(gpu, layers, &view), sampler},
                         1);
        draw_only_column((int)layer);
        draw_triangle();
    }
    gpu_sampler_release(sampler);
    assert_int_equal(texel_at(target, 0, 0), RED);
    assert_int_equal(texel_at(target, 1, 0), 0xFF000000); /* the shader makes every texel opaque */
    assert_int_equal(texel_at(target, 2, 0), GREEN);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RECORDER_TEST(draws_with_equal_state_are_one),
        RECORDER_TEST(strips_and_incomplete_lists_do_not_merge),
        RECORDER_TEST(stencil_values_are_dynamic_and_equal_faces_share_a_call),
        RECORDER_TEST(whole_clear_of_depth_keeps_stencil_and_color),
        RECORDER_TEST(draw_state_and_uniforms_outlast_submits_and_chunks),
        RECORDER_TEST(new_uniforms_write_no_descriptor),
        RECORDER_TEST(each_draw_sees_the_buffer_of_its_time),
        RECORDER_TEST(a_query_sums_passes_and_batches_but_not_clears),
        RECORDER_TEST(more_queries_than_a_batch_has_slots),
        RECORDER_TEST(a_program_that_never_flushes_needs_bounded_memory),
        RECORDER_TEST(floating_point_traps_neither_fire_nor_change),
        RECORDER_TEST(a_view_reads_the_layer_that_was_drawn_to_and_no_other),
    };
    return cmocka_run_group_tests(tests, open_device, close_device);
}
