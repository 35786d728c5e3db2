/* Buffer textures: one row of texels that are the contents of a buffer object. */
#pragma once

#include "frontend/objects/texture/sampled_texture.h"
#include "frontend/objects/texture/texture_object.h"

/* `buffer` may be NULL. A size of 0 means all of it. */
void buffer_texture_attach(struct core_context *core, struct texture_object *texture, GLenum internal_format,
                           struct buffer_object *buffer, size_t offset, size_t size);

/* GL_TEXTURE_BUFFER_SIZE. A range may reach past a buffer that has shrunk since. */
size_t buffer_texture_stated_size(const struct texture_object *texture);

/* As the program gave it, or the initial one of the context's profile. */
GLenum buffer_texture_format(const struct core_context *core, const struct texture_object *texture);

/* Its format and its width, as a level without an image. */
struct texture_level buffer_texture_level(const struct core_context *core, const struct texture_object *texture);

/* Fills `sampled` from the buffer as it is now. Returns false when out of memory. */
bool buffer_texture_sample(struct core_context *core, const struct texture_object *texture,
                           struct sampled_texture *sampled);
