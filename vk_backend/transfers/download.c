/* Reading buffers and images back. Programs read pixel by pixel, and each read would wait for the device; so the second
 * read of an image that has not changed fetches the whole level, and later ones are served from that. */
#include "base/arithmetic.h"
#include "vk_backend/commands/creation.h"
#include "vk_backend/commands/ordered_transfer.h"
#include "vk_backend/commands/recorder_state.h"
#include "vk_backend/compute.h"
#include "vk_backend/resources/format.h"
#include "vk_backend/resources/region.h"

#include <string.h>

enum { SMALLEST_BUFFER = 64 << 10, LARGEST_KEPT_BUFFER = 16 << 20 };

static bool spans(int32_t outer_start, uint32_t outer_size, int32_t start, uint32_t size)
{
    return start >= outer_start && (int64_t)start + size <= (int64_t)outer_start + outer_size;
}

static bool contains(const struct gpu_region *outer, const struct gpu_region *inner)
{
    return spans(outer->offset.x, outer->extent.width, inner->offset.x, inner->extent.width) &&
           spans(outer->offset.y, outer->extent.height, inner->offset.y, inner->extent.height) &&
           spans(outer->offset.z, outer->extent.depth, inner->offset.z, inner->extent.depth);
}

static bool fit_buffer(struct gpu_recorder *recorder, struct download *download, uint64_t size)
{
    const struct gpu_buffer *buffer = download->buffer;
    if (buffer && buffer->size >= size && buffer->size <= larger_of(size, LARGEST_KEPT_BUFFER))
        return true;
    gpu_buffer_release(download->buffer);
    download->buffer = gpu_buffer_create_for(recorder, larger_of(size, SMALLEST_BUFFER), MEMORY_READBACK);
    return download->buffer != NULL;
}

/* For a copy into the buffer that the open batch has. */
static bool wait_for_copy(struct gpu_recorder *recorder, const struct gpu_buffer *buffer)
{
    uint64_t serial = recorder->serial;
    if (!batch_submit(recorder, VK_NULL_HANDLE))
        return false;
    recorder->counters.device_waits++;
    batch_wait(recorder, serial, UINT64_MAX);
    return !recorder->device->lost &&
           recorder_check(recorder, memory_invalidate(&recorder->device->memory, &buffer->memory));
}

static bool download_range(struct gpu_recorder *recorder, struct gpu_buffer *buffer, size_t offset, size_t size,
                           void *contents)
{
    struct gpu_buffer *copy = gpu_buffer_create_for(recorder, size, MEMORY_READBACK);
    if (!copy)
        return false;
    batch_hold(recorder, &buffer->object);
    batch_hold(recorder, &copy->object);
    bool done = transfer_buffer_to_buffer(recorder, copy, buffer, (VkBufferCopy){offset, 0, size}) &&
                wait_for_copy(recorder, copy);
    if (done)
        memcpy(contents, copy->memory.mapped, size);
    gpu_buffer_release(copy);
    return done;
}

bool gpu_download_buffer(struct gpu_recorder *recorder, struct gpu_buffer *buffer, void *contents)
{
    return download_range(recorder, buffer, 0, buffer->size, contents);
}

bool gpu_download_storage(struct gpu_recorder *recorder, void *contents, size_t size)
{
    const struct storage_block *block = &recorder->descriptors.storage[GPU_STORAGE_VERTICES];
    hazards_note_write(&block->chunk->hazards, use_by_dispatch);
    return download_range(recorder, block->chunk, block->offset, size, contents);
}

bool gpu_buffer_await_writes(struct gpu_recorder *recorder, struct gpu_buffer *buffer)
{
    gpu_wait(recorder, buffer->written_serial, UINT64_MAX);
    return !recorder->device->lost;
}

uint32_t gpu_capture_bytes(struct gpu_recorder *recorder, struct gpu_capture *capture)
{
    uint32_t counters[GPU_COUNTER_WORDS];
    return capture->counted && gpu_download_buffer(recorder, capture->counters, counters) ? counters[0] : 0;
}

struct gpu_buffer *gpu_start_download(struct gpu_recorder *recorder, const struct gpu_region *region)
{
    batch_submit_if_full(recorder);
    struct gpu_buffer *copy = gpu_buffer_create_for(recorder, region_bytes(region), MEMORY_READBACK);
    if (!copy)
        return NULL;
    batch_hold(recorder, &copy->object);
    batch_add_weight(recorder, copy->size);
    copy->drawn_serial = recorder->serial;
    if (transfer_image_to_buffer(recorder, copy, region))
        return copy;
    gpu_buffer_release(copy);
    return NULL;
}

const void *gpu_finish_download(struct gpu_recorder *recorder, const struct gpu_buffer *download)
{
    gpu_wait(recorder, download->drawn_serial, UINT64_MAX);
    bool ready = !recorder->device->lost &&
                 recorder_check(recorder, memory_invalidate(&recorder->device->memory, &download->memory));
    return ready ? download->memory.mapped : NULL;
}

static bool fetch(struct gpu_recorder *recorder, struct download *download, const struct gpu_region *region)
{
    download->image_id = 0;
    if (!fit_buffer(recorder, download, region_bytes(region)))
        return false;
    batch_hold(recorder, &download->buffer->object);
    if (!transfer_image_to_buffer(recorder, download->buffer, region) || !wait_for_copy(recorder, download->buffer))
        return false;
    download->image_id = region->image->object.id;
    download->version = region->image->version;
    download->region = *region;
    return true;
}

static const void *cut_out(struct gpu_recorder *recorder, const struct download *download,
                           const struct gpu_region *region)
{
    const struct gpu_region *whole = &download->region;
    size_t texel = vulkan_format_block_bytes(region->image->description.format, region->aspect);
    size_t pitch = whole->extent.width * texel;
    size_t slice = pitch * whole->extent.height;
    size_t row = region->extent.width * texel;
    const uint8_t *first = download->buffer->memory.mapped + (size_t)(region->offset.z - whole->offset.z) * slice +
                           (size_t)(region->offset.y - whole->offset.y) * pitch +
                           (size_t)(region->offset.x - whole->offset.x) * texel;
    if (region->extent.depth == 1 && (region->extent.height == 1 || row == pitch))
        return first;

    if (!ARRAY_RESERVE(&recorder->downloads.part, (size_t)region_bytes(region)))
        return recorder_out_of_memory(recorder);
    uint8_t *out = recorder->downloads.part.items;
    for (size_t z = 0; z < region->extent.depth; z++) {
        for (size_t y = 0; y < region->extent.height; y++, out += row)
            memcpy(out, first + z * slice + y * pitch, row);
    }
    return recorder->downloads.part.items;
}

const void *gpu_download_image(struct gpu_recorder *recorder, const struct gpu_region *region)
{
    if (region_is_empty(region))
        return NULL;
    const struct gpu_image *image = region->image;
    struct download *download = &recorder->downloads.by_aspect[__builtin_ctz(region->aspect)];
    bool repeats = download->image_id == image->object.id && download->version == image->version &&
                   download->region.level == region->level && !vulkan_format_is_compressed(image->description.format) &&
                   !image->description.viewable;
    if (repeats && contains(&download->region, region))
        return cut_out(recorder, download, region);

    struct gpu_region level = {region->image, region->aspect, region->level,
                               .extent = gpu_image_level_extent(image, region->level)};
    if (repeats && region_bytes(&level) <= LARGEST_KEPT_BUFFER)
        return fetch(recorder, download, &level) ? cut_out(recorder, download, region) : NULL;
    return fetch(recorder, download, region) ? download->buffer->memory.mapped : NULL;
}
