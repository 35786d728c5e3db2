#include "vk_backend/commands/pass.h"

#include "base/arithmetic.h"
#include "vk_backend/commands/barrier.h"
#include "vk_backend/commands/ordered_transfer.h"
#include "vk_backend/commands/queries.h"
#include "vk_backend/commands/recorder_state.h"
#include "vk_backend/commands/textures.h"

#include <string.h>

const struct gpu_attachment *target_attachment(const struct gpu_target *target, uint32_t slot)
{
    return slot == DEPTH_SLOT ? &target->depth_stencil : &target->color[slot];
}

static uint32_t within(int64_t position, uint32_t size)
{
    return position < 0 ? 0 : (uint32_t)smaller_of((uint64_t)position, size);
}

VkRect2D target_clip(const struct gpu_target *target, VkRect2D rectangle)
{
    uint32_t left = within(rectangle.offset.x, target->width);
    uint32_t bottom = within(rectangle.offset.y, target->height);
    uint32_t right = within((int64_t)rectangle.offset.x + rectangle.extent.width, target->width);
    uint32_t top = within((int64_t)rectangle.offset.y + rectangle.extent.height, target->height);
    return (VkRect2D){{(int32_t)left, (int32_t)bottom}, {right - left, top - bottom}};
}

void pass_follow_target(struct gpu_recorder *recorder)
{
    const struct gpu_target *target = &recorder->wanted.target;
    recorder->changed &= ~(uint32_t)CHANGED_TARGET;
    if (recorder->pass.open && memcmp(&recorder->pass.target, target, sizeof *target) == 0)
        return;
    pass_end(recorder);

    struct pass_formats *formats = &recorder->key.pass;
    *formats = (struct pass_formats){.samples = target->samples ? (uint8_t)target->samples : 1};
    for (uint32_t slot = 0; slot < ATTACHMENT_SLOTS; slot++) {
        struct gpu_image *image = target_attachment(target, slot)->image;
        if (image) {
            image->was_attached = true;
            formats->formats[slot] = (uint8_t)image_attachment_format(image, target->encoded >> slot & 1);
            formats->samples = (uint8_t)image->description.samples;
        }
    }
    recorder->pass.depth_stencil_aspects = target->depth_stencil.image ? target->depth_stencil.image->aspects : 0;
    recorder->changed |=
        CHANGED_PASS | CHANGED_BLEND | CHANGED_STENCIL | CHANGED_DEPTH | CHANGED_SCISSOR | CHANGED_TEXTURES;
    textures_outdate_mirrors(recorder);
}

/* ---- Slices of 3D images, which Vulkan 1.0 cannot attach ---- */

static void copy_slice(struct gpu_recorder *recorder, uint32_t slot, bool to_proxy)
{
    const struct gpu_target *target = &recorder->pass.target;
    const struct gpu_attachment *attachment = target_attachment(target, slot);
    VkImageAspectFlags aspects = attachment->image->aspects;
    VkExtent3D extent = {target->width, target->height, target_layers(target)};
    struct gpu_region proxy = {recorder->pass.proxies[slot], aspects, .extent = extent};
    struct gpu_region slice = {
        attachment->image, aspects, attachment->level, {0, 0, (int32_t)attachment->layer}, extent};
    transfer_copy(recorder, to_proxy ? &proxy : &slice, to_proxy ? &slice : &proxy);
}

static struct gpu_image *create_proxy(struct gpu_recorder *recorder, uint32_t slot)
{
    const struct gpu_target *target = &recorder->pass.target;
    struct gpu_image_description description = {
        .format = target_attachment(target, slot)->image->description.format,
        .width = target->width,
        .height = target->height,
        .layers = target->layers,
        .mostly_attached = true,
    };
    struct gpu_image *proxy = transfer_scratch_image(recorder, &description);
    recorder->pass.proxies[slot] = proxy;
    if (proxy)
        copy_slice(recorder, slot, true);
    return proxy;
}

/* ---- Beginning and ending ---- */

static bool is_drawn_earlier(const struct pass *pass, uint32_t slot, struct gpu_attachment attachment)
{
    for (const struct gpu_attachment *earlier = pass->drawn; earlier < pass->drawn + slot; earlier++) {
        if (attachments_are_same(earlier, &attachment))
            return true;
    }
    return false;
}

static struct image_part attached_part(const struct pass *pass, const struct gpu_attachment *attachment)
{
    return image_part(attachment->image, attachment->level, attachment->layer, target_layers(&pass->target));
}

static void ready_attachments(struct gpu_recorder *recorder)
{
    struct barriers barriers;
    barriers_begin(&barriers, recorder->device, recorder->commands);
    for (uint32_t slot = 0; slot < PASS_ATTACHMENTS; slot++) {
        const struct gpu_attachment *drawn = &recorder->pass.drawn[slot];
        if (drawn->image)
            barriers_add_image(&barriers, attached_part(&recorder->pass, drawn), drawn->image->resting_layout,
                               attachment_layout(slot));
    }
    barriers_record(&barriers);
}

/* One that rests as an attachment needs no barrier until its next use, if that barrier will cover all of it. */
static void rest_attachments(struct gpu_recorder *recorder)
{
    struct barriers barriers;
    barriers_begin(&barriers, recorder->device, recorder->commands);
    for (uint32_t slot = 0; slot < PASS_ATTACHMENTS; slot++) {
        const struct gpu_attachment *drawn = &recorder->pass.drawn[slot];
        const struct gpu_image *image = drawn->image;
        if (!image)
            continue;
        VkImageLayout layout = attachment_layout(slot);
        if (image->resting_layout == layout && image->description.levels == 1 && image->description.layers == 1)
            hazards_note_write(&image->storage->hazards, use_of_layout(layout));
        else
            barriers_add_written_image(&barriers, attached_part(&recorder->pass, drawn), layout, image->resting_layout);
    }
    barriers_record(&barriers);
}

static bool add_view(struct gpu_recorder *recorder, uint32_t slot, struct gpu_attachment attachment, bool encodes)
{
    struct framebuffer_description *framebuffer = &recorder->pass.framebuffer;
    const struct gpu_view *view = image_attachment_view(&attachment, framebuffer->key.layers, encodes);
    const struct storage_view *resolved = view ? view_resolve(view) : NULL;
    if (!resolved)
        return recorder_check(recorder, VK_ERROR_OUT_OF_HOST_MEMORY);
    framebuffer->views[framebuffer->view_count++] = resolved->handle;
    framebuffer->key.views[slot] = resolved->id;
    if (!is_drawn_earlier(&recorder->pass, slot, attachment))
        recorder->pass.drawn[slot] = attachment;
    return true;
}

static bool add_attachment(struct gpu_recorder *recorder, uint32_t slot)
{
    const struct gpu_target *target = &recorder->pass.target;
    struct gpu_attachment attachment = *target_attachment(target, slot);
    if (!attachment.image)
        return true;
    if (!transfer_use_image(recorder, attachment.image, true))
        return false;
    attachment.image->history.passes++;
    if (attachment.image->description.kind == GPU_IMAGE_3D)
        attachment = (struct gpu_attachment){.image = create_proxy(recorder, slot)};
    return attachment.image && add_view(recorder, slot, attachment, target->encoded >> slot & 1);
}

static void read_history(struct pass *pass, struct gpu_image *image)
{
    /* Only a window's or a renderbuffer's image, all of which is the attachment. */
    pass->stencil_is_new = image->description.mostly_attached && image->description.layers == 1 &&
                           (image->aspects & VK_IMAGE_ASPECT_STENCIL_BIT) &&
                           image->history.version_without_stencil == image->version;
    pass->use.opens_frame = image->history.frame_ended;
    image->history.frame_ended = false;
}

/* Makes what the pass needs to run at all, so that its end cannot fail. */
static bool make_handles(struct gpu_recorder *recorder)
{
    struct pass *pass = &recorder->pass;
    VkRenderPass plain = render_pass_get(recorder->device, &pass->key);
    VkFramebuffer framebuffer = plain ? framebuffer_cache_get(recorder, &pass->framebuffer, plain) : VK_NULL_HANDLE;
    if (!framebuffer)
        return recorder_check(recorder, VK_ERROR_OUT_OF_HOST_MEMORY);
    pass->plain_handle = plain;
    pass->framebuffer_handle = framebuffer;
    return true;
}

bool pass_begin(struct gpu_recorder *recorder)
{
    const struct gpu_target *target = &recorder->wanted.target;
    struct pass *pass = &recorder->pass;
    if (target->width == 0 || target->height == 0 || !batch_begin_rendering(recorder))
        return false;
    *pass = (struct pass){
        .target = *target,
        .key.formats = recorder->key.pass,
        .framebuffer.key = {.width = target->width, .height = target->height, .layers = target_layers(target)},
        .depth_stencil_aspects = pass->depth_stencil_aspects,
    };
    if (target->depth_stencil.image)
        read_history(pass, target->depth_stencil.image);
    for (uint32_t slot = 0; slot < ATTACHMENT_SLOTS; slot++) {
        if (!add_attachment(recorder, slot))
            return false;
    }
    if (!make_handles(recorder) || !batch_begin_pass_commands(recorder, pass->plain_handle))
        return false;
    pass->open = true;
    recorder->recorded = (struct recorded_state){0};
    recorder->changed |= CHANGED_DRAW_STATE & ~(uint32_t)CHANGED_TARGET;
    recorder->counters.render_passes++;
    batch_add_weight(recorder, TRANSFER_WEIGHT);
    return true;
}

/* Lavapipe keeps tens of kilobytes for each draw until it rasterises, which it does at a barrier. Without one, a long
 * pass outgrows the CPU's caches and the C library's heap, and takes three times as long. */
void pass_count_draw(struct gpu_recorder *recorder)
{
    enum { DRAWS_BETWEEN_BARRIERS = 512, STAGE = VK_PIPELINE_STAGE_COLOR_ATTACHMENT_OUTPUT_BIT };
    if (++recorder->pass.draws % DRAWS_BETWEEN_BARRIERS == 0 &&
        recorder->device->capabilities.type == VK_PHYSICAL_DEVICE_TYPE_CPU)
        recorder->vk->CmdPipelineBarrier(recorder->commands, STAGE, STAGE, VK_DEPENDENCY_BY_REGION_BIT, 0, NULL, 0,
                                         NULL, 0, NULL);
}

static void choose_operations(struct pass *pass)
{
    struct gpu_image *depth_stencil = pass->drawn[DEPTH_SLOT].image;
    attachment_ops_choose(&pass->use, pass->stencil_is_new, depth_stencil ? &depth_stencil->history : NULL, &pass->key);
    if (depth_stencil && pass->stencil_is_new && !pass->use.uses_stencil)
        depth_stencil->history.version_without_stencil = depth_stencil->version;
}

static void record_pass(struct gpu_recorder *recorder, VkCommandBuffer contents)
{
    const struct pass *pass = &recorder->pass;
    VkClearValue values[ATTACHMENT_SLOTS];
    VkRenderPassBeginInfo info = {
        .sType = VK_STRUCTURE_TYPE_RENDER_PASS_BEGIN_INFO,
        .renderPass = render_pass_get(recorder->device, &pass->key),
        .framebuffer = pass->framebuffer_handle,
        .renderArea.extent = {pass->target.width, pass->target.height},
        .pClearValues = values,
    };
    for (uint32_t slot = 0; pass->key.cleared && slot < ATTACHMENT_SLOTS; slot++) {
        if (pass->key.formats.formats[slot])
            values[info.clearValueCount++] = pass->clear_values[slot];
    }
    if (!info.renderPass) {
        recorder_check(recorder, VK_ERROR_OUT_OF_HOST_MEMORY); /* and the clears that opened the pass are lost */
        info.renderPass = pass->plain_handle;
    }
    ready_attachments(recorder);
    recorder->vk->CmdBeginRenderPass(recorder->commands, &info, VK_SUBPASS_CONTENTS_SECONDARY_COMMAND_BUFFERS);
    recorder->vk->CmdExecuteCommands(recorder->commands, 1, &contents);
    recorder->vk->CmdEndRenderPass(recorder->commands);
    rest_attachments(recorder);
}

void pass_end(struct gpu_recorder *recorder)
{
    if (!recorder->pass.open)
        return;
    if (recorder->recorded.captures)
        capture_end(recorder);
    queries_pause(recorder);
    VkCommandBuffer contents = recorder_commands(recorder);
    choose_operations(&recorder->pass);
    if (batch_end_pass_commands(recorder))
        record_pass(recorder, contents);
    if (recorder->recorded.captures)
        capture_rest_buffers(recorder);
    recorder->pass.open = false;
    recorder->changed |= CHANGED_PASS;
    for (uint32_t slot = 0; slot < ATTACHMENT_SLOTS; slot++) {
        if (recorder->pass.proxies[slot])
            copy_slice(recorder, slot, false);
    }
}

static bool is_render_area(const struct pass *pass, const struct gpu_region *region)
{
    return region->offset.x == 0 && region->offset.y == 0 && region->extent.width == pass->target.width &&
           region->extent.height == pass->target.height;
}

bool pass_end_by_resolving(struct gpu_recorder *recorder, const struct gpu_region *to, const struct gpu_region *from)
{
    struct pass *pass = &recorder->pass;
    /* An attachment cannot also be a texture of the pass. */
    bool may_be_sampled = !to->image->description.mostly_attached && to->image->storage->used_stamp == recorder->stamp;
    if (!pass->open || pass->target.encoded || pass->target.layers > 1 || from->extent.depth > 1 || may_be_sampled ||
        !is_render_area(pass, to) || !is_render_area(pass, from))
        return false;
    struct gpu_attachment source = {from->image, from->level, (uint32_t)from->offset.z};
    uint32_t slot = 0;
    while (slot < GPU_MAX_COLOR_ATTACHMENTS && !attachments_are_same(&pass->drawn[slot], &source))
        slot++;
    if (slot == GPU_MAX_COLOR_ATTACHMENTS || !transfer_use_image(recorder, to->image, true) ||
        !add_view(recorder, RESOLVE_SLOT, (struct gpu_attachment){to->image, to->level, (uint32_t)to->offset.z}, false))
        return false;
    to->image->was_attached = true;
    pass->key.resolved = (uint16_t)(1U << slot);
    if (!make_handles(recorder)) {
        pass->key.resolved = 0;
        pass->drawn[RESOLVE_SLOT] = (struct gpu_attachment){0};
    }
    pass_end(recorder);
    textures_outdate_mirrors(recorder);
    return true;
}
