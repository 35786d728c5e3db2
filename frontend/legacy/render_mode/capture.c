#include "frontend/legacy/render_mode/capture.h"

#include "frontend/core/values.h"
#include "frontend/draw/bindings/programs.h"
#include "frontend/draw/stage/stages.h"
#include "frontend/draw/stage/work.h"
#include "frontend/draw/vertices/block.h"
#include "frontend/legacy/state/legacy_context.h"
#include "generated/shaders.h"
#include "translate/math/matrix.h"
#include "vk_backend/transfer.h"

#include <string.h>

/* The texels of one vertex, in the order of stage_capture in shaders/stage/vertex_main.glsl. */
struct captured_vertex {
    vec4 position, clip_vertex, colors[2], secondary_colors[2], fog_coord, unused;
    vec4 tex_coords[MAX_TEXTURE_COORDS];
};

enum { VERTICES_IN_ROW = CAPTURE_SIZE / CAPTURE_OUTPUTS, VERTICES_IN_PASS = VERTICES_IN_ROW * CAPTURE_SIZE };
_Static_assert(sizeof(struct captured_vertex) == CAPTURE_OUTPUTS * sizeof(vec4), "a texel for each output");

void capture_resources_free(struct capture_resources *resources)
{
    gpu_image_release(resources->image);
    gpu_shader_release(resources->fragment);
}

bool capture_find_program(struct legacy_context *ctx, const struct shader_stage **program)
{
    struct program_stage *stages[GPU_STAGE_COUNT];
    if (!programs_select(&ctx->draw, stages))
        return false;
    *program = stages[GPU_VERTEX_STAGE] ? stages[GPU_VERTEX_STAGE]->code : NULL;
    return true;
}

static bool make_resources(struct legacy_context *ctx, struct capture_resources *resources)
{
    static const struct gpu_image_description description = {
        .kind = GPU_IMAGE_2D,
        .format = VK_FORMAT_R32G32B32A32_SFLOAT,
        .width = CAPTURE_SIZE,
        .height = CAPTURE_SIZE,
        .depth = 1,
        .levels = 1,
        .samples = 1,
        .mostly_attached = true,
    };
    if (!resources->image)
        resources->image = gpu_image_create(ctx->core.gpu, &description);
    if (!resources->fragment)
        resources->fragment = gpu_shader_get(ctx->core.gpu, spirv_capture_frag.words, spirv_capture_frag.count);
    return resources->image && resources->fragment;
}

static uint32_t location_mask(const struct shader_stage *code)
{
    uint32_t locations = 0;
    for (attribute_mask slots = code->attributes; slots;)
        locations |= 1U << code->attribute_locations[attribute_take(&slots)];
    return locations;
}

/* Prepares the stages as for any draw, for their textures and uniforms, and then swaps the shaders. */
static bool set_shaders(struct legacy_context *ctx, struct gpu_shader *fragment)
{
    struct active_stage *stage = &ctx->draw.stages.work->stages[GPU_VERTEX_STAGE];
    ctx->draw.prepared.kind = DRAW_POINTS;
    ctx->core.dirty = DIRTY_ALL;
    if (!stages_prepare(&ctx->draw))
        return false;

    struct shader_key key = {0};
    key.words[SWITCH_CAPTURE] = key.words[SWITCH_EXPANDED] = key.words[SWITCH_CLIP_VERTEX] = true;
    key.words[SWITCH_VARYINGS] = VARYING_BIT(VARYING_CLIP);
    key.words[SWITCH_LOCATIONS] = location_mask(stage->program->code);
    memcpy(&key.words[SWITCH_SAMPLER_0], stage->sampler_modes, sizeof stage->sampler_modes);
    const struct shader_variant *variant =
        variant_get(&ctx->core, &stage->program->variants, stage->program->code, &key);
    if (!variant)
        return false;
    stage->needs = variant->needs;
    stage_uniforms_update(&ctx->draw, true);
    gpu_set_shaders(ctx->core.gpu, &(struct gpu_shaders){{variant->shader, fragment}});
    return true;
}

static void set_target(struct gpu_recorder *gpu, struct gpu_image *image)
{
    gpu_set_target(gpu, &(struct gpu_target){.color[0].image = image, .width = CAPTURE_SIZE, .height = CAPTURE_SIZE});
    gpu_set_viewport(gpu, &(VkViewport){0, 0, CAPTURE_SIZE, CAPTURE_SIZE, 0, 1});
    gpu_set_scissor(gpu, &(VkRect2D){.extent = {CAPTURE_SIZE, CAPTURE_SIZE}});
    gpu_set_raster(gpu, &(struct gpu_raster_state){0});
    gpu_set_stencil(gpu, &(struct gpu_stencil_state){0});
    gpu_set_depth(gpu, &(struct gpu_depth_state){0});
    gpu_set_blend(gpu, &(struct gpu_blend_state){.attachments[0].write_mask = 0xF});
    gpu_set_queries(gpu, NULL);
    gpu_set_vertex_layout(gpu, NULL);
    gpu_set_topology(gpu, VK_PRIMITIVE_TOPOLOGY_POINT_LIST);
}

/* A vertex is a vector for each of the stage's locations, in their order, as in an expanded draw. */
static bool write_inputs(struct legacy_context *ctx, const struct vertex_block *block, uint32_t first, uint32_t count)
{
    const struct shader_stage *code = ctx->draw.stages.vertex;
    uint32_t locations = location_mask(code);
    size_t stride = (size_t)__builtin_popcount(locations);
    if (stride == 0)
        return true;
    vec4 *inputs = gpu_write_storage(ctx->core.gpu, GPU_STORAGE_VERTICES, count * stride * sizeof *inputs);
    for (uint32_t i = 0; inputs && i < count; i++) {
        for (attribute_mask slots = code->attributes; slots;) {
            enum attribute slot = attribute_take(&slots);
            inputs[i * stride + attribute_rank(locations, code->attribute_locations[slot])] =
                vertex_block_attribute(&ctx->draw, block, first + i, slot);
        }
    }
    return inputs;
}

static void read_outputs(const struct legacy_context *ctx, const struct captured_vertex *texels, uint32_t count,
                         struct model_vertex *vertices)
{
    mat4 unproject = mat4_invert(matrix_top(&ctx->draw.matrices.projection));
    for (uint32_t i = 0; i < count; i++) {
        struct captured_vertex outputs;
        struct model_vertex *vertex = &vertices[i];
        memcpy(&outputs, &texels[i], sizeof outputs);
        vertex->clip = outputs.position;
        vertex->eye = ctx->draw.stages.vertex->writes_clip_vertex ? outputs.clip_vertex
                                                                  : mat4_transform(&unproject, vertex->clip);
        for (int side = 0; side < 2; side++) {
            vertex->colors[side] = clamp_color(outputs.colors[side && ctx->draw.programs.two_side]);
            vertex->secondary_colors[side] = clamp_color(outputs.secondary_colors[side && ctx->draw.programs.two_side]);
        }
        vertex->fog_distance = outputs.fog_coord.x;
        memcpy(vertex->tex_coords, outputs.tex_coords, sizeof vertex->tex_coords);
    }
}

bool capture_vertices(struct legacy_context *ctx, const struct vertex_block *block, struct model_vertex *vertices)
{
    struct capture_resources *resources = &ctx->render_mode.capture;
    if (!make_resources(ctx, resources) || !set_shaders(ctx, resources->fragment))
        return false;
    set_target(ctx->core.gpu, resources->image);
    ctx->core.dirty = DIRTY_ALL;

    for (uint32_t first = 0; first < block->count; first += VERTICES_IN_PASS) {
        uint32_t count = block->count - first < VERTICES_IN_PASS ? block->count - first : VERTICES_IN_PASS;
        if (!write_inputs(ctx, block, first, count))
            return false;
        gpu_draw(ctx->core.gpu, 0, count * CAPTURE_OUTPUTS);
        struct gpu_region rows = {
            .image = resources->image,
            .aspect = VK_IMAGE_ASPECT_COLOR_BIT,
            .extent = {CAPTURE_SIZE, (count + VERTICES_IN_ROW - 1) / VERTICES_IN_ROW, 1},
        };
        const struct captured_vertex *texels = gpu_download_image(ctx->core.gpu, &rows);
        if (!texels)
            return false;
        read_outputs(ctx, texels, count, vertices + first);
    }
    return true;
}
