/* Aliases: images that share one storage, and so its hazards and its layout, under different formats. */
#include "vk_backend/commands/ordered_transfer.h"
#include "vk_backend/commands/recorder_state.h"

struct gpu_image *gpu_image_alias(struct gpu_recorder *recorder, struct gpu_image *image, VkFormat format)
{
    /* A new storage is zeroed in the format of the image that uses it first. */
    if (!image->storage->initialized && !upload_queue_initialize(recorder, image))
        return NULL;
    struct gpu_image *alias = image_alias(image, format);
    return alias ? alias : recorder_out_of_memory(recorder);
}
