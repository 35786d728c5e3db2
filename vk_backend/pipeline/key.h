/* The pipeline key: all that selects a pipeline, and nothing else. State that has no effect is zero, so that it
 * makes no pipeline. The key has no pointer and no padding: it compares as bytes, and can be kept on disk. */
#pragma once

#include "vk_backend/pipeline/render_pass.h"

struct packed_blend {
    uint32_t write_mask : 4, enable : 1;
    uint32_t source_color : 5, destination_color : 5, source_alpha : 5, destination_alpha : 5;
    uint32_t color_op : 3, alpha_op : 3, unused : 1;
};

struct stencil_ops {
    uint8_t compare, fail, depth_fail, pass;
};

/* Dynamic state on a device with GPU_EXTENDED_DYNAMIC_STATE, and part of the key on any other. */
struct extended_state {
    struct stencil_ops front, back;
    uint8_t stencil_test;
    struct gpu_depth_state depth;
    uint8_t cull, front_face, topology;
};

struct pipeline_key {
    uint64_t shaders[GPU_STAGE_COUNT], vertex_layout; /* hashes; 0 for no shader, and for no attributes */
    struct packed_blend blend[GPU_MAX_COLOR_ATTACHMENTS];
    uint32_t excluded_samples;
    struct pass_formats pass;
    uint8_t logic_op_enable, logic_op, alpha_to_coverage, alpha_to_one;
    uint16_t stipple_repeat, stipple_pattern;
    uint8_t depth_clamp : 1, depth_bias : 1, provoking_last : 1, discard : 1, polygon_mode : 2, smooth_lines : 1,
        tests_bounds : 1;
    uint8_t restart;
    struct extended_state extended; /* where it is dynamic, only the topology's class is here */
    uint8_t padding;
};

_Static_assert(sizeof(struct pipeline_key) == 80 + GPU_STAGE_COUNT * sizeof(uint64_t), "the key has no padding");

/* Blending depends on the attachments, so `key->pass` is set first. */
void pipeline_key_set_blend(struct pipeline_key *key, const struct gpu_blend_state *blend,
                            const struct gpu_capabilities *capabilities);
void pipeline_key_set_raster(struct pipeline_key *key, const struct gpu_raster_state *raster);

/* `aspects` are those of the depth and stencil attachment. */
void extended_state_set_stencil(struct extended_state *state, const struct gpu_stencil_state *stencil,
                                VkImageAspectFlags aspects);
void extended_state_set_depth(struct extended_state *state, const struct gpu_depth_state *depth,
                              VkImageAspectFlags aspects);

/* `topology` is the draw's. Where it is dynamic, the key gets one that stands for its class. */
void pipeline_key_set_assembly(struct pipeline_key *key, VkPrimitiveTopology topology, bool restart,
                               const struct gpu_capabilities *capabilities);
