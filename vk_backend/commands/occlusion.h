/* A Vulkan query cannot leave its render pass, so a gpu_query is measured in stretches. Each takes a slot of its
 * batch's pool, and is added up when that batch has ended. */
#pragma once

#include "vk_backend/commands/batch.h"

struct gpu_query {
    struct gpu_object object;
    uint64_t samples;
    uint64_t last_serial; /* of its last stretch */
};

/* Inside a render pass, makes the wanted query the one that counts. */
bool occlusion_follow_query(struct gpu_recorder *recorder);

/* Ends the stretch, if there is one. The next draw begins another. */
void occlusion_pause(struct gpu_recorder *recorder);

void occlusion_collect(struct gpu_recorder *recorder, struct batch *batch);
