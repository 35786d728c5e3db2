/* The state of a pixel rectangle, and drawing one that is on the device. */
#include "frontend/legacy/pixels/pixel_rectangle.h"

#include "frontend/draw/framebuffer/resolve.h"
#include "frontend/draw/pixels/surface_draw.h"
#include "frontend/draw/prepare/prepare.h"
#include "frontend/draw/stage/stages.h"
#include "frontend/legacy/pixels/pixel_quads.h"
#include "frontend/legacy/render_mode/render_mode.h"
#include "frontend/legacy/state/legacy_context.h"

static bool check_buffers(struct legacy_context *ctx, VkImageAspectFlags aspects)
{
    const struct draw_surfaces *target = &ctx->draw.framebuffers.target;
    bool lacks_depth = (aspects & VK_IMAGE_ASPECT_DEPTH_BIT) && !target->depth_bits;
    bool lacks_stencil = (aspects & VK_IMAGE_ASPECT_STENCIL_BIT) && !target->stencil_bits;
    if (lacks_depth || lacks_stencil)
        core_error(&ctx->core, GL_INVALID_OPERATION, "the draw framebuffer has no %s buffer",
                   lacks_depth ? "depth" : "stencil");
    return !lacks_depth && !lacks_stencil;
}

bool pixel_rectangle_begin(struct legacy_context *ctx, VkImageAspectFlags aspects, GLenum token,
                           struct pixel_mapping *mapping)
{
    if (!draw_prepare(&ctx->draw, DRAW_PIXELS) || !check_buffers(ctx, aspects) || !ctx->raster_position.valid)
        return false;
    if (ctx->render_mode.mode != GL_RENDER) {
        render_mode_pixels(ctx, token);
        return false;
    }
    VkRect2D bounds;
    return !draw_is_withheld(&ctx->draw) && draw_scissored_area(&ctx->draw, &bounds) &&
           pixel_mapping_from_zoom(mapping, ctx->raster_position.window.v, ctx->draw.pixels.transfer.zoom, bounds);
}

static bool textures_are_enabled(const struct legacy_context *ctx)
{
    for (size_t unit = 0; unit < MAX_TEXTURE_COORDS; unit++) {
        for (size_t target = 0; target < FIXED_TARGET_COUNT; target++) {
            if (ctx->draw.fixed_units[unit].enabled[target])
                return true;
        }
    }
    return false;
}

/* Whether the fragment stage would do more than write the raster colour. It also stands in for a device that cannot
 * blend a format, or has no logic operations. */
static bool stage_changes_color(const struct legacy_context *ctx)
{
    const vec4 *secondary = &ctx->raster_position.secondary_color;
    bool adds_secondary = secondary->x != 0 || secondary->y != 0 || secondary->z != 0;
    bool blends_itself = ctx->draw.color.blend && !ctx->draw.framebuffers.target.color[0].format.blendable;
    return textures_are_enabled(ctx) || ctx->draw.fog.enabled || adds_secondary || blends_itself ||
           ctx->draw.color.logic_op_enabled || ctx->draw.multisample.alpha_to_one;
}

bool pixel_rectangle_depths_are_plain(const struct legacy_context *ctx)
{
    if (ctx->draw.programs.glsl || ctx->draw.programs.assembly.enabled[GPU_FRAGMENT_STAGE] ||
        vendor_shading_is_enabled(&ctx->draw.programs.vendor) || ctx->draw.color.alpha_test ||
        ctx->draw.multisample.alpha_to_coverage || ctx->draw.framebuffers.target.color_count > 1)
        return false;
    return !color_write_mask(&ctx->draw.color, 0) || !stage_changes_color(ctx);
}

bool pixel_rectangle_clamps(const struct legacy_context *ctx)
{
    return !(ctx->core.api & API_GL30) || draw_clamps_fragments(&ctx->draw.framebuffers.target, &ctx->draw.color);
}

static void draw_colors(struct legacy_context *ctx, const struct surface *image, const struct pixel_mapping *mapping)
{
    struct gpu_view *view = surface_view(&ctx->draw, image, VK_IMAGE_ASPECT_COLOR_BIT);
    if (!view)
        return;

    stages_set_pixel_image(&ctx->draw, view);
    if (draw_prepare(&ctx->draw, DRAW_PIXELS)) {
        const struct axis_mapping *x = &mapping->x;
        const struct axis_mapping *y = &mapping->y;
        struct quad_edges window = {(float)x->begin, (float)y->begin, (float)x->end, (float)y->end};
        struct quad_edges texels = {(float)axis_mapping_at(x, x->begin), (float)axis_mapping_at(y, y->begin),
                                    (float)axis_mapping_at(x, x->end), (float)axis_mapping_at(y, y->end)};
        struct pixel_quads quads;
        pixel_quads_begin(&quads, ctx, &ctx->raster_position, ATTRIBUTE_BIT(ATTRIBUTE_PIXEL_TEXEL));
        pixel_quads_add(&quads, window, ctx->raster_position.window.z);
        pixel_quads_vary(&quads, ATTRIBUTE_PIXEL_TEXEL, texels);
        pixel_quads_flush(&quads);
    }
    stages_set_pixel_image(&ctx->draw, NULL);
}

static void store_depth_stencil(struct legacy_context *ctx, const struct surface *image,
                                const struct pixel_mapping *mapping, VkImageAspectFlags aspects)
{
    if (!ctx->draw.depth.write)
        aspects &= ~(VkImageAspectFlags)VK_IMAGE_ASPECT_DEPTH_BIT;
    surface_draw(&ctx->draw, &(struct surface_draw){
                                 .to = &ctx->draw.framebuffers.target.depth_stencil,
                                 .from = image,
                                 .mapping = *mapping,
                                 .aspects = aspects,
                                 .kept_stencil_bits = (uint8_t)~ctx->draw.stencil.faces[STENCIL_FRONT].write_mask,
                             });
}

void pixel_rectangle_draw_image(struct legacy_context *ctx, const struct surface *image, struct pixel_mapping mapping,
                                VkImageAspectFlags aspects, VkImageAspectFlags held)
{
    if (aspects & VK_IMAGE_ASPECT_STENCIL_BIT)
        store_depth_stencil(ctx, image, &mapping, held);
    else if (aspects & VK_IMAGE_ASPECT_COLOR_BIT)
        draw_colors(ctx, image, &mapping);
    else if (draw_prepare(&ctx->draw, DRAW_PIXELS))
        surface_draw_depth_fragments(&ctx->draw, image, &mapping, ctx->raster_position.color);
}
