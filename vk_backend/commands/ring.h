/* Mapped memory that the CPU writes once and the device reads soon after. A ring fills one chunk after another.
 * A chunk is a counted buffer that lasts across batches, and comes round again when no batch holds it. */
#pragma once

#include "vk_backend/resources/buffer.h"

enum ring_kind { RING_VERTICES, RING_INDICES, RING_UNIFORMS, RING_STORAGE, RING_STAGING, RING_COUNT };

struct ring {
    struct gpu_buffer *chunk; /* NULL at first */
    uint8_t *data;
    size_t used, size;
    bool busy;                                 /* a chunk has filled quickly */
    uint64_t first_serial;                     /* the batch that began this chunk */
    GROWING_ARRAY(struct gpu_buffer *) filled; /* the oldest first */
};

/* Moves on to an empty chunk of at least `size` bytes. The open batch holds both. */
bool ring_advance(struct gpu_recorder *recorder, struct ring *ring, uint64_t size);

/* Finds room for `size` bytes at a multiple of `alignment`, and leaves `ring->used` at its start. */
bool ring_make_room(struct gpu_recorder *recorder, struct ring *ring, uint64_t size, size_t alignment);

void rings_carry_over(struct gpu_recorder *recorder);
void rings_free(struct gpu_recorder *recorder);
