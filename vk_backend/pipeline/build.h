/* Spells a pipeline key out for vkCreateGraphicsPipelines. */
#pragma once

#include "vk_backend/pipeline/pipeline.h"

/* Returns VK_NULL_HANDLE when the driver fails. */
VkPipeline pipeline_build(struct gpu_device *device, const struct pipeline_recipe *recipe, VkPipelineLayout layout);
