/* What a recorder has done so far. Tests assert on these, and the overlay shows them. */
#pragma once

#include "vk_backend/recorder.h"

#define GPU_COUNTERS(X)         \
    X(draws)                    \
    X(dispatches)               \
    X(clear_attachments)        \
    X(render_passes)            \
    X(submits)                  \
    X(presents)                 \
    X(pipelines_created)        \
    X(pipeline_binds)           \
    X(descriptor_writes)        \
    X(set_stencil_write_mask)   \
    X(set_stencil_reference)    \
    X(set_stencil_compare_mask) \
    X(set_stencil_op)           \
    X(images_renamed)           \
    X(memory_allocations)       \
    X(memory_bytes)             \
    X(device_waits)

struct gpu_counters {
#define GPU_COUNTER_FIELD(name) uint64_t name;
    GPU_COUNTERS(GPU_COUNTER_FIELD)
#undef GPU_COUNTER_FIELD
};

struct gpu_counters gpu_recorder_counters(const struct gpu_recorder *recorder);
