#include "vk_backend/commands/capture.h"

#include "base/arithmetic.h"
#include "vk_backend/commands/barrier.h"
#include "vk_backend/commands/creation.h"
#include "vk_backend/commands/recorder_state.h"

#include <stdlib.h>
#include <string.h>

static void destroy_capture(struct gpu_object *object)
{
    gpu_buffer_release(((struct gpu_capture *)object)->counters);
    free(object);
}

struct gpu_capture *gpu_capture_create(struct gpu_recorder *recorder)
{
    struct gpu_capture *capture = calloc(1, sizeof *capture);
    if (!capture)
        return recorder_out_of_memory(recorder);
    capture->counters = gpu_buffer_create(recorder, GPU_COUNTER_WORDS * sizeof(uint32_t));
    if (!capture->counters) {
        free(capture);
        return NULL;
    }
    bool native = recorder->device->capabilities.has[GPU_TRANSFORM_FEEDBACK];
    capture->counters->resting_use = native ? use_as_vertex_count : use_as_draw_command;
    gpu_object_init(&capture->object, destroy_capture);
    return capture;
}

void gpu_capture_release(struct gpu_capture *capture)
{
    if (capture)
        gpu_object_release(&capture->object);
}

void gpu_capture_restart(struct gpu_recorder *recorder, struct gpu_capture *capture)
{
    if (recorder->recorded.captures && recorder->capturing.capture == capture)
        pass_end(recorder);
    capture->counted = 0;
}

bool gpu_capture_resume(struct gpu_capture *capture, uint32_t ranges)
{
    bool resumes = capture->counted > 0;
    capture->counted = ranges;
    return resumes;
}

struct gpu_buffer *gpu_capture_counters(const struct gpu_capture *capture)
{
    return capture->counted ? capture->counters : NULL;
}

static uint32_t range_count(const struct capture_binding *binding)
{
    uint32_t count = 0;
    while (count < GPU_MAX_CAPTURE_BUFFERS && binding->ranges[count].buffer)
        count++;
    return count;
}

void capture_carry_over(struct gpu_recorder *recorder)
{
    const struct capture_binding *wanted = &recorder->wanted.capture;
    if (!wanted->capture)
        return;
    batch_hold(recorder, &wanted->capture->object);
    for (uint32_t i = 0; i < range_count(wanted); i++)
        batch_hold(recorder, &wanted->ranges[i].buffer->object);
}

void gpu_set_capture(struct gpu_recorder *recorder, struct gpu_capture *capture,
                     const struct gpu_buffer_range ranges[GPU_MAX_CAPTURE_BUFFERS])
{
    struct capture_binding binding = {.capture = capture && ranges[0].buffer ? capture : NULL};
    for (uint32_t i = 0; capture && i < GPU_MAX_CAPTURE_BUFFERS && ranges[i].buffer; i++) {
        binding.ranges[i] = buffer_range_clamp(ranges[i], INT32_MAX);
        /* Vulkan has no empty range, and no value fits in one byte. */
        if (!binding.ranges[i].buffer)
            binding.ranges[i] = (struct gpu_buffer_range){ranges[i].buffer, 0, 1};
    }
    if (memcmp(&recorder->wanted.capture, &binding, sizeof binding) == 0)
        return;
    recorder->wanted.capture = binding;
    capture_carry_over(recorder);
    recorder->changed |= CHANGED_CAPTURE;
}

static bool was_used_in_batch(const struct gpu_recorder *recorder, const struct capture_binding *binding)
{
    bool used = binding->capture->counters->drawn_serial == recorder->serial;
    for (uint32_t i = 0; i < range_count(binding); i++)
        used |= binding->ranges[i].buffer->drawn_serial == recorder->serial;
    return used;
}

void capture_choose_pass(struct gpu_recorder *recorder)
{
    const struct capture_binding *wanted = &recorder->wanted.capture;
    bool ends_pass;
    if (recorder->recorded.captures)
        ends_pass = recorder->recorded.pipeline != recorder->pipeline ||
                    memcmp(wanted, &recorder->capturing, sizeof *wanted) != 0;
    else
        ends_pass = wanted->capture && was_used_in_batch(recorder, wanted);
    if (ends_pass)
        pass_end(recorder);
}

/* Nothing in the open pass has used the buffers, so the barriers can go before it. */
static void ready_buffers(struct gpu_recorder *recorder, const struct capture_binding *binding)
{
    struct barriers barriers;
    barriers_begin(&barriers, recorder->device, recorder->batch->rendering);
    struct gpu_buffer *counters = binding->capture->counters;
    barriers_add_buffer(&barriers, &counters->hazards, counters->handle, use_as_capture_counter);
    counters->drawn_serial = recorder->serial;
    for (uint32_t i = 0; i < range_count(binding); i++) {
        struct gpu_buffer *buffer = binding->ranges[i].buffer;
        barriers_add_buffer(&barriers, &buffer->hazards, buffer->handle, use_as_capture);
        buffer->drawn_serial = recorder->serial;
        buffer->written_serial = recorder->serial;
    }
    barriers_record(&barriers);
}

/* vkCmdBeginTransformFeedbackEXT and vkCmdEndTransformFeedbackEXT have one signature. */
static void record_with_counters(struct gpu_recorder *recorder, PFN_vkCmdBeginTransformFeedbackEXT command,
                                 uint32_t count)
{
    VkBuffer handles[GPU_MAX_CAPTURE_BUFFERS];
    VkDeviceSize offsets[GPU_MAX_CAPTURE_BUFFERS];
    for (uint32_t i = 0; i < GPU_MAX_CAPTURE_BUFFERS; i++) {
        handles[i] = recorder->capturing.capture->counters->handle;
        offsets[i] = i * sizeof(uint32_t);
    }
    command(recorder_commands(recorder), 0, count, count ? handles : NULL, count ? offsets : NULL);
}

void capture_begin(struct gpu_recorder *recorder)
{
    const struct capture_binding *wanted = &recorder->wanted.capture;
    if (recorder->recorded.captures || !wanted->capture)
        return;
    ready_buffers(recorder, wanted);
    uint32_t count = range_count(wanted);
    VkBuffer handles[GPU_MAX_CAPTURE_BUFFERS];
    VkDeviceSize offsets[GPU_MAX_CAPTURE_BUFFERS];
    VkDeviceSize sizes[GPU_MAX_CAPTURE_BUFFERS];
    for (uint32_t i = 0; i < count; i++) {
        handles[i] = wanted->ranges[i].buffer->handle;
        offsets[i] = wanted->ranges[i].offset;
        sizes[i] = wanted->ranges[i].size;
    }
    recorder->vk->CmdBindTransformFeedbackBuffersEXT(recorder_commands(recorder), 0, count, handles, offsets, sizes);
    recorder->capturing = *wanted;
    recorder->recorded.captures = true;
    record_with_counters(recorder, recorder->vk->CmdBeginTransformFeedbackEXT,
                         (uint32_t)smaller_of(count, wanted->capture->counted));
    wanted->capture->counted = count;
}

void capture_end(struct gpu_recorder *recorder)
{
    record_with_counters(recorder, recorder->vk->CmdEndTransformFeedbackEXT, range_count(&recorder->capturing));
}

static void rest_buffer(struct barriers *barriers, struct gpu_buffer *buffer, struct resource_use writer)
{
    hazards_note_write(&buffer->hazards, writer);
    barriers_add_buffer(barriers, &buffer->hazards, buffer->handle, buffer->resting_use);
}

void capture_rest_buffers(struct gpu_recorder *recorder)
{
    const struct capture_binding *binding = &recorder->capturing;
    struct barriers barriers;
    barriers_begin(&barriers, recorder->device, recorder->commands);
    rest_buffer(&barriers, binding->capture->counters, use_as_capture_counter);
    for (uint32_t i = 0; i < range_count(binding); i++)
        rest_buffer(&barriers, binding->ranges[i].buffer, use_as_capture);
    barriers_record(&barriers);
    recorder->recorded.captures = false;
}
