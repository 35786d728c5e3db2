/* Compute shaders that stand in for the vertex work of a draw. They see that draw's uniforms, textures and uniform
 * buffers, and may write GPU_STORAGE_VERTICES. They run before the open render pass, which goes on unless it has used a
 * buffer that they write. */
#pragma once

#include "vk_backend/draw_state.h"

struct gpu_dispatch {
    struct gpu_shader *shader;
    uint32_t groups;
    /* The bindings of SET_STORAGE after the first. Each reaches from its offset, a multiple of 256, as far as the
     * device lets it. */
    struct gpu_dispatch_buffer {
        struct gpu_buffer *buffer; /* NULL for one that the shader does not touch */
        size_t offset;
        bool written;
    } buffers[GPU_DISPATCH_BINDINGS - 1];
    bool has_parameter; /* as its push constant, in place of the draw's */
    uint32_t parameter;
};

/* Each sees what those before it wrote, and so does all that comes after the last. Returns false on failure. */
bool gpu_dispatch(struct gpu_recorder *recorder, const struct gpu_dispatch *dispatches, uint32_t count);

/* Draws by the VkDrawIndirectCommand at the start of GPU_STORAGE_VERTICES. For `each_layer`, it does so once for each
 * layer of the target, whose number is then in GPU_STORAGE_LAYER. */
void gpu_draw_from_storage(struct gpu_recorder *recorder, bool each_layer);

/* Waits for the device, and copies the start of GPU_STORAGE_VERTICES. */
bool gpu_download_storage(struct gpu_recorder *recorder, void *contents, size_t size);

/* The vertex layout and buffers that are set. */
struct gpu_vertex_input {
    struct gpu_vertex_description description;
    struct gpu_dispatch_buffer buffers[GPU_MAX_VERTEX_INPUTS];
};

void gpu_get_vertex_input(const struct gpu_recorder *recorder, struct gpu_vertex_input *input);
