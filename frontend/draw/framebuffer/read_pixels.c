#include "frontend/draw/framebuffer/read_pixels.h"

#include "frontend/draw/framebuffer/resolve.h"
#include "frontend/draw/pixels/surface_transfer.h"
#include "frontend/draw/state/draw_context.h"
#include "frontend/objects/buffer/pending_reads.h"
#include "translate/framebuffer/client_formats.h"

static const struct surface *surface_for_format(const struct read_surfaces *surfaces, GLenum format)
{
    switch (format) {
    case GL_COLOR_INDEX:
        return NULL;
    case GL_DEPTH_COMPONENT:
        return &surfaces->depth;
    case GL_STENCIL_INDEX:
        return &surfaces->stencil;
    case GL_DEPTH_STENCIL:
        return surfaces->stencil.attachment.image ? &surfaces->depth : NULL;
    default:
        return &surfaces->color;
    }
}

bool read_pixels_source(struct draw_context *ctx, GLenum format, struct surface *source)
{
    struct read_surfaces surfaces;
    if (!framebuffer_prepare_read(ctx, &surfaces))
        return false;
    if (surfaces.samples > 1 && !surfaces.is_window) {
        core_error(&ctx->core, GL_INVALID_OPERATION,
                   "the read framebuffer is multisampled; resolve it with glBlitFramebuffer");
        return false;
    }
    const struct surface *found = surface_for_format(&surfaces, format);
    if (!found || !found->attachment.image) {
        core_error(&ctx->core, GL_INVALID_OPERATION, "the read framebuffer has no buffer for %s", gl_enum_name(format));
        return false;
    }
    *source = *found;
    source->width = surfaces.width;
    source->height = surfaces.height;
    return true;
}

static bool clip_range(GLint *first, GLsizei *size, uint32_t limit)
{
    int64_t end = (int64_t)*first + *size;
    if (end > limit)
        end = limit;
    if (*first < 0)
        *first = 0;
    *size = end > *first ? (GLsizei)(end - *first) : 0;
    return *size > 0;
}

bool read_pixels_clip(struct rectangle *area, const struct surface *source)
{
    return clip_range(&area->x, &area->width, source->width) && clip_range(&area->y, &area->height, source->height);
}

static void set_color_options(const struct draw_context *ctx, struct pixel_conversion *conversion,
                              const struct image_format *format)
{
    conversion->sum_luminance = true;
    conversion->clamp = color_is_clamped(ctx->color.clamp_read, format->is_float);
    /* Luminance and intensity read back as red alone. */
    if (format->bits.luminance || format->bits.intensity) {
        conversion->base_format = format->base_format;
        conversion->read_back_texture = true;
    }
}

/* Leaves in `area` what lies inside the source. Returns false if there is nothing to read. */
static bool find_pixels(struct draw_context *ctx, struct rectangle *area, struct surface *source,
                        struct pixel_conversion *conversion)
{
    struct pixel_format pair = conversion->to_layout.format;
    bool is_color = surface_aspects_for(pair.format) == VK_IMAGE_ASPECT_COLOR_BIT;
    struct rectangle asked = *area;
    if (!read_pixels_source(ctx, pair.format, source))
        return false;
    if (is_color ? !read_format_suits(ctx->core.api, pair, &source->format) : ctx->core.api & API_ES) {
        core_error(&ctx->core, GL_INVALID_OPERATION, "a buffer of %s cannot be read as %s and %s",
                   gl_enum_name(source->format.internal_format), gl_enum_name(pair.format), gl_enum_name(pair.type));
        return false;
    }
    if (!read_pixels_clip(area, source))
        return false;
    pixel_layout_skip(&conversion->to_layout, (uint32_t)(area->x - asked.x), (uint32_t)(area->y - asked.y));
    if (is_color)
        set_color_options(ctx, conversion, &source->format);
    return true;
}

void read_pixels(struct draw_context *ctx, struct rectangle area, struct pixel_conversion *conversion)
{
    struct surface source;
    if (find_pixels(ctx, &area, &source, conversion) && conversion->to)
        surface_read(ctx, &source, area, conversion);
}

void read_pixels_to_buffer(struct draw_context *ctx, struct rectangle area, struct pixel_conversion *conversion,
                           struct buffer_object *buffer, size_t offset)
{
    struct surface source;
    struct gpu_buffer *download =
        find_pixels(ctx, &area, &source, conversion) ? surface_start_read(ctx, &source, area, conversion) : NULL;
    if (download)
        buffer_add_read(&ctx->core, buffer, offset, download, conversion);
}
