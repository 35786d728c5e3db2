#include "vk_backend/memory/choices.h"

#include "base/arithmetic.h"

#include <string.h>

enum {
    LOCAL = VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT,
    VISIBLE = VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT,
    COHERENT = VK_MEMORY_PROPERTY_HOST_COHERENT_BIT,
    CACHED = VK_MEMORY_PROPERTY_HOST_CACHED_BIT,
};

/* The mappable part of a card's memory is either a window of at most this size, which the driver needs, or all of it.
 */
enum { SMALL_HEAP = 256 << 20 };

/* Vulkan promises every buffer a visible and coherent type, so streams never need a flush. */
static const struct {
    VkMemoryPropertyFlags required, wanted, avoided;
} preferences[MEMORY_USE_COUNT] = {
    [MEMORY_IMAGE] = {0, LOCAL, VISIBLE},
    [MEMORY_BUFFER] = {0, LOCAL, VISIBLE},
    [MEMORY_UNIFIED] = {VISIBLE | COHERENT | CACHED, LOCAL, 0},
    [MEMORY_PERSISTENT] = {VISIBLE | COHERENT, CACHED, 0},
    [MEMORY_STREAM] = {VISIBLE | COHERENT, 0, LOCAL},
    [MEMORY_READBACK] = {VISIBLE, CACHED, LOCAL},
};

int choose_memory_type(const VkPhysicalDeviceMemoryProperties *properties, uint32_t allowed, enum memory_use use)
{
    int best = -1;
    int best_score = -1;
    for (uint32_t type = 0; type < properties->memoryTypeCount; type++) {
        VkMemoryPropertyFlags flags = properties->memoryTypes[type].propertyFlags;
        bool special = flags & ~(VkMemoryPropertyFlags)(LOCAL | VISIBLE | COHERENT | CACHED);
        if (!(allowed >> type & 1) || special || (flags & preferences[use].required) != preferences[use].required)
            continue;
        int score = (flags & preferences[use].wanted ? 2 : 0) + (flags & preferences[use].avoided ? 0 : 1);
        bool in_large_heap = properties->memoryHeaps[properties->memoryTypes[type].heapIndex].size > SMALL_HEAP;
        if (use == MEMORY_STREAM && (flags & LOCAL) && in_large_heap)
            score = 2;
        if (score > best_score) {
            best = (int)type;
            best_score = score;
        }
    }
    return best;
}

bool memory_is_unified(const VkPhysicalDeviceMemoryProperties *properties)
{
    int type = choose_memory_type(properties, UINT32_MAX, MEMORY_UNIFIED);
    return type >= 0 && properties->memoryTypes[type].propertyFlags & LOCAL;
}

VkDeviceSize choose_block_size(VkDeviceSize heap_size, VkDeviceSize pool_size)
{
    enum { SMALLEST = 8 << 20, LARGEST = 64 << 20, PARTS_OF_HEAP = 16 };
    return smaller_of(smaller_of(larger_of(pool_size, SMALLEST), LARGEST), heap_size / PARTS_OF_HEAP);
}

static void insert_gap(struct free_ranges *ranges, size_t index, struct memory_range gap)
{
    struct memory_range *gaps = ranges->gaps.items;
    memmove(gaps + index + 1, gaps + index, (ranges->gaps.count++ - index) * sizeof *gaps);
    gaps[index] = gap;
}

static void remove_gap(struct free_ranges *ranges, size_t index)
{
    struct memory_range *gaps = ranges->gaps.items;
    memmove(gaps + index, gaps + index + 1, (--ranges->gaps.count - index) * sizeof *gaps);
}

bool free_ranges_init(struct free_ranges *ranges, VkDeviceSize size)
{
    *ranges = (struct free_ranges){0};
    if (!ARRAY_RESERVE_ONE(&ranges->gaps))
        return false;
    insert_gap(ranges, 0, (struct memory_range){0, size});
    return true;
}

bool free_ranges_take(struct free_ranges *ranges, VkDeviceSize size, VkDeviceSize alignment, VkDeviceSize *offset)
{
    /* There is at most one gap before each range, and one at the end. */
    if (!ARRAY_RESERVE(&ranges->gaps, ranges->taken + 2))
        return false;
    for (size_t i = 0; i < ranges->gaps.count; i++) {
        struct memory_range gap = ranges->gaps.items[i];
        VkDeviceSize start = aligned_up(gap.offset, alignment);
        VkDeviceSize end = gap.offset + gap.size;
        if (start + size > end)
            continue;
        if (start + size < end)
            ranges->gaps.items[i] = (struct memory_range){start + size, end - start - size};
        else
            remove_gap(ranges, i);
        if (start > gap.offset)
            insert_gap(ranges, i, (struct memory_range){gap.offset, start - gap.offset});
        ranges->taken++;
        *offset = start;
        return true;
    }
    return false;
}

void free_ranges_give(struct free_ranges *ranges, struct memory_range range)
{
    struct memory_range *gaps = ranges->gaps.items;
    size_t after = 0;
    while (after < ranges->gaps.count && gaps[after].offset < range.offset)
        after++;
    if (after < ranges->gaps.count && gaps[after].offset == range.offset + range.size) {
        range.size += gaps[after].size;
        remove_gap(ranges, after);
    }
    if (after > 0 && gaps[after - 1].offset + gaps[after - 1].size == range.offset)
        gaps[after - 1].size += range.size;
    else
        insert_gap(ranges, after, range);
    ranges->taken--;
}
