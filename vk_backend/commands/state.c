#include "vk_backend/commands/state.h"

#include "vk_backend/commands/pipeline_state.h"
#include "vk_backend/commands/queries.h"
#include "vk_backend/commands/recorder_state.h"
#include "vk_backend/commands/shader_buffers.h"
#include "vk_backend/resources/image.h"
#include "vk_backend/resources/sampler.h"

#include <string.h>

/* The next draw compares each of these with the command buffer, so comparing here as well would only cost time. */

void gpu_set_stencil(struct gpu_recorder *recorder, const struct gpu_stencil_state *stencil)
{
    recorder->wanted.stencil = *stencil;
    recorder->changed |= CHANGED_STENCIL;
}

void gpu_set_depth(struct gpu_recorder *recorder, const struct gpu_depth_state *depth)
{
    recorder->wanted.depth = *depth;
    recorder->changed |= CHANGED_DEPTH;
}

void gpu_set_blend(struct gpu_recorder *recorder, const struct gpu_blend_state *blend)
{
    recorder->wanted.blend = *blend;
    recorder->changed |= CHANGED_BLEND;
}

void gpu_set_raster(struct gpu_recorder *recorder, const struct gpu_raster_state *raster)
{
    recorder->wanted.raster = *raster;
    recorder->changed |= CHANGED_RASTER;
}

void gpu_set_viewport(struct gpu_recorder *recorder, const VkViewport *viewport)
{
    recorder->wanted.viewport = *viewport;
    recorder->changed |= CHANGED_VIEWPORT;
}

void gpu_set_scissor(struct gpu_recorder *recorder, const VkRect2D *scissor)
{
    recorder->wanted.scissor = *scissor;
    recorder->changed |= CHANGED_SCISSOR;
}

/* The rest are set for nearly every draw, or are dear to look at again. */

void gpu_set_topology(struct gpu_recorder *recorder, VkPrimitiveTopology topology)
{
    if (recorder->wanted.topology == topology)
        return;
    recorder->wanted.topology = topology;
    recorder->changed |= CHANGED_TOPOLOGY;
}

static void hold_target(struct gpu_recorder *recorder)
{
    for (uint32_t slot = 0; slot < ATTACHMENT_SLOTS; slot++) {
        struct gpu_image *image = target_attachment(&recorder->wanted.target, slot)->image;
        if (image)
            batch_hold(recorder, &image->object);
    }
}

void gpu_set_target(struct gpu_recorder *recorder, const struct gpu_target *target)
{
    if (memcmp(&recorder->wanted.target, target, sizeof *target) == 0)
        return;
    recorder->wanted.target = *target;
    hold_target(recorder);
    recorder->changed |= CHANGED_TARGET;
}

/* Each render pass raises the image's version, whatever it does. */
struct gpu_depth_mark gpu_depth_mark(const struct gpu_attachment *attachment)
{
    const struct gpu_image *image = attachment->image;
    uint64_t writes = image->version - image->history.passes + image->history.depth_writes;
    return (struct gpu_depth_mark){image->object.id, writes, attachment->level, attachment->layer};
}

void gpu_set_vertex_layout(struct gpu_recorder *recorder, const struct gpu_vertex_layout *layout)
{
    if (recorder->wanted.vertex_layout == layout)
        return;
    recorder->wanted.vertex_layout = layout;
    recorder->changed |= CHANGED_VERTEX_LAYOUT | CHANGED_VERTEX_BUFFERS;
}

void gpu_set_vertex_buffer(struct gpu_recorder *recorder, uint32_t binding, struct gpu_buffer *buffer, size_t offset)
{
    struct vertex_binding *wanted = &recorder->wanted.vertex_buffers[binding];
    if (wanted->buffer == buffer && wanted->offset == offset)
        return;
    *wanted = (struct vertex_binding){buffer, offset};
    if (buffer)
        batch_hold(recorder, &buffer->object);
    recorder->changed |= CHANGED_VERTEX_BUFFERS;
}

static void hold_shaders(struct gpu_recorder *recorder)
{
    for (enum gpu_stage stage = 0; stage < GPU_STAGE_COUNT; stage++) {
        if (recorder->wanted.shaders.stages[stage])
            batch_hold(recorder, &recorder->wanted.shaders.stages[stage]->object);
    }
}

void gpu_set_shaders(struct gpu_recorder *recorder, const struct gpu_shaders *shaders)
{
    if (memcmp(&recorder->wanted.shaders, shaders, sizeof *shaders) == 0)
        return;
    recorder->wanted.shaders = *shaders;
    hold_shaders(recorder);
    recorder->changed |= CHANGED_SHADERS;
}

static void hold_texture(struct gpu_recorder *recorder, struct gpu_texture texture)
{
    if (texture.view && texture.view->image)
        batch_hold(recorder, &texture.view->image->object);
    else if (texture.view)
        batch_hold(recorder, &as_buffer_view(texture.view)->range.buffer->object);
    if (texture.sampler)
        batch_hold(recorder, &texture.sampler->object);
}

void gpu_set_textures(struct gpu_recorder *recorder, enum gpu_stage stage, const struct gpu_texture *textures,
                      uint32_t count)
{
    struct gpu_texture *wanted = &recorder->wanted.textures[gpu_texture_binding(stage, 0)];
    for (uint32_t slot = count; slot < recorder->wanted.texture_counts[stage]; slot++)
        wanted[slot] = (struct gpu_texture){0};
    recorder->wanted.texture_counts[stage] = count;
    for (uint32_t slot = 0; slot < count; slot++) {
        struct gpu_texture texture = textures[slot].view ? textures[slot] : (struct gpu_texture){0};
        if (wanted[slot].view == texture.view && wanted[slot].sampler == texture.sampler)
            continue;
        wanted[slot] = texture;
        hold_texture(recorder, texture);
        recorder->changed |= CHANGED_TEXTURES;
    }
}

void gpu_set_push_constants(struct gpu_recorder *recorder, const void *data, uint32_t size)
{
    struct wanted_state *wanted = &recorder->wanted;
    if (wanted->push_constant_size == size && memcmp(wanted->push_constants, data, size) == 0)
        return;
    memcpy(wanted->push_constants, data, size);
    wanted->push_constant_size = size;
    recorder->changed |= CHANGED_PUSH_CONSTANTS;
}

void draw_state_carry_over(struct gpu_recorder *recorder)
{
    struct wanted_state *wanted = &recorder->wanted;
    hold_target(recorder);
    hold_shaders(recorder);
    for (uint32_t binding = 0; binding < GPU_MAX_VERTEX_INPUTS; binding++) {
        if (wanted->vertex_buffers[binding].buffer)
            batch_hold(recorder, &wanted->vertex_buffers[binding].buffer->object);
    }
    for (enum gpu_stage stage = 0; stage < GPU_STAGE_COUNT; stage++) {
        for (uint32_t slot = 0; slot < wanted->texture_counts[stage]; slot++)
            hold_texture(recorder, wanted->textures[gpu_texture_binding(stage, slot)]);
    }
    shader_buffers_carry_over(recorder);
    capture_carry_over(recorder);
    queries_carry_over(recorder);
    pipeline_state_carry_over(recorder);
    recorder->changed = CHANGED_DRAW_STATE;
}
