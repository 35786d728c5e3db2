#include "frontend/core/share_group.h"

#include "base/log.h"
#include "frontend/core/core_context.h"
#include "vk_backend/recorder.h"

#include <linux/membarrier.h>
#include <sched.h>
#include <stdlib.h>
#include <sys/syscall.h>
#include <unistd.h>

enum { EXIT_DEVICE_LOST = 70 };

static void report_failure(void *user, enum gpu_failure failure)
{
    struct share_group *group = user;
    if (!group->owner)
        return;
    if (failure == GPU_OUT_OF_MEMORY) {
        core_out_of_memory(group->owner);
        return;
    }
    if (!group->device_lost)
        log_message(LOG_ERROR, "device lost: the Vulkan driver crashed or was reset; start the program again");
    group->device_lost = true;
    /* Not exit: the program's handlers would call GL again from inside this call. */
    if (!group->owner->flags.reports_reset)
        _exit(EXIT_DEVICE_LOST);
    if (group->lose_contexts)
        group->lose_contexts(group);
}

struct share_group *share_group_create(struct gpu_device *device, struct core_context *founder)
{
    struct share_group *group = calloc(1, sizeof *group);
    if (!group)
        return NULL;
    group->gpu = gpu_recorder_create(device, report_failure, group);
    if (!group->gpu) {
        free(group);
        return NULL;
    }
    pthread_mutexattr_t attributes;
    pthread_mutexattr_init(&attributes);
    pthread_mutexattr_settype(&attributes, PTHREAD_MUTEX_RECURSIVE);
    pthread_mutex_init(&group->lock, &attributes);
    pthread_mutexattr_destroy(&attributes);
    group->device = device;
    group->owner = group->founder = founder;
    group->context_count = 1;
    return group;
}

/* A call marks itself as running and then reads `threaded`, with no fence between, since that would cost every call
 * of every program. This supplies the fence from outside; where the kernel cannot, a millisecond is far longer than
 * a store stays buffered. */
static void wait_for_unlocked_call(const struct core_context *founder)
{
    if (syscall(SYS_membarrier, MEMBARRIER_CMD_REGISTER_PRIVATE_EXPEDITED, 0, 0) != 0 ||
        syscall(SYS_membarrier, MEMBARRIER_CMD_PRIVATE_EXPEDITED, 0, 0) != 0)
        usleep(1000);
    while (atomic_load_explicit(&founder->unlocked_call, memory_order_acquire))
        sched_yield();
}

void share_group_use_lock(struct share_group *group, const struct core_context *current)
{
    pthread_mutex_lock(&group->lock);
    if (!atomic_exchange(&group->threaded, true) && group->founder != current)
        wait_for_unlocked_call(group->founder);
    pthread_mutex_unlock(&group->lock);
}

void share_group_join(struct share_group *group, const struct core_context *current)
{
    share_group_use_lock(group, current);
    pthread_mutex_lock(&group->lock);
    group->context_count++;
    pthread_mutex_unlock(&group->lock);
}

bool share_group_leave(struct core_context *core)
{
    struct share_group *group = core->share;
    group->owner = NULL;
    if (group->founder == core)
        group->founder = NULL;
    bool last = --group->context_count == 0;
    core_unlock(core);
    return last;
}

void share_group_destroy(struct share_group *group)
{
    arena_chunk_release(group->list_vertices);
    arena_chunk_release(group->list_indices);
    gpu_recorder_destroy(group->gpu);
    pthread_mutex_destroy(&group->lock);
    free(group);
}

void core_lock(struct core_context *core)
{
    pthread_mutex_lock(&core->share->lock);
    core->share->lock_depth++;
    if (core->share->owner != core) {
        core->share->owner = core;
        core->dirty = DIRTY_ALL;
    }
}

void core_unlock(struct core_context *core)
{
    core->share->lock_depth--;
    pthread_mutex_unlock(&core->share->lock);
}
