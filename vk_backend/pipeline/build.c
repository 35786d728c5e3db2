#include "vk_backend/pipeline/build.h"

#include "base/arithmetic.h"
#include "vk_backend/device/state.h"
#include "vk_backend/pipeline/disk_cache.h"

static const struct {
    VkDynamicState state;
    bool extended;     /* a member of struct extended_state */
    bool of_fragments; /* a pipeline that discards its primitives has no such state */
} dynamic_states[] = {
    {VK_DYNAMIC_STATE_VIEWPORT, false, false},
    {VK_DYNAMIC_STATE_SCISSOR, false, false},
    {VK_DYNAMIC_STATE_LINE_WIDTH, false, false},
    {VK_DYNAMIC_STATE_DEPTH_BIAS, false, false},
    {VK_DYNAMIC_STATE_BLEND_CONSTANTS, false, true},
    {VK_DYNAMIC_STATE_DEPTH_BOUNDS, false, true},
    {VK_DYNAMIC_STATE_STENCIL_COMPARE_MASK, false, true},
    {VK_DYNAMIC_STATE_STENCIL_WRITE_MASK, false, true},
    {VK_DYNAMIC_STATE_STENCIL_REFERENCE, false, true},
    {VK_DYNAMIC_STATE_STENCIL_OP_EXT, true, true},
    {VK_DYNAMIC_STATE_STENCIL_TEST_ENABLE_EXT, true, true},
    {VK_DYNAMIC_STATE_DEPTH_TEST_ENABLE_EXT, true, true},
    {VK_DYNAMIC_STATE_DEPTH_WRITE_ENABLE_EXT, true, true},
    {VK_DYNAMIC_STATE_DEPTH_COMPARE_OP_EXT, true, true},
    {VK_DYNAMIC_STATE_CULL_MODE_EXT, true, false},
    {VK_DYNAMIC_STATE_FRONT_FACE_EXT, true, false},
    {VK_DYNAMIC_STATE_PRIMITIVE_TOPOLOGY_EXT, true, false},
};

/* Returns their count. */
static uint32_t choose_dynamic_states(VkDynamicState *chosen, const struct pipeline_key *key, const bool *has)
{
    uint32_t count = 0;
    for (size_t i = 0; i < LENGTH_OF(dynamic_states); i++) {
        if ((!dynamic_states[i].extended || has[GPU_EXTENDED_DYNAMIC_STATE]) &&
            !(dynamic_states[i].of_fragments && key->discard))
            chosen[count++] = dynamic_states[i].state;
    }
    return count;
}

struct vertex_input {
    VkPipelineVertexInputStateCreateInfo info;
    VkVertexInputBindingDescription bindings[GPU_MAX_VERTEX_INPUTS];
    VkVertexInputAttributeDescription attributes[GPU_MAX_VERTEX_INPUTS];
    VkPipelineVertexInputDivisorStateCreateInfoEXT divisor_info;
    VkVertexInputBindingDivisorDescriptionEXT divisors[GPU_MAX_VERTEX_INPUTS];
};

static void describe_vertex_input(struct vertex_input *input, const struct gpu_vertex_layout *layout,
                                  uint32_t largest_divisor)
{
    input->info = (VkPipelineVertexInputStateCreateInfo){
        .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        .pVertexBindingDescriptions = input->bindings,
        .pVertexAttributeDescriptions = input->attributes,
    };
    input->divisor_info = (VkPipelineVertexInputDivisorStateCreateInfoEXT){
        .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_DIVISOR_STATE_CREATE_INFO_EXT,
        .pVertexBindingDivisors = input->divisors,
    };
    if (!layout)
        return;
    const struct gpu_vertex_description *description = &layout->description;
    for (uint32_t left = layout->bindings; left;) {
        uint32_t binding = take_lowest_bit(&left);
        VkVertexInputRate rate =
            description->per_instance >> binding & 1 ? VK_VERTEX_INPUT_RATE_INSTANCE : VK_VERTEX_INPUT_RATE_VERTEX;
        input->bindings[input->info.vertexBindingDescriptionCount++] =
            (VkVertexInputBindingDescription){binding, description->strides[binding], rate};
        uint32_t divisor = (uint32_t)smaller_of(description->divisors[binding], largest_divisor);
        if (rate == VK_VERTEX_INPUT_RATE_INSTANCE && divisor > 1) {
            input->divisors[input->divisor_info.vertexBindingDivisorCount++] =
                (VkVertexInputBindingDivisorDescriptionEXT){binding, divisor};
            input->info.pNext = &input->divisor_info;
        }
    }
    for (uint32_t i = 0; i < description->attribute_count; i++) {
        const struct gpu_vertex_attribute *attribute = &description->attributes[i];
        input->attributes[input->info.vertexAttributeDescriptionCount++] = (VkVertexInputAttributeDescription){
            attribute->location, attribute->binding, attribute->format, attribute->offset};
    }
}

struct rasterization {
    VkPipelineRasterizationStateCreateInfo info;
    VkPipelineRasterizationProvokingVertexStateCreateInfoEXT provoking;
    VkPipelineRasterizationLineStateCreateInfoEXT lines;
};

static void describe_rasterization(struct rasterization *raster, const struct pipeline_key *key, const bool *has)
{
    raster->info = (VkPipelineRasterizationStateCreateInfo){
        .sType = VK_STRUCTURE_TYPE_PIPELINE_RASTERIZATION_STATE_CREATE_INFO,
        .depthClampEnable = key->depth_clamp && has[GPU_DEPTH_CLAMP],
        .rasterizerDiscardEnable = key->discard,
        .polygonMode = has[GPU_POLYGON_MODES] ? key->polygon_mode : VK_POLYGON_MODE_FILL,
        .cullMode = key->extended.cull,
        .frontFace = key->extended.front_face,
        .depthBiasEnable = key->depth_bias,
        .lineWidth = 1,
    };
    if (key->provoking_last && has[GPU_PROVOKING_VERTEX]) {
        raster->provoking = (VkPipelineRasterizationProvokingVertexStateCreateInfoEXT){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_RASTERIZATION_PROVOKING_VERTEX_STATE_CREATE_INFO_EXT,
            .provokingVertexMode = VK_PROVOKING_VERTEX_MODE_LAST_VERTEX_EXT,
        };
        raster->info.pNext = &raster->provoking;
    }
    /* GL draws lines by the diamond rule, except with multisampling, where they are rectangles as in Vulkan. */
    bool stippled = key->stipple_repeat && has[GPU_LINE_STYLES];
    VkLineRasterizationModeEXT mode = key->smooth_lines && has[GPU_LINE_STYLES]
                                          ? VK_LINE_RASTERIZATION_MODE_RECTANGULAR_SMOOTH_EXT
                                          : VK_LINE_RASTERIZATION_MODE_BRESENHAM_EXT;
    if (stippled || (has[GPU_BRESENHAM_LINES] && key->pass.samples == 1)) {
        raster->lines = (VkPipelineRasterizationLineStateCreateInfoEXT){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_RASTERIZATION_LINE_STATE_CREATE_INFO_EXT,
            .pNext = raster->info.pNext,
            .lineRasterizationMode = key->pass.samples == 1 ? mode : VK_LINE_RASTERIZATION_MODE_RECTANGULAR_EXT,
            .stippledLineEnable = stippled,
            .lineStippleFactor = key->stipple_repeat,
            .lineStipplePattern = key->stipple_pattern,
        };
        raster->info.pNext = &raster->lines;
    }
}

/* The masks are dynamic. Still, some drivers look at the pipeline's write mask to decide whether a shader that
 * discards may test early, so it is never zero. */
static VkStencilOpState describe_stencil_face(struct stencil_ops ops)
{
    return (VkStencilOpState){ops.fail, ops.pass, ops.depth_fail, ops.compare, .compareMask = 0xff, .writeMask = 0xff};
}

static VkPipelineDepthStencilStateCreateInfo describe_depth_stencil(const struct extended_state *state)
{
    return (VkPipelineDepthStencilStateCreateInfo){
        .sType = VK_STRUCTURE_TYPE_PIPELINE_DEPTH_STENCIL_STATE_CREATE_INFO,
        .depthTestEnable = state->depth.test,
        .depthWriteEnable = state->depth.write,
        .depthCompareOp = state->depth.compare,
        .stencilTestEnable = state->stencil_test,
        .front = describe_stencil_face(state->front),
        .back = describe_stencil_face(state->back),
        .maxDepthBounds = 1,
    };
}

struct output {
    VkPipelineColorBlendStateCreateInfo blend;
    VkPipelineColorBlendAttachmentState attachments[GPU_MAX_COLOR_ATTACHMENTS];
    VkPipelineMultisampleStateCreateInfo multisample;
    VkSampleMask sample_mask[2];
};

static void describe_output(struct output *output, const struct pipeline_key *key, const bool *has)
{
    output->blend = (VkPipelineColorBlendStateCreateInfo){
        .sType = VK_STRUCTURE_TYPE_PIPELINE_COLOR_BLEND_STATE_CREATE_INFO,
        .logicOpEnable = key->logic_op_enable && has[GPU_LOGIC_OP],
        .logicOp = key->logic_op,
        .attachmentCount = pass_color_count(&key->pass),
        .pAttachments = output->attachments,
    };
    for (uint32_t slot = 0; slot < GPU_MAX_COLOR_ATTACHMENTS; slot++) {
        struct packed_blend blend = key->blend[slot];
        output->attachments[slot] = (VkPipelineColorBlendAttachmentState){
            blend.enable,       blend.source_color,      blend.destination_color, blend.color_op,
            blend.source_alpha, blend.destination_alpha, blend.alpha_op,          blend.write_mask,
        };
    }
    output->sample_mask[0] = output->sample_mask[1] = ~key->excluded_samples;
    output->multisample = (VkPipelineMultisampleStateCreateInfo){
        .sType = VK_STRUCTURE_TYPE_PIPELINE_MULTISAMPLE_STATE_CREATE_INFO,
        .rasterizationSamples = key->pass.samples,
        .pSampleMask = key->excluded_samples ? output->sample_mask : NULL,
        .alphaToCoverageEnable = key->alpha_to_coverage,
        .alphaToOneEnable = key->alpha_to_one && has[GPU_ALPHA_TO_ONE],
    };
}

/* `info` comes with its stages, layout and render pass. */
static VkPipeline compile(struct gpu_device *device, const struct pipeline_recipe *recipe,
                          VkGraphicsPipelineCreateInfo info)
{
    const struct pipeline_key *key = &recipe->key;
    const bool *has = device->capabilities.has;
    struct vertex_input input;
    struct rasterization raster;
    struct output output;
    describe_vertex_input(&input, recipe->vertex_layout, has[GPU_ATTRIBUTE_DIVISOR] ? device->largest_divisor : 1);
    describe_rasterization(&raster, key, has);
    describe_output(&output, key, has);
    VkPipelineDepthStencilStateCreateInfo depth_stencil = describe_depth_stencil(&key->extended);
    depth_stencil.depthBoundsTestEnable = key->tests_bounds && has[GPU_DEPTH_BOUNDS];
    VkPipelineInputAssemblyStateCreateInfo assembly = {
        .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        .topology = key->extended.topology,
        .primitiveRestartEnable = key->restart,
    };
    VkPipelineViewportStateCreateInfo viewport = {
        .sType = VK_STRUCTURE_TYPE_PIPELINE_VIEWPORT_STATE_CREATE_INFO,
        .viewportCount = 1,
        .scissorCount = 1,
    };
    VkDynamicState states[LENGTH_OF(dynamic_states)];
    VkPipelineDynamicStateCreateInfo dynamic = {
        .sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,
        .dynamicStateCount = choose_dynamic_states(states, key, has),
        .pDynamicStates = states,
    };
    info.pVertexInputState = &input.info;
    info.pInputAssemblyState = &assembly;
    info.pViewportState = &viewport;
    info.pRasterizationState = &raster.info;
    info.pMultisampleState = &output.multisample;
    info.pDepthStencilState = &depth_stencil;
    info.pColorBlendState = &output.blend;
    info.pDynamicState = &dynamic;

    VkPipeline pipeline;
    VkPipelineCache cache = disk_cache_driver_cache(device->disk_cache);
    VkResult result = device->vk.CreateGraphicsPipelines(device->handle, cache, 1, &info, NULL, &pipeline);
    return result == VK_SUCCESS ? pipeline : VK_NULL_HANDLE;
}

VkPipelineShaderStageCreateInfo pipeline_create_stage(struct gpu_device *device, const struct gpu_shader *shader,
                                                      VkShaderStageFlagBits stage)
{
    VkShaderModuleCreateInfo module = {
        .sType = VK_STRUCTURE_TYPE_SHADER_MODULE_CREATE_INFO,
        .codeSize = shader->words * sizeof shader->code[0],
        .pCode = shader->code,
    };
    VkPipelineShaderStageCreateInfo info = {
        .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
        .stage = stage,
        .pName = "main",
    };
    if (device->vk.CreateShaderModule(device->handle, &module, NULL, &info.module) != VK_SUCCESS)
        info.module = VK_NULL_HANDLE;
    return info;
}

/* A module is only the driver's copy of the code, so none outlives the call. */
VkPipeline pipeline_build(struct gpu_device *device, const struct pipeline_recipe *recipe, VkPipelineLayout layout)
{
    VkPipelineShaderStageCreateInfo stages[GPU_STAGE_COUNT];
    uint32_t count = 0;
    bool has_modules = true;
    for (enum gpu_stage stage = 0; stage < GPU_STAGE_COUNT; stage++) {
        if (!recipe->shaders.stages[stage] || (stage == GPU_FRAGMENT_STAGE && recipe->key.discard))
            continue;
        stages[count] = pipeline_create_stage(device, recipe->shaders.stages[stage], vulkan_stage(stage));
        has_modules &= stages[count++].module != VK_NULL_HANDLE;
    }
    VkGraphicsPipelineCreateInfo info = {
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = count,
        .pStages = stages,
        .layout = layout,
        .renderPass = render_pass_get(device, &(struct pass_key){.formats = recipe->key.pass}),
    };
    VkPipeline pipeline = info.renderPass && has_modules ? compile(device, recipe, info) : VK_NULL_HANDLE;
    for (uint32_t i = 0; i < count; i++)
        device->vk.DestroyShaderModule(device->handle, stages[i].module, NULL);
    return pipeline;
}
