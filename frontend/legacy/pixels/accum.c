#include "frontend/legacy/pixels/accum.h"

#include "frontend/draw/framebuffer/read_pixels.h"
#include "frontend/draw/framebuffer/resolve.h"
#include "frontend/draw/pixels/surface_draw.h"
#include "frontend/draw/pixels/surface_region.h"
#include "frontend/draw/pixels/surface_transfer.h"
#include "frontend/legacy/state/legacy_context.h"

bool accum_is_present(const struct legacy_context *ctx)
{
    const struct framebuffer_state *framebuffers = &ctx->draw.framebuffers;
    return !framebuffers->draw && framebuffers->draw_window && framebuffers->draw_window->format.accum_bits;
}

/* It holds 32-bit floats: every device can draw to them, and half floats would lose the low bits of a long sum. */
static const struct surface *accum_surface(struct legacy_context *ctx)
{
    struct window_buffers *window = ctx->draw.framebuffers.draw_window;
    struct surface *accum = &window->accum;
    if (accum->attachment.image)
        return accum;

    *accum = (struct surface){.width = window->width, .height = window->height, .samples = 1};
    image_format_choose(&accum->format, GL_RGBA32F, ctx->core.capabilities);
    accum->attachment.image = gpu_image_create(ctx->core.gpu, &(struct gpu_image_description){
                                                                  .format = accum->format.vk_format,
                                                                  .width = accum->width,
                                                                  .height = accum->height,
                                                                  .depth = 1,
                                                                  .levels = 1,
                                                                  .samples = 1,
                                                              });
    return accum->attachment.image ? accum : NULL;
}

void accum_clear(struct legacy_context *ctx)
{
    struct gpu_clear clear = {.color_attachments = 1};
    if (!accum_is_present(ctx) || !draw_scissored_area(&ctx->draw, &clear.area))
        return;
    const struct surface *accum = accum_surface(ctx);
    if (!accum)
        return;

    for (size_t channel = 0; channel < 4; channel++)
        clear.colors[0].float32[channel] = ctx->accum_clear_value.v[channel];
    gpu_set_target(ctx->core.gpu,
                   &(struct gpu_target){.color = {accum->attachment}, .width = accum->width, .height = accum->height});
    gpu_clear(ctx->core.gpu, &clear);
    ctx->core.dirty |= DIRTY_FRAMEBUFFER;
}

static vec4 splat(GLfloat value)
{
    return (vec4){{value, value, value, value}};
}

/* GL_LOAD and GL_ACCUM. */
static void take_colors(struct legacy_context *ctx, struct surface_draw draw, bool adds)
{
    struct rectangle area = rectangle_from_area(pixel_mapping_destination(&draw.mapping));
    struct surface colors;
    struct surface resolved;
    struct surface previous;
    if (!read_pixels_source(&ctx->draw, GL_RGBA, &colors))
        return;
    draw.from = &colors;
    if (colors.samples > 1) {
        if (!surface_snapshot(&ctx->draw, &colors, area, draw.aspects, SCRATCH_RESOLVED, &resolved))
            return;
        draw.from = &resolved;
        pixel_mapping_rebase(&draw.mapping, area.x, area.y);
    }
    if (adds) {
        if (!surface_snapshot(&ctx->draw, draw.to, area, draw.aspects, SCRATCH_PIXELS, &previous))
            return;
        draw.addend = &previous;
    }
    surface_draw(&ctx->draw, &draw);
}

/* GL_RETURN. */
static void return_colors(struct legacy_context *ctx, struct surface_draw draw)
{
    const struct draw_surfaces *target = &ctx->draw.framebuffers.target;
    for (uint32_t i = 0; i < target->color_count; i++) {
        draw.to = &target->color[i];
        draw.kept_channels = ~color_write_mask(&ctx->draw.color, draw_buffer_of_output(target, i));
        if (draw.to->attachment.image)
            surface_draw(&ctx->draw, &draw);
    }
}

void accum_apply(struct legacy_context *ctx, GLenum op, GLfloat value)
{
    VkRect2D area;
    if (!framebuffer_prepare_draw(&ctx->draw) || ctx->render_mode.mode != GL_RENDER || draw_is_withheld(&ctx->draw) ||
        !draw_scissored_area(&ctx->draw, &area))
        return;
    const struct surface *accum = accum_surface(ctx);
    if (!accum)
        return;

    struct color_adjustment adjustment = {
        .scale = splat(op == GL_ADD ? 1 : value),
        .bias = splat(op == GL_ADD ? value : 0),
        .clamps = op == GL_RETURN,
    };
    struct surface_draw draw = {
        .to = accum,
        .from = accum,
        .mapping = pixel_mapping_identity(area),
        .aspects = VK_IMAGE_ASPECT_COLOR_BIT,
        .adjustment = &adjustment,
    };
    if (op == GL_LOAD || op == GL_ACCUM)
        take_colors(ctx, draw, op == GL_ACCUM);
    else if (op == GL_RETURN)
        return_colors(ctx, draw);
    else
        surface_draw(&ctx->draw, &draw);
}
