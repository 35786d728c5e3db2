#include "frontend/draw/framebuffer/resolve.h"

#include "frontend/draw/framebuffer/pairing.h"
#include "frontend/draw/state/draw_context.h"
#include "frontend/objects/framebuffer/completeness.h"
#include "translate/framebuffer/render_scale.h"
#include "translate/framebuffer/viewport.h"

enum {
    DEPENDS_ON_TARGET = DIRTY_STENCIL | DIRTY_DEPTH | DIRTY_BLEND | DIRTY_VIEWPORT | DIRTY_SCISSOR | DIRTY_FACES |
                        DIRTY_RASTER | DIRTY_ALPHA_TEST | DIRTY_TEXTURES | DIRTY_PROGRAM,
};

static bool check_complete(struct draw_context *ctx, GLenum status)
{
    if (status != GL_FRAMEBUFFER_COMPLETE)
        core_error(&ctx->core, GL_INVALID_FRAMEBUFFER_OPERATION, "the framebuffer is not complete: %s",
                   gl_enum_name(status));
    return status == GL_FRAMEBUFFER_COMPLETE;
}

static bool resolve_object(struct draw_context *ctx, struct framebuffer_object *framebuffer,
                           struct attached_surfaces *attached)
{
    if (!check_complete(ctx, framebuffer_examine(&ctx->core, framebuffer, attached)))
        return false;
    struct renderbuffer_object *depth = framebuffer->attachments[ATTACHMENT_DEPTH].renderbuffer;
    struct renderbuffer_object *stencil = framebuffer->attachments[ATTACHMENT_STENCIL].renderbuffer;
    if (renderbuffers_can_pair(depth, stencil) && !renderbuffers_pair(ctx, depth, stencil))
        return false;
    for (unsigned point = 0; point < ATTACHMENT_COUNT; point++) {
        struct renderbuffer_object *renderbuffer = framebuffer->attachments[point].renderbuffer;
        if (!renderbuffer)
            continue;
        if (!renderbuffer->surface.attachment.image && !surface_allocate(&ctx->core, &renderbuffer->surface))
            return false;
        attached->surfaces[point] = renderbuffer->surface;
    }
    return true;
}

static bool is_color_output(const struct draw_surfaces *target, const struct gpu_attachment *attachment)
{
    for (uint32_t i = 0; i < target->color_count; i++) {
        if (attachments_are_same(&target->color[i].attachment, attachment))
            return true;
    }
    return false;
}

/* Two outputs to one image are undefined in GL, but invalid in Vulkan, so the second is dropped. */
static void add_color_output(struct draw_surfaces *target, uint32_t output, const struct surface *surface)
{
    if (!surface->attachment.image || is_color_output(target, &surface->attachment))
        return;
    target->color[output] = *surface;
    target->color_count = output + 1;
    target->float_colors |= surface->format.is_float;
    target->signed_colors |= (surface->format.component_type == GL_INT) << output;
    target->unsigned_colors |= (surface->format.component_type == GL_UNSIGNED_INT) << output;
}

static bool target_from_object(struct draw_context *ctx, struct framebuffer_object *framebuffer,
                               struct draw_surfaces *target)
{
    struct attached_surfaces attached;
    if (!resolve_object(ctx, framebuffer, &attached))
        return false;
    for (uint32_t output = 0; output < MAX_DRAW_BUFFERS; output++) {
        GLenum name = framebuffer->choice.draw[output];
        if (name != GL_NONE)
            add_color_output(target, output, &attached.surfaces[name - GL_COLOR_ATTACHMENT0]);
    }
    target->depth_bits = attached.surfaces[ATTACHMENT_DEPTH].format.bits.depth;
    target->stencil_bits = attached.surfaces[ATTACHMENT_STENCIL].format.bits.stencil;
    target->depth_stencil = attached.surfaces[target->depth_bits ? ATTACHMENT_DEPTH : ATTACHMENT_STENCIL];
    target->width = attached.width;
    target->height = attached.height;
    target->samples = attached.samples;
    target->layers = attached.layers;
    return true;
}

static bool add_window_output(struct draw_context *ctx, struct window_buffers *window, bool back, uint32_t output,
                              struct draw_surfaces *target)
{
    const struct surface *surface = window_buffers_color(&ctx->core, window, back);
    if (surface)
        add_color_output(target, output, surface);
    window->front_drawn |= surface == &window->front;
    window->back_drawn |= surface == &window->back;
    return surface != NULL;
}

/* What is the same for drawing and reading: the size, and the buffers other than colour. */
static bool resolve_window(struct draw_context *ctx, struct window_buffers *window, struct read_surfaces *surfaces)
{
    if (!window)
        return check_complete(ctx, GL_FRAMEBUFFER_UNDEFINED);
    window_buffers_catch_up(&ctx->core, window);
    if (ctx->color.encodes_srgb && window->srgb_on_demand && !window->format.srgb)
        window_buffers_make_encodable(&ctx->core, window);
    const struct surface *back = window_buffers_color(&ctx->core, window, true);
    if (!back)
        return false;
    *surfaces = (struct read_surfaces){
        .width = back->width, .height = back->height, .samples = back->samples, .is_window = true};
    if (!window->format.depth_bits && !window->format.stencil_bits)
        return true;
    const struct surface *depth_stencil = window_buffers_depth_stencil(&ctx->core, window);
    if (depth_stencil && window->format.depth_bits)
        surfaces->depth = *depth_stencil;
    if (depth_stencil && window->format.stencil_bits)
        surfaces->stencil = *depth_stencil;
    return depth_stencil != NULL;
}

static bool target_from_window(struct draw_context *ctx, struct window_buffers *window, struct draw_surfaces *target)
{
    struct read_surfaces surfaces;
    if (!resolve_window(ctx, window, &surfaces))
        return false;
    for (uint32_t output = 0; output < MAX_DRAW_BUFFERS; output++) {
        unsigned buffers = color_buffers_named(ctx->framebuffers.window_choice.draw[output]);
        bool front = buffers & BUFFER_FRONT_LEFT;
        bool back = buffers & BUFFER_BACK_LEFT;
        if ((front && !add_window_output(ctx, window, false, output, target)) ||
            (back && !add_window_output(ctx, window, true, output + front, target)))
            return false;
        target->one_output |= front && back && window->format.double_buffered;
    }
    target->depth_bits = window->format.depth_bits;
    target->stencil_bits = window->format.stencil_bits;
    target->depth_stencil = target->depth_bits ? surfaces.depth : surfaces.stencil;
    target->width = surfaces.width;
    target->height = surfaces.height;
    target->samples = surfaces.samples;
    target->samples_are_forced = !window->format.samples;
    target->scale = window_buffers_color(&ctx->core, window, true)->scale;
    return true;
}

struct gpu_target framebuffer_empty_target(const struct draw_surfaces *surfaces)
{
    return (struct gpu_target){.width = scaled_size(surfaces->width, surfaces->scale),
                               .height = scaled_size(surfaces->height, surfaces->scale)};
}

void framebuffer_attach_only(struct draw_context *ctx, uint32_t buffers, uint32_t first)
{
    const struct draw_surfaces *surfaces = &ctx->framebuffers.target;
    struct gpu_target target = framebuffer_empty_target(surfaces);
    target.encoded = (surfaces->encoded & buffers) >> first;
    target.layers = surfaces->layers;
    target.depth_stencil = surfaces->depth_stencil.attachment;
    for (uint32_t i = first; i < surfaces->color_count; i++) {
        if (buffers >> i & 1)
            target.color[i - first] = surfaces->color[i].attachment;
    }
    if (!surfaces->color_count && !target.depth_stencil.image)
        target.samples = surfaces->samples & ctx->core.capabilities->limits.framebufferNoAttachmentsSampleCounts;
    gpu_set_target(ctx->core.gpu, &target);
}

static bool surfaces_alike(const struct surface *a, const struct surface *b)
{
    return attachments_are_same(&a->attachment, &b->attachment) &&
           a->format.internal_format == b->format.internal_format && a->format.vk_format == b->format.vk_format;
}

static bool targets_alike(const struct draw_surfaces *a, const struct draw_surfaces *b)
{
    for (uint32_t i = 0; i < a->color_count; i++)
        if (!surfaces_alike(&a->color[i], &b->color[i]))
            return false;
    return surfaces_alike(&a->depth_stencil, &b->depth_stencil) && a->color_count == b->color_count &&
           a->one_output == b->one_output && a->depth_bits == b->depth_bits && a->stencil_bits == b->stencil_bits &&
           a->width == b->width && a->height == b->height && a->samples == b->samples && a->layers == b->layers &&
           a->encoded == b->encoded;
}

bool framebuffer_converts_srgb(const struct draw_context *ctx)
{
    return ctx->color.encodes_srgb || (ctx->core.api & API_ES);
}

bool framebuffer_prepare_draw(struct draw_context *ctx)
{
    if (!(ctx->core.dirty & DIRTY_FRAMEBUFFER))
        return true;
    struct framebuffer_state *state = &ctx->framebuffers;
    struct draw_surfaces target = {0};
    if (!(state->draw ? target_from_object(ctx, state->draw, &target)
                      : target_from_window(ctx, state->draw_window, &target)))
        return false;
    for (uint32_t i = 0; framebuffer_converts_srgb(ctx) && i < target.color_count; i++)
        target.encoded |= (uint32_t)target.color[i].format.is_srgb << i;
    if (!targets_alike(&target, &state->target))
        ctx->core.dirty |= DEPENDS_ON_TARGET;
    state->target = target;
    framebuffer_attach_only(ctx, (1U << ctx->core.limits.attached_buffers) - 1, 0);
    ctx->core.dirty &= ~(uint32_t)DIRTY_FRAMEBUFFER;
    return true;
}

static bool read_from_window(struct draw_context *ctx, struct window_buffers *window, struct read_surfaces *surfaces)
{
    if (!resolve_window(ctx, window, surfaces))
        return false;
    unsigned buffers = color_buffers_named(ctx->framebuffers.window_choice.read);
    if (!buffers)
        return true;
    const struct surface *color = window_buffers_color(&ctx->core, window, !(buffers & BUFFER_FRONT_LEFT));
    if (color)
        surfaces->color = *color;
    return color != NULL;
}

bool framebuffer_prepare_read(struct draw_context *ctx, struct read_surfaces *surfaces)
{
    struct framebuffer_object *framebuffer = ctx->framebuffers.read;
    if (!framebuffer)
        return read_from_window(ctx, ctx->framebuffers.read_window, surfaces);
    struct attached_surfaces attached;
    if (!resolve_object(ctx, framebuffer, &attached))
        return false;
    *surfaces = (struct read_surfaces){
        .depth = attached.surfaces[ATTACHMENT_DEPTH],
        .stencil = attached.surfaces[ATTACHMENT_STENCIL],
        .width = attached.width,
        .height = attached.height,
        .samples = attached.samples,
    };
    if (framebuffer->choice.read != GL_NONE)
        surfaces->color = attached.surfaces[framebuffer->choice.read - GL_COLOR_ATTACHMENT0];
    return true;
}

bool draw_is_withheld(const struct draw_context *ctx)
{
    return ctx->queries.discards || ctx->transform_feedback.rasterizer_discard;
}

bool draw_scissored_area(const struct draw_context *ctx, VkRect2D *area)
{
    return translate_scissor(&ctx->scissor, ctx->framebuffers.target.width, ctx->framebuffers.target.height, area);
}

bool draw_scissored_pixels(const struct draw_context *ctx, VkRect2D *area)
{
    if (!draw_scissored_area(ctx, area))
        return false;
    *area = scaled_area(*area, ctx->framebuffers.target.scale);
    return area->extent.width > 0 && area->extent.height > 0;
}
