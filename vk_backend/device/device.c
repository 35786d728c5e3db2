/* Choosing, opening and closing the Vulkan device. */
#include "base/log.h"
#include "vk_backend/device/features.h"
#include "vk_backend/device/state.h"

#include <stdlib.h>
#include <string.h>

/* Returns the number of families if none can draw. */
static uint32_t find_graphics_family(const struct gpu_device *device, VkPhysicalDevice physical, uint32_t *count)
{
    VkQueueFamilyProperties families[MAX_QUEUE_FAMILIES];
    device->vk.GetPhysicalDeviceQueueFamilyProperties(physical, count, NULL);
    if (*count > MAX_QUEUE_FAMILIES)
        *count = MAX_QUEUE_FAMILIES;
    device->vk.GetPhysicalDeviceQueueFamilyProperties(physical, count, families);
    /* A device that can draw has a family that can also compute. */
    const VkQueueFlags wanted = VK_QUEUE_GRAPHICS_BIT | VK_QUEUE_COMPUTE_BIT;
    uint32_t family = 0;
    while (family < *count && (families[family].queueFlags & wanted) != wanted)
        family++;
    return family;
}

static struct device_candidate examine(const struct gpu_device *device, VkPhysicalDevice physical)
{
    VkPhysicalDeviceProperties properties;
    device->vk.GetPhysicalDeviceProperties(physical, &properties);
    uint32_t family_count;
    uint32_t graphics_family = find_graphics_family(device, physical, &family_count);
    struct extension_list extensions = extension_list_of_device(&device->vk, physical);
    struct device_candidate candidate = {
        .type = properties.deviceType,
        .can_draw = graphics_family < family_count,
        .can_present = extension_list_has(&extensions, VK_KHR_SWAPCHAIN_EXTENSION_NAME),
    };
    memcpy(candidate.name, properties.deviceName, sizeof candidate.name);
    free(extensions.items);
    return candidate;
}

static void explain_no_choice(const struct gpu_device *device, const char *name)
{
    char choices[768] = "";
    for (uint32_t i = 0; i < device->candidate_count; i++) {
        size_t used = strlen(choices);
        if (device->candidates[i].can_draw)
            snprintf(choices + used, sizeof choices - used, "%s\"%s\"", used ? ", " : "", device->candidates[i].name);
    }
    if (name && choices[0])
        log_message(LOG_ERROR, "no Vulkan device has \"%s\" in its name; choose from %s", name, choices);
    else
        log_message(LOG_ERROR, "there is no Vulkan device that can draw; install your GPU's Vulkan driver "
                               "(Debian: mesa-vulkan-drivers)");
}

static bool choose_physical_device(struct gpu_device *device, const char *name)
{
    VkPhysicalDevice physical[MAX_PHYSICAL_DEVICES];
    device->candidate_count = MAX_PHYSICAL_DEVICES;
    if (device->vk.EnumeratePhysicalDevices(device->instance.handle, &device->candidate_count, physical) < 0)
        device->candidate_count = 0;
    for (uint32_t i = 0; i < device->candidate_count; i++)
        device->candidates[i] = examine(device, physical[i]);
    int chosen = choose_device(device->candidates, device->candidate_count, name);
    if (chosen < 0) {
        explain_no_choice(device, name);
        return false;
    }
    device->chosen = (uint32_t)chosen;
    device->physical = physical[chosen];
    device->graphics_family = find_graphics_family(device, device->physical, &device->family_count);
    return true;
}

static uint64_t identify(const VkPhysicalDeviceProperties *properties, const struct gpu_capabilities *capabilities)
{
    uint64_t parts[] = {
        properties->vendorID,
        properties->deviceID,
        properties->driverVersion,
        sizeof(void *),
        hash_bytes(properties->pipelineCacheUUID, sizeof properties->pipelineCacheUUID),
        hash_bytes(capabilities->has, sizeof capabilities->has),
        hash_bytes(SCORIA_VERSION, sizeof SCORIA_VERSION),
    };
    return hash_bytes(parts, sizeof parts);
}

static uint32_t timestamp_bits(const struct gpu_device *device)
{
    VkQueueFamilyProperties families[MAX_QUEUE_FAMILIES];
    uint32_t count = device->family_count;
    device->vk.GetPhysicalDeviceQueueFamilyProperties(device->physical, &count, families);
    return families[device->graphics_family].timestampValidBits;
}

static bool create_logical_device(struct gpu_device *device)
{
    VkPhysicalDeviceProperties properties;
    device->vk.GetPhysicalDeviceProperties(device->physical, &properties);
    memcpy(device->capabilities.name, properties.deviceName, sizeof device->capabilities.name);
    device->capabilities.type = properties.deviceType;
    device->capabilities.limits = properties.limits;
    device->capabilities.timestamp_bits = timestamp_bits(device);
    device->vk.GetPhysicalDeviceMemoryProperties(device->physical, &device->memory.properties);

    static const float priority = 1;
    VkDeviceQueueCreateInfo queues[MAX_QUEUE_FAMILIES];
    for (uint32_t i = 0; i < device->family_count; i++) {
        queues[i] = (VkDeviceQueueCreateInfo){
            .sType = VK_STRUCTURE_TYPE_DEVICE_QUEUE_CREATE_INFO,
            .queueFamilyIndex = i,
            .queueCount = 1,
            .pQueuePriorities = &priority,
        };
    }
    VkResult result = gpu_features_create_device(device, queues, device->family_count);
    if (result != VK_SUCCESS) {
        device->handle = VK_NULL_HANDLE;
        log_message(LOG_ERROR, "cannot open the Vulkan device \"%s\" (VkResult %d); choose another with SCORIA_DEVICE",
                    properties.deviceName, result);
        return false;
    }
#define LOAD(name) device->vk.name = (PFN_vk##name)device->vk.GetDeviceProcAddr(device->handle, "vk" #name);
    VULKAN_DEVICE_FUNCTIONS(LOAD)
#undef LOAD
    for (uint32_t i = 0; i < device->family_count; i++)
        device->vk.GetDeviceQueue(device->handle, i, 0, &device->queues[i]);
    device->memory.vk = &device->vk;
    device->memory.device = device->handle;
    device->memory.capabilities = &device->capabilities;
    device->identity = identify(&properties, &device->capabilities);
    return true;
}

void gpu_device_wait_idle(struct gpu_device *device)
{
    pthread_mutex_lock(&device->queue_lock);
    for (uint32_t i = 0; i < device->family_count; i++) {
        if (device->vk.QueueWaitIdle(device->queues[i]) == VK_ERROR_DEVICE_LOST)
            device->lost = true;
    }
    pthread_mutex_unlock(&device->queue_lock);
}

struct gpu_device *device_open(const struct gpu_device_options *options)
{
    struct gpu_device *device = calloc(1, sizeof *device);
    if (!device) {
        log_message(LOG_ERROR, "out of memory while opening the Vulkan device; close other programs");
        return NULL;
    }
    pthread_mutex_init(&device->queue_lock, NULL);
    pthread_mutex_init(&device->memory.lock, NULL);
    pthread_mutex_init(&device->samplers.lock, NULL);
    pthread_mutex_init(&device->pipelines.lock, NULL);
    pthread_cond_init(&device->pipelines.compiled, NULL);
    device->disabled_features = gpu_features_parse(options->disabled);

    bool created = vulkan_instance_create(&device->instance, &device->vk) &&
                   choose_physical_device(device, options->name) && create_logical_device(device);
    if (!created) {
        device_close(device);
        return NULL;
    }
    log_message(LOG_INFO, "using the Vulkan device \"%s\"", device->capabilities.name);
    return device;
}

void device_close(struct gpu_device *device)
{
    if (device->handle) {
        hash_table_free(&device->samplers.table, NULL, NULL);
        memory_free_blocks(&device->memory);
        device->vk.DestroyDevice(device->handle, NULL);
    }
    if (device->instance.handle)
        device->vk.DestroyInstance(device->instance.handle, NULL);
    pthread_mutex_destroy(&device->queue_lock);
    pthread_mutex_destroy(&device->memory.lock);
    pthread_mutex_destroy(&device->samplers.lock);
    pthread_mutex_destroy(&device->pipelines.lock);
    pthread_cond_destroy(&device->pipelines.compiled);
    free(device);
}

const struct gpu_capabilities *gpu_device_capabilities(const struct gpu_device *device)
{
    return &device->capabilities;
}

void gpu_device_describe(const struct gpu_device *device, FILE *out)
{
    fprintf(out, "Vulkan devices:\n");
    for (uint32_t i = 0; i < device->candidate_count; i++) {
        const struct device_candidate *candidate = &device->candidates[i];
        fprintf(out, "  %s (%s%s%s)%s\n", candidate->name, device_type_name(candidate->type),
                candidate->can_draw ? "" : ", cannot draw", candidate->can_present ? "" : ", cannot show windows",
                i == device->chosen ? ": chosen" : "");
    }
    VkPhysicalDeviceProperties properties;
    device->vk.GetPhysicalDeviceProperties(device->physical, &properties);
    fprintf(out, "The chosen one is %04x:%04x, with Vulkan %u.%u.%u and driver version 0x%x.\n", properties.vendorID,
            properties.deviceID, VK_API_VERSION_MAJOR(properties.apiVersion),
            VK_API_VERSION_MINOR(properties.apiVersion), VK_API_VERSION_PATCH(properties.apiVersion),
            properties.driverVersion);
    fprintf(out, "Fast paths (SCORIA_DISABLE=name,name or all switches them off):\n");
    for (enum gpu_feature feature = 0; feature < GPU_FEATURE_COUNT; feature++) {
        if (device->capabilities.has[feature])
            fprintf(out, "  %-23s on\n", gpu_feature_name(feature));
        else
            fprintf(out, "  %-23s %s: %s\n", gpu_feature_name(feature),
                    device->disabled_features >> feature & 1 ? "disabled" : "missing", gpu_feature_fallback(feature));
    }
}
