/* Texture views: textures that share the storage of an immutable one.
 *
 * When the first view of a texture is made, its texels move to a store: an image that allows other formats and kinds of
 * view. A texture and its views are a family, whose levels all lie in that store. Where the device cannot see the store
 * in a view's format, the family gets a further store in that format, and copies what was written to one into the
 * others before any is used. */
#pragma once

#include "frontend/objects/texture/texture_object.h"

/* Gives a new texture its levels. The range counts from the start of the storage. Returns false when out of memory. */
bool view_define(struct core_context *core, struct texture_object *view, struct texture_object *original,
                 const struct image_format *format, struct view_range range);

/* Takes NULL. */
void view_family_release(struct view_family *family);

/* Brings the family's stores level with each other. Returns whether it has several. */
bool view_family_refresh(struct core_context *core, struct view_family *family);

/* Before a draw reads or writes a texture. */
static inline void views_refresh(struct core_context *core, struct texture_object *texture)
{
    if (texture->family)
        view_family_refresh(core, texture->family);
}

/* Before any other call does. Returns the texture. */
struct texture_object *views_before_transfer(struct core_context *core, struct texture_object *texture);
