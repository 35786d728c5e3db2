/* A part of a buffer, as glBindBufferRange binds it. */
#pragma once

#include "frontend/objects/buffer/buffer.h"

struct buffer_range {
    struct buffer_object *buffer; /* counted, or NULL */
    size_t offset, size;          /* both 0 for all of it, whatever its size becomes */
};

/* The bytes from `offset` on that are in the range and in the buffer too. */
static inline size_t buffer_range_bytes(const struct buffer_range *range)
{
    if (!range->buffer || range->offset >= range->buffer->size)
        return 0;
    size_t room = range->buffer->size - range->offset;
    return range->size && range->size < room ? range->size : room;
}

static inline void buffer_range_set(struct buffer_range *range, struct buffer_range value)
{
    buffer_reference(&range->buffer, value.buffer);
    *range = value;
}
