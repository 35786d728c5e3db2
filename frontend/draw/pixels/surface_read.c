/* Downloads from surfaces. */
#include "frontend/draw/pixels/surface_region.h"
#include "frontend/draw/pixels/surface_transfer.h"
#include "frontend/draw/state/draw_context.h"

#include <stdlib.h>
#include <string.h>

VkImageAspectFlags surface_aspects_for(GLenum format)
{
    switch (format) {
    case GL_DEPTH_COMPONENT:
        return VK_IMAGE_ASPECT_DEPTH_BIT;
    case GL_STENCIL_INDEX:
        return VK_IMAGE_ASPECT_STENCIL_BIT;
    case GL_DEPTH_STENCIL:
        return VK_IMAGE_ASPECT_DEPTH_BIT | VK_IMAGE_ASPECT_STENCIL_BIT;
    default:
        return VK_IMAGE_ASPECT_COLOR_BIT;
    }
}

static const void *download(struct draw_context *ctx, const struct surface *surface, struct rectangle area,
                            VkImageAspectFlags aspect)
{
    struct gpu_region region = surface_region(surface, area);
    region.aspect = aspect;
    return gpu_download_image(ctx->core.gpu, &region);
}

static struct pixel_layout downloaded_layout(const struct surface *surface, VkImageAspectFlags aspect,
                                             struct pixel_extent extent)
{
    static const struct pixel_format STENCIL_TEXEL = {GL_STENCIL_INDEX, GL_UNSIGNED_BYTE};
    return pixel_layout_packed(aspect == VK_IMAGE_ASPECT_STENCIL_BIT ? STENCIL_TEXEL : surface->format.texel, extent);
}

static bool read_aspect(struct draw_context *ctx, const struct surface *surface, struct rectangle area,
                        VkImageAspectFlags aspect, struct pixel_conversion *conversion)
{
    conversion->from = download(ctx, surface, area, aspect);
    if (!conversion->from)
        return false;
    conversion->from_layout = downloaded_layout(surface, aspect, conversion->extent);
    pixel_convert(conversion);
    return true;
}

/* A pixel of GL_FLOAT_32_UNSIGNED_INT_24_8_REV, which holds any depth exactly. */
struct depth_stencil_pixel {
    float depth;
    uint32_t stencil;
};

/* Vulkan copies one aspect at a time. The depths pass through the second half of `packed`. */
static bool interleave_aspects(struct draw_context *ctx, const struct surface *surface, struct rectangle area,
                               struct pixel_extent extent, struct depth_stencil_pixel *packed)
{
    size_t count = (size_t)extent.width * extent.height;
    uint8_t *floats = (uint8_t *)packed + count * sizeof(float);
    struct pixel_conversion depths = {
        .extent = extent,
        .to = floats,
        .to_layout = pixel_layout_packed((struct pixel_format){GL_DEPTH_COMPONENT, GL_FLOAT}, extent),
    };
    if (!read_aspect(ctx, surface, area, VK_IMAGE_ASPECT_DEPTH_BIT, &depths))
        return false;
    const uint8_t *stencil = download(ctx, surface, area, VK_IMAGE_ASPECT_STENCIL_BIT);
    if (!stencil)
        return false;
    for (size_t i = 0; i < count; i++) {
        memcpy(&packed[i].depth, floats + i * sizeof(float), sizeof(float));
        packed[i].stencil = stencil[i];
    }
    return true;
}

static bool read_depth_stencil(struct draw_context *ctx, const struct surface *surface, struct rectangle area,
                               struct pixel_conversion *conversion)
{
    struct depth_stencil_pixel *packed = calloc((size_t)area.width * (size_t)area.height, sizeof *packed);
    if (!packed) {
        core_out_of_memory(&ctx->core);
        return false;
    }
    bool read = interleave_aspects(ctx, surface, area, conversion->extent, packed);
    if (read) {
        struct pixel_conversion from_packed = *conversion;
        from_packed.from = packed;
        from_packed.from_layout = pixel_layout_packed(
            (struct pixel_format){GL_DEPTH_STENCIL, GL_FLOAT_32_UNSIGNED_INT_24_8_REV}, conversion->extent);
        pixel_convert(&from_packed);
    }
    free(packed);
    return read;
}

bool surface_make_readable(struct draw_context *ctx, struct surface *surface, struct rectangle *area,
                           VkImageAspectFlags aspects)
{
    if (surface->samples == 1 && !surface->scale)
        return true;
    struct surface given = *surface;
    if (!surface_snapshot(ctx, &given, *area, aspects, SCRATCH_RESOLVED, surface))
        return false;
    *area = surface_bounds(surface);
    return true;
}

static bool prepare_read(struct draw_context *ctx, struct surface *surface, struct rectangle *area,
                         VkImageAspectFlags aspects, struct pixel_conversion *conversion)
{
    /* Draws may have written the channels that the format lacks. */
    bool spoiled = !ctx->core.capabilities->has[GPU_INDEPENDENT_BLEND] || image_format_ignores_alpha(&surface->format);
    if (spoiled && aspects == VK_IMAGE_ASPECT_COLOR_BIT && !conversion->base_format &&
        surface->format.base_format != GL_RGBA)
        conversion->base_format = surface->format.base_format;
    conversion->extent = (struct pixel_extent){(uint32_t)area->width, (uint32_t)area->height, 1};
    return surface_make_readable(ctx, surface, area, aspects);
}

bool surface_read(struct draw_context *ctx, const struct surface *surface, struct rectangle area,
                  struct pixel_conversion *conversion)
{
    if (area.width <= 0 || area.height <= 0)
        return true;
    VkImageAspectFlags aspects = surface_aspects_for(conversion->to_layout.format.format);
    struct surface source = *surface;
    if (!prepare_read(ctx, &source, &area, aspects, conversion))
        return false;
    if (conversion->to_layout.format.format == GL_DEPTH_STENCIL)
        return read_depth_stencil(ctx, &source, area, conversion);
    return read_aspect(ctx, &source, area, aspects, conversion);
}

struct gpu_buffer *surface_start_read(struct draw_context *ctx, const struct surface *surface, struct rectangle area,
                                      struct pixel_conversion *conversion)
{
    VkImageAspectFlags aspect = surface_aspects_for(conversion->to_layout.format.format);
    struct surface source = *surface;
    if (!prepare_read(ctx, &source, &area, aspect, conversion))
        return NULL;
    conversion->from_layout = downloaded_layout(&source, aspect, conversion->extent);
    struct gpu_region region = surface_region(&source, area);
    region.aspect = aspect;
    return gpu_start_download(ctx->core.gpu, &region);
}
