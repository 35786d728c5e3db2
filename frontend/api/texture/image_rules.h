/* The rules that the calls which give a level its texels have in common (GL 2.1, sections 3.8.1 to 3.8.3).
 * Each function that takes the context returns false or NULL after an error. */
#pragma once

#include "frontend/objects/texture/box.h"
#include "frontend/objects/texture/levels.h"

struct gl_context;

/* Whether glTexImage or glCopyTexImage takes this internal format. If so, fills `format`. Raises no error. */
bool choose_texture_format(const struct gl_context *ctx, GLenum internal_format, struct image_format *format);

/* image_format_choose, for a level of this target. */
bool choose_level_format(const struct gl_context *ctx, enum texture_target target, GLenum name,
                         struct image_format *format);

/* For OpenGL ES: replaces an unsized format with the one of floats that its pixels call for, if they do. */
void widen_es_format(const struct gl_context *ctx, GLenum widened, struct image_format *format);

/* The error for a format that the target cannot have, or GL_NO_ERROR. */
GLenum target_format_error(enum gl_api api, enum texture_target target, const struct image_format *format);

bool makes_mipmaps_of(enum gl_api api, const struct image_format *format);

/* For the calls that take a name and no target. */
struct texture_object *find_texture_with_level(struct gl_context *ctx, GLuint name, GLint level);

/* Fills the shape's extent and border, for a format that is there already. Refuses values that are never valid. */
bool check_shape(struct gl_context *ctx, struct level_address address, struct box_size size, GLint border,
                 struct level_shape *shape);

/* Whether the device can hold it. If not, a proxy loses its level, and any other texture gets the error. */
bool check_capacity(struct gl_context *ctx, struct level_address address, const struct level_shape *shape);

/* Checks a format and type alone. */
bool check_pixel_format(struct gl_context *ctx, struct pixel_format format);

/* Whether pixels of this format can become texels of that one, which may be `from_image`: an EGLImage's. */
bool check_source_format(struct gl_context *ctx, const struct image_format *texels, struct pixel_format pixels,
                         bool from_image);

bool box_is_inside(struct texel_box box, struct texel_box whole);
bool check_box_inside(struct gl_context *ctx, struct texel_box box, struct texel_box whole);

/* That a box in a compressed level has only whole blocks, or ends at the level's edge. */
bool check_box_on_blocks(struct gl_context *ctx, const struct texture_level *level, struct texel_box box, GLenum error);

/* For a call on several faces of a cube map: that all six are alike at this level. */
bool check_cube_level(struct gl_context *ctx, struct level_address address);

/* Some faces of a cube map, or the one place in any other texture. */
struct face_range {
    uint32_t first, count;
};

/* For a call that may name faces along z: takes them out of the box, which is then that of each one. */
bool split_faces(struct gl_context *ctx, struct level_address address, bool along_z, struct texel_box *box,
                 struct face_range *faces);

/* That every face has the level, in one size and format. */
bool check_faces_alike(struct gl_context *ctx, struct level_address address);

/* The level that a call changes a part of, if it is there and the box lies in it. */
struct texture_level *check_sub_image(struct gl_context *ctx, struct level_address address, struct texel_box box);
