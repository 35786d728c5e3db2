#include "frontend/api/legacy/recording.h"

#include "frontend/api/buffer/access.h"
#include "frontend/api/pixels/client_pixels.h"
#include "frontend/api/texture/client_blocks.h"

#include <stdlib.h>

void *list_copy_unpacked(struct gl_context *ctx, const void *data, int64_t count, size_t size)
{
    void *resolved = NULL;
    if (count < 0 || count > LARGEST_LIST_COPY / (int64_t)size ||
        !buffer_resolve_pointer(ctx, ctx->buffers.pixel_unpack, data, (size_t)count * size, &resolved))
        return NULL;
    return list_copy(&ctx->legacy, resolved, count, size);
}

void *list_copy_blocks(struct gl_context *ctx, const void *data, GLsizei size, GLenum format, GLsizei width,
                       GLsizei height, GLsizei depth, unsigned dimensions)
{
    if (!ctx->draw.pixels.unpack.block_size || !block_bytes(format) || width < 0 || height < 0 || depth < 0)
        return list_copy_unpacked(ctx, data, size, 1);
    struct client_blocks client = {format, {width, height, depth}, dimensions, data, size};
    struct unpacked_blocks unpacked = {0};
    void *copy = blocks_unpack(ctx, &client, &unpacked) ? list_copy(&ctx->legacy, unpacked.blocks, size, 1) : NULL;
    free(unpacked.allocation);
    return copy;
}

void *list_copy_image(struct gl_context *ctx, const void *pixels, GLenum format, GLenum type, GLsizei width,
                      GLsizei height, GLsizei depth, unsigned dimensions)
{
    if (width < 0 || height < 0 || depth < 0)
        return NULL;
    struct client_pixels client = {{format, type}, {width, height, depth}, dimensions, pixels, INT32_MAX};
    size_t size = 0;
    void *captured = pixels_capture(ctx, &client, &size);
    void *copy = list_copy(&ctx->legacy, captured, (int64_t)size, 1);
    free(captured);
    return copy;
}

/* A call past the size limit will be refused, and a program's memory is seldom as large as it then says. */
void *list_copy_texture(struct gl_context *ctx, const void *pixels, GLenum format, GLenum type, GLsizei width,
                        GLsizei height, GLsizei depth, unsigned dimensions)
{
    enum { LARGEST_SIDE = (1 << (MAX_TEXTURE_LEVELS - 1)) + 2 }; /* with a border */
    if (width > LARGEST_SIDE || height > LARGEST_SIDE || depth > LARGEST_SIDE)
        return NULL;
    return list_copy_image(ctx, pixels, format, type, width, height, depth, dimensions);
}

struct list_unpack list_begin_unpack(struct gl_context *ctx)
{
    struct list_unpack saved = {ctx->draw.pixels.unpack, ctx->buffers.pixel_unpack};
    ctx->draw.pixels.unpack = (struct pixel_store){.alignment = 1};
    ctx->buffers.pixel_unpack = NULL;
    return saved;
}

void list_end_unpack(struct gl_context *ctx, const struct list_unpack *saved)
{
    ctx->draw.pixels.unpack = saved->store;
    ctx->buffers.pixel_unpack = saved->buffer;
}

bool list_is_proxy_target(GLenum target)
{
    return target == GL_PROXY_TEXTURE_1D || target == GL_PROXY_TEXTURE_2D || target == GL_PROXY_TEXTURE_3D ||
           target == GL_PROXY_TEXTURE_CUBE_MAP || target == GL_PROXY_TEXTURE_RECTANGLE ||
           target == GL_PROXY_TEXTURE_1D_ARRAY || target == GL_PROXY_TEXTURE_2D_ARRAY ||
           target == GL_PROXY_TEXTURE_CUBE_MAP_ARRAY || target == GL_PROXY_TEXTURE_2D_MULTISAMPLE ||
           target == GL_PROXY_TEXTURE_2D_MULTISAMPLE_ARRAY;
}

void list_refuse(const char *call)
{
    struct gl_context *ctx = current_context;
    ctx->core.call = call;
    gl_error(ctx, GL_INVALID_OPERATION, "a display list cannot hold it");
}

int64_t list_map_values(GLenum target, GLint u_stride, GLint u_order, GLint v_stride, GLint v_order)
{
    /* From GL_MAP1_COLOR_4 and GL_MAP2_COLOR_4 on. */
    static const uint8_t components[] = {4, 1, 3, 1, 2, 3, 4, 3, 4};
    GLenum row = target - (target >= GL_MAP2_COLOR_4 ? GL_MAP2_COLOR_4 : GL_MAP1_COLOR_4);
    if (row >= COUNT_OF(components) || u_stride < components[row] || v_stride < 0 || u_order < 1 || v_order < 1 ||
        u_order > MAX_EVAL_ORDER || v_order > MAX_EVAL_ORDER)
        return 0;
    return (int64_t)u_stride * (u_order - 1) + (int64_t)v_stride * (v_order - 1) + components[row];
}

void compile_attribute(struct gl_context *ctx, enum attribute slot, vec4 value)
{
    list_attribute(&ctx->legacy, slot, value);
    if (ctx->legacy.lists.mode == GL_COMPILE_AND_EXECUTE)
        immediate_attribute(&ctx->legacy, slot, value);
}

void compile_generic_attribute(struct gl_context *ctx, const char *call, GLuint index, vec4 value)
{
    enum attribute slot = generic_attribute_slot(ctx, call, index);
    if (slot != ATTRIBUTE_COUNT)
        compile_attribute(ctx, slot, value);
}
