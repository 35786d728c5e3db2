#include "frontend/objects/query/sync.h"

#include "frontend/core/core_context.h"
#include "vk_backend/recorder.h"

#include <stdlib.h>

struct sync_object sync_after_work(struct core_context *core, GLuint name)
{
    return (struct sync_object){.object = {.name = name, .references = 1}, .serial = gpu_batch_serial(core->gpu)};
}

struct sync_object *sync_create(struct core_context *core)
{
    struct sync_object *sync = malloc(sizeof *sync);
    GLuint name = sync ? names_reserve(&core->share->syncs, 1) : 0;
    if (!name || !names_insert(&core->share->syncs, name, sync)) {
        free(sync);
        core_out_of_memory(core);
        return NULL;
    }
    *sync = sync_after_work(core, name);
    return sync;
}

static void free_sync(void *object, __attribute__((unused)) void *user)
{
    struct sync_object *sync = object;
    free(sync->object.label);
    free(sync);
}

void sync_delete(struct share_group *group, struct sync_object *sync)
{
    names_remove(&group->syncs, sync->object.name);
    free_sync(sync, NULL);
}

void syncs_free_shared(struct share_group *group)
{
    names_visit(&group->syncs, free_sync, NULL);
    names_free(&group->syncs);
}

/* Waiting submits the batch, so no program hangs for want of GL_SYNC_FLUSH_COMMANDS_BIT. */
bool sync_wait(struct core_context *core, struct sync_object *sync, uint64_t nanoseconds)
{
    sync->signaled = sync->signaled || gpu_wait(core->gpu, sync->serial, nanoseconds) || core->share->device_lost;
    return sync->signaled;
}
