#include "vk_backend/commands/upload_queue.h"

#include "base/arithmetic.h"
#include "vk_backend/commands/barrier.h"
#include "vk_backend/commands/creation.h"
#include "vk_backend/commands/ordered_transfer.h"
#include "vk_backend/commands/recorder_state.h"
#include "vk_backend/resources/format.h"
#include "vk_backend/resources/region.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_LEVELS = 32, LARGEST_BLOCK_BYTES = 16, COPY_WEIGHT = 1024 };

static uint32_t all_levels(const struct gpu_image *image)
{
    return (uint32_t)((1ULL << image->description.levels) - 1);
}

/* Makes room for one copy between two images, so that nothing can fail halfway. */
static bool make_room(struct gpu_recorder *recorder)
{
    struct upload_queue *queue = &recorder->uploads;
    batch_add_weight(recorder, COPY_WEIGHT);
    bool done = ARRAY_RESERVE(&queue->images, queue->images.count + 2) && ARRAY_RESERVE_ONE(&queue->buffers) &&
                ARRAY_RESERVE_ONE(&queue->copies) && ARRAY_RESERVE(&queue->waves, queue->waves.count + 2);
    return done || recorder_check(recorder, VK_ERROR_OUT_OF_HOST_MEMORY);
}

static struct queued_image *enqueue_storage(struct gpu_recorder *recorder, struct gpu_image *image,
                                            struct image_storage *storage)
{
    struct upload_queue *queue = &recorder->uploads;
    if (storage->upload_stamp == recorder->stamp && storage->upload_index < queue->images.count)
        return &queue->images.items[storage->upload_index];
    batch_hold(recorder, &image->object);
    batch_hold(recorder, &storage->object);
    storage->upload_stamp = recorder->stamp;
    storage->upload_index = queue->images.count++;
    struct queued_image *queued = &queue->images.items[storage->upload_index];
    *queued = (struct queued_image){
        .image = image,
        .storage = storage,
        .hazards = storage->hazards,
        .is_new = !storage->initialized,
        .layout = storage->initialized ? image->resting_layout : VK_IMAGE_LAYOUT_UNDEFINED,
        .levels_to_zero = storage->initialized ? 0 : all_levels(image),
    };
    storage->initialized = true;
    hazards_note_ready(&storage->hazards, use_of_layout(image->resting_layout), true);
    return queued;
}

static void add_copy(struct upload_queue *queue, uint32_t wave, struct queued_copy copy)
{
    while (queue->waves.count <= wave)
        queue->waves.items[queue->waves.count++] = 0;
    copy.next = queue->waves.items[wave];
    queue->copies.items[queue->copies.count++] = copy;
    queue->waves.items[wave] = queue->copies.count;
}

static void enqueue_buffer(struct gpu_recorder *recorder, struct gpu_buffer *buffer)
{
    struct upload_queue *queue = &recorder->uploads;
    batch_hold(recorder, &buffer->object);
    buffer->written_serial = recorder->serial;
    buffer->upload.stamp = recorder->stamp;
    buffer->upload.index = queue->buffers.count++;
    queue->buffers.items[buffer->upload.index] = (struct queued_buffer){buffer, buffer->hazards};
    hazards_note_write(&buffer->hazards, use_as_transfer_destination);
    hazards_note_ready(&buffer->hazards, buffer->resting_use, false);
}

bool upload_queue_to_buffer(struct gpu_recorder *recorder, struct gpu_buffer *buffer, VkBufferCopy region)
{
    if (!make_room(recorder))
        return false;
    size_t start = (size_t)region.dstOffset;
    size_t end = start + (size_t)region.size;
    bool is_first = buffer->upload.stamp != recorder->stamp;
    if (is_first || (start < buffer->upload.end && buffer->upload.start < end)) {
        buffer->upload.wave = is_first ? 0 : buffer->upload.wave + 1;
    } else {
        start = (size_t)smaller_of(start, buffer->upload.start);
        end = (size_t)larger_of(end, buffer->upload.end);
    }
    if (is_first)
        enqueue_buffer(recorder, buffer);
    buffer->upload.start = start;
    buffer->upload.end = end;
    VkBuffer staging = recorder->rings[RING_STAGING].chunk->handle;
    add_copy(&recorder->uploads, buffer->upload.wave,
             (struct queued_copy){COPY_TO_BUFFER, .to = buffer->upload.index, .buffer = {staging, region}});
    return true;
}

bool upload_queue_to_image(struct gpu_recorder *recorder, const struct gpu_region *region, size_t offset)
{
    if (!make_room(recorder))
        return false;
    struct queued_image *queued = enqueue_storage(recorder, region->image, region->image->storage);
    uint32_t level = 1U << region->level;
    if (queued->wave_levels & level) {
        queued->wave++;
        queued->wave_levels = 0;
    }
    queued->wave_levels |= level;
    if (region_is_whole_level(region))
        queued->levels_to_zero &= ~level;
    VkBuffer staging = recorder->rings[RING_STAGING].chunk->handle;
    add_copy(&recorder->uploads, queued->wave,
             (struct queued_copy){COPY_TO_IMAGE, .to = queued->storage->upload_index,
                                  .image = {staging, region_buffer_copy(region, offset)}});
    return true;
}

bool upload_queue_initialize(struct gpu_recorder *recorder, struct gpu_image *image)
{
    if (!make_room(recorder))
        return false;
    enqueue_storage(recorder, image, image->storage);
    return true;
}

bool upload_queue_rename(struct gpu_recorder *recorder, struct gpu_image *image, bool keep_contents)
{
    struct image_storage *old = image->storage;
    if (!make_room(recorder) || !gpu_image_rename(recorder, image))
        return false;
    recorder->uploads.renamed_bytes += old->memory.range.size;
    batch_add_weight(recorder, old->memory.range.size);
    if (!keep_contents)
        return true;
    const struct queued_image *from = enqueue_storage(recorder, image, old);
    struct queued_image *to = enqueue_storage(recorder, image, image->storage);
    to->levels_to_zero = 0;
    to->wave = from->wave_levels ? from->wave + 1 : 0;
    to->wave_levels = all_levels(image);
    add_copy(&recorder->uploads, to->wave,
             (struct queued_copy){COPY_WHOLE_IMAGE, .to = to->storage->upload_index, .from_image = old->upload_index});
    return true;
}

/* ---- Recording ---- */

static struct gpu_region whole_level(const struct gpu_image *image, uint32_t level)
{
    return (struct gpu_region){(struct gpu_image *)image, image->aspects, level,
                               .extent = gpu_image_level_extent(image, level)};
}

/* Vulkan cannot clear a compressed image. */
static void zero_by_copying(struct gpu_recorder *recorder, VkCommandBuffer commands, const struct queued_image *queued,
                            uint32_t level)
{
    struct gpu_region region = whole_level(queued->image, level);
    struct ring *ring = &recorder->rings[RING_STAGING];
    uint64_t size = region_bytes(&region);
    if (!ring_make_room(recorder, ring, size, LARGEST_BLOCK_BYTES))
        return;
    VkBufferImageCopy copy = region_buffer_copy(&region, ring->used);
    memset(ring->data + ring->used, 0, (size_t)size);
    ring->used += (size_t)size;
    recorder->vk->CmdCopyBufferToImage(commands, ring->chunk->handle, queued->storage->handle, DESTINATION_LAYOUT, 1,
                                       &copy);
}

static void zero_level(struct gpu_recorder *recorder, VkCommandBuffer commands, const struct queued_image *queued,
                       uint32_t level)
{
    const struct gpu_image *image = queued->image;
    VkImageSubresourceRange range = {image->aspects, level, 1, 0, image->description.layers};
    VkClearColorValue color = {0};
    if (image->description.starts_opaque && vulkan_format_is_integer(image->description.format))
        color.uint32[3] = 1;
    else if (image->description.starts_opaque)
        color.float32[3] = 1;
    VkClearDepthStencilValue depth_stencil = {0};
    if (vulkan_format_is_compressed(image->description.format))
        zero_by_copying(recorder, commands, queued, level);
    else if (image->aspects == VK_IMAGE_ASPECT_COLOR_BIT)
        recorder->vk->CmdClearColorImage(commands, queued->storage->handle, DESTINATION_LAYOUT, &color, 1, &range);
    else
        recorder->vk->CmdClearDepthStencilImage(commands, queued->storage->handle, DESTINATION_LAYOUT, &depth_stencil,
                                                1, &range);
}

static void zero_new_levels(struct gpu_recorder *recorder, VkCommandBuffer commands)
{
    for (size_t i = 0; i < recorder->uploads.images.count; i++) {
        struct queued_image *queued = &recorder->uploads.images.items[i];
        for (uint32_t left = queued->levels_to_zero; left;)
            zero_level(recorder, commands, queued, take_lowest_bit(&left));
        if (queued->levels_to_zero)
            hazards_note_write(&queued->hazards, use_as_transfer_destination);
    }
}

static void copy_whole_image(const struct vulkan_functions *vk, VkCommandBuffer commands, const struct queued_image *to,
                             const struct queued_image *from)
{
    VkImageCopy regions[MOST_LEVELS];
    uint32_t levels = to->image->description.levels;
    for (uint32_t level = 0; level < levels; level++) {
        struct gpu_region whole = whole_level(to->image, level);
        struct vulkan_region region = region_for_vulkan(&whole);
        regions[level] = (VkImageCopy){
            .srcSubresource = region.subresource, .dstSubresource = region.subresource, .extent = region.extent};
    }
    vk->CmdCopyImage(commands, from->storage->handle, SOURCE_LAYOUT, to->storage->handle, DESTINATION_LAYOUT, levels,
                     regions);
}

static void record_copy(struct gpu_recorder *recorder, VkCommandBuffer commands, const struct queued_copy *copy)
{
    const struct vulkan_functions *vk = recorder->vk;
    struct upload_queue *queue = &recorder->uploads;
    if (copy->kind == COPY_TO_BUFFER) {
        struct queued_buffer *to = &queue->buffers.items[copy->to];
        vk->CmdCopyBuffer(commands, copy->buffer.from, to->buffer->handle, 1, &copy->buffer.region);
        hazards_note_write(&to->hazards, use_as_transfer_destination);
        return;
    }
    struct queued_image *to = &queue->images.items[copy->to];
    if (copy->kind == COPY_TO_IMAGE)
        vk->CmdCopyBufferToImage(commands, copy->image.from, to->storage->handle, DESTINATION_LAYOUT, 1,
                                 &copy->image.region);
    else
        copy_whole_image(vk, commands, to, &queue->images.items[copy->from_image]);
    hazards_note_write(&to->hazards, use_as_transfer_destination);
}

static void ready_image(struct barriers *barriers, struct queued_image *queued, VkImageLayout layout)
{
    const struct gpu_image *image = queued->image;
    VkImageSubresourceRange all = {image->aspects, 0, image->description.levels, 0, image->description.layers};
    barriers_add_image(barriers, (struct image_part){&queued->hazards, queued->storage->handle, all}, queued->layout,
                       layout);
    queued->layout = layout;
}

static void ready_buffer(struct barriers *barriers, struct queued_buffer *queued, struct resource_use use)
{
    barriers_add_buffer(barriers, &queued->hazards, queued->buffer->handle, use);
}

static void ready_for_copy(struct barriers *barriers, struct upload_queue *queue, const struct queued_copy *copy)
{
    if (copy->kind == COPY_TO_BUFFER)
        ready_buffer(barriers, &queue->buffers.items[copy->to], use_as_transfer_destination);
    else
        ready_image(barriers, &queue->images.items[copy->to], DESTINATION_LAYOUT);
    if (copy->kind == COPY_WHOLE_IMAGE)
        ready_image(barriers, &queue->images.items[copy->from_image], SOURCE_LAYOUT);
}

static void record_wave(struct gpu_recorder *recorder, struct barriers *barriers, size_t first)
{
    struct upload_queue *queue = &recorder->uploads;
    for (size_t next = first; next; next = queue->copies.items[next - 1].next)
        ready_for_copy(barriers, queue, &queue->copies.items[next - 1]);
    barriers_record(barriers);
    for (size_t next = first; next; next = queue->copies.items[next - 1].next)
        record_copy(recorder, barriers->commands, &queue->copies.items[next - 1]);
}

void upload_queue_record(struct gpu_recorder *recorder, VkCommandBuffer commands)
{
    struct upload_queue *queue = &recorder->uploads;
    struct barriers barriers;
    barriers_begin(&barriers, recorder->device, commands);
    for (size_t i = 0; i < queue->images.count; i++) {
        if (queue->images.items[i].levels_to_zero)
            ready_image(&barriers, &queue->images.items[i], DESTINATION_LAYOUT);
    }
    barriers_record(&barriers);
    zero_new_levels(recorder, commands);
    for (size_t wave = 0; wave < queue->waves.count; wave++)
        record_wave(recorder, &barriers, queue->waves.items[wave]);

    for (size_t i = 0; i < queue->images.count; i++)
        ready_image(&barriers, &queue->images.items[i], queue->images.items[i].image->resting_layout);
    for (size_t i = 0; i < queue->buffers.count; i++)
        ready_buffer(&barriers, &queue->buffers.items[i], queue->buffers.items[i].buffer->resting_use);
    barriers_record(&barriers);
}

bool upload_queue_is_empty(const struct upload_queue *queue)
{
    return queue->images.count == 0 && queue->copies.count == 0;
}

void upload_queue_reset(struct upload_queue *queue, bool submitted)
{
    for (size_t i = 0; !submitted && i < queue->images.count; i++) {
        if (queue->images.items[i].is_new)
            queue->images.items[i].storage->initialized = false;
    }
    queue->images.count = queue->buffers.count = queue->copies.count = queue->waves.count = 0;
    queue->renamed_bytes = 0;
}

void upload_queue_free(struct upload_queue *queue)
{
    free(queue->images.items);
    free(queue->buffers.items);
    free(queue->copies.items);
    free(queue->waves.items);
}
