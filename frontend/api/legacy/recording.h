/* What the generated code uses to compile a call into the open display list, and to play it back. */
#pragma once

#include "frontend/api/legacy/attribute_calls.h"
#include "frontend/api/legacy/lists.h"
#include "frontend/api/state/setter.h"
#include "frontend/legacy/list/record.h"

/* As list_copy, for bytes that may lie in the unpack buffer. */
void *list_copy_unpacked(struct gl_context *ctx, const void *data, int64_t count, size_t size);
void *list_copy_blocks(struct gl_context *ctx, const void *data, GLsizei size, GLenum format, GLsizei width,
                       GLsizei height, GLsizei depth, unsigned dimensions);

/* The same for pixels, under the unpack state. The second leaves out an image that is too large for any texture. */
void *list_copy_image(struct gl_context *ctx, const void *pixels, GLenum format, GLenum type, GLsizei width,
                      GLsizei height, GLsizei depth, unsigned dimensions);
void *list_copy_texture(struct gl_context *ctx, const void *pixels, GLenum format, GLenum type, GLsizei width,
                        GLsizei height, GLsizei depth, unsigned dimensions);

/* A list replays its copies of pixels under the unpack state that they were made for. */
struct list_unpack {
    struct pixel_store store;
    struct buffer_object *buffer;
};

struct list_unpack list_begin_unpack(struct gl_context *ctx);
void list_end_unpack(struct gl_context *ctx, const struct list_unpack *saved);

bool list_is_proxy_target(GLenum target);

/* How many values glMap1 or glMap2 reads, or 0 if it will refuse. */
int64_t list_map_values(GLenum target, GLint u_stride, GLint u_order, GLint v_stride, GLint v_order);

/* The attribute calls: these also run them under GL_COMPILE_AND_EXECUTE. */
void compile_attribute(struct gl_context *ctx, enum attribute slot, vec4 value);
void compile_generic_attribute(struct gl_context *ctx, const char *call, GLuint index, vec4 value);

/* For a call that may not be compiled. */
void list_refuse(const char *call);
