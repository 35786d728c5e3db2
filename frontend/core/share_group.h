/* What contexts that share objects have in common: the objects, and one recorder, so that what one context uploads
 * is in order with what another draws. With more than one context, every call holds the group's lock, and the rest
 * of the frontend is written as if there were one thread. */
#pragma once

#include "frontend/core/buffer_arena.h"
#include "frontend/core/names.h"

#include <pthread.h>
#include <stdatomic.h>

struct core_context;

struct share_group {
    atomic_bool threaded; /* once set, calls take the lock */
    pthread_mutex_t lock;
    unsigned lock_depth;          /* of core_lock */
    struct core_context *owner;   /* whose draw state the recorder holds */
    struct core_context *founder; /* the context that ran without the lock, while it lives */
    unsigned context_count;
    struct gpu_device *device;
    struct gpu_recorder *gpu;
    bool logged_out_of_memory;
    atomic_bool device_lost;
    void (*lose_contexts)(struct share_group *group); /* or NULL, if they did not ask to be told */

    struct name_table buffers, lists, textures, samplers, renderbuffers, framebuffers;
    struct name_table shader_objects, assembly_programs, ati_shaders, syncs;
    struct arena_chunk *list_vertices, *list_indices;
};

struct share_group *share_group_create(struct gpu_device *device, struct core_context *founder);

/* In these two, `current` is this thread's context, or NULL. */
void share_group_join(struct share_group *group, const struct core_context *current);
/* From now on every call takes the lock, so that a thread other than a context's own may work on it. */
void share_group_use_lock(struct share_group *group, const struct core_context *current);

/* The caller holds the lock, and this releases it. Returns whether the context was the last. The caller then frees the
 * objects, and after them the group. */
bool share_group_leave(struct core_context *core);
void share_group_destroy(struct share_group *group);

/* Takes the group's lock, and the recorder with it. They nest. */
void core_lock(struct core_context *core);
void core_unlock(struct core_context *core);
