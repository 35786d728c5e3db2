/* `all` is true for the first draw of a command buffer, which has to set everything. Later draws also leave out state
 * that has no effect, such as the operations of a stencil test that is off. */
#include "vk_backend/commands/dynamic_state.h"

#include "vk_backend/commands/recorder_state.h"

#include <math.h>
#include <string.h>

/* Also true of equal NaNs, which would otherwise be recorded again and again. */
static bool same_bytes(const void *a, const void *b, size_t size)
{
    return memcmp(a, b, size) == 0;
}

/* vkCmdSetStencilWriteMask, vkCmdSetStencilCompareMask and vkCmdSetStencilReference have one signature.
 * Returns the number of calls. */
static unsigned record_stencil_value(struct gpu_recorder *recorder, PFN_vkCmdSetStencilWriteMask set,
                                     uint8_t recorded[2], uint8_t front, uint8_t back, bool all)
{
    bool front_differs = all || recorded[0] != front;
    bool back_differs = all || recorded[1] != back;
    if (!front_differs && !back_differs)
        return 0;
    recorded[0] = front;
    recorded[1] = back;
    VkCommandBuffer commands = recorder_commands(recorder);
    if (front == back) {
        set(commands, VK_STENCIL_FACE_FRONT_AND_BACK, front);
        return 1;
    }
    if (front_differs)
        set(commands, VK_STENCIL_FACE_FRONT_BIT, front);
    if (back_differs)
        set(commands, VK_STENCIL_FACE_BACK_BIT, back);
    return (unsigned)front_differs + back_differs;
}

static void record_stencil_values(struct gpu_recorder *recorder, bool all)
{
    const struct vulkan_functions *vk = recorder->vk;
    const struct gpu_stencil_face *front = &recorder->wanted.stencil.front;
    const struct gpu_stencil_face *back = &recorder->wanted.stencil.back;
    struct recorded_state *recorded = &recorder->recorded;
    struct gpu_counters *counters = &recorder->counters;
    counters->set_stencil_write_mask += record_stencil_value(
        recorder, vk->CmdSetStencilWriteMask, recorded->stencil_write_mask, front->write_mask, back->write_mask, all);
    counters->set_stencil_compare_mask +=
        record_stencil_value(recorder, vk->CmdSetStencilCompareMask, recorded->stencil_compare_mask,
                             front->compare_mask, back->compare_mask, all);
    counters->set_stencil_reference += record_stencil_value(
        recorder, vk->CmdSetStencilReference, recorded->stencil_reference, front->reference, back->reference, all);
}

static void record_face_ops(struct gpu_recorder *recorder, VkStencilFaceFlags faces, struct stencil_ops ops)
{
    recorder->vk->CmdSetStencilOpEXT(recorder_commands(recorder), faces, ops.fail, ops.pass, ops.depth_fail,
                                     ops.compare);
    recorder->counters.set_stencil_op++;
}

static void record_stencil_ops(struct gpu_recorder *recorder, bool all)
{
    const struct extended_state *wanted = &recorder->extended;
    struct extended_state *recorded = &recorder->recorded.extended;
    bool front_differs = all || !same_bytes(&recorded->front, &wanted->front, sizeof wanted->front);
    bool back_differs = all || !same_bytes(&recorded->back, &wanted->back, sizeof wanted->back);
    recorded->front = wanted->front;
    recorded->back = wanted->back;
    if (front_differs && back_differs && same_bytes(&wanted->front, &wanted->back, sizeof wanted->front)) {
        record_face_ops(recorder, VK_STENCIL_FACE_FRONT_AND_BACK, wanted->front);
        return;
    }
    if (front_differs)
        record_face_ops(recorder, VK_STENCIL_FACE_FRONT_BIT, wanted->front);
    if (back_differs)
        record_face_ops(recorder, VK_STENCIL_FACE_BACK_BIT, wanted->back);
}

/* Records one byte of struct extended_state. */
#define RECORD_EXTENDED(member, command)                                               \
    if (all || recorder->recorded.extended.member != recorder->extended.member) {      \
        recorder->recorded.extended.member = recorder->extended.member;                \
        recorder->vk->command(recorder_commands(recorder), recorder->extended.member); \
    }

static void record_stencil(struct gpu_recorder *recorder, bool extended, bool all)
{
    if (extended) {
        RECORD_EXTENDED(stencil_test, CmdSetStencilTestEnableEXT)
    }
    if (!all && !recorder->extended.stencil_test)
        return;
    record_stencil_values(recorder, all);
    if (extended)
        record_stencil_ops(recorder, all);
}

static void record_depth(struct gpu_recorder *recorder, bool all)
{
    RECORD_EXTENDED(depth.test, CmdSetDepthTestEnableEXT)
    if (!all && !recorder->extended.depth.test)
        return;
    RECORD_EXTENDED(depth.write, CmdSetDepthWriteEnableEXT)
    RECORD_EXTENDED(depth.compare, CmdSetDepthCompareOpEXT)
}

static void record_faces_and_topology(struct gpu_recorder *recorder, bool all)
{
    RECORD_EXTENDED(cull, CmdSetCullModeEXT)
    RECORD_EXTENDED(front_face, CmdSetFrontFaceEXT)
    RECORD_EXTENDED(topology, CmdSetPrimitiveTopologyEXT)
}

static void record_raster(struct gpu_recorder *recorder, bool all)
{
    const struct gpu_raster_state *raster = &recorder->wanted.raster;
    struct recorded_state *recorded = &recorder->recorded;
    const float *widths = recorder->device->capabilities.limits.lineWidthRange;
    float width = raster->line_width > 0 ? fminf(fmaxf(raster->line_width, widths[0]), widths[1]) : 1;
    if (all || recorded->line_width != width) {
        recorded->line_width = width;
        recorder->vk->CmdSetLineWidth(recorder_commands(recorder), width);
    }
    if (all || (raster->depth_bias &&
                (recorded->bias_constant != raster->bias_constant || recorded->bias_slope != raster->bias_slope ||
                 recorded->bias_clamp != raster->bias_clamp))) {
        recorded->bias_constant = raster->bias_constant;
        recorded->bias_slope = raster->bias_slope;
        recorded->bias_clamp = raster->bias_clamp;
        recorder->vk->CmdSetDepthBias(recorder_commands(recorder), raster->bias_constant, raster->bias_clamp,
                                      raster->bias_slope);
    }
}

static void record_depth_bounds(struct gpu_recorder *recorder)
{
    const float *wanted = recorder->wanted.raster.depth_bounds;
    struct recorded_state *recorded = &recorder->recorded;
    if (!recorded->has_depth_bounds || !same_bytes(recorded->depth_bounds, wanted, sizeof recorded->depth_bounds)) {
        recorded->has_depth_bounds = true;
        memcpy(recorded->depth_bounds, wanted, sizeof recorded->depth_bounds);
        recorder->vk->CmdSetDepthBounds(recorder_commands(recorder), wanted[0], wanted[1]);
    }
}

static void record_blend_constants(struct gpu_recorder *recorder, bool all)
{
    float *recorded = recorder->recorded.blend_constants;
    if (all || !same_bytes(recorded, recorder->wanted.blend.constants, sizeof recorder->recorded.blend_constants)) {
        memcpy(recorded, recorder->wanted.blend.constants, sizeof recorder->recorded.blend_constants);
        recorder->vk->CmdSetBlendConstants(recorder_commands(recorder), recorded);
    }
}

static void record_viewport(struct gpu_recorder *recorder, bool all)
{
    VkViewport *recorded = &recorder->recorded.viewport;
    if (all || !same_bytes(recorded, &recorder->wanted.viewport, sizeof *recorded)) {
        *recorded = recorder->wanted.viewport;
        recorder->vk->CmdSetViewport(recorder_commands(recorder), 0, 1, recorded);
    }
}

static void record_scissor(struct gpu_recorder *recorder, bool all)
{
    VkRect2D scissor = target_clip(&recorder->wanted.target, recorder->wanted.scissor);
    if (all || !same_bytes(&recorder->recorded.scissor, &scissor, sizeof scissor)) {
        recorder->recorded.scissor = scissor;
        recorder->vk->CmdSetScissor(recorder_commands(recorder), 0, 1, &scissor);
    }
}

/* A pipeline that discards its primitives has none of this state, and binding it leaves all of it undefined. */
static void record_fragment_state(struct gpu_recorder *recorder, bool extended)
{
    bool all = !recorder->recorded.has_fragment_state;
    recorder->recorded.has_fragment_state = !recorder->wanted.raster.discard;
    if (recorder->wanted.raster.discard) {
        recorder->recorded.has_depth_bounds = false;
        return;
    }
    uint32_t changed = all ? UINT32_MAX : recorder->changed;
    if (changed & CHANGED_STENCIL)
        record_stencil(recorder, extended, all);
    if (extended && (changed & CHANGED_DEPTH))
        record_depth(recorder, all);
    /* Once for a run of draws is enough: whoever copies the depths ends the pass, and with it the run. */
    if ((changed & CHANGED_DEPTH) && recorder->extended.depth.write)
        recorder->pass.target.depth_stencil.image->history.depth_writes++;
    if ((changed & CHANGED_RASTER) && recorder->wanted.raster.tests_bounds)
        record_depth_bounds(recorder);
    if (changed & CHANGED_BLEND)
        record_blend_constants(recorder, all);
}

void dynamic_state_record(struct gpu_recorder *recorder)
{
    uint32_t changed = recorder->changed;
    bool extended = recorder->device->capabilities.has[GPU_EXTENDED_DYNAMIC_STATE];
    bool all = !recorder->recorded.has_dynamic_state;
    recorder->recorded.has_dynamic_state = true;
    record_fragment_state(recorder, extended);
    if (extended && (changed & (CHANGED_RASTER | CHANGED_TOPOLOGY)))
        record_faces_and_topology(recorder, all);
    if (changed & CHANGED_RASTER)
        record_raster(recorder, all);
    if (changed & CHANGED_VIEWPORT)
        record_viewport(recorder, all);
    if (changed & CHANGED_SCISSOR)
        record_scissor(recorder, all);
}
