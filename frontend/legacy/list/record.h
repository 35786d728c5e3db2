/* Adding to the open display list: nodes, the memory that they point to, and geometry. */
#pragma once

#include "translate/gl.h"
#include "translate/math/vector.h"
#include "translate/state/attributes.h"

struct legacy_context;

typedef void list_replay(struct legacy_context *ctx, const void *arguments);

/* Appends a node that holds a copy of the arguments. */
void list_append(struct legacy_context *ctx, list_replay *replay, const void *arguments, size_t size);

enum { LARGEST_LIST_COPY = 1 << 30 };

/* A copy that the list owns. Gives NULL for a null pointer, or a count that the call will refuse. */
void *list_copy(struct legacy_context *ctx, const void *data, int64_t count, size_t size);

void list_begin(struct legacy_context *ctx, GLenum mode);
void list_end(struct legacy_context *ctx);
/* As list_begin, but inside the list's own glBegin it records the error and returns false. */
bool list_begin_array_draw(struct legacy_context *ctx, GLenum mode);
void list_attribute(struct legacy_context *ctx, enum attribute slot, vec4 value);

/* glPrimitiveRestartNV: ends the open primitive, and begins another of its mode. */
void list_restart(struct legacy_context *ctx);
