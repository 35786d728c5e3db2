#include "vk_backend/pipeline/layout.h"

#include "base/arithmetic.h"
#include "vk_backend/device/state.h"
#include "vk_backend/draw_state.h"

#include <stdlib.h>

enum {
    ALL_STAGES = VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_GEOMETRY_BIT | VK_SHADER_STAGE_FRAGMENT_BIT,
    GEOMETRY_BLOCK = 1 << GPU_UNIFORMS_GEOMETRY,
    LIGHTING_BLOCK = 1 << GPU_UNIFORMS_LIGHTING,
    USUAL_BLOCKS = GEOMETRY_BLOCK - 1,
    USUAL_VERTEX_BLOCKS = 4,
};

VkDescriptorType descriptor_type_of_set(enum descriptor_set set)
{
    static const VkDescriptorType types[SET_COUNT] = {
        [SET_UNIFORMS] = VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER_DYNAMIC,
        [SET_TEXTURES] = VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER,
        [SET_STORAGE] = VK_DESCRIPTOR_TYPE_STORAGE_BUFFER_DYNAMIC,
        [SET_UNIFORM_BUFFERS] = VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER,
    };
    return types[set];
}

VkDescriptorType descriptor_type_of_entry(const struct set_layout *layout, uint32_t entry)
{
    return layout->texel_buffers >> entry & 1 ? VK_DESCRIPTOR_TYPE_UNIFORM_TEXEL_BUFFER
                                              : descriptor_type_of_set(layout->set);
}

VkShaderStageFlagBits vulkan_stage(enum gpu_stage stage)
{
    static const VkShaderStageFlagBits bits[GPU_STAGE_COUNT] = {
        [GPU_VERTEX_STAGE] = VK_SHADER_STAGE_VERTEX_BIT,
        [GPU_FRAGMENT_STAGE] = VK_SHADER_STAGE_FRAGMENT_BIT,
        [GPU_GEOMETRY_STAGE] = VK_SHADER_STAGE_GEOMETRY_BIT,
    };
    return bits[stage];
}

static const VkShaderStageFlags uniform_readers[GPU_UNIFORM_BLOCK_COUNT] = {
    [GPU_UNIFORMS_VERTEX] = VK_SHADER_STAGE_VERTEX_BIT,
    [GPU_UNIFORMS_FRAGMENT] = VK_SHADER_STAGE_FRAGMENT_BIT,
    [GPU_UNIFORMS_LIGHTING] = VK_SHADER_STAGE_VERTEX_BIT,
    [GPU_UNIFORMS_RASTER] = ALL_STAGES,
    [GPU_UNIFORMS_SAMPLING] = ALL_STAGES,
    [GPU_UNIFORMS_GEOMETRY] = VK_SHADER_STAGE_GEOMETRY_BIT,
};

static void add_binding(struct set_layout *layout, VkDescriptorSetLayoutBinding *list, uint32_t binding,
                        VkShaderStageFlags readers)
{
    uint32_t entry = layout->binding_count++;
    if (readers && layout->usage.computes)
        readers = VK_SHADER_STAGE_COMPUTE_BIT;
    list[entry] = (VkDescriptorSetLayoutBinding){binding, descriptor_type_of_entry(layout, entry), 1, readers, NULL};
    layout->bindings[entry] = (uint8_t)binding;
}

/* A block that is left out before the last keeps its binding, which no stage sees, so that offsets keep their places.
 */
static void list_uniform_blocks(struct set_layout *layout, VkDescriptorSetLayoutBinding *list)
{
    uint32_t blocks = layout->usage.uniform_blocks;
    VkShaderStageFlags stages = blocks & GEOMETRY_BLOCK ? ALL_STAGES : ALL_STAGES & ~VK_SHADER_STAGE_GEOMETRY_BIT;
    for (uint32_t block = 0; blocks >> block; block++)
        add_binding(layout, list, block, blocks >> block & 1 ? uniform_readers[block] & stages : 0);
}

static void list_bindings(struct set_layout *layout, VkDescriptorSetLayoutBinding *list)
{
    const struct descriptor_usage *usage = &layout->usage;
    list_uniform_blocks(layout, list);
    for (uint32_t left = usage->storage_blocks; left;)
        add_binding(layout, list, take_lowest_bit(&left), VK_SHADER_STAGE_VERTEX_BIT);
    for (enum gpu_stage stage = 0; stage < GPU_STAGE_COUNT; stage++) {
        for (uint32_t left = usage->textures[stage]; left;) {
            uint32_t index = take_lowest_bit(&left);
            layout->texel_buffers |= (uint64_t)(usage->texel_buffers[stage] >> index & 1) << layout->binding_count;
            add_binding(layout, list, gpu_texture_binding(stage, index), vulkan_stage(stage));
        }
        for (uint32_t left = usage->uniform_buffers[stage]; left;)
            add_binding(layout, list, gpu_uniform_buffer_binding(stage, take_lowest_bit(&left)), vulkan_stage(stage));
    }
}

static struct descriptor_usage part_in_set(struct descriptor_usage usage, enum descriptor_set set)
{
    struct descriptor_usage part = {
        .uniform_blocks = set == SET_UNIFORMS ? usage.uniform_blocks : 0,
        .storage_blocks = set == SET_STORAGE ? usage.storage_blocks : 0,
        .computes = usage.computes,
    };
    for (enum gpu_stage stage = 0; stage < GPU_STAGE_COUNT; stage++) {
        part.textures[stage] = set == SET_TEXTURES ? usage.textures[stage] : 0;
        part.texel_buffers[stage] = set == SET_TEXTURES ? usage.texel_buffers[stage] : 0;
        part.uniform_buffers[stage] = set == SET_UNIFORM_BUFFERS ? usage.uniform_buffers[stage] : 0;
    }
    return part;
}

static const struct set_layout *set_layout_get(struct gpu_device *device, enum descriptor_set set,
                                               struct descriptor_usage usage)
{
    struct hash_table *table = &device->pipelines.set_layouts;
    struct hash_entry *entry = hash_table_find(table, &usage, sizeof usage);
    if (entry)
        return ENTRY_OWNER(struct set_layout, entry);

    struct set_layout *layout = malloc(sizeof *layout);
    if (!layout)
        return NULL;
    *layout = (struct set_layout){.usage = usage, .set = set, .index = (uint32_t)table->count};
    VkDescriptorSetLayoutBinding bindings[MOST_SET_BINDINGS];
    list_bindings(layout, bindings);
    VkDescriptorSetLayoutCreateInfo info = {
        .sType = VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_CREATE_INFO,
        .bindingCount = layout->binding_count,
        .pBindings = bindings,
    };
    if (device->vk.CreateDescriptorSetLayout(device->handle, &info, NULL, &layout->handle) != VK_SUCCESS) {
        free(layout);
        return NULL;
    }
    hash_table_insert(table, &layout->entry, &layout->usage, sizeof layout->usage);
    return layout;
}

static bool create_handle(struct gpu_device *device, struct pipeline_layout *layout)
{
    uint32_t count = 0;
    VkDescriptorSetLayout handles[SET_COUNT];
    for (enum descriptor_set set = 0; set < SET_COUNT; set++) {
        const struct set_layout *found = set_layout_get(device, set, part_in_set(layout->usage, set));
        if (!found)
            return false;
        handles[set] = found->handle;
        if (found->binding_count > 0) {
            layout->sets[set] = found;
            count = set + 1;
        }
    }
    VkPushConstantRange constants = {layout->usage.computes ? VK_SHADER_STAGE_COMPUTE_BIT : VK_SHADER_STAGE_VERTEX_BIT,
                                     0, GPU_PUSH_CONSTANT_BYTES};
    VkPipelineLayoutCreateInfo info = {
        .sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
        .setLayoutCount = count,
        .pSetLayouts = handles,
        .pushConstantRangeCount = 1,
        .pPushConstantRanges = &constants,
    };
    return device->vk.CreatePipelineLayout(device->handle, &info, NULL, &layout->handle) == VK_SUCCESS;
}

const struct pipeline_layout *pipeline_layout_get(struct gpu_device *device, struct descriptor_usage usage)
{
    /* Many devices let a stage see 15 blocks, so beside the program's 12 the vertex stage does without lighting. */
    uint32_t vertex_blocks =
        USUAL_VERTEX_BLOCKS + (uint32_t)__builtin_popcount(usage.uniform_buffers[GPU_VERTEX_STAGE]);
    bool crowded = vertex_blocks > device->capabilities.limits.maxPerStageDescriptorUniformBuffers;
    if (crowded && (usage.uniform_blocks & LIGHTING_BLOCK))
        return NULL;
    if (!usage.computes)
        usage.uniform_blocks |= crowded ? USUAL_BLOCKS & ~LIGHTING_BLOCK : USUAL_BLOCKS;
    if (usage.storage_blocks)
        usage.storage_blocks = (1U << (usage.computes ? GPU_DISPATCH_BINDINGS : GPU_STORAGE_BLOCK_COUNT)) - 1;
    struct hash_table *table = &device->pipelines.pipeline_layouts;
    struct hash_entry *entry = hash_table_find(table, &usage, sizeof usage);
    if (entry)
        return ENTRY_OWNER(struct pipeline_layout, entry);

    struct pipeline_layout *layout = calloc(1, sizeof *layout);
    if (!layout)
        return NULL;
    layout->usage = usage;
    if (!create_handle(device, layout)) {
        free(layout);
        return NULL;
    }
    hash_table_insert(table, &layout->entry, &layout->usage, sizeof layout->usage);
    return layout;
}

static bool destroy_pipeline_layout(struct hash_entry *entry, void *user)
{
    struct gpu_device *device = user;
    struct pipeline_layout *layout = ENTRY_OWNER(struct pipeline_layout, entry);
    device->vk.DestroyPipelineLayout(device->handle, layout->handle, NULL);
    free(layout);
    return true;
}

static bool destroy_set_layout(struct hash_entry *entry, void *user)
{
    struct gpu_device *device = user;
    struct set_layout *layout = ENTRY_OWNER(struct set_layout, entry);
    device->vk.DestroyDescriptorSetLayout(device->handle, layout->handle, NULL);
    free(layout);
    return true;
}

void pipeline_layouts_free(struct gpu_device *device)
{
    hash_table_free(&device->pipelines.pipeline_layouts, destroy_pipeline_layout, device);
    hash_table_free(&device->pipelines.set_layouts, destroy_set_layout, device);
}
