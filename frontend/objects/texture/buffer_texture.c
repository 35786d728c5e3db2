#include "frontend/objects/texture/buffer_texture.h"

#include "base/log.h"
#include "frontend/core/core_context.h"
#include "frontend/objects/buffer/storage.h"
#include "translate/formats/buffer_format.h"

#include <stdatomic.h>

void buffer_texture_attach(struct core_context *core, struct texture_object *texture, GLenum internal_format,
                           struct buffer_object *buffer, size_t offset, size_t size)
{
    buffer_reference(&texture->buffer, buffer);
    texture->buffer_format = internal_format;
    texture->buffer_offset = offset;
    texture->buffer_size = size;
    if (buffer)
        buffer->dirties |= DIRTY_TEXTURES;
    texture_changed(core, texture);
}

size_t buffer_texture_stated_size(const struct texture_object *texture)
{
    return texture->buffer_size || !texture->buffer ? texture->buffer_size : texture->buffer->size;
}

GLenum buffer_texture_format(const struct core_context *core, const struct texture_object *texture)
{
    return texture->buffer_format ? texture->buffer_format : core->api & API_CORE ? GL_R8 : GL_LUMINANCE8;
}

static const struct storage_format *storage_of(const struct core_context *core, const struct texture_object *texture)
{
    return &storage_formats[buffer_format_storage(buffer_texture_format(core, texture))];
}

static uint32_t texel_count(const struct core_context *core, const struct texture_object *texture)
{
    if (!texture->buffer || texture->buffer_offset >= texture->buffer->size)
        return 0;
    size_t left = texture->buffer->size - texture->buffer_offset;
    size_t stated = buffer_texture_stated_size(texture);
    size_t count = (stated < left ? stated : left) / pixel_format_size(storage_of(core, texture)->texel);
    size_t limit = (size_t)core->limits.texture_buffer_size;
    return (uint32_t)(count < limit ? count : limit);
}

struct texture_level buffer_texture_level(const struct core_context *core, const struct texture_object *texture)
{
    struct texture_level level = {.extent = {texel_count(core, texture), 1, 1}, .fixed_sample_locations = true};
    image_format_choose(&level.format, buffer_texture_format(core, texture), core->capabilities);
    return level;
}

static bool device_reads(const struct core_context *core, const struct storage_format *storage)
{
    static atomic_flag told = ATOMIC_FLAG_INIT;
    if (core->capabilities->texel_buffer_format[storage->vk_format])
        return true;
    if (!atomic_flag_test_and_set(&told))
        log_message(LOG_WARNING, "this device has no buffer textures of normalised 16-bit channels, so they read as 0; "
                                 "use a format of floats or integers");
    return false;
}

bool buffer_texture_sample(struct core_context *core, const struct texture_object *texture,
                           struct sampled_texture *sampled)
{
    const struct storage_format *storage = storage_of(core, texture);
    size_t size = (size_t)texel_count(core, texture) * pixel_format_size(storage->texel);
    *sampled = (struct sampled_texture){.base_format = internal_format_find(texture->buffer_format)->base_format};
    bool by_channel = sampled->base_format == GL_RGB && !core->capabilities->texel_buffer_format[storage->vk_format];
    if (by_channel)
        storage = &storage_formats[storage->fallback];
    if (!size || !device_reads(core, storage))
        return true;
    struct gpu_buffer_range range = {buffer_require_storage(core, texture->buffer), texture->buffer_offset, size};
    sampled->gpu.view = range.buffer ? gpu_buffer_view(core->gpu, &range, storage->vk_format) : NULL;
    sampled->mode = translate_buffer_sampling(sampled->base_format, by_channel);
    sampled->complete = true;
    return sampled->gpu.view != NULL;
}
