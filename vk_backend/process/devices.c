/* The devices of the process: each is the Vulkan device with its pipeline cache, and is quieted at the exit. */
#include "base/float_traps.h"
#include "base/thread.h"
#include "vk_backend/device/state.h"
#include "vk_backend/pipeline/disk_cache.h"
#include "vk_backend/resources/sampler.h"

#include <stdlib.h>
#include <unistd.h>

static pthread_mutex_t alive_lock = PTHREAD_MUTEX_INITIALIZER;
static struct gpu_device *alive;

/* A driver that is still compiling crashes when its static objects are destroyed under it. As an exit handler, this
 * runs before those that the driver registered at its start, though after those that it registers later. */
void gpu_devices_quiet(void)
{
    if (pthread_mutex_trylock(&alive_lock) != 0)
        return;
    for (struct gpu_device *device = alive; device; device = device->next_alive) {
        /* A forked child has the device's memory, but none of its threads. */
        if (device->process != getpid())
            continue;
        disk_cache_stop(device->disk_cache);
        /* The lock may be this very thread's, if a signal or an X error made it exit from within a present. */
        if (pthread_mutex_trylock(&device->queue_lock) == 0) {
            /* A needless second wait would enter layers whose static objects are partly gone. */
            if (!device->is_quiet)
                device->vk.QueueWaitIdle(device->queues[device->graphics_family]);
            device->is_quiet = true;
            pthread_mutex_unlock(&device->queue_lock);
        }
    }
    pthread_mutex_unlock(&alive_lock);
}

/* Registered anew for each device, so that it comes before the handlers that the driver and the layers have just
 * registered. Once those have run, no device may be touched. */
static void quiet_at_exit(void)
{
    static bool done;
    if (!done)
        gpu_devices_quiet();
    done = true;
}

static void note_alive(struct gpu_device *device)
{
    pthread_mutex_lock(&alive_lock);
    device->process = getpid();
    device->next_alive = alive;
    alive = device;
    (void)atexit(quiet_at_exit);
    pthread_mutex_unlock(&alive_lock);
}

static void note_gone(struct gpu_device *device)
{
    pthread_mutex_lock(&alive_lock);
    struct gpu_device **link = &alive;
    while (*link && *link != device)
        link = &(*link)->next_alive;
    if (*link)
        *link = device->next_alive;
    pthread_mutex_unlock(&alive_lock);
}

struct gpu_device *gpu_device_create(const struct gpu_device_options *options)
{
    fenv_t environment = float_traps_mask();
    sigset_t signals = signals_block();
    struct gpu_device *device = device_open(options);
    signals_restore(&signals);
    if (device && options->program)
        disk_cache_open(device, options->program, options->arguments);
    float_traps_restore(&environment);
    if (device)
        note_alive(device);
    return device;
}

void gpu_device_destroy(struct gpu_device *device)
{
    if (!device)
        return;
    note_gone(device);
    gpu_device_wait_idle(device);
    disk_cache_close(device->disk_cache);
    pipeline_tables_free(device);
    samplers_release_kept(device);
    device_close(device);
}
