/* What a device consists of. Each part that changes has its own lock. */
#pragma once

#include "vk_backend/device.h"
#include "vk_backend/device/choice.h"
#include "vk_backend/device/tables.h"
#include "vk_backend/loader/instance.h"
#include "vk_backend/memory/allocator.h"

#include <pthread.h>
#include <sys/types.h>

enum { MAX_PHYSICAL_DEVICES = 16, MAX_QUEUE_FAMILIES = 8 };

struct gpu_device {
    struct vulkan_functions vk;
    struct vulkan_instance instance;
    VkPhysicalDevice physical;
    VkDevice handle;

    struct device_candidate candidates[MAX_PHYSICAL_DEVICES];
    uint32_t candidate_count, chosen;
    struct gpu_capabilities capabilities;
    uint64_t disabled_features; /* a bit for each that the device has and the user switched off */
    uint64_t identity;          /* a hash of the device, its driver and the features in use */
    uint32_t largest_divisor;
    bool can_present;

    /* A queue of every family, since only a window can tell which family presents to it. */
    pthread_mutex_t queue_lock;
    bool is_quiet; /* under that lock: gpu_devices_quiet has waited, and no batch came since */
    VkQueue queues[MAX_QUEUE_FAMILIES];
    uint32_t family_count, graphics_family;
    atomic_bool lost;

    struct memory_allocator memory;
    _Atomic uint64_t spare_image_bytes; /* kept for renaming */
    struct sampler_table samplers;
    struct pipeline_tables pipelines;
    struct disk_cache *disk_cache; /* NULL for none */

    pid_t process;
    struct gpu_device *next_alive;
};

/* Opens the best device, with empty tables and no cache. Logs the cause and the remedy, and returns NULL, on failure.
 */
struct gpu_device *device_open(const struct gpu_device_options *options);

/* The device is idle, and its pipelines are freed. */
void device_close(struct gpu_device *device);

/* Waits for the work of every recorder, and for presenting. */
void gpu_device_wait_idle(struct gpu_device *device);
