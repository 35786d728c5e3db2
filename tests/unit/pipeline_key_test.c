/* Pipeline keys, what is read from shaders, and the records that keep both on disk. */
#include "generated/shaders.h"
#include "tests/support/unit.h"
#include "vk_backend/pipeline/cache_format.h"
#include "vk_backend/pipeline/spirv_usage.h"

#include <string.h>

static const struct gpu_blend_attachment additive = {
    1, VK_BLEND_FACTOR_ONE, VK_BLEND_FACTOR_ONE, VK_BLEND_FACTOR_ONE, VK_BLEND_FACTOR_ONE, .write_mask = 0xf};

static struct pipeline_key key_for(VkFormat second_format, bool independent, const struct gpu_blend_state *blend)
{
    struct gpu_capabilities capabilities = {.has[GPU_INDEPENDENT_BLEND] = independent};
    capabilities.image_features[VK_FORMAT_R8G8B8A8_UNORM] = VK_FORMAT_FEATURE_COLOR_ATTACHMENT_BLEND_BIT;
    struct pipeline_key key = {.pass = {{0, VK_FORMAT_R8G8B8A8_UNORM, second_format}, 1}};
    pipeline_key_set_blend(&key, blend, &capabilities);
    return key;
}

TEST(blend_state_without_effect_makes_no_other_key)
{
    struct gpu_blend_state plain = {.attachments[1].write_mask = 0xf};
    struct gpu_blend_state same[] = {
        {.attachments = {additive, plain.attachments[1], additive}},
        {.attachments[1] = {0, VK_BLEND_FACTOR_SRC_ALPHA, .write_mask = 0xf}, .constants = {1}},
        {.attachments[1] = {1, .source_color = VK_BLEND_FACTOR_ONE, .source_alpha = VK_BLEND_FACTOR_ONE,
                            .write_mask = 0xf}},
        {.attachments[1] = additive, .logic_op_enable = 1, .logic_op = VK_LOGIC_OP_COPY},
        {.attachments[1].write_mask = 0xf, .alpha_to_coverage = 1, .excluded_samples = 0xe},
    };
    struct pipeline_key expected = key_for(VK_FORMAT_UNDEFINED, true, &plain);
    for (size_t i = 0; i < sizeof same / sizeof *same; i++) {
        struct pipeline_key key = key_for(VK_FORMAT_UNDEFINED, true, &same[i]);
        assert_memory_equal(&key, &expected, sizeof key);
    }
}

TEST(without_independent_blend_all_slots_agree)
{
    struct gpu_blend_state blend = {.attachments = {[1] = additive, [2] = additive}};
    blend.attachments[1].write_mask = 0x7;
    struct pipeline_key key = key_for(VK_FORMAT_R8G8B8A8_UNORM, false, &blend);
    for (int slot = 0; slot < 3; slot++)
        assert_true(key.blend[slot].enable && key.blend[slot].write_mask == 0xf);
    key = key_for(VK_FORMAT_R32G32B32A32_SFLOAT, false, &blend);
    for (int slot = 0; slot < 3; slot++)
        assert_true(!key.blend[slot].enable && key.blend[slot].write_mask == 0xf);
}

TEST(tests_that_are_off_or_have_no_attachment_are_zero)
{
    static const struct extended_state zero;
    struct gpu_stencil_face face = {VK_COMPARE_OP_LESS, VK_STENCIL_OP_INVERT, .test = 1};
    struct extended_state extended = {0};
    extended_state_set_stencil(&extended, &(struct gpu_stencil_state){face, face}, VK_IMAGE_ASPECT_DEPTH_BIT);
    extended_state_set_depth(&extended, &(struct gpu_depth_state){0, 1, VK_COMPARE_OP_LESS}, VK_IMAGE_ASPECT_DEPTH_BIT);
    assert_memory_equal(&extended, &zero, sizeof extended);
    extended_state_set_stencil(&extended, &(struct gpu_stencil_state){face, face}, VK_IMAGE_ASPECT_STENCIL_BIT);
    assert_int_equal(extended.back.fail, VK_STENCIL_OP_INVERT);
}

TEST(descriptors_are_read_from_spirv)
{
    struct descriptor_usage usage = spirv_descriptor_usage(spirv_present_frag.words, spirv_present_frag.count);
    assert_memory_equal(&usage, &(struct descriptor_usage){.textures[GPU_FRAGMENT_STAGE] = 1}, sizeof usage);
    usage = spirv_descriptor_usage(spirv_clear_color_frag.words, spirv_clear_color_frag.count);
    assert_memory_equal(&usage, &(struct descriptor_usage){.uniform_blocks = 1 << GPU_UNIFORMS_FRAGMENT}, sizeof usage);
}

static const struct pipeline_key stored_key = {.shaders = {7}, .pass.samples = 1};
static const char stored_data[] = "not aligned.";

static size_t write_two_records(uint8_t *file)
{
    size_t first = cache_record_bytes(sizeof stored_data);
    cache_record_write(file, CACHE_DRIVER_DATA, stored_data, sizeof stored_data);
    cache_record_write(file + first, CACHE_PIPELINE, &stored_key, sizeof stored_key);
    return first + cache_record_bytes(sizeof stored_key);
}

/* Fails if a payload is not one of those written. */
static int count_records(const uint8_t *file, size_t size)
{
    int count = 0;
    size_t offset = 0;
    for (struct cache_record record; cache_record_read(file, size, &offset, &record); count++) {
        assert_int_equal(record.size, count == 0 ? sizeof stored_data : sizeof stored_key);
        assert_memory_equal(record.payload, count == 0 ? (const void *)stored_data : &stored_key, record.size);
    }
    assert_true(offset <= size);
    return count;
}

TEST(a_file_cut_short_gives_its_whole_records)
{
    _Alignas(8) uint8_t file[256];
    size_t size = write_two_records(file);
    for (size_t cut = 0; cut <= size; cut++)
        assert_int_equal(count_records(file, cut), (cut >= cache_record_bytes(sizeof stored_data)) + (cut == size));
}

TEST(no_flipped_bit_gives_a_wrong_payload)
{
    _Alignas(8) uint8_t file[256];
    size_t size = write_two_records(file);
    for (size_t bit = 0; bit < 8 * size; bit++) {
        write_two_records(file);
        file[bit / 8] ^= 1 << bit % 8;
        int count = count_records(file, size);
        if (bit / 8 >= size - sizeof stored_key)
            assert_int_equal(count, 1);
    }
}

TEST(a_record_out_of_range_is_refused_despite_its_checksum)
{
    _Alignas(8) uint8_t file[256];
    struct gpu_vertex_description layout = {.attribute_count = GPU_MAX_VERTEX_INPUTS + 1};
    cache_record_write(file, CACHE_VERTEX_LAYOUT, &layout, sizeof layout);
    assert_int_equal(count_records(file, cache_record_bytes(sizeof layout)), 0);
}

TEST(restart_is_keyed_only_where_vulkan_allows_it)
{
    struct gpu_capabilities capabilities = {.has[GPU_EXTENDED_DYNAMIC_STATE] = true};
    struct pipeline_key key = {0};
    pipeline_key_set_assembly(&key, VK_PRIMITIVE_TOPOLOGY_TRIANGLE_FAN, true, &capabilities);
    assert_true(key.restart);
    assert_int_equal(key.extended.topology, VK_PRIMITIVE_TOPOLOGY_TRIANGLE_STRIP);
    pipeline_key_set_assembly(&key, VK_PRIMITIVE_TOPOLOGY_LINE_LIST_WITH_ADJACENCY, true, &capabilities);
    assert_false(key.restart);
    assert_int_equal(key.extended.topology, VK_PRIMITIVE_TOPOLOGY_LINE_LIST_WITH_ADJACENCY);
    capabilities.has[GPU_LIST_RESTART] = true;
    pipeline_key_set_assembly(&key, VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST, true, &capabilities);
    assert_true(key.restart);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(blend_state_without_effect_makes_no_other_key),
        cmocka_unit_test(without_independent_blend_all_slots_agree),
        cmocka_unit_test(tests_that_are_off_or_have_no_attachment_are_zero),
        cmocka_unit_test(restart_is_keyed_only_where_vulkan_allows_it),
        cmocka_unit_test(descriptors_are_read_from_spirv),
        cmocka_unit_test(a_file_cut_short_gives_its_whole_records),
        cmocka_unit_test(no_flipped_bit_gives_a_wrong_payload),
        cmocka_unit_test(a_record_out_of_range_is_refused_despite_its_checksum),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
