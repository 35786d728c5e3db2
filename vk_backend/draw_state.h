/* The state that draws use, in Vulkan's terms. A setter only stores; the next draw records what differs from the
 * command buffer, as dynamic state where the device allows and through the pipeline key otherwise.
 * The recorder keeps alive whatever is set. The structs have no padding, so they compare as bytes. */
#pragma once

#include "vk_backend/resource.h"
#include "vk_backend/stage.h"

enum {
    GPU_MAX_COLOR_ATTACHMENTS = 8,
    GPU_MAX_VERTEX_INPUTS = 16,
    GPU_MAX_UNIFORM_BYTES = 16384,
    GPU_PUSH_CONSTANT_BYTES = 128,
};

struct gpu_attachment {
    struct gpu_image *image; /* NULL for none */
    uint32_t level, layer;   /* for a 3D image, the layer is a slice */
};

static inline bool attachments_are_same(const struct gpu_attachment *one, const struct gpu_attachment *other)
{
    return one->image == other->image && one->level == other->level && one->layer == other->layer;
}

/* Stays equal for as long as nothing writes the attachment's depth. */
struct gpu_depth_mark {
    uint64_t image, writes;
    uint32_t level, layer;
};

struct gpu_depth_mark gpu_depth_mark(const struct gpu_attachment *attachment);

struct gpu_target {
    struct gpu_attachment color[GPU_MAX_COLOR_ATTACHMENTS], depth_stencil;
    uint32_t width, height;
    uint16_t samples; /* only where there is no attachment to tell; 0 means 1 */
    uint16_t encoded; /* a bit for each colour attachment that is written as sRGB, which its image must allow */
    uint32_t layers;  /* of each attachment, from its `layer` on; 0 means 1. A clear reaches all of them */
};

struct gpu_stencil_face {
    uint8_t compare;                /* VkCompareOp */
    uint8_t fail, depth_fail, pass; /* VkStencilOp */
    uint8_t reference, compare_mask, write_mask;
    uint8_t test; /* equal on both faces */
};

struct gpu_stencil_state {
    struct gpu_stencil_face front, back;
};

struct gpu_depth_state {
    uint8_t test, write;
    uint8_t compare; /* VkCompareOp */
};

struct gpu_blend_attachment {
    uint8_t enable;
    uint8_t source_color, destination_color, source_alpha, destination_alpha; /* VkBlendFactor */
    uint8_t color_op, alpha_op;                                               /* VkBlendOp */
    uint8_t write_mask;                                                       /* VkColorComponentFlags */
};

/* Without GPU_INDEPENDENT_BLEND, the entries are merged: each attachment gets every channel that any has. */
struct gpu_blend_state {
    struct gpu_blend_attachment attachments[GPU_MAX_COLOR_ATTACHMENTS];
    float constants[4];
    uint8_t logic_op_enable;
    uint8_t logic_op; /* VkLogicOp */
    uint8_t alpha_to_coverage, alpha_to_one;
    uint32_t excluded_samples; /* the complement of the sample mask, so that zero is the default */
};

struct gpu_raster_state {
    uint8_t cull;       /* VkCullModeFlags */
    uint8_t front_face; /* VkFrontFace */
    uint8_t depth_clamp, depth_bias, provoking_last;
    uint8_t extra_instances; /* each draw is repeated so often */
    uint8_t discard;         /* nothing is rasterised, but captures and queries of primitives go on */
    uint8_t polygon_mode;    /* VkPolygonMode; needs GPU_POLYGON_MODES */
    uint8_t smooth_lines;    /* this and the stipple need GPU_LINE_STYLES */
    uint8_t tests_bounds;    /* of the stored depth; needs GPU_DEPTH_BOUNDS */
    uint8_t unused[2];
    uint16_t stipple_repeat, stipple_pattern; /* a repeat of 0 is no stipple */
    float bias_constant, bias_slope;
    float bias_clamp; /* 0 without GPU_DEPTH_BIAS_CLAMP */
    float line_width; /* 0 means 1 */
    float depth_bounds[2];
};

void gpu_set_target(struct gpu_recorder *recorder, const struct gpu_target *target);
void gpu_set_stencil(struct gpu_recorder *recorder, const struct gpu_stencil_state *stencil);
void gpu_set_depth(struct gpu_recorder *recorder, const struct gpu_depth_state *depth);
void gpu_set_blend(struct gpu_recorder *recorder, const struct gpu_blend_state *blend);
void gpu_set_raster(struct gpu_recorder *recorder, const struct gpu_raster_state *raster);
void gpu_set_viewport(struct gpu_recorder *recorder, const VkViewport *viewport);
void gpu_set_scissor(struct gpu_recorder *recorder, const VkRect2D *scissor);
void gpu_set_topology(struct gpu_recorder *recorder, VkPrimitiveTopology topology);

/* ---- Vertex input ---- */

struct gpu_vertex_attribute {
    uint8_t location, binding;
    uint16_t offset;
    VkFormat format;
};

/* Unused entries are zero. */
struct gpu_vertex_description {
    uint16_t attribute_count;
    uint16_t per_instance; /* a bit for each binding */
    uint16_t strides[GPU_MAX_VERTEX_INPUTS];
    struct gpu_vertex_attribute attributes[GPU_MAX_VERTEX_INPUTS];
    uint32_t divisors[GPU_MAX_VERTEX_INPUTS]; /* of bindings per instance; 0 means 1 */
};

/* Interned: equal descriptions give one pointer, which lives as long as the device. */
struct gpu_vertex_layout;
const struct gpu_vertex_layout *gpu_vertex_layout_get(struct gpu_recorder *recorder,
                                                      const struct gpu_vertex_description *description);

/* NULL is the layout with no attributes. */
void gpu_set_vertex_layout(struct gpu_recorder *recorder, const struct gpu_vertex_layout *layout);
void gpu_set_vertex_buffer(struct gpu_recorder *recorder, uint32_t binding, struct gpu_buffer *buffer, size_t offset);

/* ---- Shaders and what they read ---- */

/* Final SPIR-V with the entry point "main". Equal code gives one shader; its pipelines go with its last reference.
 * The backend reads from the code which descriptors it uses. */
struct gpu_shader;
struct gpu_shader *gpu_shader_get(struct gpu_recorder *recorder, const uint32_t *code, size_t words);
void gpu_shader_release(struct gpu_shader *shader);

/* Whether an earlier run of the program left pipelines in the cache, and whether one of them had this shader. */
bool gpu_has_history(const struct gpu_recorder *recorder);
bool gpu_shader_in_history(const struct gpu_shader *shader);

struct gpu_shaders {
    struct gpu_shader *stages[GPU_STAGE_COUNT]; /* the geometry stage may be NULL */
};

void gpu_set_shaders(struct gpu_recorder *recorder, const struct gpu_shaders *shaders);

struct gpu_texture {
    struct gpu_view *view; /* NULL in a slot that the shader does not use */
    struct gpu_sampler *sampler;
};

/* A view of something that is also attached reads a copy, made when the two first meet. */
void gpu_set_textures(struct gpu_recorder *recorder, enum gpu_stage stage, const struct gpu_texture *textures,
                      uint32_t count);

/* By the stage's block index. Offsets are multiples of minUniformBufferOffsetAlignment. A block with no buffer, or with
 * an empty range, reads zeros; what a shader reads past a short range is zero or from the same buffer. */
void gpu_set_uniform_buffers(struct gpu_recorder *recorder, enum gpu_stage stage, const struct gpu_buffer_range *ranges,
                             uint32_t count);

/* Write-only memory in a ring, aligned for uniforms, in place of a buffer that changes in mid-frame. The range lasts
 * until the next draw, and for as long as it stays set. */
void *gpu_stream_range(struct gpu_recorder *recorder, size_t size, struct gpu_buffer_range *range);

/* Only the vertex stage sees them. */
void gpu_set_push_constants(struct gpu_recorder *recorder, const void *data, uint32_t size);

/* Each returns write-only memory, aligned to 16, that replaces the block. Fill it before the next call. */
void *gpu_write_uniforms(struct gpu_recorder *recorder, enum gpu_uniform_block block, uint32_t size);
void *gpu_write_storage(struct gpu_recorder *recorder, enum gpu_storage_block block, size_t size);
