/* What a program may ask about the card behind a device. */
#pragma once

#include "vk_backend/device.h"

struct gpu_hardware {
    uint32_t vendor_id, device_id; /* as Vulkan has them: below 0x10000, a vendor's is its PCI ID */
    uint64_t memory_bytes;         /* of its largest local heap */
    uint64_t allocated_bytes;      /* by this device, of any heap */
};

struct gpu_hardware gpu_device_hardware(const struct gpu_device *device);

/* Whether the driver has crashed or was reset. The device then stays useless, but a new one may work. */
bool gpu_device_is_lost(const struct gpu_device *device);
