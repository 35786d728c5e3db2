/* Buffer objects. Their contents are in storage on the device, from when it first reads them. storage.h says when
 * there is also a cache in host memory. */
#pragma once

#include "frontend/core/share_group.h"
#include "translate/vertex/buffer_write.h"

struct core_context;

struct buffer_mapping {
    void *pointer; /* NULL when not mapped */
    size_t offset, length;
    GLbitfield access;
};

struct buffer_object {
    struct gl_object object;
    size_t size;
    GLenum usage, access;
    bool immutable; /* glBufferStorage gave it its size for good */
    GLbitfield storage_flags;
    struct buffer_mapping mapping;
    bool failed_to_grow; /* the last glBufferData ran out of memory, so the program may think it larger than it is */
    /* The dirty bits that a change of its contents or storage marks. Whatever binds it for shaders to read adds one. */
    uint32_t dirties;

    struct gpu_buffer *storage; /* or NULL */
    enum buffer_residence residence;
    uint8_t *host;                 /* the cache, or unified storage; NULL for remote storage, and before any contents */
    struct pending_read *reads;    /* that the contents still lack; see pending_reads.h */
    bool settled;                  /* draws use the storage as it is */
    bool was_captured;             /* transform feedback has written it */
    bool keeps_cache;              /* the CPU has needed it */
    size_t stale_begin, stale_end; /* the bytes of the cache that the storage lacks */
    uint64_t streamed_until;       /* a batch serial: before it, draws copy what they use from the cache */
    uint64_t quiet_from;           /* a batch serial: from then on, the buffer has held still for long */
};

/* Enters it in the share group under that name. Returns NULL after GL_OUT_OF_MEMORY. */
struct buffer_object *buffer_create(struct core_context *core, GLuint name);

/* Points a counted reference at another buffer, or at NULL. */
void buffer_reference(struct buffer_object **reference, struct buffer_object *buffer);

static inline GLuint buffer_name(const struct buffer_object *buffer)
{
    return buffer ? buffer->object.name : 0;
}

/* Whether it is mapped in a way that keeps GL from using it. */
static inline bool buffer_is_locked(const struct buffer_object *buffer)
{
    return buffer->mapping.pointer && !(buffer->mapping.access & GL_MAP_PERSISTENT_BIT);
}

void buffers_free_shared(struct share_group *group);
