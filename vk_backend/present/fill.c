#include "vk_backend/present/fill.h"

#include "generated/shaders.h"
#include "vk_backend/commands/barrier.h"
#include "vk_backend/commands/ordered_transfer.h"
#include "vk_backend/commands/recorder_state.h"
#include "vk_backend/draw.h"

#include <stdlib.h>

static const VkImageSubresourceLayers color_layer = {VK_IMAGE_ASPECT_COLOR_BIT, 0, 0, 1};

static struct gpu_region whole(struct gpu_image *image)
{
    return (struct gpu_region){image, VK_IMAGE_ASPECT_COLOR_BIT, .extent = gpu_image_level_extent(image, 0)};
}

struct gpu_image *present_resolve(struct gpu_recorder *recorder, struct present_resources *resources,
                                  struct gpu_image *source)
{
    if (source->description.samples <= 1)
        return source;
    struct gpu_image_description wanted = {
        .format = source->description.format, .width = source->description.width, .height = source->description.height};
    const struct gpu_image *old = resources->resolved;
    if (!old || old->description.width != wanted.width || old->description.height != wanted.height ||
        old->description.format != wanted.format) {
        gpu_image_release(resources->resolved);
        resources->resolved = gpu_image_create(recorder, &wanted);
        if (!resources->resolved)
            return NULL;
    }
    struct gpu_region to = whole(resources->resolved);
    struct gpu_region from = whole(source);
    transfer_resolve(recorder, &to, &from);
    return resources->resolved;
}

static void copy_rows(struct gpu_recorder *recorder, VkImageCopy *rows, VkImage destination,
                      const struct gpu_image *source)
{
    uint32_t height = source->description.height;
    for (uint32_t y = 0; y < height; y++) {
        rows[y] = (VkImageCopy){color_layer,
                                {0, (int32_t)(height - 1 - y), 0},
                                color_layer,
                                {0, (int32_t)y, 0},
                                {source->description.width, 1, 1}};
    }
    recorder->vk->CmdCopyImage(recorder->commands, source->storage->handle, SOURCE_LAYOUT, destination,
                               DESTINATION_LAYOUT, height, rows);
}

static void blit_flipped(struct gpu_recorder *recorder, const struct gpu_image *destination,
                         const struct gpu_image *source)
{
    const struct gpu_image_description *from = &source->description;
    const struct gpu_image_description *to = &destination->description;
    VkImageBlit blit = {
        color_layer,
        {{0, (int32_t)from->height, 0}, {(int32_t)from->width, 0, 1}},
        color_layer,
        {{0, 0, 0}, {(int32_t)to->width, (int32_t)to->height, 1}},
    };
    VkFilter filter = from->width == to->width && from->height == to->height ? VK_FILTER_NEAREST : VK_FILTER_LINEAR;
    recorder->vk->CmdBlitImage(recorder->commands, source->storage->handle, SOURCE_LAYOUT, destination->storage->handle,
                               DESTINATION_LAYOUT, 1, &blit, filter);
}

/* The submit waits for the window system at every stage, so the first barrier must start from some stage too. */
static void take_from_window_system(struct barriers *barriers, const struct gpu_image *destination,
                                    VkImageLayout layout)
{
    struct image_part part = image_part(destination, 0, 0, 1);
    part.hazards->readers |= use_of_layout(layout).stages;
    barriers_add_image(barriers, part, VK_IMAGE_LAYOUT_UNDEFINED, layout);
}

static bool load_draw_resources(struct gpu_recorder *recorder, struct present_resources *resources)
{
    static const struct gpu_sampler_description sampler = {
        .magnify = VK_FILTER_LINEAR,
        .minify = VK_FILTER_LINEAR,
        .address = {VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE, VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE},
    };
    if (!resources->vertex_shader)
        resources->vertex_shader = gpu_shader_get(recorder, spirv_present_vert.words, spirv_present_vert.count);
    if (!resources->fragment_shader)
        resources->fragment_shader = gpu_shader_get(recorder, spirv_present_frag.words, spirv_present_frag.count);
    if (!resources->sampler)
        resources->sampler = gpu_sampler_get(recorder, &sampler);
    return resources->vertex_shader && resources->fragment_shader && resources->sampler;
}

static void draw(struct gpu_recorder *recorder, const struct present_resources *resources,
                 const struct swapchain_plan *plan, struct gpu_image *destination, struct gpu_view *source)
{
    struct wanted_state programs_own = recorder->wanted;
    VkExtent2D size = plan->extent;
    struct present_constants constants = present_constants_for(plan);
    recorder->wanted = (struct wanted_state){
        .blend.attachments[0].write_mask =
            VK_COLOR_COMPONENT_R_BIT | VK_COLOR_COMPONENT_G_BIT | VK_COLOR_COMPONENT_B_BIT | VK_COLOR_COMPONENT_A_BIT,
        .viewport = {0, 0, (float)size.width, (float)size.height, 0, 1},
        .scissor.extent = size,
        .topology = VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST,
    };
    /* Only the open batch keeps the program's state alive, so it must not end now. */
    recorder->weight = 0;
    recorder->changed = CHANGED_DRAW_STATE;
    gpu_set_target(recorder,
                   &(struct gpu_target){.color[0].image = destination, .width = size.width, .height = size.height});
    gpu_set_shaders(recorder, &(struct gpu_shaders){{resources->vertex_shader, resources->fragment_shader}});
    gpu_set_textures(recorder, GPU_FRAGMENT_STAGE, &(struct gpu_texture){source, resources->sampler}, 1);
    gpu_set_push_constants(recorder, &constants, sizeof constants);
    gpu_draw(recorder, 0, 3);
    recorder->wanted = programs_own;
    recorder->changed |= CHANGED_DRAW_STATE;
}

static bool fill_by_drawing(struct gpu_recorder *recorder, struct present_resources *resources,
                            const struct swapchain_plan *plan, struct gpu_image *destination,
                            VkImageLayout final_layout, struct gpu_image *source)
{
    struct gpu_view *view = gpu_image_view(
        recorder, source, &(struct gpu_view_description){.levels = 1, .aspect = VK_IMAGE_ASPECT_COLOR_BIT});
    if (!view || !load_draw_resources(recorder, resources))
        return false;
    struct barriers barriers;
    barriers_begin(&barriers, recorder->device, recorder->commands);
    take_from_window_system(&barriers, destination, destination->resting_layout);
    barriers_record(&barriers);
    draw(recorder, resources, plan, destination, view);
    pass_end(recorder);
    barriers_add_image(&barriers, image_part(destination, 0, 0, 1), destination->resting_layout, final_layout);
    barriers_record(&barriers);
    return true;
}

bool present_fill(struct gpu_recorder *recorder, struct present_resources *resources, const struct swapchain_plan *plan,
                  struct gpu_image *destination, VkImageLayout final_layout, struct gpu_image *source)
{
    source = present_resolve(recorder, resources, source);
    if (!source || !transfer_use_image(recorder, destination, true))
        return false;
    VkExtent2D size = {source->description.width, source->description.height};
    enum present_method method =
        choose_present_method(plan, &recorder->device->capabilities, source->description.format, size);
    pass_end(recorder);
    if (!batch_begin_rendering(recorder))
        return false;
    if (method == PRESENT_BY_DRAW)
        return fill_by_drawing(recorder, resources, plan, destination, final_layout, source);

    if (!transfer_use_image(recorder, source, false))
        return false;
    if (method == PRESENT_BY_ROWS && !ARRAY_RESERVE(&resources->rows, size.height))
        return recorder_check(recorder, VK_ERROR_OUT_OF_HOST_MEMORY);
    struct barriers barriers;
    barriers_begin(&barriers, recorder->device, recorder->commands);
    take_from_window_system(&barriers, destination, DESTINATION_LAYOUT);
    barriers_add_image(&barriers, image_part(source, 0, 0, 1), source->resting_layout, SOURCE_LAYOUT);
    barriers_record(&barriers);
    if (method == PRESENT_BY_ROWS)
        copy_rows(recorder, resources->rows.items, destination->storage->handle, source);
    else
        blit_flipped(recorder, destination, source);
    barriers_add_image(&barriers, image_part(source, 0, 0, 1), SOURCE_LAYOUT, source->resting_layout);
    barriers_add_written_image(&barriers, image_part(destination, 0, 0, 1), DESTINATION_LAYOUT, final_layout);
    barriers_record(&barriers);
    return true;
}

void present_resources_free(struct present_resources *resources)
{
    gpu_image_release(resources->resolved);
    gpu_shader_release(resources->vertex_shader);
    gpu_shader_release(resources->fragment_shader);
    gpu_sampler_release(resources->sampler);
    free(resources->rows.items);
}
