#include "frontend/api/texture/client_blocks.h"

#include "frontend/api/buffer/access.h"
#include "frontend/api/pixels/client_pixels.h"

#include <stdlib.h>

bool check_stated_size(struct gl_context *ctx, GLsizei stated, uint64_t needed)
{
    bool right = stated >= 0 && (uint64_t)stated == needed;
    if (!right)
        gl_error(ctx, GL_INVALID_VALUE, "the size is %d bytes, and must be %llu", stated, (unsigned long long)needed);
    return right;
}

static bool lay_out(struct gl_context *ctx, const struct client_blocks *client, const struct pixel_store *store,
                    struct block_layout *layout)
{
    bool valid = block_layout_from_store(layout, client->format, client->extent, store, client->dimensions);
    if (!valid)
        gl_error(ctx, GL_INVALID_OPERATION, "the storage modes skip part of a block, or more than memory can hold");
    return valid;
}

bool blocks_unpack(struct gl_context *ctx, const struct client_blocks *client, struct unpacked_blocks *unpacked)
{
    struct block_layout layout;
    void *given = NULL;
    if (!lay_out(ctx, client, &ctx->draw.pixels.unpack, &layout) ||
        !check_stated_size(ctx, client->size, block_layout_packed_size(layout)) ||
        !buffer_resolve_pointer(ctx, ctx->buffers.pixel_unpack, client->pointer, layout.end, &given))
        return false;
    *unpacked = (struct unpacked_blocks){client->size ? given : NULL, NULL};
    if (!unpacked->blocks || !ctx->draw.pixels.unpack.block_size)
        return true;
    unpacked->blocks = unpacked->allocation = malloc((size_t)client->size);
    if (unpacked->allocation)
        block_layout_gather(layout, unpacked->allocation, given);
    else
        gl_error_out_of_memory(ctx);
    return unpacked->allocation;
}

bool blocks_begin_pack(struct gl_context *ctx, const struct client_blocks *client, struct block_layout *layout,
                       void **to)
{
    return lay_out(ctx, client, &ctx->draw.pixels.pack, layout) &&
           pixels_resolve_pack(ctx, client->pointer, layout->end, client->size, to);
}
