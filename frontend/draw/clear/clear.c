#include "frontend/draw/clear/clear.h"

#include "frontend/draw/clear/masked.h"
#include "frontend/draw/framebuffer/resolve.h"
#include "frontend/draw/state/draw_context.h"
#include "translate/fragment_ops/blend.h"
#include "translate/framebuffer/clear.h"

/* Stands beside the numbers of the colour buffers. */
enum { DEPTH_STENCIL = MAX_DRAW_BUFFERS };

struct clear_plan {
    struct gpu_clear whole;  /* what no mask holds back */
    uint32_t colors_by_draw; /* a bit for each of the rest */
    uint8_t color_masks[MAX_DRAW_BUFFERS];
    uint8_t stencil_mask; /* if it is partial, and otherwise 0 */
};

static void plan_colors(const struct draw_context *ctx, const struct clear_request *request, struct clear_plan *plan)
{
    const struct draw_surfaces *target = &ctx->framebuffers.target;
    for (uint32_t i = 0; i < target->color_count; i++) {
        const struct image_format *format = &target->color[i].format;
        unsigned draw_buffer = draw_buffer_of_output(target, i);
        if (!target->color[i].attachment.image || !(request->draw_buffers >> draw_buffer & 1))
            continue;
        plan->color_masks[i] = translate_color_mask(color_write_mask(&ctx->color, draw_buffer), format);
        enum clear_method method = clear_method_for_mask(plan->color_masks[i], format->writable);
        plan->whole.colors[i] = clear_color_for_format(&request->color, format);
        plan->whole.color_attachments |= (uint32_t)(method == CLEAR_ATTACHMENT) << i;
        plan->colors_by_draw |= (uint32_t)(method == CLEAR_BY_DRAW) << i;
    }
}

static void plan_depth_stencil(const struct draw_context *ctx, const struct clear_request *request,
                               struct clear_plan *plan)
{
    const struct draw_surfaces *target = &ctx->framebuffers.target;
    /* A clear has no facing, so the front write mask applies (GL 3.3, section 4.2.2). */
    uint32_t stencil_bits = request->buffers & GL_STENCIL_BUFFER_BIT ? (1U << target->stencil_bits) - 1 : 0;
    uint32_t stencil_mask = ctx->stencil.faces[STENCIL_FRONT].write_mask & stencil_bits;
    enum clear_method stencil_method = clear_method_for_mask(stencil_mask, stencil_bits);

    plan->whole.depth_stencil = (VkClearDepthStencilValue){request->depth, (uint32_t)request->stencil & stencil_bits};
    if (request->buffers & GL_DEPTH_BUFFER_BIT && target->depth_bits && ctx->depth.write)
        plan->whole.depth_stencil_aspects |= VK_IMAGE_ASPECT_DEPTH_BIT;
    if (stencil_method == CLEAR_ATTACHMENT)
        plan->whole.depth_stencil_aspects |= VK_IMAGE_ASPECT_STENCIL_BIT;
    plan->stencil_mask = stencil_method == CLEAR_BY_DRAW ? (uint8_t)stencil_mask : 0;
}

/* Makes some layers of one buffer the recorder's whole target. */
static void isolate(struct draw_context *ctx, uint32_t buffer, uint32_t first_layer, uint32_t layers)
{
    const struct draw_surfaces *target = &ctx->framebuffers.target;
    struct gpu_target alone = framebuffer_empty_target(target);
    struct gpu_attachment *attachment = buffer == DEPTH_STENCIL ? &alone.depth_stencil : &alone.color[0];
    *attachment = buffer == DEPTH_STENCIL ? target->depth_stencil.attachment : target->color[buffer].attachment;
    attachment->layer += first_layer;
    alone.layers = layers;
    alone.encoded = target->encoded >> buffer & 1;
    gpu_set_target(ctx->core.gpu, &alone);
    ctx->core.dirty |= DIRTY_ALL;
}

/* Those that the device had no slots for. */
static void clear_further_buffers(struct draw_context *ctx, const struct gpu_clear *whole)
{
    uint32_t first = (uint32_t)ctx->core.limits.attached_buffers;
    struct gpu_clear rest = {.area = whole->area, .color_attachments = whole->color_attachments >> first};
    for (uint32_t i = first; i < MAX_DRAW_BUFFERS; i++)
        rest.colors[i - first] = whole->colors[i];
    framebuffer_attach_only(ctx, ~0U << first, first);
    gpu_clear(ctx->core.gpu, &rest);
    ctx->core.dirty |= DIRTY_FRAMEBUFFER;
}

/* Draws reach the layers that all buffers have, but a clear reaches every layer of each. */
static void clear_further_layers(struct draw_context *ctx, const struct gpu_clear *whole)
{
    const struct draw_surfaces *target = &ctx->framebuffers.target;
    for (uint32_t i = 0; i < target->color_count; i++) {
        if (!(whole->color_attachments >> i & 1) || target->color[i].layers == target->layers)
            continue;
        isolate(ctx, i, target->layers, target->color[i].layers - target->layers);
        gpu_clear(ctx->core.gpu,
                  &(struct gpu_clear){.area = whole->area, .color_attachments = 1, .colors = {whole->colors[i]}});
    }
    if (whole->depth_stencil_aspects && target->depth_stencil.layers != target->layers) {
        struct gpu_clear alone = *whole;
        alone.color_attachments = 0;
        isolate(ctx, DEPTH_STENCIL, target->layers, target->depth_stencil.layers - target->layers);
        gpu_clear(ctx->core.gpu, &alone);
    }
}

static void clear_masked_stencil(struct draw_context *ctx, const struct clear_plan *plan)
{
    uint32_t layers = ctx->framebuffers.target.depth_stencil.layers;
    for (uint32_t layer = 0; layer == 0 || layer < layers; layer++) {
        if (layers)
            isolate(ctx, DEPTH_STENCIL, layer, 1);
        clear_stencil_by_draw(ctx, &plan->whole.area, (uint8_t)plan->whole.depth_stencil.stencil, plan->stencil_mask);
    }
}

static void clear_masked_color(struct draw_context *ctx, const struct clear_plan *plan, uint32_t index)
{
    const struct draw_surfaces *target = &ctx->framebuffers.target;
    const struct surface *surface = &target->color[index];
    for (uint32_t layer = 0; layer == 0 || layer < surface->layers; layer++) {
        /* Several buffers may differ in value and mask, which not every device can draw at once. */
        if (surface->layers || target->color_count > 1)
            isolate(ctx, index, layer, 1);
        clear_color_by_draw(ctx, &plan->whole.area, &surface->format, &plan->whole.colors[index],
                            plan->color_masks[index]);
    }
}

bool draw_clear(struct draw_context *ctx, const struct clear_request *request)
{
    struct clear_plan plan = {0};
    if (!framebuffer_prepare_draw(ctx) || ctx->sink || draw_is_withheld(ctx) ||
        !draw_scissored_pixels(ctx, &plan.whole.area))
        return false;
    if (request->buffers & GL_COLOR_BUFFER_BIT)
        plan_colors(ctx, request, &plan);
    plan_depth_stencil(ctx, request, &plan);

    if (plan.whole.depth_stencil_aspects & VK_IMAGE_ASPECT_DEPTH_BIT)
        draw_begin_new_depths(ctx);
    if (plan.whole.color_attachments || plan.whole.depth_stencil_aspects)
        gpu_clear(ctx->core.gpu, &plan.whole);
    if (plan.whole.color_attachments >> ctx->core.limits.attached_buffers)
        clear_further_buffers(ctx, &plan.whole);
    if (ctx->framebuffers.target.layers)
        clear_further_layers(ctx, &plan.whole);
    if (plan.stencil_mask)
        clear_masked_stencil(ctx, &plan);
    for (uint32_t left = plan.colors_by_draw; left; left &= left - 1)
        clear_masked_color(ctx, &plan, (uint32_t)__builtin_ctz(left));
    return true;
}
