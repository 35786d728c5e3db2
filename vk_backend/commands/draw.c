/* Draws. A draw brings the command buffer up to date, then waits to be extended by the next. */
#include "vk_backend/draw.h"

#include "base/arithmetic.h"
#include "vk_backend/commands/dynamic_state.h"
#include "vk_backend/commands/pipeline_state.h"
#include "vk_backend/commands/queries.h"
#include "vk_backend/commands/recorder_state.h"
#include "vk_backend/commands/shader_buffers.h"
#include "vk_backend/commands/textures.h"
#include "vk_backend/compute.h"

enum {
    CHANGED_DESCRIPTORS =
        CHANGED_SHADERS | CHANGED_UNIFORMS | CHANGED_STORAGE | CHANGED_TEXTURES | CHANGED_UNIFORM_BUFFERS
};

static void count_draw(struct gpu_recorder *recorder)
{
    recorder->counters.draws++;
    pass_count_draw(recorder);
    batch_add_weight(recorder, DRAW_WEIGHT);
}

void recorder_record_pending_draw(struct gpu_recorder *recorder)
{
    struct pending_draw *draw = &recorder->pending;
    uint32_t instances = 1 + recorder->recorded.extra_instances;
    if (draw->indexed)
        recorder->vk->CmdDrawIndexed(recorder->commands, draw->count, instances, draw->first, draw->vertex_offset, 0);
    else
        recorder->vk->CmdDraw(recorder->commands, draw->count, instances, draw->first, 0);
    draw->count = 0;
    count_draw(recorder);
}

static void bind_pipeline(struct gpu_recorder *recorder)
{
    batch_hold(recorder, &recorder->pipeline->object);
    recorder->vk->CmdBindPipeline(recorder_commands(recorder), VK_PIPELINE_BIND_POINT_GRAPHICS,
                                  recorder->pipeline->handle);
    recorder->recorded.pipeline = recorder->pipeline;
    recorder->counters.pipeline_binds++;
}

/* Returns false if a binding has nothing to read. */
static bool bind_vertex_buffers(struct gpu_recorder *recorder)
{
    const struct vertex_binding *wanted = recorder->wanted.vertex_buffers;
    struct vertex_binding *recorded = recorder->recorded.vertex_buffers;
    uint32_t different = 0;
    for (uint32_t left = recorder->wanted.vertex_layout ? recorder->wanted.vertex_layout->bindings : 0; left;) {
        uint32_t i = take_lowest_bit(&left);
        if (!wanted[i].buffer || wanted[i].offset >= wanted[i].buffer->size)
            return false;
        if (wanted[i].buffer != recorded[i].buffer || wanted[i].offset != recorded[i].offset)
            different |= 1U << i;
    }
    /* Each run of neighbours is one command. */
    VkBuffer handles[GPU_MAX_VERTEX_INPUTS];
    VkDeviceSize offsets[GPU_MAX_VERTEX_INPUTS];
    for (uint32_t count = 0; different;) {
        uint32_t i = take_lowest_bit(&different);
        recorded[i] = wanted[i];
        wanted[i].buffer->drawn_serial = recorder->serial;
        handles[count] = wanted[i].buffer->handle;
        offsets[count++] = wanted[i].offset;
        if (!(different >> (i + 1) & 1)) {
            recorder->vk->CmdBindVertexBuffers(recorder_commands(recorder), i + 1 - count, count, handles, offsets);
            count = 0;
        }
    }
    return true;
}

static void record_push_constants(struct gpu_recorder *recorder)
{
    if (recorder->wanted.push_constant_size > 0)
        recorder->vk->CmdPushConstants(recorder_commands(recorder), recorder->pipeline->layout->handle,
                                       VK_SHADER_STAGE_VERTEX_BIT, 0, recorder->wanted.push_constant_size,
                                       recorder->wanted.push_constants);
}

/* The steps that may end the batch or the render pass. */
static bool prepare_pass(struct gpu_recorder *recorder)
{
    if (recorder->changed & CHANGED_WEIGHT)
        batch_submit_if_full(recorder);
    if (recorder->changed & CHANGED_TARGET)
        pass_follow_target(recorder);
    /* Vulkan has no empty viewport. */
    if ((recorder->changed & CHANGED_VIEWPORT) &&
        !(recorder->wanted.viewport.width > 0 && recorder->wanted.viewport.height > 0))
        return false;
    if (!pipeline_state_update(recorder))
        return false;
    if (recorder->pipeline->captures || recorder->recorded.captures)
        capture_choose_pass(recorder);
    if ((recorder->changed & CHANGED_TEXTURES) && !textures_resolve(recorder))
        return false;
    if ((recorder->changed & CHANGED_UNIFORM_BUFFERS) && recorder->pipeline->layout->sets[SET_UNIFORM_BUFFERS] &&
        !uniform_buffers_resolve(recorder))
        return false;
    return recorder->pass.open || pass_begin(recorder);
}

static void note_draw_in_pass(struct gpu_recorder *recorder)
{
    struct attachment_use *use = &recorder->pass.use;
    use->touched = UINT16_MAX;
    use->unneeded = 0;
    use->ends_frame = false;
    use->uses_stencil |= recorder->wanted.stencil.front.test;
    if (recorder->recorded.extra_instances != recorder->wanted.raster.extra_instances) {
        recorder_commands(recorder);
        recorder->recorded.extra_instances = recorder->wanted.raster.extra_instances;
    }
}

/* On failure the changes stay marked, and the next draw tries again. */
static bool apply_changes(struct gpu_recorder *recorder)
{
    if (!prepare_pass(recorder))
        return false;
    if (recorder->recorded.pipeline != recorder->pipeline)
        bind_pipeline(recorder);
    dynamic_state_record(recorder);
    if ((recorder->changed & CHANGED_VERTEX_BUFFERS) && !bind_vertex_buffers(recorder))
        return false;
    if ((recorder->changed & CHANGED_DESCRIPTORS) && !descriptors_bind(recorder))
        return false;
    if (recorder->changed & CHANGED_PUSH_CONSTANTS)
        record_push_constants(recorder);
    if ((recorder->changed & CHANGED_QUERY) && !queries_follow(recorder))
        return false;
    if (recorder->pipeline->captures)
        capture_begin(recorder);
    note_draw_in_pass(recorder);
    recorder->changed &= CHANGED_WEIGHT;
    return true;
}

static bool prepare_draw(struct gpu_recorder *recorder, uint32_t count)
{
    return count > 0 && (!recorder->changed || apply_changes(recorder));
}

/* Only a list of whole primitives goes on the same way after more vertices. */
static bool ends_a_list(VkPrimitiveTopology topology, uint32_t count)
{
    if (topology == VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST)
        return count % 3 == 0;
    return topology == VK_PRIMITIVE_TOPOLOGY_POINT_LIST ||
           (topology == VK_PRIMITIVE_TOPOLOGY_LINE_LIST && count % 2 == 0);
}

/* A change of state records a command, which records the pending draw. So one that is still there has this state. */
static void queue_draw(struct gpu_recorder *recorder, struct pending_draw draw)
{
    struct pending_draw *pending = &recorder->pending;
    if (pending->count) {
        if (pending->first + pending->count == draw.first && pending->indexed == draw.indexed &&
            pending->vertex_offset == draw.vertex_offset && ends_a_list(recorder->wanted.topology, pending->count)) {
            pending->count += draw.count;
            return;
        }
        recorder_record_pending_draw(recorder);
    }
    *pending = draw;
}

static void bind_indices(struct gpu_recorder *recorder, struct gpu_buffer *buffer, VkIndexType type)
{
    if (recorder->recorded.index_buffer == buffer && recorder->recorded.index_type == type)
        return;
    recorder->recorded.index_buffer = buffer;
    recorder->recorded.index_type = type;
    buffer->drawn_serial = recorder->serial;
    batch_hold(recorder, &buffer->object);
    recorder->vk->CmdBindIndexBuffer(recorder_commands(recorder), buffer->handle, 0, type);
}

/* Binds room for `count` indices in the ring, and gives the place of the first. */
static inline uint32_t *stream_indices(struct gpu_recorder *recorder, uint32_t count, uint32_t *first)
{
    struct ring *ring = &recorder->rings[RING_INDICES];
    uint64_t size = (uint64_t)count * sizeof(uint32_t);
    if (size > ring->size - ring->used && !ring_advance(recorder, ring, size))
        return NULL;
    size_t offset = ring->used;
    ring->used += (size_t)size;
    bind_indices(recorder, ring->chunk, VK_INDEX_TYPE_UINT32);
    *first = (uint32_t)(offset / sizeof(uint32_t));
    return (uint32_t *)(void *)(ring->data + offset);
}

uint32_t *gpu_draw_streamed(struct gpu_recorder *recorder, uint32_t count)
{
    uint32_t first;
    uint32_t *indices = prepare_draw(recorder, count) ? stream_indices(recorder, count, &first) : NULL;
    if (indices)
        queue_draw(recorder, (struct pending_draw){first, count, .indexed = true});
    return indices;
}

void gpu_draw(struct gpu_recorder *recorder, uint32_t first, uint32_t count)
{
    if (prepare_draw(recorder, count))
        queue_draw(recorder, (struct pending_draw){first, count, .indexed = false});
}

/* Robust buffer access does not cover indices. */
static bool has_indices(const struct gpu_buffer *buffer, VkIndexType type, uint32_t first, uint32_t count)
{
    uint64_t end = ((uint64_t)first + count) * (type == VK_INDEX_TYPE_UINT16 ? sizeof(uint16_t) : sizeof(uint32_t));
    return end <= buffer->size;
}

void gpu_draw_indexed(struct gpu_recorder *recorder, struct gpu_buffer *indices, VkIndexType type, uint32_t first,
                      uint32_t count, int32_t vertex_offset)
{
    if (!has_indices(indices, type, first, count) || !prepare_draw(recorder, count))
        return;
    bind_indices(recorder, indices, type);
    queue_draw(recorder, (struct pending_draw){first, count, vertex_offset, .indexed = true});
}

/* ---- Draws that never merge ---- */

static bool prepare_alone(struct gpu_recorder *recorder, const struct gpu_draw_call *call)
{
    uint32_t changed = call->restart ? CHANGED_TOPOLOGY : 0;
    recorder->wanted.restart = call->restart;
    recorder->changed |= changed;
    bool prepared = call->instances > 0 && prepare_draw(recorder, call->count);
    recorder->wanted.restart = false;
    recorder->changed |= changed;
    return prepared;
}

static void record_alone(struct gpu_recorder *recorder, const struct gpu_draw_call *call, bool indexed, uint32_t first)
{
    VkCommandBuffer commands = recorder_commands(recorder);
    uint32_t copies = 1 + recorder->recorded.extra_instances;
    uint32_t instances = call->instances * copies;
    uint32_t first_instance = call->first_instance * copies;
    if (indexed)
        recorder->vk->CmdDrawIndexed(commands, call->count, instances, first, call->vertex_offset, first_instance);
    else
        recorder->vk->CmdDraw(commands, call->count, instances, first, first_instance);
    count_draw(recorder);
}

void gpu_draw_alone(struct gpu_recorder *recorder, const struct gpu_draw_call *call)
{
    if ((call->indices && !has_indices(call->indices, call->type, call->first, call->count)) ||
        !prepare_alone(recorder, call))
        return;
    if (call->indices)
        bind_indices(recorder, call->indices, call->type);
    record_alone(recorder, call, call->indices != NULL, call->first);
}

uint32_t *gpu_draw_streamed_alone(struct gpu_recorder *recorder, const struct gpu_draw_call *call)
{
    uint32_t first;
    uint32_t *indices = prepare_alone(recorder, call) ? stream_indices(recorder, call->count, &first) : NULL;
    if (indices)
        record_alone(recorder, call, true, first);
    return indices;
}

void gpu_draw_captured(struct gpu_recorder *recorder, struct gpu_capture *capture, uint32_t stride)
{
    if (recorder->recorded.captures && recorder->capturing.capture == capture)
        pass_end(recorder);
    if (!capture->counted || stride == 0 || !prepare_draw(recorder, 1))
        return;
    batch_hold(recorder, &capture->object);
    capture->counters->drawn_serial = recorder->serial;
    VkCommandBuffer commands = recorder_commands(recorder);
    if (recorder->device->capabilities.has[GPU_TRANSFORM_FEEDBACK])
        recorder->vk->CmdDrawIndirectByteCountEXT(commands, 1 + recorder->recorded.extra_instances, 0,
                                                  capture->counters->handle, 0, 0, stride);
    else
        recorder->vk->CmdDrawIndirect(commands, capture->counters->handle, GPU_COUNTERS_DRAW_COMMAND * sizeof(uint32_t),
                                      1, 0);
    count_draw(recorder);
}

static bool draw_from_storage(struct gpu_recorder *recorder)
{
    if (!prepare_draw(recorder, 1))
        return false;
    const struct storage_block *block = &recorder->descriptors.storage[GPU_STORAGE_VERTICES];
    recorder->vk->CmdDrawIndirect(recorder_commands(recorder), block->chunk->handle, block->offset, 1, 0);
    count_draw(recorder);
    return true;
}

static bool draw_to_layer(struct gpu_recorder *recorder, struct gpu_target target, uint32_t layer)
{
    uint32_t *number = gpu_write_storage(recorder, GPU_STORAGE_LAYER, sizeof layer);
    if (!number)
        return false;
    *number = layer;
    target.layers = 0;
    for (uint32_t slot = 0; slot < ATTACHMENT_SLOTS; slot++) {
        struct gpu_attachment *attachment = slot == DEPTH_SLOT ? &target.depth_stencil : &target.color[slot];
        attachment->layer += attachment->image ? layer : 0;
    }
    gpu_set_target(recorder, &target);
    return draw_from_storage(recorder);
}

void gpu_draw_from_storage(struct gpu_recorder *recorder, bool each_layer)
{
    if (!each_layer) {
        draw_from_storage(recorder);
        return;
    }
    struct gpu_target layered = recorder->wanted.target;
    for (uint32_t layer = 0; layer < target_layers(&layered) && draw_to_layer(recorder, layered, layer);)
        layer++;
    gpu_set_target(recorder, &layered);
}
