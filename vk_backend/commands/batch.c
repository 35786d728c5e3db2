#include "vk_backend/commands/batch.h"

#include "base/float_traps.h"
#include "vk_backend/commands/queries.h"
#include "vk_backend/commands/recorder_state.h"
#include "vk_backend/commands/state.h"

#include <stdlib.h>

enum { FULL_BATCHES_IN_FLIGHT = 2 };

static struct batch *batch_of(struct gpu_recorder *recorder, uint64_t serial)
{
    return &recorder->batches[serial % BATCH_COUNT];
}

void batch_hold_new(struct gpu_recorder *recorder, struct gpu_object *object)
{
    struct batch *batch = recorder->batch;
    gpu_object_retain(object);
    atomic_store_explicit(&object->held_stamp, recorder->stamp, memory_order_relaxed);
    /* With no room to note it, the reference is never dropped: a leak is better than freeing what is in use. */
    if (ARRAY_RESERVE_ONE(&batch->held))
        batch->held.items[batch->held.count++] = object;
}

static void release_held(struct batch *batch)
{
    for (size_t i = 0; i < batch->held.count; i++)
        gpu_object_release(batch->held.items[i]);
    batch->held.count = 0;
}

static void retire(struct gpu_recorder *recorder, struct batch *batch)
{
    VkDevice device = recorder->device->handle;
    queries_collect(recorder, batch);
    if (batch->submitted)
        recorder_check(recorder, recorder->vk->ResetFences(device, 1, &batch->fence));
    if (batch->pool)
        recorder_check(recorder, recorder->vk->ResetCommandPool(device, batch->pool, 0));
    batch->submitted = false;
    batch->passes = 0;
    batch->failure = VK_SUCCESS;
    release_held(batch);
}

/* A fence also stands for everything that was submitted before it. */
static bool has_ended(struct gpu_recorder *recorder, uint64_t serial, uint64_t nanoseconds)
{
    while (serial > recorder->completed_serial && !batch_of(recorder, serial)->submitted)
        serial--;
    if (serial <= recorder->completed_serial)
        return true;
    VkDevice device = recorder->device->handle;
    VkFence fence = batch_of(recorder, serial)->fence;
    VkResult result = VK_ERROR_DEVICE_LOST;
    if (!recorder->device->lost)
        result = nanoseconds ? recorder->vk->WaitForFences(device, 1, &fence, VK_TRUE, nanoseconds)
                             : recorder->vk->GetFenceStatus(device, fence);
    if (result == VK_TIMEOUT || result == VK_NOT_READY)
        return false;
    if (result == VK_SUCCESS)
        return true;
    /* After a wait that failed, nothing is known of the work; only an idle device makes freeing safe. */
    gpu_device_wait_idle(recorder->device);
    recorder_check(recorder, result);
    return true;
}

bool batch_wait(struct gpu_recorder *recorder, uint64_t serial, uint64_t nanoseconds)
{
    if (!has_ended(recorder, serial, nanoseconds))
        return false;
    while (recorder->completed_serial < serial)
        retire(recorder, batch_of(recorder, ++recorder->completed_serial));
    return true;
}

void batch_open(struct gpu_recorder *recorder)
{
    recorder->serial++;
    if (recorder->serial > BATCH_COUNT)
        batch_wait(recorder, recorder->serial - BATCH_COUNT, UINT64_MAX);
    recorder->batch = batch_of(recorder, recorder->serial);
    recorder->stamp = gpu_unique_id();
    recorder->weight = 0;
    recorder->commands = VK_NULL_HANDLE;
    rings_carry_over(recorder);
    descriptors_carry_over(recorder);
    draw_state_carry_over(recorder);
}

static VkResult create_command_buffers(struct gpu_recorder *recorder, struct batch *batch)
{
    struct gpu_device *device = recorder->device;
    VkAllocationCallbacks host_memory = command_memory_callbacks(&recorder->command_memory);
    VkCommandPoolCreateInfo pool_info = {
        .sType = VK_STRUCTURE_TYPE_COMMAND_POOL_CREATE_INFO,
        .flags = VK_COMMAND_POOL_CREATE_TRANSIENT_BIT,
        .queueFamilyIndex = device->graphics_family,
    };
    VkCommandPool pool;
    VkResult result = device->vk.CreateCommandPool(device->handle, &pool_info, &host_memory, &pool);
    if (result != VK_SUCCESS)
        return result;
    VkCommandBuffer buffers[2];
    VkCommandBufferAllocateInfo buffer_info = {
        .sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_ALLOCATE_INFO,
        .commandPool = pool,
        .commandBufferCount = LENGTH_OF(buffers),
    };
    VkFenceCreateInfo fence_info = {.sType = VK_STRUCTURE_TYPE_FENCE_CREATE_INFO};
    VkFence fence;
    result = device->vk.AllocateCommandBuffers(device->handle, &buffer_info, buffers);
    if (result == VK_SUCCESS)
        result = device->vk.CreateFence(device->handle, &fence_info, NULL, &fence);
    if (result != VK_SUCCESS) {
        device->vk.DestroyCommandPool(device->handle, pool, &host_memory);
        return result;
    }
    batch->pool = pool;
    batch->uploads = buffers[0];
    batch->rendering = buffers[1];
    batch->fence = fence;
    return VK_SUCCESS;
}

/* `buffer` points into the open batch, which may not have its command buffers yet. */
static VkResult begin_commands(struct gpu_recorder *recorder, const VkCommandBuffer *buffer)
{
    static const VkCommandBufferBeginInfo once = {
        .sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_BEGIN_INFO,
        .flags = VK_COMMAND_BUFFER_USAGE_ONE_TIME_SUBMIT_BIT,
    };
    VkResult result = recorder->batch->pool ? VK_SUCCESS : create_command_buffers(recorder, recorder->batch);
    return result == VK_SUCCESS ? recorder->vk->BeginCommandBuffer(*buffer, &once) : result;
}

bool batch_begin_rendering(struct gpu_recorder *recorder)
{
    if (!recorder->commands && recorder_check(recorder, begin_commands(recorder, &recorder->batch->rendering)))
        recorder->commands = recorder->batch->rendering;
    return recorder->commands != VK_NULL_HANDLE;
}

static VkResult add_pass_commands(struct gpu_device *device, struct batch *batch)
{
    if (!ARRAY_RESERVE_ONE(&batch->pass_commands))
        return VK_ERROR_OUT_OF_HOST_MEMORY;
    VkCommandBufferAllocateInfo info = {
        .sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_ALLOCATE_INFO,
        .commandPool = batch->pool,
        .level = VK_COMMAND_BUFFER_LEVEL_SECONDARY,
        .commandBufferCount = 1,
    };
    VkResult result =
        device->vk.AllocateCommandBuffers(device->handle, &info, &batch->pass_commands.items[batch->passes]);
    batch->pass_commands.count += result == VK_SUCCESS;
    return result;
}

bool batch_begin_pass_commands(struct gpu_recorder *recorder, VkRenderPass compatible)
{
    struct batch *batch = recorder->batch;
    if (batch->passes == batch->pass_commands.count &&
        !recorder_check(recorder, add_pass_commands(recorder->device, batch)))
        return false;
    VkCommandBufferInheritanceInfo inherited = {.sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_INHERITANCE_INFO,
                                                .renderPass = compatible};
    VkCommandBufferBeginInfo info = {
        .sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_BEGIN_INFO,
        .flags = VK_COMMAND_BUFFER_USAGE_ONE_TIME_SUBMIT_BIT | VK_COMMAND_BUFFER_USAGE_RENDER_PASS_CONTINUE_BIT,
        .pInheritanceInfo = &inherited,
    };
    VkCommandBuffer commands = batch->pass_commands.items[batch->passes++];
    if (!recorder_check(recorder, recorder->vk->BeginCommandBuffer(commands, &info)))
        return false;
    recorder->commands = commands;
    return true;
}

bool batch_end_pass_commands(struct gpu_recorder *recorder)
{
    VkResult result = recorder->vk->EndCommandBuffer(recorder->commands);
    recorder->commands = recorder->batch->rendering;
    if (result != VK_SUCCESS)
        recorder->batch->failure = result;
    return result == VK_SUCCESS;
}

static bool needs_upload_commands(const struct gpu_recorder *recorder)
{
    return !upload_queue_is_empty(&recorder->uploads) || queries_need_reset(recorder->batch);
}

static VkResult record_uploads(struct gpu_recorder *recorder)
{
    struct batch *batch = recorder->batch;
    VkResult result = begin_commands(recorder, &batch->uploads);
    if (result != VK_SUCCESS)
        return result;
    queries_record_reset(recorder, batch->uploads);
    upload_queue_record(recorder, batch->uploads);
    return recorder->vk->EndCommandBuffer(batch->uploads);
}

static VkResult submit_to_queue(struct gpu_device *device, const VkSubmitInfo *info, VkFence fence)
{
    if (device->lost)
        return VK_ERROR_DEVICE_LOST;
    fenv_t environment = float_traps_mask();
    pthread_mutex_lock(&device->queue_lock);
    device->is_quiet = false;
    VkResult result = device->vk.QueueSubmit(device->queues[device->graphics_family], 1, info, fence);
    pthread_mutex_unlock(&device->queue_lock);
    float_traps_restore(&environment);
    return result;
}

static VkResult end_and_submit(struct gpu_recorder *recorder, VkSemaphore signal)
{
    static const VkPipelineStageFlags wait_stage = VK_PIPELINE_STAGE_ALL_COMMANDS_BIT;
    VkCommandBuffer buffers[2];
    VkSubmitInfo info = {
        .sType = VK_STRUCTURE_TYPE_SUBMIT_INFO,
        .waitSemaphoreCount = recorder->wait_semaphore ? 1 : 0,
        .pWaitSemaphores = &recorder->wait_semaphore,
        .pWaitDstStageMask = &wait_stage,
        .pCommandBuffers = buffers,
        .signalSemaphoreCount = signal ? 1 : 0,
        .pSignalSemaphores = &signal,
    };
    VkResult result = recorder->batch->failure;
    if (result == VK_SUCCESS && needs_upload_commands(recorder)) {
        result = record_uploads(recorder);
        buffers[info.commandBufferCount++] = recorder->batch->uploads;
    }
    if (result == VK_SUCCESS && recorder->commands) {
        result = recorder->vk->EndCommandBuffer(recorder->commands);
        buffers[info.commandBufferCount++] = recorder->commands;
    }
    if (result != VK_SUCCESS || info.commandBufferCount == 0)
        return result;
    result = submit_to_queue(recorder->device, &info, recorder->batch->fence);
    if (result == VK_SUCCESS) {
        recorder->batch->submitted = true;
        recorder->wait_semaphore = VK_NULL_HANDLE;
        recorder->counters.submits++;
    }
    return result;
}

static void retire_ended_batches(struct gpu_recorder *recorder)
{
    while (recorder->completed_serial + 1 < recorder->serial && batch_wait(recorder, recorder->completed_serial + 1, 0))
        continue;
}

bool batch_submit(struct gpu_recorder *recorder, VkSemaphore signal)
{
    pass_end(recorder);
    VkResult result = end_and_submit(recorder, signal);
    /* The hazards count on this batch's barriers, and an idle device has no hazards. Also, a submit that lost the
     * device is pending until a wait has returned. */
    if (result != VK_SUCCESS)
        gpu_device_wait_idle(recorder->device);
    bool submitted = recorder->batch->submitted;
    upload_queue_reset(&recorder->uploads, submitted);
    batch_open(recorder);
    retire_ended_batches(recorder);
    recorder_check(recorder, result);
    return submitted;
}

void batch_submit_if_full(struct gpu_recorder *recorder)
{
    if (!(recorder->changed & CHANGED_WEIGHT))
        return;
    /* One large resource can make a batch many times as heavy as the limit. Such a batch is not left in flight. */
    bool needs_memory_back = recorder->weight > 4ULL * BATCH_WEIGHT_LIMIT || recorder->command_memory.ran_short;
    uint64_t in_flight = needs_memory_back ? 0 : FULL_BATCHES_IN_FLIGHT;
    uint64_t serial = recorder->serial;
    batch_submit(recorder, VK_NULL_HANDLE);
    if (serial > in_flight)
        batch_wait(recorder, serial - in_flight, UINT64_MAX);
    recorder->command_memory.ran_short = false;
}

void gpu_flush(struct gpu_recorder *recorder)
{
    if (recorder->commands || recorder->weight > 0 || needs_upload_commands(recorder))
        batch_submit(recorder, VK_NULL_HANDLE);
    else
        retire_ended_batches(recorder);
}

void batches_free(struct gpu_recorder *recorder)
{
    VkDevice device = recorder->device->handle;
    VkAllocationCallbacks host_memory = command_memory_callbacks(&recorder->command_memory);
    for (struct batch *batch = recorder->batches; batch < recorder->batches + BATCH_COUNT; batch++) {
        recorder->vk->DestroyCommandPool(device, batch->pool, &host_memory);
        recorder->vk->DestroyFence(device, batch->fence, NULL);
        recorder->vk->DestroySemaphore(device, batch->image_acquired, NULL);
        for (enum gpu_query_kind kind = 0; kind < GPU_QUERY_KIND_COUNT; kind++) {
            recorder->vk->DestroyQueryPool(device, batch->queries[kind].pool, NULL);
            free((void *)batch->queries[kind].owners.items);
        }
        release_held(batch);
        free((void *)batch->held.items);
        free((void *)batch->pass_commands.items);
    }
    command_memory_free(&recorder->command_memory);
}
