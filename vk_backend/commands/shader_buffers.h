/* The program's buffers as shaders read them: as uniform blocks, and as texels. */
#pragma once

#include "vk_backend/pipeline/layout.h"
#include "vk_backend/resources/buffer.h"

/* Notes that the next draw's shaders read the buffer. */
bool shader_buffer_use(struct gpu_recorder *recorder, struct gpu_buffer *buffer);

/* Finds the set of uniform buffers for `recorder->pipeline`, whose layout has one. */
bool uniform_buffers_resolve(struct gpu_recorder *recorder);

/* The same for any layout. Returns VK_NULL_HANDLE on failure. */
VkDescriptorSet uniform_buffers_find_set(struct gpu_recorder *recorder, const struct set_layout *layout);

void shader_buffers_carry_over(struct gpu_recorder *recorder);
