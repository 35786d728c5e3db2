/* From the pointer of a call that takes or gives compressed blocks to memory, under the storage modes.
 * Each function returns false after an error. */
#pragma once

#include "translate/formats/block_layout.h"

struct gl_context;

struct client_blocks {
    GLenum format;
    struct pixel_extent extent;
    unsigned dimensions;
    const void *pointer; /* or an offset into the bound pixel buffer */
    GLsizei size;        /* as the program states it; for packing, its capacity or INT32_MAX */
};

struct unpacked_blocks {
    const uint8_t *blocks; /* without gaps; NULL if the program gave none */
    void *allocation;      /* for the caller to free; may be NULL */
};

/* That the program states the size which its data must have. */
bool check_stated_size(struct gl_context *ctx, GLsizei stated, uint64_t needed);

bool blocks_unpack(struct gl_context *ctx, const struct client_blocks *client, struct unpacked_blocks *unpacked);

/* `*to` is NULL if the program's pointer was. */
bool blocks_begin_pack(struct gl_context *ctx, const struct client_blocks *client, struct block_layout *layout,
                       void **to);
