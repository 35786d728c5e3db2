/* The open render pass. It begins at the first draw or clear, and lasts until the target changes, a transfer has to
 * come between two draws, or the batch ends.
 *
 * Vulkan wants to know at a pass's start what it will store and resolve, and GL tells only at its end. So the pass's
 * commands go to a secondary command buffer, and the pass is recorded round that when it ends. */
#pragma once

#include "vk_backend/commands/attachment_ops.h"
#include "vk_backend/commands/framebuffer_cache.h"
#include "vk_backend/transfer.h"

struct pass {
    bool open;
    VkImageAspectFlags depth_stencil_aspects; /* of the wanted target; the rest is of the open pass */

    uint32_t draws;
    struct attachment_use use;
    bool stencil_is_new;
    struct gpu_target target;
    struct gpu_image *proxies[ATTACHMENT_SLOTS];   /* 2D stand-ins for slices of 3D images */
    struct gpu_attachment drawn[PASS_ATTACHMENTS]; /* with the proxies in their places, and none twice */
    struct pass_key key;
    struct framebuffer_description framebuffer;
    VkFramebuffer framebuffer_handle;
    VkRenderPass plain_handle; /* loads and stores everything */
    VkClearValue clear_values[ATTACHMENT_SLOTS];
};

const struct gpu_attachment *target_attachment(const struct gpu_target *target, uint32_t slot);

static inline uint32_t target_layers(const struct gpu_target *target)
{
    return target->layers ? target->layers : 1;
}

/* The part of a rectangle that is inside the target. */
VkRect2D target_clip(const struct gpu_target *target, VkRect2D rectangle);

/* Takes note of a new target, and ends a pass that has another. */
void pass_follow_target(struct gpu_recorder *recorder);

bool pass_begin(struct gpu_recorder *recorder);

/* Call after recording a draw. */
void pass_count_draw(struct gpu_recorder *recorder);

/* Does nothing if none is open. */
void pass_end(struct gpu_recorder *recorder);

/* Returns false, and does nothing, unless the open pass can do this resolve as it ends. `to` is not 3D. */
bool pass_end_by_resolving(struct gpu_recorder *recorder, const struct gpu_region *to, const struct gpu_region *from);
