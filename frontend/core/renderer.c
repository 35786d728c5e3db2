#include "frontend/core/renderer.h"

#include "frontend/core/settings/settings.h"
#include "vk_backend/hardware.h"

#include <pthread.h>
#include <string.h>

const char *renderer_vendor(void)
{
    return setting_text(SETTING_GL_VENDOR) ? setting_text(SETTING_GL_VENDOR) : "Scoria";
}

const char *renderer_name(const struct gpu_capabilities *capabilities)
{
    if (setting_text(SETTING_GL_RENDERER))
        return setting_text(SETTING_GL_RENDERER);
    static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
    static char storage[sizeof "Scoria ()" + sizeof capabilities->name];
    char text[sizeof storage] = "";
    snprintf(text, sizeof text, "Scoria (%s)", capabilities->name);
    pthread_mutex_lock(&lock);
    if (strcmp(storage, text) != 0)
        memcpy(storage, text, sizeof storage);
    pthread_mutex_unlock(&lock);
    return storage;
}

struct renderer_memory renderer_memory(const struct gpu_device *device)
{
    struct gpu_hardware hardware = gpu_device_hardware(device);
    uint64_t most = (uint64_t)setting_integer(SETTING_MAX_MEMORY) << 20;
    uint64_t total = most && most < hardware.memory_bytes ? most : hardware.memory_bytes;
    return (struct renderer_memory){total, total > hardware.allocated_bytes ? total - hardware.allocated_bytes : 0};
}
