/* A Vulkan layer that sits under a GL implementation, and observes the device or makes it into another kind.
 * with-probe documents the switches. */
#pragma once

#include "tests/probe/families.h"

#include <stdatomic.h>
#include <stdbool.h>
#include <vulkan/vulkan.h>

extern struct switches {
    bool bare, discrete, write_combined, no_gpu, no_present, needs_egl;
    const struct family *family;
    const char *types;  /* a letter for each device */
    const char *broken; /* the name of a feature */
    char failing[16];
    unsigned long failing_from;
} switches;

/* Calls that are only counted: name, return keyword and type, parameters, arguments. */
#define CB VkCommandBuffer c
#define COUNTED(X)                                                                                                 \
    X(CreateShaderModule, return, VkResult,                                                                        \
      (VkDevice d, const VkShaderModuleCreateInfo *i, const VkAllocationCallbacks *a, VkShaderModule *m),          \
      (d, i, a, m))                                                                                                \
    X(DeviceWaitIdle, return, VkResult, (VkDevice d), (d))                                                         \
    X(QueueWaitIdle, return, VkResult, (VkQueue q), (q))                                                           \
    X(WaitForFences, return, VkResult, (VkDevice d, uint32_t n, const VkFence *f, VkBool32 a, uint64_t t),         \
      (d, n, f, a, t))                                                                                             \
    X(CmdBeginRendering, , void, (CB, const VkRenderingInfo *i), (c, i))                                           \
    X(CmdBindPipeline, , void, (CB, VkPipelineBindPoint b, VkPipeline p), (c, b, p))                               \
    X(CmdDraw, , void, (CB, uint32_t n, uint32_t k, uint32_t f, uint32_t g), (c, n, k, f, g))                      \
    X(CmdDrawIndexed, , void, (CB, uint32_t n, uint32_t k, uint32_t f, int32_t o, uint32_t g), (c, n, k, f, o, g)) \
    X(CmdClearAttachments, , void, (CB, uint32_t n, const VkClearAttachment *a, uint32_t k, const VkClearRect *r), \
      (c, n, a, k, r))                                                                                             \
    X(CmdResolveImage, , void,                                                                                     \
      (CB, VkImage f, VkImageLayout k, VkImage t, VkImageLayout l, uint32_t n, const VkImageResolve *r),           \
      (c, f, k, t, l, n, r))                                                                                       \
    X(CmdSetStencilWriteMask, , void, (CB, VkStencilFaceFlags f, uint32_t v), (c, f, v))                           \
    X(CmdSetStencilCompareMask, , void, (CB, VkStencilFaceFlags f, uint32_t v), (c, f, v))                         \
    X(CmdSetStencilReference, , void, (CB, VkStencilFaceFlags f, uint32_t v), (c, f, v))

/* Calls that one of the layer's files takes over, as probe_NAME. */
#define DEVICE_HOOKS(X)            \
    X(AcquireNextImageKHR)         \
    X(AllocateMemory)              \
    X(CmdBeginRenderPass)          \
    X(CmdCopyBufferToImage)        \
    X(CmdSetDepthBias)             \
    X(CmdSetLineWidth)             \
    X(CmdSetStencilOp)             \
    X(CreateGraphicsPipelines)     \
    X(CreateRenderPass)            \
    X(CreateSwapchainKHR)          \
    X(FreeMemory)                  \
    X(GetBufferMemoryRequirements) \
    X(GetImageMemoryRequirements)  \
    X(MapMemory)                   \
    X(QueuePresentKHR)             \
    X(QueueSubmit)                 \
    X(QueueSubmit2)
#define INSTANCE_HOOKS(X)                      \
    X(EnumerateDeviceExtensionProperties)      \
    X(EnumeratePhysicalDevices)                \
    X(GetPhysicalDeviceFeatures)               \
    X(GetPhysicalDeviceFeatures2)              \
    X(GetPhysicalDeviceFormatProperties)       \
    X(GetPhysicalDeviceFormatProperties2)      \
    X(GetPhysicalDeviceImageFormatProperties)  \
    X(GetPhysicalDeviceMemoryProperties)       \
    X(GetPhysicalDeviceMemoryProperties2)      \
    X(GetPhysicalDeviceProperties)             \
    X(GetPhysicalDeviceProperties2)            \
    X(GetPhysicalDeviceQueueFamilyProperties)  \
    X(GetPhysicalDeviceSurfaceCapabilitiesKHR) \
    X(GetPhysicalDeviceSurfaceSupportKHR)
#define ALL_CALLS(X) \
    COUNTED(X)       \
    DEVICE_HOOKS(X)  \
    INSTANCE_HOOKS(X)

#define PROBE_DECLARE_HOOK(name, ...) __typeof__(*(PFN_vk##name)0) probe_##name;
ALL_CALLS(PROBE_DECLARE_HOOK)

/* One driver serves every instance and device, so one table is enough. */
#define PROBE_DECLARE_NEXT(name, ...) PFN_vk##name name;
extern struct next_functions {
    ALL_CALLS(PROBE_DECLARE_NEXT)
} next;

/* What is counted beside calls. */
#define AMOUNTS(X)          \
    X(bytes_loaded)         \
    X(bytes_stored)         \
    X(attachments_cleared)  \
    X(attachments_resolved) \
    X(masking_pipelines)    \
    X(general_uploads)      \
    X(depth_bias_units)     \
    X(fifo_swapchains)      \
    X(mailbox_swapchains)   \
    X(write_combined_maps)  \
    X(write_combined_reads)

#define PROBE_DECLARE_COUNT(name, ...) atomic_ulong name;
extern struct counts {
    ALL_CALLS(PROBE_DECLARE_COUNT)
    AMOUNTS(PROBE_DECLARE_COUNT)
} counts;

/* Not a locked add, which would show in timings; concurrent callers can lose a count. Returns the total. */
static inline unsigned long add(atomic_ulong *total, unsigned long amount)
{
    amount += atomic_load_explicit(total, memory_order_relaxed);
    atomic_store_explicit(total, amount, memory_order_relaxed);
    return amount;
}

/* Counts a call, and says whether --fail wants it to fail. */
bool failing(const char *name, atomic_ulong *calls);

VkResult check_bare_request(const VkDeviceCreateInfo *info);

/* Gives the device what the host has written to write-combined memory. */
void write_combined_flush(void);

/* These keep the allocations of that memory. The second returns NULL for any other. */
void write_combined_add(VkDeviceMemory memory, VkDeviceSize size);
void *write_combined_map(VkDeviceMemory memory, void *whole);
void write_combined_remove(VkDeviceMemory memory);
