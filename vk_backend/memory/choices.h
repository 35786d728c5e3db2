/* Decisions about memory that need no device: which type to ask for, and which range of a block to hand out. */
#pragma once

#include "base/array.h"

#include <vulkan/vulkan_core.h>

/* Each use has its own blocks. So buffers and images never share a page (bufferImageGranularity cannot bite), and
 * only blocks that the CPU touches take address space. */
enum memory_use {
    MEMORY_IMAGE,
    MEMORY_BUFFER,
    MEMORY_UNIFIED,
    MEMORY_PERSISTENT,
    MEMORY_STREAM,
    MEMORY_READBACK,
    MEMORY_USE_COUNT
};

/* The best of the types in the mask, or -1. After a failure, the caller asks again without that type. */
int choose_memory_type(const VkPhysicalDeviceMemoryProperties *properties, uint32_t allowed, enum memory_use use);

/* Whether the device's own memory serves the CPU as well as the host's does. */
bool memory_is_unified(const VkPhysicalDeviceMemoryProperties *properties);

/* Blocks double as a pool grows, but stay a small part of their heap. */
VkDeviceSize choose_block_size(VkDeviceSize heap_size, VkDeviceSize pool_size);

struct memory_range {
    VkDeviceSize offset, size;
};

/* The gaps of a block, in order. */
struct free_ranges {
    GROWING_ARRAY(struct memory_range) gaps;
    size_t taken; /* ranges that are handed out */
};

bool free_ranges_init(struct free_ranges *ranges, VkDeviceSize size);

/* First fit. It also reserves what giving the range back may need, so that cannot fail. */
bool free_ranges_take(struct free_ranges *ranges, VkDeviceSize size, VkDeviceSize alignment, VkDeviceSize *offset);
void free_ranges_give(struct free_ranges *ranges, struct memory_range range);
