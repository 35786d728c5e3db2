#include "vk_backend/resources/hazards.h"

enum {
    WRITES = VK_ACCESS_TRANSFER_WRITE_BIT | VK_ACCESS_COLOR_ATTACHMENT_WRITE_BIT |
             VK_ACCESS_DEPTH_STENCIL_ATTACHMENT_WRITE_BIT | VK_ACCESS_TRANSFORM_FEEDBACK_WRITE_BIT_EXT |
             VK_ACCESS_TRANSFORM_FEEDBACK_COUNTER_WRITE_BIT_EXT | VK_ACCESS_SHADER_WRITE_BIT,
    SHADER_STAGES = VK_PIPELINE_STAGE_VERTEX_SHADER_BIT | VK_PIPELINE_STAGE_FRAGMENT_SHADER_BIT,
    TEST_STAGES = VK_PIPELINE_STAGE_EARLY_FRAGMENT_TESTS_BIT | VK_PIPELINE_STAGE_LATE_FRAGMENT_TESTS_BIT,
};

const struct resource_use use_as_transfer_source = {VK_PIPELINE_STAGE_TRANSFER_BIT, VK_ACCESS_TRANSFER_READ_BIT};
const struct resource_use use_as_transfer_destination = {VK_PIPELINE_STAGE_TRANSFER_BIT, VK_ACCESS_TRANSFER_WRITE_BIT};
const struct resource_use use_as_vertices = {VK_PIPELINE_STAGE_VERTEX_INPUT_BIT,
                                             VK_ACCESS_VERTEX_ATTRIBUTE_READ_BIT | VK_ACCESS_INDEX_READ_BIT};
const struct resource_use use_by_shaders = {SHADER_STAGES, VK_ACCESS_UNIFORM_READ_BIT | VK_ACCESS_SHADER_READ_BIT};
const struct resource_use use_as_capture = {VK_PIPELINE_STAGE_TRANSFORM_FEEDBACK_BIT_EXT,
                                            VK_ACCESS_TRANSFORM_FEEDBACK_WRITE_BIT_EXT};
const struct resource_use use_as_capture_counter = {
    VK_PIPELINE_STAGE_TRANSFORM_FEEDBACK_BIT_EXT | VK_PIPELINE_STAGE_DRAW_INDIRECT_BIT,
    VK_ACCESS_TRANSFORM_FEEDBACK_COUNTER_READ_BIT_EXT | VK_ACCESS_TRANSFORM_FEEDBACK_COUNTER_WRITE_BIT_EXT};
const struct resource_use use_as_vertex_count = {VK_PIPELINE_STAGE_DRAW_INDIRECT_BIT,
                                                 VK_ACCESS_TRANSFORM_FEEDBACK_COUNTER_READ_BIT_EXT |
                                                     VK_ACCESS_INDIRECT_COMMAND_READ_BIT};
const struct resource_use use_by_dispatch = {VK_PIPELINE_STAGE_COMPUTE_SHADER_BIT, VK_ACCESS_UNIFORM_READ_BIT |
                                                                                       VK_ACCESS_SHADER_READ_BIT |
                                                                                       VK_ACCESS_SHADER_WRITE_BIT};
const struct resource_use use_as_draw_command = {VK_PIPELINE_STAGE_DRAW_INDIRECT_BIT,
                                                 VK_ACCESS_INDIRECT_COMMAND_READ_BIT};
const struct resource_use use_by_host = {VK_PIPELINE_STAGE_HOST_BIT, VK_ACCESS_HOST_READ_BIT};

struct resource_use use_of_layout(VkImageLayout layout)
{
    switch (layout) {
    case VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL:
        return use_as_transfer_source;
    case VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL:
        return use_as_transfer_destination;
    case VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL:
        return (struct resource_use){SHADER_STAGES, VK_ACCESS_SHADER_READ_BIT};
    case VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL:
        return (struct resource_use){VK_PIPELINE_STAGE_COLOR_ATTACHMENT_OUTPUT_BIT,
                                     VK_ACCESS_COLOR_ATTACHMENT_READ_BIT | VK_ACCESS_COLOR_ATTACHMENT_WRITE_BIT};
    case VK_IMAGE_LAYOUT_DEPTH_STENCIL_ATTACHMENT_OPTIMAL:
        return (struct resource_use){TEST_STAGES, VK_ACCESS_DEPTH_STENCIL_ATTACHMENT_READ_BIT |
                                                      VK_ACCESS_DEPTH_STENCIL_ATTACHMENT_WRITE_BIT};
    case VK_IMAGE_LAYOUT_PRESENT_SRC_KHR: /* a semaphore orders presenting */
        return (struct resource_use){VK_PIPELINE_STAGE_BOTTOM_OF_PIPE_BIT, 0};
    default:
        return (struct resource_use){VK_PIPELINE_STAGE_TRANSFER_BIT,
                                     VK_ACCESS_TRANSFER_READ_BIT | VK_ACCESS_TRANSFER_WRITE_BIT};
    }
}

struct resource_use use_of_both(struct resource_use one, struct resource_use other)
{
    return (struct resource_use){one.stages | other.stages, one.access | other.access};
}

bool use_covers(struct resource_use outer, struct resource_use inner)
{
    return !(inner.stages & ~outer.stages) && !(inner.access & ~outer.access);
}

struct resource_use hazards_to_await(const struct hazards *hazards, struct resource_use use, bool changes_layout)
{
    struct resource_use awaited = {0};
    if (changes_layout || !use_covers(hazards->informed, use))
        awaited = hazards->writer;
    /* A read leaves nothing to flush, so only its stages count. */
    if (changes_layout || (use.access & WRITES))
        awaited.stages |= hazards->readers;
    return awaited;
}

void hazards_note_ready(struct hazards *hazards, struct resource_use use, bool changes_layout)
{
    if (changes_layout)
        *hazards = (struct hazards){.writer.stages = use.stages};
    if (!use_covers(hazards->informed, use))
        hazards->informed = use;
    /* The host has finished reading before it submits anything more. */
    if (!(use.access & WRITES))
        hazards->readers |= use.stages & ~(VkPipelineStageFlags)VK_PIPELINE_STAGE_HOST_BIT;
}

void hazards_note_write(struct hazards *hazards, struct resource_use use)
{
    *hazards = (struct hazards){.writer = {use.stages, use.access & WRITES}};
}
