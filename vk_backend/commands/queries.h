/* A Vulkan query cannot leave its render pass, so a gpu_query is measured in stretches. Each takes a slot of its
 * batch's pool for that kind, and is added up when that batch has ended. */
#pragma once

#include "vk_backend/commands/batch.h"

struct gpu_query {
    struct gpu_object object;
    uint64_t result;
    uint64_t last_serial;     /* of its last stretch */
    struct gpu_buffer *tally; /* NULL until a dispatch counts */
};

/* Inside a render pass, makes the wanted queries the ones that count. */
bool queries_follow(struct gpu_recorder *recorder);

/* Ends the stretches, if there are any. The next draw begins others. */
void queries_pause(struct gpu_recorder *recorder);

void queries_carry_over(struct gpu_recorder *recorder);

/* The slots that a batch uses are reset by its uploads: only at the submit is their number known, and a render pass
 * may not reset any. */
bool queries_need_reset(const struct batch *batch);
void queries_record_reset(const struct gpu_recorder *recorder, VkCommandBuffer commands);

void queries_collect(struct gpu_recorder *recorder, struct batch *batch);
