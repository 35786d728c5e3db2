/* Spells a pipeline key out for vkCreateGraphicsPipelines. */
#pragma once

#include "vk_backend/pipeline/pipeline.h"

/* Returns VK_NULL_HANDLE when the driver fails. */
VkPipeline pipeline_build(struct gpu_device *device, const struct pipeline_recipe *recipe, VkPipelineLayout layout);

/* Its module, which is VK_NULL_HANDLE after a failure, is the caller's to destroy. */
VkPipelineShaderStageCreateInfo pipeline_create_stage(struct gpu_device *device, const struct gpu_shader *shader,
                                                      VkShaderStageFlagBits stage);
