/* What only OpenGL 3 and ES 3 ask of the backend, as far as Scoria's own shaders can show it. */
#include "tests/backend/rig.h"
#include "vk_backend/query.h"

static void require(enum gpu_feature feature)
{
    if (!gpu_device_capabilities(device)->has[feature])
        skip();
}

static struct gpu_query *count(enum gpu_query_kind kind)
{
    struct gpu_queries queries = {0};
    queries.by_kind[kind] = gpu_query_create(gpu);
    gpu_set_queries(gpu, &queries);
    return queries.by_kind[kind];
}

static uint64_t finish_query(struct gpu_query *query)
{
    uint64_t result = UINT64_MAX;
    gpu_set_queries(gpu, NULL);
    assert_true(gpu_query_result(gpu, query, true, &result));
    gpu_query_release(query);
    return result;
}

static void clear_two_of_four_layers(struct gpu_image *image)
{
    gpu_set_target(gpu, &(struct gpu_target){.color[0] = {image, 0, 1}, .width = SIZE, .height = SIZE, .layers = 2});
    gpu_clear(gpu, &(struct gpu_clear){{{0, 0}, {SIZE, SIZE}}, 1, .colors[0].float32 = {1, 0, 0, 1}});
    gpu_clear(gpu, &(struct gpu_clear){{{0, 0}, {1, 1}}, 1, .colors[0].float32 = {0, 1, 0, 1}});
    for (int layer = 0; layer < 4; layer++) {
        bool attached = layer == 1 || layer == 2;
        assert_int_equal(read_texel(box(image, 0, 0, layer, 1, 1)), attached ? GREEN : 0);
        assert_int_equal(read_texel(box(image, 1, 1, layer, 1, 1)), attached ? RED : 0);
    }
}

TEST(a_clear_reaches_every_attached_layer_and_slice)
{
    clear_two_of_four_layers(make_image((struct gpu_image_description){.kind = GPU_IMAGE_2D_ARRAY, .layers = 4}));
    clear_two_of_four_layers(make_image((struct gpu_image_description){.kind = GPU_IMAGE_3D, .depth = 4}));
    assert_int_equal(COUNTER(clear_attachments), 2);
}

TEST(an_integer_image_starts_opaque_and_is_cleared_with_integers)
{
    struct gpu_image *image =
        make_image((struct gpu_image_description){.format = VK_FORMAT_R8G8B8A8_UINT, .starts_opaque = true});
    draw_to((struct gpu_attachment){.image = image});
    gpu_clear(gpu, &(struct gpu_clear){{{0, 0}, {1, 1}}, 1, .colors[0].uint32 = {1, 2, 3, 4}});
    assert_int_equal(texel_at(image, 0, 0), 0x04030201);
    assert_int_equal(texel_at(image, 1, 0), 0x01000000);
}

TEST(an_upload_does_not_overtake_a_copy_of_its_buffer)
{
    struct gpu_buffer *from = gpu_buffer_create(gpu, 4);
    struct gpu_buffer *to = gpu_buffer_create(gpu, 4);
    memcpy(gpu_upload_buffer(gpu, from, 0, 4), "old", 4);
    gpu_copy_buffer(gpu, to, from, (VkBufferCopy){.size = 4});
    memcpy(gpu_upload_buffer(gpu, from, 0, 4), "new", 4);
    char contents[4];
    assert_true(gpu_download_buffer(gpu, to, contents));
    assert_string_equal(contents, "old");
    gpu_buffer_release(from);
    gpu_buffer_release(to);
}

TEST(the_host_awaits_a_write_to_unified_memory_once)
{
    require(GPU_UNIFIED_MEMORY);
    uint8_t *contents;
    struct gpu_buffer *buffer = gpu_buffer_create_unified(gpu, 4, &contents);
    memcpy(gpu_upload_buffer(gpu, buffer, 0, 4), "new", 4);
    assert_true(gpu_buffer_await_writes(gpu, buffer));
    assert_string_equal((const char *)contents, "new");
    assert_true(gpu_buffer_await_writes(gpu, buffer));
    assert_int_equal(COUNTER(device_waits), 1);
    gpu_buffer_release(buffer);
}

TEST(a_persistent_map_shows_a_copy_once_its_batch_has_ended)
{
    uint8_t *contents;
    struct gpu_buffer *buffer = gpu_buffer_create_persistent(gpu, 8, &contents);
    memcpy(contents, "new", 4);
    gpu_copy_buffer(gpu, buffer, buffer, (VkBufferCopy){0, 4, 4});
    gpu_finish(gpu);
    assert_string_equal((const char *)contents + 4, "new");
    gpu_buffer_release(buffer);
}

TEST(instances_belong_to_one_draw)
{
    require(GPU_PRECISE_OCCLUSION);
    make_target();
    use_color(RED);
    struct gpu_query *query = count(GPU_QUERY_SAMPLES);
    gpu_draw_alone(gpu, &(struct gpu_draw_call){.count = 3, .instances = 5});
    gpu_draw_alone(gpu, &(struct gpu_draw_call){.count = 3, .instances = 0});
    draw_triangle();
    assert_int_equal(finish_query(query), 6 * SIZE * SIZE);
}

TEST(discarded_strips_restart_and_are_counted)
{
    static const uint32_t indices[] = {0, 1, 2, UINT32_MAX, 0, 1, 2};
    require(GPU_PRIMITIVE_QUERIES);
    struct gpu_image *target = make_target();
    use_color(RED);
    gpu_set_raster(gpu, &(struct gpu_raster_state){.discard = true});
    gpu_set_topology(gpu, VK_PRIMITIVE_TOPOLOGY_TRIANGLE_STRIP);
    struct gpu_query *query = count(GPU_QUERY_PRIMITIVES_GENERATED);
    memcpy(gpu_draw_streamed_alone(gpu, &(struct gpu_draw_call){.count = 7, .instances = 1, .restart = true}), indices,
           sizeof indices);
    gpu_flush(gpu);
    gpu_set_topology(gpu, VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST);
    draw_triangle();
    assert_int_equal(finish_query(query), 3);
    assert_int_equal(texel_at(target, 0, 0), 0);
}

TEST(timestamps_rise_and_keep_the_pass_open)
{
    require(GPU_TIMESTAMPS);
    make_target();
    use_color(RED);
    struct gpu_query *times[3];
    for (int i = 0; i < 3; i++) {
        times[i] = gpu_query_create(gpu);
        gpu_query_timestamp(gpu, times[i]);
        draw_triangle();
    }
    assert_int_equal(COUNTER(render_passes), 1);
    uint64_t earlier = 1;
    for (int i = 0; i < 3; i++) {
        uint64_t time = finish_query(times[i]);
        assert_true(time >= earlier);
        earlier = time;
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RECORDER_TEST(a_clear_reaches_every_attached_layer_and_slice),
        RECORDER_TEST(an_integer_image_starts_opaque_and_is_cleared_with_integers),
        RECORDER_TEST(an_upload_does_not_overtake_a_copy_of_its_buffer),
        RECORDER_TEST(the_host_awaits_a_write_to_unified_memory_once),
        RECORDER_TEST(a_persistent_map_shows_a_copy_once_its_batch_has_ended),
        RECORDER_TEST(instances_belong_to_one_draw),
        RECORDER_TEST(discarded_strips_restart_and_are_counted),
        RECORDER_TEST(timestamps_rise_and_keep_the_pass_open),
    };
    return cmocka_run_group_tests(tests, open_device, close_device);
}
