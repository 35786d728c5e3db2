/* What copies need to know of a Vulkan format. */
#pragma once

#include <stdbool.h>
#include <vulkan/vulkan_core.h>

VkImageAspectFlags vulkan_format_aspects(VkFormat format);
bool vulkan_format_is_compressed(VkFormat format);

/* Of colours: whether a shader reads and writes it as integers, and as signed ones. */
bool vulkan_format_is_integer(VkFormat format);
bool vulkan_format_is_signed_integer(VkFormat format);

/* The format with the same bits that an sRGB one has, but read as they are. Any other format is its own. */
VkFormat vulkan_format_without_srgb(VkFormat format);

/* The size of a texel, or of a compressed block, of one aspect in a buffer. */
uint32_t vulkan_format_block_bytes(VkFormat format, VkImageAspectFlags aspect);

/* The size of a tightly packed box. */
uint64_t vulkan_format_box_bytes(VkFormat format, VkImageAspectFlags aspect, VkExtent3D extent);
