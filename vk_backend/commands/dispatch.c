/* Dispatches stand between barriers that chain them to the first stages of a draw. So to the hazards of what they read,
 * they are a draw, and only what they write needs barriers of its own. */
#include "vk_backend/compute.h"

#include "base/arithmetic.h"
#include "vk_backend/commands/barrier.h"
#include "vk_backend/commands/recorder_state.h"
#include "vk_backend/commands/shader_buffers.h"
#include "vk_backend/commands/textures.h"
#include "vk_backend/pipeline/compute_pipeline.h"

enum {
    COMPUTE_STAGE = VK_PIPELINE_STAGE_COMPUTE_SHADER_BIT,
    VERTEX_STAGES =
        VK_PIPELINE_STAGE_DRAW_INDIRECT_BIT | VK_PIPELINE_STAGE_VERTEX_INPUT_BIT | VK_PIPELINE_STAGE_VERTEX_SHADER_BIT,
};

void gpu_get_vertex_input(const struct gpu_recorder *recorder, struct gpu_vertex_input *input)
{
    const struct wanted_state *wanted = &recorder->wanted;
    input->description =
        wanted->vertex_layout ? wanted->vertex_layout->description : (struct gpu_vertex_description){0};
    for (uint32_t i = 0; i < GPU_MAX_VERTEX_INPUTS; i++) {
        input->buffers[i] =
            (struct gpu_dispatch_buffer){wanted->vertex_buffers[i].buffer, wanted->vertex_buffers[i].offset, false};
    }
}

static void record_barrier(struct gpu_recorder *recorder, VkPipelineStageFlags earlier)
{
    VkMemoryBarrier barrier = {VK_STRUCTURE_TYPE_MEMORY_BARRIER, NULL, VK_ACCESS_SHADER_WRITE_BIT,
                               use_by_dispatch.access | VK_ACCESS_INDIRECT_COMMAND_READ_BIT};
    recorder->vk->CmdPipelineBarrier(recorder->batch->rendering, earlier, COMPUTE_STAGE | VERTEX_STAGES, 0, 1, &barrier,
                                     0, NULL, 0, NULL);
}

/* Only the host reads a query's tally, so that never ends the pass. */
static bool pass_may_have_used(const struct gpu_recorder *recorder, const struct gpu_buffer *buffer)
{
    return buffer->drawn_serial == recorder->serial && !use_covers(use_by_host, buffer->resting_use);
}

static void take_buffers(struct gpu_recorder *recorder, const struct gpu_dispatch *dispatch)
{
    for (size_t i = 0; i < LENGTH_OF(dispatch->buffers); i++) {
        struct gpu_buffer *buffer = dispatch->buffers[i].buffer;
        if (!buffer)
            continue;
        if (dispatch->buffers[i].written && pass_may_have_used(recorder, buffer))
            pass_end(recorder);
        batch_hold(recorder, &buffer->object);
        buffer->drawn_serial = recorder->serial;
    }
}

static void guard_writes(struct gpu_recorder *recorder, const struct gpu_dispatch *dispatch, bool done)
{
    struct barriers barriers;
    barriers_begin(&barriers, recorder->device, recorder->batch->rendering);
    for (size_t i = 0; i < LENGTH_OF(dispatch->buffers); i++) {
        struct gpu_buffer *buffer = dispatch->buffers[i].buffer;
        if (!buffer || !dispatch->buffers[i].written)
            continue;
        buffer->written_serial = recorder->serial;
        if (done)
            hazards_note_write(&buffer->hazards, use_by_dispatch);
        barriers_add_buffer(&barriers, &buffer->hazards, buffer->handle, done ? buffer->resting_use : use_by_dispatch);
    }
    barriers_record(&barriers);
}

/* A binding that the shader does not touch repeats the first. */
static VkDescriptorSet find_storage_set(struct gpu_recorder *recorder, const struct set_layout *layout,
                                        const struct gpu_dispatch *dispatch, uint32_t *offsets)
{
    const struct storage_block *scratch = &recorder->descriptors.storage[GPU_STORAGE_VERTICES];
    uint32_t most = recorder->device->capabilities.limits.maxStorageBufferRange & ~3U;
    struct set_key key = {1, {layout->index}};
    union descriptor descriptors[GPU_DISPATCH_BINDINGS];
    for (uint32_t i = 0; i < GPU_DISPATCH_BINDINGS; i++) {
        const struct gpu_dispatch_buffer *given =
            i > 0 && dispatch->buffers[i - 1].buffer ? &dispatch->buffers[i - 1] : NULL;
        const struct gpu_buffer *buffer = given ? given->buffer : scratch->chunk;
        offsets[i] = given ? (uint32_t)given->offset : scratch->offset;
        uint64_t range = given ? smaller_of(buffer_word_size(buffer) - given->offset, most) : scratch->range;
        key.words[key.length++] = buffer->object.id;
        key.words[key.length++] = range;
        descriptors[i].buffer = (VkDescriptorBufferInfo){buffer->handle, 0, range};
    }
    return descriptor_cache_get(recorder, layout, &key, descriptors);
}

static bool bind_sets(struct gpu_recorder *recorder, const struct pipeline_layout *layout,
                      const struct gpu_dispatch *dispatch)
{
    for (enum descriptor_set set = 0; set < SET_COUNT; set++) {
        const struct set_layout *wanted = layout->sets[set];
        if (!wanted)
            continue;
        uint32_t storage_offsets[GPU_DISPATCH_BINDINGS];
        VkDescriptorSet handle = set == SET_UNIFORMS   ? descriptors_find_uniforms(recorder, wanted)
                                 : set == SET_TEXTURES ? textures_find_set(recorder, wanted)
                                 : set == SET_STORAGE  ? find_storage_set(recorder, wanted, dispatch, storage_offsets)
                                                       : uniform_buffers_find_set(recorder, wanted);
        if (!handle)
            return false;
        recorder->vk->CmdBindDescriptorSets(
            recorder->batch->rendering, VK_PIPELINE_BIND_POINT_COMPUTE, layout->handle, set, 1, &handle,
            set == SET_UNIFORMS || set == SET_STORAGE ? wanted->binding_count : 0,
            set == SET_STORAGE ? storage_offsets : recorder->descriptors.uniform_offsets);
    }
    return true;
}

static bool record_dispatch(struct gpu_recorder *recorder, const struct gpu_dispatch *dispatch, bool is_first)
{
    bool built;
    const struct compute_pipeline *pipeline = compute_pipeline_get(dispatch->shader, &built);
    if (!pipeline)
        return recorder_check(recorder, VK_ERROR_OUT_OF_HOST_MEMORY);
    recorder->counters.pipelines_created += built;
    batch_hold(recorder, &dispatch->shader->object);
    /* Finding the textures may end the pass, and record copies and barriers. */
    if (!bind_sets(recorder, pipeline->layout, dispatch))
        return false;
    if (is_first || pipeline->layout->sets[SET_TEXTURES] || pipeline->layout->sets[SET_UNIFORM_BUFFERS])
        record_barrier(recorder, VERTEX_STAGES);

    VkCommandBuffer commands = recorder->batch->rendering;
    const void *constants =
        dispatch->has_parameter ? (const void *)&dispatch->parameter : recorder->wanted.push_constants;
    recorder->vk->CmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_COMPUTE, pipeline->handle);
    recorder->vk->CmdPushConstants(commands, pipeline->layout->handle, VK_SHADER_STAGE_COMPUTE_BIT, 0,
                                   dispatch->has_parameter ? sizeof dispatch->parameter : GPU_PUSH_CONSTANT_BYTES,
                                   constants);
    guard_writes(recorder, dispatch, false);
    recorder->vk->CmdDispatch(commands, dispatch->groups, 1, 1);
    guard_writes(recorder, dispatch, true);
    record_barrier(recorder, COMPUTE_STAGE);
    recorder->counters.dispatches++;
    batch_add_weight(recorder, DRAW_WEIGHT);
    return true;
}

bool gpu_dispatch(struct gpu_recorder *recorder, const struct gpu_dispatch *dispatches, uint32_t count)
{
    batch_submit_if_full(recorder);
    /* A pass of another target may have drawn to a texture, and one that captures has written buffers. */
    if (recorder->changed & CHANGED_TARGET)
        pass_follow_target(recorder);
    if (recorder->recorded.captures)
        pass_end(recorder);
    for (uint32_t i = 0; i < count; i++)
        take_buffers(recorder, &dispatches[i]);
    bool recorded = batch_begin_rendering(recorder);
    for (uint32_t i = 0; recorded && i < count; i++)
        recorded = record_dispatch(recorder, &dispatches[i], i == 0);
    return recorded;
}
