/* Transform feedback. A capture remembers how far draws, or the dispatches that stand in for them, have filled some
 * ranges of buffers. Whatever uses those buffers afterwards sees what was written. */
#pragma once

#include "shaders/constants/bindings.glsl"
#include "vk_backend/resource.h"

struct gpu_capture;

struct gpu_capture *gpu_capture_create(struct gpu_recorder *recorder);
void gpu_capture_release(struct gpu_capture *capture);

/* The next draw writes from the start of each range, as with a new capture. */
void gpu_capture_restart(struct gpu_recorder *recorder, struct gpu_capture *capture);

/* Draw state, which needs GPU_TRANSFORM_FEEDBACK: the capture that the next draws append to, or NULL, which needs no
 * ranges. Only shaders with the execution mode Xfb write to it, so other draws may come between. Offsets are multiples
 * of 4. The ranges in use come first, and have buffers; an empty one has room for nothing. */
void gpu_set_capture(struct gpu_recorder *recorder, struct gpu_capture *capture,
                     const struct gpu_buffer_range ranges[GPU_MAX_CAPTURE_BUFFERS]);

/* For a dispatch that captures to so many ranges, and sets the counters. Returns whether it goes on from their values.
 */
bool gpu_capture_resume(struct gpu_capture *capture, uint32_t ranges);

/* Laid out as enum gpu_counter_word says. NULL if they have no values. */
struct gpu_buffer *gpu_capture_counters(const struct gpu_capture *capture);

/* Draws as many vertices, from 0 on, as the capture wrote to its first range, which has `stride` bytes for each.
 * Without GPU_TRANSFORM_FEEDBACK, it leaves out the raster state's extra instances. */
void gpu_draw_captured(struct gpu_recorder *recorder, struct gpu_capture *capture, uint32_t stride);

/* Waits for the device, and tells how many bytes the capture wrote to its first range. */
uint32_t gpu_capture_bytes(struct gpu_recorder *recorder, struct gpu_capture *capture);
