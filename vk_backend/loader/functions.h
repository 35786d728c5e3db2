/* The Vulkan functions that the backend calls. Those of an extension that is off are NULL. */
#pragma once

#include <vulkan/vulkan_core.h>

#define VULKAN_INSTANCE_FUNCTIONS(X)           \
    X(CreateDevice)                            \
    X(DestroyInstance)                         \
    X(DestroySurfaceKHR)                       \
    X(EnumerateDeviceExtensionProperties)      \
    X(EnumeratePhysicalDevices)                \
    X(GetDeviceProcAddr)                       \
    X(GetPhysicalDeviceFeatures)               \
    X(GetPhysicalDeviceFeatures2KHR)           \
    X(GetPhysicalDeviceFormatProperties)       \
    X(GetPhysicalDeviceImageFormatProperties)  \
    X(GetPhysicalDeviceMemoryProperties)       \
    X(GetPhysicalDeviceProperties)             \
    X(GetPhysicalDeviceProperties2KHR)         \
    X(GetPhysicalDeviceQueueFamilyProperties)  \
    X(GetPhysicalDeviceSurfaceCapabilitiesKHR) \
    X(GetPhysicalDeviceSurfaceFormatsKHR)      \
    X(GetPhysicalDeviceSurfacePresentModesKHR) \
    X(GetPhysicalDeviceSurfaceSupportKHR)

#define VULKAN_DEVICE_FUNCTIONS(X)        \
    X(AcquireNextImageKHR)                \
    X(AllocateCommandBuffers)             \
    X(AllocateDescriptorSets)             \
    X(AllocateMemory)                     \
    X(BeginCommandBuffer)                 \
    X(BindBufferMemory)                   \
    X(BindImageMemory)                    \
    X(CmdBeginQuery)                      \
    X(CmdBeginRenderPass)                 \
    X(CmdBeginTransformFeedbackEXT)       \
    X(CmdBindDescriptorSets)              \
    X(CmdBindIndexBuffer)                 \
    X(CmdBindPipeline)                    \
    X(CmdBindTransformFeedbackBuffersEXT) \
    X(CmdBindVertexBuffers)               \
    X(CmdBlitImage)                       \
    X(CmdClearAttachments)                \
    X(CmdClearColorImage)                 \
    X(CmdClearDepthStencilImage)          \
    X(CmdCopyBuffer)                      \
    X(CmdCopyBufferToImage)               \
    X(CmdCopyImage)                       \
    X(CmdCopyImageToBuffer)               \
    X(CmdDispatch)                        \
    X(CmdDraw)                            \
    X(CmdDrawIndexed)                     \
    X(CmdDrawIndirect)                    \
    X(CmdDrawIndirectByteCountEXT)        \
    X(CmdEndQuery)                        \
    X(CmdEndRenderPass)                   \
    X(CmdEndTransformFeedbackEXT)         \
    X(CmdExecuteCommands)                 \
    X(CmdPipelineBarrier)                 \
    X(CmdPushConstants)                   \
    X(CmdResetQueryPool)                  \
    X(CmdResolveImage)                    \
    X(CmdSetBlendConstants)               \
    X(CmdSetCullModeEXT)                  \
    X(CmdSetDepthBias)                    \
    X(CmdSetDepthBounds)                  \
    X(CmdSetDepthCompareOpEXT)            \
    X(CmdSetDepthTestEnableEXT)           \
    X(CmdSetDepthWriteEnableEXT)          \
    X(CmdSetFrontFaceEXT)                 \
    X(CmdSetLineWidth)                    \
    X(CmdSetPrimitiveTopologyEXT)         \
    X(CmdSetScissor)                      \
    X(CmdSetStencilCompareMask)           \
    X(CmdSetStencilOpEXT)                 \
    X(CmdSetStencilReference)             \
    X(CmdSetStencilTestEnableEXT)         \
    X(CmdSetStencilWriteMask)             \
    X(CmdSetViewport)                     \
    X(CmdWriteTimestamp)                  \
    X(CreateBuffer)                       \
    X(CreateBufferView)                   \
    X(CreateCommandPool)                  \
    X(CreateComputePipelines)             \
    X(CreateDescriptorPool)               \
    X(CreateDescriptorSetLayout)          \
    X(CreateFence)                        \
    X(CreateFramebuffer)                  \
    X(CreateGraphicsPipelines)            \
    X(CreateImage)                        \
    X(CreateImageView)                    \
    X(CreatePipelineCache)                \
    X(CreatePipelineLayout)               \
    X(CreateQueryPool)                    \
    X(CreateRenderPass)                   \
    X(CreateSampler)                      \
    X(CreateSemaphore)                    \
    X(CreateShaderModule)                 \
    X(CreateSwapchainKHR)                 \
    X(DestroyBuffer)                      \
    X(DestroyBufferView)                  \
    X(DestroyCommandPool)                 \
    X(DestroyDescriptorPool)              \
    X(DestroyDescriptorSetLayout)         \
    X(DestroyDevice)                      \
    X(DestroyFence)                       \
    X(DestroyFramebuffer)                 \
    X(DestroyImage)                       \
    X(DestroyImageView)                   \
    X(DestroyPipeline)                    \
    X(DestroyPipelineCache)               \
    X(DestroyPipelineLayout)              \
    X(DestroyQueryPool)                   \
    X(DestroyRenderPass)                  \
    X(DestroySampler)                     \
    X(DestroySemaphore)                   \
    X(DestroyShaderModule)                \
    X(DestroySwapchainKHR)                \
    X(EndCommandBuffer)                   \
    X(FreeMemory)                         \
    X(GetBufferMemoryRequirements)        \
    X(GetDeviceQueue)                     \
    X(GetFenceStatus)                     \
    X(GetImageMemoryRequirements)         \
    X(GetPipelineCacheData)               \
    X(GetQueryPoolResults)                \
    X(GetSwapchainImagesKHR)              \
    X(InvalidateMappedMemoryRanges)       \
    X(MapMemory)                          \
    X(QueuePresentKHR)                    \
    X(QueueSubmit)                        \
    X(QueueWaitIdle)                      \
    X(ResetCommandPool)                   \
    X(ResetFences)                        \
    X(UnmapMemory)                        \
    X(UpdateDescriptorSets)               \
    X(WaitForFences)

struct vulkan_functions {
    PFN_vkGetInstanceProcAddr GetInstanceProcAddr;
#define VULKAN_FUNCTION_FIELD(name) PFN_vk##name name;
    VULKAN_INSTANCE_FUNCTIONS(VULKAN_FUNCTION_FIELD)
    VULKAN_DEVICE_FUNCTIONS(VULKAN_FUNCTION_FIELD)
#undef VULKAN_FUNCTION_FIELD
};
