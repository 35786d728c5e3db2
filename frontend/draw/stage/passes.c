#include "frontend/draw/stage/passes.h"

#include "frontend/draw/framebuffer/resolve.h"
#include "frontend/draw/stage/work.h"
#include "frontend/draw/state/draw_context.h"
#include "vk_backend/transfer.h"

#include <string.h>

void pass_work_free(struct pass_work *passes)
{
    gpu_image_release(passes->destination);
    gpu_image_release(passes->depths);
    gpu_image_release(passes->saved);
}

bool stage_passes_may_be_needed(const struct draw_context *ctx)
{
    const struct target_summary *target = &ctx->stages.work->view.target;
    const bool *has = ctx->core.capabilities->has;
    const struct color_state *color = &ctx->color;
    return target->unblendable || target->outputs >> ctx->core.limits.attached_buffers ||
           (!has[GPU_INDEPENDENT_BLEND] && target->outputs & (target->outputs - 1)) ||
           (!has[GPU_LOGIC_OP] && color->logic_op_enabled) ||
           (!has[GPU_DUAL_SOURCE_BLEND] && color->blend && blend_has_dual_source(color_blend_rule(color, 0)));
}

const struct color_pass *stage_passes_plan(struct draw_context *ctx)
{
    struct stage_work *work = ctx->stages.work;
    struct color_passes *colors = &work->passes.colors;
    colors->count = 0;
    colors->by_primitive = colors->uses_shader = work->passes.needed = false;
    if (!stage_passes_may_be_needed(ctx))
        return NULL;
    const struct draw_surfaces *target = &ctx->framebuffers.target;
    struct color_buffers buffers = {.encoded = target->encoded,
                                    .slots = (unsigned)ctx->core.limits.attached_buffers,
                                    .one_output = target->one_output};
    for (uint32_t i = 0; i < target->color_count; i++)
        buffers.formats[i] = target->color[i].attachment.image ? &target->color[i].format : NULL;
    color_passes_plan(colors, &ctx->color, &buffers, ctx->core.capabilities);
    if (colors->count == 0)
        return NULL;
    const struct color_pass *pass = &colors->passes[work->passes.current];
    work->passes.needed = colors->count > 1 || colors->uses_shader || pass->buffers != work->view.target.outputs;
    if (pass->shader.logic_op)
        work->view.target.color_maximum = stage_color_maximum(buffers.formats[__builtin_ctz(pass->buffers)]);
    return pass;
}

/* ---- Copies ---- */

static bool make_image_like(struct draw_context *ctx, struct gpu_image **image, const struct surface *surface,
                            uint32_t samples, uint32_t layers)
{
    struct surface pixels = surface_unscaled(surface);
    const struct gpu_image_description *old = *image ? gpu_image_describe(*image) : NULL;
    if (old && old->format == pixels.format.vk_format && old->samples == samples && old->layers >= layers &&
        old->width >= pixels.width && old->height >= pixels.height)
        return true;
    gpu_image_release(*image);
    *image = gpu_image_create(ctx->core.gpu, &(struct gpu_image_description){.format = pixels.format.vk_format,
                                                                             .width = pixels.width,
                                                                             .height = pixels.height,
                                                                             .layers = layers,
                                                                             .samples = samples});
    return *image != NULL;
}

static struct gpu_region region_of(struct gpu_attachment attachment, VkImageAspectFlags aspects, VkRect2D area,
                                   uint32_t layers)
{
    VkOffset3D corner = {area.offset.x, area.offset.y, (int32_t)attachment.layer};
    VkExtent3D extent = {area.extent.width, area.extent.height, layers};
    return (struct gpu_region){attachment.image, aspects, attachment.level, corner, extent};
}

static VkRect2D scissored_pixels(const struct draw_context *ctx)
{
    VkRect2D area;
    return draw_scissored_pixels(ctx, &area) ? area : (VkRect2D){0};
}

static struct gpu_view *copy_destination(struct draw_context *ctx, unsigned buffer)
{
    const struct draw_surfaces *target = &ctx->framebuffers.target;
    const struct surface *surface = &target->color[buffer];
    struct gpu_image **copy = &ctx->stages.work->passes.destination;
    if (!make_image_like(ctx, copy, surface, 1, 1))
        return NULL;
    VkRect2D area = scissored_pixels(ctx);
    struct gpu_region to = region_of((struct gpu_attachment){.image = *copy}, VK_IMAGE_ASPECT_COLOR_BIT, area, 1);
    struct gpu_region from = region_of(surface->attachment, VK_IMAGE_ASPECT_COLOR_BIT, area, 1);
    (surface->samples > 1 ? gpu_resolve_image : gpu_copy_image)(ctx->core.gpu, &to, &from);

    struct gpu_view_description view = {
        .levels = 1,
        .aspect = VK_IMAGE_ASPECT_COLOR_BIT,
        .skips_decoding = surface->format.vk_format == VK_FORMAT_R8G8B8A8_SRGB && !(target->encoded >> buffer & 1),
    };
    return gpu_image_view(ctx->core.gpu, *copy, &view);
}

/* All of it, since the scissor changes with each light while the depths stay. */
static struct gpu_view *copy_depths(struct draw_context *ctx)
{
    struct pass_work *passes = &ctx->stages.work->passes;
    struct surface surface = surface_unscaled(&ctx->framebuffers.target.depth_stencil);
    struct gpu_depth_mark mark = gpu_depth_mark(&surface.attachment);
    if (!passes->depths || memcmp(&mark, &passes->depths_mark, sizeof mark) != 0) {
        if (!make_image_like(ctx, &passes->depths, &surface, surface.samples, 1))
            return NULL;
        VkRect2D all = {.extent = {surface.width, surface.height}};
        VkImageAspectFlags aspects = surface.format.aspects;
        struct gpu_region to = region_of((struct gpu_attachment){.image = passes->depths}, aspects, all, 1);
        struct gpu_region from = region_of(surface.attachment, aspects, all, 1);
        gpu_copy_image(ctx->core.gpu, &to, &from);
        passes->depths_mark = mark;
    }
    struct gpu_view_description view = {.levels = 1, .aspect = VK_IMAGE_ASPECT_DEPTH_BIT};
    return gpu_image_view(ctx->core.gpu, passes->depths, &view);
}

static bool set_fetched(struct draw_context *ctx, struct gpu_texture *texture, struct gpu_view *view)
{
    struct stage_work *work = ctx->stages.work;
    if (!work->fetch_sampler)
        work->fetch_sampler = gpu_sampler_get(ctx->core.gpu, &(struct gpu_sampler_description){0});
    *texture = (struct gpu_texture){view, work->fetch_sampler};
    return texture->view && texture->sampler;
}

bool stage_pass_begin(struct draw_context *ctx)
{
    const struct stage_work *work = ctx->stages.work;
    const struct color_pass *pass = ctx->stages.color_pass;
    if (pass)
        framebuffer_attach_only(ctx, pass->buffers, pass->first);
    bool reads_destination = pass && blending_reads_destination(&pass->shader);
    if (!reads_destination && !work->plan.bounded_samples)
        return true;

    struct gpu_texture textures[MAX_STAGE_TEXTURES];
    memcpy(textures, work->stages[GPU_FRAGMENT_STAGE].textures, sizeof textures);
    if (reads_destination &&
        !set_fetched(ctx, &textures[BINDING_DESTINATION], copy_destination(ctx, __builtin_ctz(pass->buffers))))
        return false;
    if (work->plan.bounded_samples && !set_fetched(ctx, &textures[BINDING_DEPTHS], copy_depths(ctx)))
        return false;
    gpu_set_textures(ctx->core.gpu, GPU_FRAGMENT_STAGE, textures, MAX_STAGE_TEXTURES);
    return true;
}

static uint32_t drawn_layers(const struct draw_surfaces *target)
{
    return target->layers ? target->layers : 1;
}

static void copy_depth_stencil(struct draw_context *ctx, struct gpu_attachment to, struct gpu_attachment from)
{
    const struct draw_surfaces *target = &ctx->framebuffers.target;
    VkImageAspectFlags aspects = target->depth_stencil.format.aspects;
    struct gpu_region written = region_of(to, aspects, scissored_pixels(ctx), drawn_layers(target));
    struct gpu_region read = region_of(from, aspects, scissored_pixels(ctx), drawn_layers(target));
    gpu_copy_image(ctx->core.gpu, &written, &read);
}

bool stage_passes_save_depth_stencil(struct draw_context *ctx)
{
    const struct draw_surfaces *target = &ctx->framebuffers.target;
    struct gpu_image **saved = &ctx->stages.work->passes.saved;
    if (!make_image_like(ctx, saved, &target->depth_stencil, target->samples, drawn_layers(target)))
        return false;
    copy_depth_stencil(ctx, (struct gpu_attachment){.image = *saved}, target->depth_stencil.attachment);
    return true;
}

void stage_passes_restore_depth_stencil(struct draw_context *ctx)
{
    copy_depth_stencil(ctx, ctx->framebuffers.target.depth_stencil.attachment,
                       (struct gpu_attachment){.image = ctx->stages.work->passes.saved});
}
