#include "frontend/platform/winsys/device.h"

#include "frontend/core/settings/program_name.h"
#include "frontend/core/settings/settings.h"
#include "frontend/core/version.h"
#include "frontend/platform/frame/frame.h"
#include "frontend/platform/winsys/driver_calls.h"
#include "vk_backend/hardware.h"

#include <pthread.h>
#include <stdio.h>

#define XXH_INLINE_ALL
#include <xxhash.h>

enum { MAX_DRAWABLE_SIZE = 16384 };

static struct gpu_device *_Atomic device;
static _Atomic bool has_tried;

static uint64_t hash_command_line(void)
{
    char text[4096];
    FILE *file = fopen("/proc/self/cmdline", "re");
    if (!file)
        return 0;
    size_t length = fread(text, 1, sizeof text, file);
    fclose(file);
    return XXH3_64bits(text, length);
}

static struct gpu_device *create_device(const struct gpu_device_options *options)
{
    driver_calls_begin();
    struct gpu_device *created = gpu_device_create(options);
    driver_calls_end();
    return created;
}

static struct gpu_device *create_device_of_program(void)
{
    return create_device(&(struct gpu_device_options){
        .name = setting_text(SETTING_DEVICE),
        .disabled = setting_text(SETTING_DISABLE),
        .program = program_name(),
        .arguments = hash_command_line(),
    });
}

/* A child has none of the driver's threads. Its new contexts get a new device. */
static void enter_child(void)
{
    winsys_reset_lock();
    has_tried = false;
}

static void start(void)
{
    settings_load(program_name());
    frames_start();
    pthread_atfork(winsys_lock, winsys_unlock, enter_child);
}

struct gpu_device *winsys_device(void)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    if (has_tried)
        return device;
    if (driver_is_calling())
        return NULL;
    pthread_once(&once, start);
    winsys_lock();
    if (!has_tried) {
        device = create_device_of_program();
        has_tried = true;
    }
    winsys_unlock();
    return device;
}

struct gpu_device *winsys_working_device(void)
{
    struct gpu_device *old = winsys_device();
    struct gpu_device *fresh = old && gpu_device_is_lost(old) ? create_device_of_program() : NULL;
    if (fresh)
        device = fresh;
    return fresh ? fresh : old;
}

uint32_t winsys_max_size(void)
{
    const VkPhysicalDeviceLimits *limits = &gpu_device_capabilities(winsys_device())->limits;
    const uint32_t bounds[] = {limits->maxImageDimension2D, limits->maxFramebufferWidth, limits->maxFramebufferHeight};
    uint32_t size = MAX_DRAWABLE_SIZE;
    for (size_t i = 0; i < COUNT_OF(bounds); i++)
        size = bounds[i] < size ? bounds[i] : size;
    return size;
}

bool winsys_fit_size(VkExtent2D *size)
{
    uint32_t largest = winsys_max_size();
    bool fits = size->width <= largest && size->height <= largest;
    size->width = size->width < largest ? size->width : largest;
    size->height = size->height < largest ? size->height : largest;
    return fits;
}

static void describe_versions(const struct gpu_device *described, FILE *out)
{
    static const enum gl_api profiles[] = {API_COMPAT, API_CORE, API_ES2, API_ES1};
    const struct gpu_capabilities *capabilities = gpu_device_capabilities(described);
    (void)fputs("Versions:\n", out);
    for (size_t i = 0; i < COUNT_OF(profiles); i++) {
        const struct gl_version *offered = version_offered(profiles[i], capabilities, ANY_VERSION);
        const struct gl_version *highest = version_highest(profiles[i]);
        char shortfalls[512];
        if (offered)
            (void)fprintf(out, "  %s\n", offered->name);
        if (profiles[i] != API_CORE && version_list_shortfalls(highest, capabilities, shortfalls, sizeof shortfalls))
            (void)fprintf(out, "    %s is held back by: %s\n", highest->name, shortfalls);
    }
}

bool scoria_describe(FILE *out, const char *name, const char *disabled, enum log_level level)
{
    log_set_level(level);
    struct gpu_device *described = create_device(&(struct gpu_device_options){.name = name, .disabled = disabled});
    if (!described)
        return false;
    gpu_device_describe(described, out);
    describe_versions(described, out);
    gpu_device_destroy(described);
    return true;
}

const char *scoria_feature_name(enum gpu_feature feature)
{
    return gpu_feature_name(feature);
}

bool scoria_uses_feature(enum gpu_feature feature)
{
    return gpu_device_capabilities(winsys_device())->has[feature];
}
