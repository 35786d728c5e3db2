#include "frontend/objects/buffer/pending_reads.h"

#include "frontend/core/core_context.h"
#include "frontend/objects/buffer/storage.h"
#include "vk_backend/transfer.h"

#include <stdlib.h>

/* Bounds the memory of a program that reads and never looks. */
enum { MOST_READS = 256, MOST_TIMES_THE_BUFFER = 4 };

struct pending_read {
    struct pending_read *next; /* a later one */
    struct gpu_buffer *download;
    size_t offset;
    struct pixel_conversion conversion;
};

static struct pending_read *free_read(struct pending_read *read)
{
    struct pending_read *next = read->next;
    gpu_buffer_release(read->download);
    free(read);
    return next;
}

static bool is_overwritten_by(const struct pending_read *read, const struct pending_read *later)
{
    const struct pixel_layout *one = &read->conversion.to_layout;
    const struct pixel_layout *other = &later->conversion.to_layout;
    return read->offset == later->offset && one->offset == other->offset && one->end == other->end &&
           one->row_stride == other->row_stride && read->conversion.extent.height == later->conversion.extent.height;
}

void buffer_add_read(struct core_context *core, struct buffer_object *buffer, size_t offset,
                     struct gpu_buffer *download, const struct pixel_conversion *conversion)
{
    struct pending_read *read = malloc(sizeof *read);
    if (!read) {
        gpu_buffer_release(download);
        core_out_of_memory(core);
        return;
    }
    *read = (struct pending_read){NULL, download, offset, *conversion};
    size_t count = 0;
    uint64_t bytes = 0;
    struct pending_read **link = &buffer->reads;
    while (*link) {
        if (is_overwritten_by(*link, read)) {
            *link = free_read(*link);
            continue;
        }
        count++;
        bytes += (*link)->conversion.from_layout.end;
        link = &(*link)->next;
    }
    *link = read;
    buffer->settled = false;
    core->dirty |= buffer->dirties;
    /* A program looks at a persistent mapping with no call that could finish the read. */
    if (buffer->residence == BUFFER_PERSISTENT || count >= MOST_READS ||
        bytes > MOST_TIMES_THE_BUFFER * (uint64_t)buffer->size)
        buffer_finish_reads(core, buffer);
}

void buffer_finish_reads(struct core_context *core, struct buffer_object *buffer)
{
    struct pending_read *read = buffer->reads;
    buffer->reads = NULL;
    buffer->settled = buffer->residence != BUFFER_CACHED;
    for (; read; read = free_read(read)) {
        struct pixel_conversion *conversion = &read->conversion;
        size_t size = conversion->to_layout.end;
        conversion->from = gpu_finish_download(core->gpu, read->download);
        conversion->to = buffer_begin_write(core, buffer, read->offset, size, (struct buffer_write){0});
        if (conversion->from && conversion->to)
            pixel_convert(conversion);
        buffer_contents_changed(core, buffer, read->offset, size);
    }
}

void buffer_drop_reads(struct buffer_object *buffer)
{
    while (buffer->reads)
        buffer->reads = free_read(buffer->reads);
}
