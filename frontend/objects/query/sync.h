/* Sync objects (ARB_sync). A fence is the serial of a batch. */
#pragma once

#include "frontend/core/share_group.h"

struct core_context;

struct sync_object {
    struct gl_object object;
    uint64_t serial;
    bool signaled;
};

/* A fence after all work so far. */
struct sync_object sync_after_work(struct core_context *core, GLuint name);

/* The same, under a new name in the share group. Returns NULL after GL_OUT_OF_MEMORY. */
struct sync_object *sync_create(struct core_context *core);
void sync_delete(struct share_group *group, struct sync_object *sync);
void syncs_free_shared(struct share_group *group);

/* Returns whether the fence has passed. */
bool sync_wait(struct core_context *core, struct sync_object *sync, uint64_t nanoseconds);
