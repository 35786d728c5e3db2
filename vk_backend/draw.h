/* Draws and clears, and the mapped ring that feeds them. The render pass opens when one is first needed. */
#pragma once

#include "vk_backend/draw_state.h"

/* Mapped memory in the vertex ring. It may be write-combined: reading it is slow. */
struct gpu_span {
    uint8_t *data;
    size_t size;
    struct gpu_buffer *buffer;
    size_t offset;
};

/* Gives all the room that the ring has in one piece, which is at least `size`, at an offset that is a multiple of
 * `stride` (any multiple of 4). A span stays readable until the next draw, also when the ring has moved on. */
bool gpu_reserve_vertices(struct gpu_recorder *recorder, size_t size, uint32_t stride, struct gpu_span *span);

/* Keeps the first `size` bytes of the span that was reserved last. */
void gpu_commit_vertices(struct gpu_recorder *recorder, const struct gpu_span *span, size_t size);

/* Draws `count` indices, which the caller writes to the result before its next call. Consecutive calls with a list
 * topology and no change of state between them become one Vulkan draw. */
uint32_t *gpu_draw_streamed(struct gpu_recorder *recorder, uint32_t count);

void gpu_draw(struct gpu_recorder *recorder, uint32_t first, uint32_t count);

/* `first` counts indices from the start of the buffer. Adjacent ranges merge like streamed ones. */
void gpu_draw_indexed(struct gpu_recorder *recorder, struct gpu_buffer *indices, VkIndexType type, uint32_t first,
                      uint32_t count, int32_t vertex_offset);

struct gpu_draw_call {
    struct gpu_buffer *indices; /* NULL for none */
    VkIndexType type;
    uint32_t first, count;
    int32_t vertex_offset;
    uint32_t instances, first_instance; /* the raster state's extra instances multiply both */
    bool restart; /* at the index with all bits set; a list topology ignores it without GPU_LIST_RESTART */
};

/* A draw that merges with no other, so its primitives are numbered from 0. The second has 32-bit indices of its own, as
 * gpu_draw_streamed does, in place of `indices`, `type` and `first`. */
void gpu_draw_alone(struct gpu_recorder *recorder, const struct gpu_draw_call *call);
uint32_t *gpu_draw_streamed_alone(struct gpu_recorder *recorder, const struct gpu_draw_call *call);

struct gpu_clear {
    VkRect2D area;
    uint32_t color_attachments; /* a bit for each */
    VkImageAspectFlags depth_stencil_aspects;
    VkClearColorValue colors[GPU_MAX_COLOR_ATTACHMENTS];
    VkClearDepthStencilValue depth_stencil;
};

/* vkCmdClearAttachments on the target. The colour and depth of a whole clear that opens the render pass are load
 * operations instead. */
void gpu_clear(struct gpu_recorder *recorder, const struct gpu_clear *clear);

/* Makes the contents undefined, so that the open render pass need not store them. */
void gpu_discard(struct gpu_recorder *recorder, const struct gpu_attachment *attachment, VkImageAspectFlags aspects);

/* For a swap. Discards the window's depth and stencil if the program begins every frame by clearing them. */
void gpu_end_frame(struct gpu_recorder *recorder, struct gpu_image *depth_stencil);
