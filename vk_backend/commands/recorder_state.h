/* What a recorder consists of. */
#pragma once

#include "vk_backend/commands/batch.h"
#include "vk_backend/commands/capture.h"
#include "vk_backend/commands/descriptor_cache.h"
#include "vk_backend/commands/descriptors.h"
#include "vk_backend/commands/pass.h"
#include "vk_backend/commands/ring.h"
#include "vk_backend/commands/upload_queue.h"
#include "vk_backend/counters.h"
#include "vk_backend/device/state.h"
#include "vk_backend/memory/command_memory.h"
#include "vk_backend/pipeline/pipeline.h"
#include "vk_backend/resources/downloads.h"

/* What the next draw has to look at. With no bit set, it only extends or records the draw itself. */
enum recorder_change {
    CHANGED_WEIGHT = 1 << 0, /* the batch is full */
    CHANGED_TARGET = 1 << 1,
    CHANGED_PASS = 1 << 2, /* the render pass has ended */
    CHANGED_QUERY = 1 << 3,
    CHANGED_SHADERS = 1 << 4,
    CHANGED_VERTEX_LAYOUT = 1 << 5,
    CHANGED_BLEND = 1 << 6,
    CHANGED_RASTER = 1 << 7,
    CHANGED_STENCIL = 1 << 8,
    CHANGED_DEPTH = 1 << 9,
    CHANGED_TOPOLOGY = 1 << 10,
    CHANGED_VIEWPORT = 1 << 11,
    CHANGED_SCISSOR = 1 << 12,
    CHANGED_VERTEX_BUFFERS = 1 << 13,
    CHANGED_PUSH_CONSTANTS = 1 << 14,
    CHANGED_UNIFORMS = 1 << 15,
    CHANGED_STORAGE = 1 << 16,
    CHANGED_TEXTURES = 1 << 17,
    CHANGED_UNIFORM_BUFFERS = 1 << 18,
    CHANGED_CAPTURE = 1 << 19,
    CHANGED_DRAW_STATE = (1 << 20) - 1 - CHANGED_WEIGHT,
};

struct vertex_binding {
    struct gpu_buffer *buffer;
    size_t offset;
};

/* What the setters were given. It counts no references: the open batch holds everything in it. */
struct wanted_state {
    struct gpu_target target;
    struct gpu_stencil_state stencil;
    struct gpu_depth_state depth;
    struct gpu_blend_state blend;
    struct gpu_raster_state raster;
    VkViewport viewport;
    VkRect2D scissor;
    VkPrimitiveTopology topology;
    bool restart; /* only during a draw that asks for it */
    const struct gpu_vertex_layout *vertex_layout;
    struct vertex_binding vertex_buffers[GPU_MAX_VERTEX_INPUTS];
    struct gpu_shaders shaders;
    struct gpu_texture textures[GPU_MAX_TEXTURES]; /* by binding */
    uint32_t texture_counts[GPU_STAGE_COUNT];
    uint8_t push_constants[GPU_PUSH_CONSTANT_BYTES];
    uint32_t push_constant_size;
    struct gpu_queries queries;
    struct gpu_buffer_range uniform_buffers[GPU_MAX_UNIFORM_BUFFERS]; /* by binding; within their buffers */
    uint32_t uniform_buffer_counts[GPU_STAGE_COUNT];
    struct capture_binding capture;
};

/* What the open pass has been told. Each pass starts it at zero. */
struct recorded_state {
    bool has_dynamic_state, has_fragment_state, has_depth_bounds;
    const struct pipeline *pipeline;
    const struct pipeline_layout *layout;
    VkDescriptorSet sets[SET_COUNT];
    struct extended_state extended;
    uint8_t stencil_reference[2], stencil_compare_mask[2], stencil_write_mask[2]; /* front, back */
    float blend_constants[4];
    float line_width, bias_constant, bias_slope, bias_clamp, depth_bounds[2];
    VkViewport viewport;
    VkRect2D scissor;
    struct vertex_binding vertex_buffers[GPU_MAX_VERTEX_INPUTS];
    const struct gpu_buffer *index_buffer;
    VkIndexType index_type;
    struct gpu_queries queries;
    bool captures; /* `capturing` is under way */
    uint32_t extra_instances;
};

/* The last draw waits here, so that the next can extend it. Any other command records it first. */
struct pending_draw {
    uint32_t first, count; /* the count is 0 when there is none */
    int32_t vertex_offset;
    bool indexed;
};

enum { RECENT_PIPELINES = 1024, RECENT_VERTEX_LAYOUTS = 256, FRAMES_AHEAD = 2 };

struct gpu_recorder {
    uint32_t changed; /* enum recorder_change */
    struct pending_draw pending;
    VkCommandBuffer
        commands; /* the open pass's, or else the open batch's rendering; VK_NULL_HANDLE until something needs it */
    const struct vulkan_functions *vk;
    struct gpu_device *device;

    uint64_t serial, completed_serial;
    uint64_t stamp;  /* names the open batch among those of all recorders */
    uint64_t weight; /* roughly the bytes that the open batch keeps alive */
    struct batch *batch;
    struct batch batches[BATCH_COUNT];
    struct command_memory command_memory; /* of their pools */
    VkSemaphore wait_semaphore;           /* for the next submit */
    uint64_t frame_serials[FRAMES_AHEAD];

    struct wanted_state wanted;
    struct recorded_state recorded;
    struct pipeline_key key;
    struct extended_state extended;
    struct pipeline *pipeline; /* of the key; one of the recent ones */

    struct ring rings[RING_COUNT];
    struct gpu_buffer *previous_vertex_chunk;
    struct pass pass;
    struct framebuffer_cache framebuffers;
    struct descriptors descriptors;
    struct descriptor_cache descriptor_cache;
    struct upload_queue uploads;
    struct downloads downloads;
    struct capture_binding capturing;
    struct gpu_buffer *zeros; /* in place of a buffer that a shader lacks; NULL until then */

    struct pipeline *recent_pipelines[RECENT_PIPELINES]; /* by the key's hash; counted */
    unsigned pipeline_generation;
    const struct gpu_vertex_layout *recent_vertex_layouts[RECENT_VERTEX_LAYOUTS];

    gpu_failure_handler *on_failure;
    void *user;
    struct gpu_counters counters;
};

/* Reports a result that is not VK_SUCCESS, and returns whether it was. */
bool recorder_check(struct gpu_recorder *recorder, VkResult result);

/* Reports it, and returns NULL. */
void *recorder_out_of_memory(struct gpu_recorder *recorder);

void recorder_record_pending_draw(struct gpu_recorder *recorder);

/* The command buffer, for a command that follows all draws so far. Rendering has begun. */
static inline VkCommandBuffer recorder_commands(struct gpu_recorder *recorder)
{
    if (recorder->pending.count)
        recorder_record_pending_draw(recorder);
    return recorder->commands;
}

/* Keeps the object alive until the device is done with the open batch. */
static inline void batch_hold(struct gpu_recorder *recorder, struct gpu_object *object)
{
    if (atomic_load_explicit(&object->held_stamp, memory_order_relaxed) != recorder->stamp)
        batch_hold_new(recorder, object);
}

static inline void batch_add_weight(struct gpu_recorder *recorder, uint64_t bytes)
{
    recorder->weight += bytes;
    if (recorder->weight >= BATCH_WEIGHT_LIMIT || recorder->command_memory.ran_short)
        recorder->changed |= CHANGED_WEIGHT;
}
