#include "frontend/api/buffer/access.h"

#include "frontend/objects/buffer/storage.h"

bool buffer_check_bytes(struct gl_context *ctx, GLintptr offset, GLsizeiptr size, size_t limit)
{
    bool fits = offset >= 0 && size >= 0 && (size_t)offset <= limit && (size_t)size <= limit - (size_t)offset;
    if (!fits)
        gl_error(ctx, GL_INVALID_VALUE, "%td bytes at %td do not lie within %zu", (ptrdiff_t)size, (ptrdiff_t)offset,
                 limit);
    return fits;
}

bool buffer_check_range_unmapped(struct gl_context *ctx, const struct buffer_object *buffer, GLintptr offset,
                                 GLsizeiptr size)
{
    if (!buffer_check_bytes(ctx, offset, size, buffer->size))
        return false;
    const struct buffer_mapping *mapping = &buffer->mapping;
    bool apart =
        mapping->offset >= (size_t)offset + (size_t)size || (size_t)offset >= mapping->offset + mapping->length;
    return apart || buffer_check_unmapped(ctx, buffer);
}

bool buffer_check_storage_flags(struct gl_context *ctx, const struct buffer_object *buffer, GLbitfield needed)
{
    GLbitfield lacking =
        needed & (buffer->immutable ? ~buffer->storage_flags : GL_MAP_PERSISTENT_BIT | GL_MAP_COHERENT_BIT);
    if (lacking)
        gl_error(ctx, GL_INVALID_OPERATION, "buffer %u lacks the storage flags 0x%X", buffer->object.name, lacking);
    return !lacking;
}

bool buffer_check_pixel_range(struct gl_context *ctx, const struct buffer_object *buffer, uintptr_t offset, size_t size)
{
    if (!buffer_check_unmapped(ctx, buffer))
        return false;
    bool fits = size == 0 || (offset <= buffer->size && size <= buffer->size - offset);
    if (!fits)
        gl_error(ctx, GL_INVALID_OPERATION, "%zu bytes at %zu do not fit the pixel buffer", size, (size_t)offset);
    return fits;
}

bool buffer_resolve_pointer(struct gl_context *ctx, struct buffer_object *buffer, const void *pointer, size_t size,
                            void **resolved)
{
    *resolved = buffer ? NULL : (void *)pointer;
    if (buffer && !buffer_check_pixel_range(ctx, buffer, (uintptr_t)pointer, size))
        return false;
    if (!buffer || size == 0)
        return true;
    const uint8_t *contents = buffer_read(&ctx->core, buffer);
    if (contents)
        *resolved = (void *)(contents + (uintptr_t)pointer);
    return contents != NULL;
}

bool buffer_resolve_destination(struct gl_context *ctx, struct buffer_object *buffer, const void *pointer, size_t size,
                                void **resolved)
{
    if (!buffer_resolve_pointer(ctx, buffer, pointer, size, resolved))
        return false;
    if (!buffer || size == 0)
        return true;
    *resolved = buffer_begin_write(&ctx->core, buffer, (uintptr_t)pointer, size, (struct buffer_write){0});
    buffer_contents_changed(&ctx->core, buffer, (uintptr_t)pointer, size);
    return *resolved != NULL;
}
