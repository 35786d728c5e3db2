#include "frontend/api/pixels/client_pixels.h"

#include "frontend/api/buffer/access.h"

#include <stdlib.h>

/* The pairs that OpenGL ES has, with the extensions on offer. */
static const struct {
    struct pixel_format format;
    enum gl_api apis;
    bool readable;
} es_formats[] = {
    {{GL_RGBA, GL_UNSIGNED_BYTE}, API_ES, true},
    {{GL_BGRA, GL_UNSIGNED_BYTE}, API_ES, true},
    {{GL_RGB, GL_UNSIGNED_BYTE}, API_ES, false},
    {{GL_LUMINANCE_ALPHA, GL_UNSIGNED_BYTE}, API_ES, false},
    {{GL_LUMINANCE, GL_UNSIGNED_BYTE}, API_ES, false},
    {{GL_ALPHA, GL_UNSIGNED_BYTE}, API_ES, false},
    {{GL_RGB, GL_UNSIGNED_SHORT_5_6_5}, API_ES, false},
    {{GL_RGBA, GL_UNSIGNED_SHORT_4_4_4_4}, API_ES, false},
    {{GL_RGBA, GL_UNSIGNED_SHORT_5_5_5_1}, API_ES, false},
    {{GL_DEPTH_COMPONENT, GL_UNSIGNED_SHORT}, API_ES2, false},
    {{GL_DEPTH_COMPONENT, GL_UNSIGNED_INT}, API_ES2, false},
    {{GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8}, API_ES2, false},
};

static GLenum es_format_error(enum gl_api api, struct pixel_format format, bool packing)
{
    bool format_known = false;
    bool type_known = false;
    for (size_t i = 0; i < COUNT_OF(es_formats); i++) {
        if (!(es_formats[i].apis & api))
            continue;
        bool same_format = es_formats[i].format.format == format.format;
        bool same_type = es_formats[i].format.type == format.type;
        if (same_format && same_type && (es_formats[i].readable || !packing))
            return GL_NO_ERROR;
        format_known |= same_format;
        type_known |= same_type;
    }
    return format_known && type_known ? GL_INVALID_OPERATION : GL_INVALID_ENUM;
}

static bool check_format(struct gl_context *ctx, struct pixel_format format, bool packing)
{
    GLenum error =
        ctx->core.api & API_GL ? pixel_format_error(format) : es_format_error(ctx->core.api, format, packing);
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
    if (!check_format(ctx, pixels->format, false) ||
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
    return check_format(ctx, pixels->format, true) &&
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
    if (pixel_format_error(pixels->format) || !is_plausible(pixels->extent) ||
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
