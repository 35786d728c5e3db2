#include "frontend/list/arena.h"

#include "frontend/context/context.h"
#include "vk_backend/transfer.h"

#include <stdlib.h>

enum { CHUNK_SIZE = 512 << 10 };

void arena_chunk_release(struct arena_chunk *chunk)
{
    if (!chunk || --chunk->references > 0)
        return;
    gpu_buffer_release(chunk->buffer);
    free(chunk);
}

void list_arenas_free(struct list_arenas *arenas)
{
    arena_chunk_release(arenas->vertices);
    arena_chunk_release(arenas->indices);
}

static bool start_chunk(struct gl_context *ctx, struct arena_chunk **arena, size_t size)
{
    struct arena_chunk *chunk = malloc(sizeof *chunk);
    if (!chunk) {
        gl_error_out_of_memory(ctx);
        return false;
    }
    *chunk = (struct arena_chunk){.size = size > CHUNK_SIZE ? size : CHUNK_SIZE, .references = 1};
    chunk->buffer = gpu_buffer_create(ctx->gpu, chunk->size);
    if (!chunk->buffer) {
        free(chunk);
        return false;
    }
    arena_chunk_release(*arena);
    *arena = chunk;
    return true;
}

void *arena_upload(struct gl_context *ctx, struct arena_chunk **arena, size_t count, size_t stride,
                   struct arena_range *range)
{
    size_t first = *arena ? ((*arena)->used + stride - 1) / stride : 0;
    if (!*arena || (first + count) * stride > (*arena)->size) {
        if (!start_chunk(ctx, arena, count * stride))
            return NULL;
        first = 0;
    }
    void *memory = gpu_upload_fresh_range(ctx->gpu, (*arena)->buffer, first * stride, count * stride);
    if (!memory)
        return NULL;
    (*arena)->used = (first + count) * stride;
    (*arena)->references++;
    *range = (struct arena_range){*arena, (uint32_t)first};
    return memory;
}
