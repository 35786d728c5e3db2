/* Transform feedback in the recorder. Vulkan cannot change the pipeline while it captures, and needs a barrier before
 * it goes on from a counter. So a stretch of captured draws is the last thing in its render pass, and whatever would
 * interrupt it ends the pass. */
#pragma once

#include "vk_backend/capture.h"
#include "vk_backend/resources/buffer.h"

struct gpu_capture {
    struct gpu_object object;
    struct gpu_buffer *counters; /* see enum gpu_counter_word */
    uint32_t counted;            /* how many ranges have a value */
};

struct capture_binding {
    struct gpu_capture *capture; /* NULL for none */
    struct gpu_buffer_range ranges[GPU_MAX_CAPTURE_BUFFERS];
};

/* Before the pass of a draw is opened: ends the open one if the draw cannot capture in it, or interrupts its capture.
 */
void capture_choose_pass(struct gpu_recorder *recorder);

/* As the last thing before a draw whose pipeline captures. */
void capture_begin(struct gpu_recorder *recorder);

/* As the last thing in a pass that captures, and the first after it. */
void capture_end(struct gpu_recorder *recorder);
void capture_rest_buffers(struct gpu_recorder *recorder);

void capture_carry_over(struct gpu_recorder *recorder);
