/* Gives each uniform block of the stages its range of a buffer. */
#include "frontend/draw/stage/work.h"
#include "frontend/draw/state/draw_context.h"
#include "frontend/objects/buffer/storage.h"

#include <string.h>

/* `size` is what the block reads. Returns false when out of memory. */
static bool find_range(struct core_context *core, const struct buffer_range *bound, size_t size,
                       struct gpu_buffer_range *range)
{
    size_t usable = bound->buffer ? buffer_range_bytes(bound) : 0;
    *range = (struct gpu_buffer_range){0};
    if (usable == 0)
        return true;
    /* A short range is copied too: a device need not bear a read past its end. */
    struct gpu_buffer *storage = usable >= size ? buffer_storage(core, bound->buffer) : NULL;
    if (storage) {
        *range = (struct gpu_buffer_range){storage, (size_t)bound->offset, size};
        return true;
    }
    const uint8_t *contents = buffer_read(core, bound->buffer);
    uint8_t *copy = contents ? gpu_stream_range(core->gpu, size, range) : NULL;
    if (!copy)
        return false;
    size_t given = usable < size ? usable : size;
    memset(mempcpy(copy, contents + bound->offset, given), 0, size - given);
    return true;
}

bool stage_uniform_buffers_update(struct draw_context *ctx)
{
    for (enum gpu_stage which = 0; which < GPU_STAGE_COUNT; which++) {
        struct active_stage *stage = &ctx->stages.work->stages[which];
        uint32_t count = stage->program ? stage->program->block_count : 0;
        if (count == 0 && !stage->has_uniform_buffers)
            continue;
        struct gpu_buffer_range ranges[GPU_MAX_STAGE_UNIFORM_BUFFERS];
        for (uint32_t i = 0; i < count; i++) {
            const struct buffer_range *bound = &ctx->uniform_buffers.bindings[stage->program->block_bindings[i]];
            if (!find_range(&ctx->core, bound, stage->program->block_sizes[i], &ranges[i]))
                return false;
        }
        gpu_set_uniform_buffers(ctx->core.gpu, which, ranges, count);
        stage->has_uniform_buffers = count > 0;
    }
    return true;
}
