/* Uploads. One goes to the upload queue if no draw of the open batch could tell; otherwise it renames the image, or
 * takes its place among the draws. */
#include "base/arithmetic.h"
#include "vk_backend/commands/ordered_transfer.h"
#include "vk_backend/commands/recorder_state.h"
#include "vk_backend/commands/textures.h"
#include "vk_backend/resources/format.h"
#include "vk_backend/resources/region.h"

enum {
    STAGING_ALIGNMENT = 32,
    /* Renaming copies the image. Up to 512 by 512 texels with mipmaps, that beats ending the render pass. */
    LARGEST_COPIED_IMAGE = 3 << 19,
    MOST_RENAMED_BYTES = 24 << 20,
};

/* Returns the memory, and its offset in the staging ring's chunk. */
static void *stage(struct gpu_recorder *recorder, uint64_t size, size_t alignment, size_t *offset)
{
    struct ring *ring = &recorder->rings[RING_STAGING];
    batch_submit_if_full(recorder);
    if (!ring_make_room(recorder, ring, size, alignment))
        return NULL;
    *offset = ring->used;
    ring->used += (size_t)size;
    return ring->data + *offset;
}

bool gpu_buffer_drawn_in_batch(const struct gpu_recorder *recorder, const struct gpu_buffer *buffer)
{
    return buffer->drawn_serial == recorder->serial;
}

bool gpu_buffer_is_busy(const struct gpu_recorder *recorder, const struct gpu_buffer *buffer)
{
    return buffer->drawn_serial > recorder->completed_serial;
}

static void *upload_buffer(struct gpu_recorder *recorder, struct gpu_buffer *buffer, size_t offset, size_t size,
                           bool fresh)
{
    size_t staged;
    void *data = stage(recorder, size, STAGING_ALIGNMENT, &staged);
    if (!data || size == 0)
        return data;
    VkBufferCopy region = {staged, offset, size};
    if (fresh || !gpu_buffer_drawn_in_batch(recorder, buffer))
        return upload_queue_to_buffer(recorder, buffer, region) ? data : NULL;
    return transfer_buffer_to_buffer(recorder, buffer, recorder->rings[RING_STAGING].chunk, region) ? data : NULL;
}

void *gpu_upload_buffer(struct gpu_recorder *recorder, struct gpu_buffer *buffer, size_t offset, size_t size)
{
    return upload_buffer(recorder, buffer, offset, size, false);
}

void *gpu_upload_fresh_range(struct gpu_recorder *recorder, struct gpu_buffer *buffer, size_t offset, size_t size)
{
    return upload_buffer(recorder, buffer, offset, size, true);
}

static bool rename_if_cheaper(struct gpu_recorder *recorder, const struct gpu_region *region)
{
    struct gpu_image *image = region->image;
    const struct image_storage *storage = image->storage;
    /* A framebuffer, an alias or another recorder names the storage. And with no render pass open, there is none to
     * save. */
    if (image->was_attached || image->description.viewable || image->is_shared || !recorder->pass.open ||
        recorder->uploads.renamed_bytes > MOST_RENAMED_BYTES)
        return false;
    bool keep_contents = image->description.levels > 1 || !region_is_whole_level(region);
    /* The copy runs before the rendering commands, so it would miss what they write. */
    if (keep_contents &&
        (storage->written_stamp == recorder->stamp || storage->memory.range.size > LARGEST_COPIED_IMAGE))
        return false;
    if (!upload_queue_rename(recorder, image, keep_contents))
        return false;
    recorder->changed |= CHANGED_TEXTURES;
    return true;
}

/* The offset of a copy is a multiple of the texel's size. */
static size_t staging_alignment(const struct gpu_recorder *recorder, const struct gpu_region *region)
{
    uint64_t best = recorder->device->capabilities.limits.optimalBufferCopyOffsetAlignment;
    uint32_t texel = vulkan_format_block_bytes(region->image->description.format, region->aspect);
    return (size_t)larger_of(best, STAGING_ALIGNMENT) * (texel % 3 == 0 ? 3 : 1);
}

void *gpu_upload_image(struct gpu_recorder *recorder, const struct gpu_region *region)
{
    size_t staged;
    void *data = stage(recorder, region_bytes(region), staging_alignment(recorder, region), &staged);
    if (!data || region_is_empty(region))
        return data;
    struct gpu_image *image = region->image;
    if (image->storage->used_stamp == recorder->stamp && !rename_if_cheaper(recorder, region))
        return transfer_buffer_to_image(recorder, region, recorder->rings[RING_STAGING].chunk, staged) ? data : NULL;
    image->version++;
    if (image->mirror || image->description.viewable)
        textures_outdate_mirrors(recorder);
    return upload_queue_to_image(recorder, region, staged) ? data : NULL;
}
