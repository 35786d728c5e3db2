/* A batch is one submit: a command buffer of uploads, then one of rendering, and all that they keep alive. */
#pragma once

#include "base/array.h"
#include "vk_backend/lifetime/object.h"
#include "vk_backend/query.h"

enum {
    BATCH_COUNT = 6, /* the open one, and those in flight */
    /* A batch that keeps this many bytes alive is submitted, so a program that never flushes needs bounded memory. */
    BATCH_WEIGHT_LIMIT = 64 << 20,
    /* Estimates of what a driver allocates for a draw with its state, and for a transfer or a render pass. */
    DRAW_WEIGHT = 4 << 10,
    TRANSFER_WEIGHT = 16 << 10,
};

struct batch {
    VkCommandPool pool;
    VkCommandBuffer uploads, rendering;
    GROWING_ARRAY(VkCommandBuffer) pass_commands; /* secondary ones */
    size_t passes;                                /* how many of them are in use */
    VkResult failure;                             /* that keeps it from being submitted */
    VkFence fence;
    VkSemaphore image_acquired;
    bool submitted; /* false also for one that was empty, or that the device refused */
    GROWING_ARRAY(struct gpu_object *) held;

    struct query_slots {
        VkQueryPool pool;
        GROWING_ARRAY(struct gpu_query *) owners; /* of each slot in use */
    } queries[GPU_QUERY_KIND_COUNT];
};

void batch_open(struct gpu_recorder *recorder);
void batch_hold_new(struct gpu_recorder *recorder, struct gpu_object *object);

/* Begins the rendering command buffer if need be. */
bool batch_begin_rendering(struct gpu_recorder *recorder);

/* From the first to the second, the recorder's commands go to a secondary command buffer. */
bool batch_begin_pass_commands(struct gpu_recorder *recorder, VkRenderPass compatible);
bool batch_end_pass_commands(struct gpu_recorder *recorder);

/* Submits the open batch, and opens the next. `signal` may be VK_NULL_HANDLE. Returns whether the device took it. */
bool batch_submit(struct gpu_recorder *recorder, VkSemaphore signal);

/* Draws, clears and transfers call this before they touch the batch. */
void batch_submit_if_full(struct gpu_recorder *recorder);

/* Waits for a batch that is not open, and frees what it and those before it hold. */
bool batch_wait(struct gpu_recorder *recorder, uint64_t serial, uint64_t nanoseconds);

void batches_free(struct gpu_recorder *recorder);
