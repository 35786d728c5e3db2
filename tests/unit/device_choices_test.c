#include "tests/support/unit.h"
#include "vk_backend/device/choice.h"
#include "vk_backend/device/features.h"
#include "vk_backend/memory/choices.h"
#include "vk_backend/resources/format.h"

#include <stdlib.h>
#include <string.h>

TEST(the_first_gpu_that_can_present_is_chosen)
{
    static const struct device_candidate devices[] = {
        {"llvmpipe", VK_PHYSICAL_DEVICE_TYPE_CPU, true, true},
        {"Headless Card", VK_PHYSICAL_DEVICE_TYPE_DISCRETE_GPU, true, false},
        {"Compute Card", VK_PHYSICAL_DEVICE_TYPE_DISCRETE_GPU, false, true},
        {"Laptop Graphics", VK_PHYSICAL_DEVICE_TYPE_INTEGRATED_GPU, true, true},
        {"Gaming Card", VK_PHYSICAL_DEVICE_TYPE_DISCRETE_GPU, true, true},
    };
    assert_int_equal(choose_device(devices, 5, NULL), 3);
    assert_int_equal(choose_device(devices, 3, NULL), 0);
    assert_int_equal(choose_device(devices + 1, 2, NULL), 0);
    assert_int_equal(choose_device(devices, 0, NULL), -1);
    assert_int_equal(choose_device(devices, 5, "LLVM"), 0);
    assert_int_equal(choose_device(devices, 5, "card"), 4);
    assert_int_equal(choose_device(devices, 5, "compute"), -1);
}

TEST(every_feature_can_be_named_alone)
{
    for (enum gpu_feature feature = 0; feature < GPU_FEATURE_COUNT; feature++) {
        assert_int_equal(gpu_features_parse(gpu_feature_name(feature)), 1ULL << feature);
        assert_non_null(gpu_feature_fallback(feature));
    }
    assert_int_equal(gpu_features_parse("all"), (1ULL << GPU_FEATURE_COUNT) - 1);
    assert_int_equal(gpu_features_parse(",d24s8, wide,logic_op,"), 1ULL << GPU_D24S8 | 1ULL << GPU_LOGIC_OP);
    assert_int_equal(gpu_features_parse(NULL), 0);
}

enum {
    LOCAL = VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT,
    VISIBLE = VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT,
    COHERENT = VK_MEMORY_PROPERTY_HOST_COHERENT_BIT,
    CACHED = VK_MEMORY_PROPERTY_HOST_CACHED_BIT,
};

TEST(a_discrete_gpu_falls_back_to_host_memory)
{
    static const VkPhysicalDeviceMemoryProperties card = {
        .memoryTypeCount = 4,
        .memoryTypes = {{LOCAL | VISIBLE | COHERENT, 2},
                        {VISIBLE | COHERENT, 1},
                        {LOCAL, 0},
                        {VISIBLE | COHERENT | CACHED, 1}},
    };
    assert_int_equal(choose_memory_type(&card, 0xf, MEMORY_IMAGE), 2);
    assert_int_equal(choose_memory_type(&card, 0xb, MEMORY_IMAGE), 0);
    assert_int_equal(choose_memory_type(&card, 0xa, MEMORY_BUFFER), 1);
    assert_int_equal(choose_memory_type(&card, 0xf, MEMORY_STREAM), 1);
    assert_int_equal(choose_memory_type(&card, 0xf, MEMORY_READBACK), 3);
    assert_int_equal(choose_memory_type(&card, 0x4, MEMORY_STREAM), -1);
    assert_false(memory_is_unified(&card));
}

TEST(a_phone_streams_coherently_and_reads_back_cached)
{
    static const VkPhysicalDeviceMemoryProperties phone = {
        .memoryTypeCount = 3,
        .memoryTypes = {{LOCAL | VK_MEMORY_PROPERTY_LAZILY_ALLOCATED_BIT, 0},
                        {LOCAL | VISIBLE | CACHED, 0},
                        {LOCAL | VISIBLE | COHERENT, 0}},
    };
    assert_int_equal(choose_memory_type(&phone, 0x7, MEMORY_IMAGE), 1);
    assert_int_equal(choose_memory_type(&phone, 0x7, MEMORY_STREAM), 2);
    assert_int_equal(choose_memory_type(&phone, 0x7, MEMORY_READBACK), 1);
    assert_false(memory_is_unified(&phone));
}

TEST(memory_is_unified_if_the_device_shares_the_cpu_cache)
{
    static const VkPhysicalDeviceMemoryProperties integrated = {
        .memoryTypeCount = 3,
        .memoryTypes = {{LOCAL, 0}, {LOCAL | VISIBLE | COHERENT, 0}, {LOCAL | VISIBLE | COHERENT | CACHED, 0}},
    };
    assert_true(memory_is_unified(&integrated));
    assert_int_equal(choose_memory_type(&integrated, 0x7, MEMORY_UNIFIED), 2);
}

TEST(blocks_grow_with_their_pool_but_not_on_a_small_heap)
{
    assert_int_equal(choose_block_size(8ULL << 30, 0), 8 << 20);
    assert_int_equal(choose_block_size(8ULL << 30, 1 << 30), 64 << 20);
    assert_int_equal(choose_block_size(64 << 20, 32 << 20), 4 << 20);
}

TEST(ranges_are_aligned_never_overlap_and_merge_again)
{
    enum { BLOCK = 4096, SLOTS = 48 };
    struct free_ranges ranges;
    struct memory_range taken[SLOTS] = {0};
    uint8_t in_use[BLOCK] = {0};
    uint64_t seed = 1;
    assert_true(free_ranges_init(&ranges, BLOCK));
    for (int step = 0; step < 5000; step++) {
        struct memory_range *range = &taken[random_below(&seed, SLOTS)];
        VkDeviceSize size = 1 + random_below(&seed, 300);
        VkDeviceSize alignment = 1ULL << random_below(&seed, 8);
        if (range->size) {
            free_ranges_give(&ranges, *range);
            memset(in_use + range->offset, 0, range->size);
            range->size = 0;
        } else if (free_ranges_take(&ranges, size, alignment, &range->offset)) {
            range->size = size;
            assert_int_equal(range->offset % alignment, 0);
            assert_true(range->offset + size <= BLOCK);
            assert_null(memchr(in_use + range->offset, 1, size));
            memset(in_use + range->offset, 1, size);
        }
    }
    for (int slot = 0; slot < SLOTS; slot++) {
        if (taken[slot].size)
            free_ranges_give(&ranges, taken[slot]);
    }
    assert_int_equal(ranges.gaps.count, 1);
    assert_int_equal(ranges.gaps.items[0].size, BLOCK);
    free(ranges.gaps.items);
}

TEST(boxes_are_measured_by_aspect_and_in_whole_blocks)
{
    static const struct {
        VkFormat format;
        VkImageAspectFlags aspect;
        uint64_t bytes;
    } rows[] = {
        {VK_FORMAT_R8_UNORM, VK_IMAGE_ASPECT_COLOR_BIT, 30},
        {VK_FORMAT_R8G8B8_UNORM, VK_IMAGE_ASPECT_COLOR_BIT, 90},
        {VK_FORMAT_R16G16B16A16_SFLOAT, VK_IMAGE_ASPECT_COLOR_BIT, 240},
        {VK_FORMAT_D16_UNORM, VK_IMAGE_ASPECT_DEPTH_BIT, 60},
        {VK_FORMAT_D24_UNORM_S8_UINT, VK_IMAGE_ASPECT_DEPTH_BIT, 120},
        {VK_FORMAT_D32_SFLOAT_S8_UINT, VK_IMAGE_ASPECT_STENCIL_BIT, 30},
        {VK_FORMAT_BC1_RGB_UNORM_BLOCK, VK_IMAGE_ASPECT_COLOR_BIT, 32},
        {VK_FORMAT_BC3_UNORM_BLOCK, VK_IMAGE_ASPECT_COLOR_BIT, 64},
    };
    for (size_t i = 0; i < LENGTH_OF(rows); i++)
        assert_int_equal(vulkan_format_box_bytes(rows[i].format, rows[i].aspect, (VkExtent3D){5, 3, 2}), rows[i].bytes);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_first_gpu_that_can_present_is_chosen),
        cmocka_unit_test(every_feature_can_be_named_alone),
        cmocka_unit_test(a_discrete_gpu_falls_back_to_host_memory),
        cmocka_unit_test(a_phone_streams_coherently_and_reads_back_cached),
        cmocka_unit_test(memory_is_unified_if_the_device_shares_the_cpu_cache),
        cmocka_unit_test(blocks_grow_with_their_pool_but_not_on_a_small_heap),
        cmocka_unit_test(ranges_are_aligned_never_overlap_and_merge_again),
        cmocka_unit_test(boxes_are_measured_by_aspect_and_in_whole_blocks),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
