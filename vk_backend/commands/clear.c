/* Clears, and the other ways to say that an attachment's contents are not needed. */
#include "vk_backend/commands/queries.h"
#include "vk_backend/commands/recorder_state.h"
#include "vk_backend/commands/textures.h"
#include "vk_backend/draw.h"

static uint32_t depth_stencil_bits(VkImageAspectFlags aspects)
{
    return (aspects & VK_IMAGE_ASPECT_DEPTH_BIT ? DEPTH_BIT : 0) |
           (aspects & VK_IMAGE_ASPECT_STENCIL_BIT ? STENCIL_BIT : 0);
}

/* Leaves out what the target does not have. */
static uint32_t cleared_slots(const struct gpu_recorder *recorder, const struct gpu_clear *clear)
{
    uint32_t slots = depth_stencil_bits(clear->depth_stencil_aspects & recorder->pass.depth_stencil_aspects);
    for (uint32_t slot = 0; slot < GPU_MAX_COLOR_ATTACHMENTS; slot++) {
        if (recorder->wanted.target.color[slot].image)
            slots |= clear->color_attachments & 1U << slot;
    }
    return slots;
}

/* Of a whole clear, makes load operations of what no command has touched yet, and returns the rest. Stencil is always
 * left to the command. On a software device depth stays with it, since clearing one of the two means reading both. */
static uint32_t clear_by_loading(struct gpu_recorder *recorder, const struct gpu_clear *clear, uint32_t slots)
{
    struct pass *pass = &recorder->pass;
    bool keeps_depth = (slots & STENCIL_BIT) && recorder->device->capabilities.type == VK_PHYSICAL_DEVICE_TYPE_CPU;
    uint32_t untouched = slots & (~(uint32_t)pass->use.touched | (pass->use.uses_stencil ? 0 : STENCIL_BIT));
    uint32_t loaded = untouched & ~(uint32_t)(STENCIL_BIT | (keeps_depth ? DEPTH_BIT : 0));
    pass->use.cleared = (uint16_t)((pass->use.cleared & ~untouched) | loaded);
    pass->use.replaced |= untouched & ~loaded;
    for (uint32_t slot = 0; slot < GPU_MAX_COLOR_ATTACHMENTS; slot++) {
        if (loaded >> slot & 1)
            pass->clear_values[slot].color = clear->colors[slot];
    }
    if (loaded & DEPTH_BIT)
        pass->clear_values[DEPTH_SLOT].depthStencil = (VkClearDepthStencilValue){clear->depth_stencil.depth, 0};
    return slots & ~loaded;
}

static void clear_by_command(struct gpu_recorder *recorder, const struct gpu_clear *clear, uint32_t slots,
                             VkRect2D area)
{
    VkClearAttachment list[ATTACHMENT_SLOTS];
    uint32_t count = 0;
    for (uint32_t slot = 0; slot < GPU_MAX_COLOR_ATTACHMENTS; slot++) {
        if (slots >> slot & 1)
            list[count++] = (VkClearAttachment){VK_IMAGE_ASPECT_COLOR_BIT, slot, {.color = clear->colors[slot]}};
    }
    VkImageAspectFlags aspects =
        (slots & DEPTH_BIT ? VK_IMAGE_ASPECT_DEPTH_BIT : 0) | (slots & STENCIL_BIT ? VK_IMAGE_ASPECT_STENCIL_BIT : 0);
    if (aspects)
        list[count++] = (VkClearAttachment){aspects, 0, {.depthStencil = clear->depth_stencil}};
    /* Some drivers clear by drawing, and would count it. */
    queries_pause(recorder);
    recorder->vk->CmdClearAttachments(recorder_commands(recorder), count, list, 1,
                                      &(VkClearRect){area, .layerCount = target_layers(&recorder->pass.target)});
    recorder->counters.clear_attachments++;
    recorder->pass.use.touched |= slots;
    recorder->pass.use.uses_stencil |= (slots & STENCIL_BIT) != 0;
    batch_add_weight(recorder, DRAW_WEIGHT);
}

void gpu_clear(struct gpu_recorder *recorder, const struct gpu_clear *clear)
{
    batch_submit_if_full(recorder);
    if (recorder->recorded.captures)
        pass_end(recorder);
    if (recorder->changed & CHANGED_TARGET)
        pass_follow_target(recorder);
    const struct gpu_target *target = &recorder->wanted.target;
    VkRect2D area = target_clip(target, clear->area);
    uint32_t slots = cleared_slots(recorder, clear);
    if (!slots || area.extent.width == 0 || area.extent.height == 0 || (!recorder->pass.open && !pass_begin(recorder)))
        return;
    if (slots & DEPTH_BIT)
        target->depth_stencil.image->history.depth_writes++;
    recorder->pass.use.unneeded &= ~slots;
    recorder->pass.use.ends_frame = false;
    if (area.extent.width == target->width && area.extent.height == target->height)
        slots = clear_by_loading(recorder, clear, slots);
    if (slots)
        clear_by_command(recorder, clear, slots, area);
    textures_outdate_mirrors(recorder);
}

void gpu_discard(struct gpu_recorder *recorder, const struct gpu_attachment *attachment, VkImageAspectFlags aspects)
{
    struct pass *pass = &recorder->pass;
    for (uint32_t slot = 0; pass->open && attachment->image && slot < ATTACHMENT_SLOTS; slot++) {
        if (attachments_are_same(&pass->drawn[slot], attachment))
            pass->use.unneeded |= slot == DEPTH_SLOT ? depth_stencil_bits(aspects) : 1U << slot;
    }
    recorder->changed |= CHANGED_PASS; /* so that another draw takes it back */
}

void gpu_end_frame(struct gpu_recorder *recorder, struct gpu_image *depth_stencil)
{
    depth_stencil->history.frame_ended = true;
    recorder->pass.use.ends_frame = recorder->pass.drawn[DEPTH_SLOT].image == depth_stencil;
    recorder->changed |= CHANGED_PASS;
}
