/* Turns the wanted textures into a descriptor set. */
#pragma once

#include "vk_backend/pipeline/layout.h"
#include "vk_backend/recorder.h"

/* Finds the set for `recorder->pipeline`. It may end the render pass, to copy an image. */
bool textures_resolve(struct gpu_recorder *recorder);

/* The same for any layout. Returns VK_NULL_HANDLE on failure. */
VkDescriptorSet textures_find_set(struct gpu_recorder *recorder, const struct set_layout *layout);

/* Something other than a draw has changed an image, or the target is another. */
void textures_outdate_mirrors(struct gpu_recorder *recorder);
