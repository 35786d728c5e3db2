#include "vk_backend/pipeline/key.h"

#include <string.h>

static bool replaces(const struct gpu_blend_attachment *blend)
{
    return blend->source_color == VK_BLEND_FACTOR_ONE && blend->source_alpha == VK_BLEND_FACTOR_ONE &&
           blend->destination_color == VK_BLEND_FACTOR_ZERO && blend->destination_alpha == VK_BLEND_FACTOR_ZERO &&
           blend->color_op == VK_BLEND_OP_ADD && blend->alpha_op == VK_BLEND_OP_ADD;
}

static struct packed_blend pack_blend(const struct gpu_blend_attachment *blend, bool can_blend)
{
    if (!blend->enable || !can_blend || !blend->write_mask || replaces(blend))
        return (struct packed_blend){.write_mask = blend->write_mask};
    return (struct packed_blend){
        .write_mask = blend->write_mask,
        .enable = 1,
        .source_color = blend->source_color,
        .destination_color = blend->destination_color,
        .source_alpha = blend->source_alpha,
        .destination_alpha = blend->destination_alpha,
        .color_op = blend->color_op,
        .alpha_op = blend->alpha_op,
    };
}

/* Without independent blending, every slot writes the channels that any does, and blends only if all can. */
static void share_blend(struct pipeline_key *key, uint32_t count)
{
    struct packed_blend shared = {0};
    uint32_t write_mask = 0;
    for (uint32_t slot = 0; slot < count; slot++) {
        if (key->pass.formats[slot] && (!write_mask || !key->blend[slot].enable))
            shared = key->blend[slot];
        write_mask |= key->blend[slot].write_mask;
    }
    shared.write_mask = write_mask;
    for (uint32_t slot = 0; slot < count; slot++)
        key->blend[slot] = shared;
}

void pipeline_key_set_blend(struct pipeline_key *key, const struct gpu_blend_state *blend,
                            const struct gpu_capabilities *capabilities)
{
    bool independent = capabilities->has[GPU_INDEPENDENT_BLEND];
    uint32_t count = pass_color_count(&key->pass);
    memset(key->blend, 0, sizeof key->blend);
    for (uint32_t slot = 0; slot < count; slot++) {
        uint8_t format = key->pass.formats[slot];
        if (!format)
            continue;
        bool can_blend = capabilities->image_features[format] & VK_FORMAT_FEATURE_COLOR_ATTACHMENT_BLEND_BIT;
        key->blend[slot] = pack_blend(&blend->attachments[slot], can_blend && !blend->logic_op_enable);
    }
    if (!independent && count > 1)
        share_blend(key, count);

    bool multisampled = key->pass.samples > 1;
    key->logic_op_enable = blend->logic_op_enable && blend->logic_op != VK_LOGIC_OP_COPY;
    key->logic_op = key->logic_op_enable ? blend->logic_op : 0;
    key->alpha_to_coverage = multisampled && blend->alpha_to_coverage;
    key->alpha_to_one = multisampled && blend->alpha_to_one;
    key->excluded_samples = blend->excluded_samples & (uint32_t)((1ULL << (key->pass.samples & 63)) - 1);
}

void pipeline_key_set_raster(struct pipeline_key *key, const struct gpu_raster_state *raster)
{
    key->depth_clamp = raster->depth_clamp;
    key->depth_bias = raster->depth_bias;
    key->provoking_last = raster->provoking_last;
    key->discard = raster->discard;
    key->polygon_mode = raster->polygon_mode;
    key->smooth_lines = raster->smooth_lines;
    key->tests_bounds = raster->tests_bounds;
    key->stipple_repeat = raster->stipple_repeat;
    key->stipple_pattern = raster->stipple_repeat ? raster->stipple_pattern : 0;
}

static struct stencil_ops ops_of(const struct gpu_stencil_face *face)
{
    return (struct stencil_ops){face->compare, face->fail, face->depth_fail, face->pass};
}

void extended_state_set_stencil(struct extended_state *state, const struct gpu_stencil_state *stencil,
                                VkImageAspectFlags aspects)
{
    state->stencil_test = stencil->front.test && (aspects & VK_IMAGE_ASPECT_STENCIL_BIT);
    state->front = state->stencil_test ? ops_of(&stencil->front) : (struct stencil_ops){0};
    state->back = state->stencil_test ? ops_of(&stencil->back) : (struct stencil_ops){0};
}

void extended_state_set_depth(struct extended_state *state, const struct gpu_depth_state *depth,
                              VkImageAspectFlags aspects)
{
    state->depth = depth->test && (aspects & VK_IMAGE_ASPECT_DEPTH_BIT) ? *depth : (struct gpu_depth_state){0};
}

void pipeline_key_set_assembly(struct pipeline_key *key, VkPrimitiveTopology topology, bool restart,
                               const struct gpu_capabilities *capabilities)
{
#define TOPOLOGY(name) VK_PRIMITIVE_TOPOLOGY_##name
    /* Adjacency is a class of its own here, since a geometry shader has to match it. */
    static const struct {
        uint8_t list, strip;
    } classes[] = {
        [TOPOLOGY(POINT_LIST)] = {TOPOLOGY(POINT_LIST), TOPOLOGY(POINT_LIST)},
        [TOPOLOGY(LINE_LIST)] = {TOPOLOGY(LINE_LIST), TOPOLOGY(LINE_STRIP)},
        [TOPOLOGY(LINE_STRIP)] = {TOPOLOGY(LINE_LIST), TOPOLOGY(LINE_STRIP)},
        [TOPOLOGY(TRIANGLE_LIST)] = {TOPOLOGY(TRIANGLE_LIST), TOPOLOGY(TRIANGLE_STRIP)},
        [TOPOLOGY(TRIANGLE_STRIP)] = {TOPOLOGY(TRIANGLE_LIST), TOPOLOGY(TRIANGLE_STRIP)},
        [TOPOLOGY(TRIANGLE_FAN)] = {TOPOLOGY(TRIANGLE_LIST), TOPOLOGY(TRIANGLE_STRIP)},
        [TOPOLOGY(LINE_LIST_WITH_ADJACENCY)] = {TOPOLOGY(LINE_LIST_WITH_ADJACENCY),
                                                TOPOLOGY(LINE_STRIP_WITH_ADJACENCY)},
        [TOPOLOGY(LINE_STRIP_WITH_ADJACENCY)] = {TOPOLOGY(LINE_LIST_WITH_ADJACENCY),
                                                 TOPOLOGY(LINE_STRIP_WITH_ADJACENCY)},
        [TOPOLOGY(TRIANGLE_LIST_WITH_ADJACENCY)] = {TOPOLOGY(TRIANGLE_LIST_WITH_ADJACENCY),
                                                    TOPOLOGY(TRIANGLE_STRIP_WITH_ADJACENCY)},
        [TOPOLOGY(TRIANGLE_STRIP_WITH_ADJACENCY)] = {TOPOLOGY(TRIANGLE_LIST_WITH_ADJACENCY),
                                                     TOPOLOGY(TRIANGLE_STRIP_WITH_ADJACENCY)},
    };
#undef TOPOLOGY
    key->restart = restart && (topology != classes[topology].list || capabilities->has[GPU_LIST_RESTART]);
    if (capabilities->has[GPU_EXTENDED_DYNAMIC_STATE])
        key->extended.topology = key->restart ? classes[topology].strip : classes[topology].list;
}
