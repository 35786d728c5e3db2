#include "frontend/api/pixels/client_pixels.h"

#include "frontend/api/buffer/access.h"
#include "translate/framebuffer/client_formats.h"

#include <stdlib.h>

bool pixels_check_format(struct gl_context *ctx, struct pixel_format format)
{
    GLenum error = client_format_error(ctx->core.api, format);
    if (error)
        gl_error(ctx, error, "format %s with type %s is not accepted", gl_enum_name(format.format),
                 gl_enum_name(format.type));
    return !error;
}

static bool lay_out(struct gl_context *ctx, const struct client_pixels *pixels, const struct pixel_store *store,
                    const struct buffer_object *buffer, struct pixel_layout *layout)
{
    if (!pixel_layout_from_store(layout, pixels->format, pixels->extent, store, pixels->dimensions)) {
        gl_error(ctx, buffer ? GL_INVALID_OPERATION : GL_INVALID_VALUE, "the pixels span more than memory can hold");
        return false;
    }
    unsigned element = buffer ? pixel_type_size(pixels->format.type) : 0;
    if (element && (uintptr_t)pixels->pointer % element) {
        gl_error(ctx, GL_INVALID_OPERATION, "the offset into the pixel buffer is not a multiple of %u", element);
        return false;
    }
    return true;
}

static void set_operations(struct gl_context *ctx, const struct client_pixels *pixels,
                           struct pixel_conversion *conversion)
{
    conversion->extent = pixels->extent;
    conversion->transfer = pixels_active_transfer(&ctx->draw.pixels);
    conversion->maps = &ctx->draw.pixels.maps;
}

bool pixels_begin_unpack(struct gl_context *ctx, const struct client_pixels *pixels,
                         struct pixel_conversion *conversion)
{
    struct buffer_object *buffer = ctx->buffers.pixel_unpack;
    void *data = NULL;
    if (!pixels_check_format(ctx, pixels->format) ||
        !lay_out(ctx, pixels, &ctx->draw.pixels.unpack, buffer, &conversion->from_layout) ||
        !buffer_resolve_pointer(ctx, buffer, pixels->pointer, conversion->from_layout.end, &data))
        return false;
    conversion->from = data;
    set_operations(ctx, pixels, conversion);
    return true;
}

bool pixels_resolve_pack(struct gl_context *ctx, const void *pointer, size_t size, GLsizei capacity, void **resolved)
{
    struct buffer_object *buffer = ctx->buffers.pixel_pack;
    if (!buffer && capacity != INT32_MAX && size > (size_t)(capacity < 0 ? 0 : capacity)) {
        gl_error(ctx, GL_INVALID_OPERATION, "%zu bytes do not fit in %d", size, capacity);
        return false;
    }
    return buffer_resolve_destination(ctx, buffer, pointer, size, resolved);
}

bool pixels_check_pack(struct gl_context *ctx, const struct client_pixels *pixels, struct pixel_conversion *conversion)
{
    return pixels_check_format(ctx, pixels->format) &&
           lay_out(ctx, pixels, &ctx->draw.pixels.pack, ctx->buffers.pixel_pack, &conversion->to_layout);
}

bool pixels_begin_pack(struct gl_context *ctx, const struct client_pixels *pixels, struct pixel_conversion *conversion)
{
    if (!pixels_check_pack(ctx, pixels, conversion) ||
        !pixels_resolve_pack(ctx, pixels->pointer, conversion->to_layout.end, pixels->capacity, &conversion->to))
        return false;
    set_operations(ctx, pixels, conversion);
    return true;
}

/* No image that a call accepts is larger; a negative size arrives here as one that is. */
static bool is_plausible(struct pixel_extent extent)
{
    return extent.width <= INT32_MAX && extent.height <= INT32_MAX && extent.depth <= INT32_MAX;
}

void *pixels_capture(struct gl_context *ctx, const struct client_pixels *pixels, size_t *size)
{
    const struct pixel_store tight = {.alignment = 1};
    struct pixel_conversion copy = {0};
    *size = 0;
    if (client_format_error(ctx->core.api, pixels->format) || !is_plausible(pixels->extent) ||
        !pixel_layout_from_store(&copy.to_layout, pixels->format, pixels->extent, &tight, pixels->dimensions) ||
        !pixels_begin_unpack(ctx, pixels, &copy) || !copy.from || !copy.to_layout.end)
        return NULL;
    copy.to = calloc(1, copy.to_layout.end);
    if (!copy.to) {
        gl_error_out_of_memory(ctx);
        return NULL;
    }
    pixel_repack(&copy);
    *size = copy.to_layout.end;
    return copy.to;
}
