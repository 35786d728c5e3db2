#include "vk_backend/hardware.h"

#include "vk_backend/device/state.h"

struct gpu_hardware gpu_device_hardware(const struct gpu_device *device)
{
    VkPhysicalDeviceProperties properties;
    device->vk.GetPhysicalDeviceProperties(device->physical, &properties);
    struct gpu_hardware hardware = {properties.vendorID, properties.deviceID, .allocated_bytes = device->memory.bytes};
    for (uint32_t i = 0; i < device->memory.properties.memoryHeapCount; i++) {
        const VkMemoryHeap *heap = &device->memory.properties.memoryHeaps[i];
        if ((heap->flags & VK_MEMORY_HEAP_DEVICE_LOCAL_BIT) && heap->size > hardware.memory_bytes)
            hardware.memory_bytes = heap->size;
    }
    return hardware;
}

bool gpu_device_is_lost(const struct gpu_device *device)
{
    return device->lost;
}
