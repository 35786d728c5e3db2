#include "frontend/legacy/render_mode/capture.h"

#include "frontend/core/values.h"
#include "frontend/draw/bindings/programs.h"
#include "frontend/draw/stage/stages.h"
#include "frontend/draw/stage/work.h"
#include "frontend/draw/vertices/block.h"
#include "frontend/legacy/state/legacy_context.h"
#include "generated/shaders.h"
#include "translate/math/matrix.h"
#include "vk_backend/capture.h"
#include "vk_backend/transfer.h"

#include <string.h>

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

bool capture_prepare_stages(struct legacy_context *ctx)
{
    ctx->draw.prepared.kind = DRAW_POINTS;
    ctx->core.dirty = DIRTY_ALL;
    return stages_prepare(&ctx->draw);
}

/* Swaps the prepared vertex shader for one that stores its results. */
static bool set_shaders(struct legacy_context *ctx, struct gpu_shader *fragment)
{
    struct active_stage *stage = &ctx->draw.stages.work->stages[GPU_VERTEX_STAGE];
    const struct shader_stage *code = stage->program->code;
    if (code->fills_locations) {
        core_error(&ctx->core, GL_INVALID_OPERATION,
                   "selection, feedback and the raster position need a varying that the program has taken; use fewer");
        return false;
    }
    struct shader_key key = {.without_capture = true};
    key.words[SWITCH_CAPTURE] = CAPTURE_RESULTS;
    key.words[SWITCH_EXPANDED] = key.words[SWITCH_NUMBERED] = key.words[SWITCH_CLIP_VERTEX] = true;
    key.words[SWITCH_LOCATIONS] = stage_attribute_locations(code);
    key.words[SWITCH_CLIP_DISTANCES] = code->clip_distances != 0;
    key.words[SWITCH_VARYINGS] = VARYING_BIT(VARYING_CLIP);
    memcpy(&key.words[SWITCH_SAMPLER_0], stage->sampler_modes, sizeof stage->sampler_modes);
    const struct shader_variant *variant = variant_get(&ctx->core, &stage->program->variants, code, &key);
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
    gpu_set_capture(gpu, NULL, NULL);
    gpu_set_vertex_layout(gpu, NULL);
    gpu_set_topology(gpu, VK_PRIMITIVE_TOPOLOGY_POINT_LIST);
}

static bool begin_capture(struct legacy_context *ctx)
{
    struct capture_resources *resources = &ctx->render_mode.capture;
    if (!make_resources(ctx, resources) || !capture_prepare_stages(ctx) || !set_shaders(ctx, resources->fragment))
        return false;
    set_target(ctx->core.gpu, resources->image);
    return true;
}

void capture_write_inputs(const struct legacy_context *ctx, vec4 *to, const struct vertex_block *block,
                          struct index_source which, uint32_t first, uint32_t vectors)
{
    const struct shader_stage *code = ctx->draw.stages.vertex;
    uint32_t locations = stage_attribute_locations(code);
    for (uint32_t i = 0; i < which.count; i++, to += vectors) {
        uint32_t index = index_source_get(which, first + i);
        for (attribute_mask slots = code->attributes; slots;) {
            enum attribute slot = attribute_take(&slots);
            to[attribute_rank(locations, code->attribute_locations[slot])] =
                vertex_block_attribute(&ctx->draw, block, index, slot);
        }
        uint32_t id = block->vertex_ids ? (uint32_t)block->vertex_ids[index] : index;
        if (vectors > (uint32_t)__builtin_popcount(locations))
            memcpy(&to[vectors - 1], (uint32_t[4]){id, block->instance}, sizeof *to);
    }
}

static VkExtent2D rows_of(uint32_t vertices)
{
    return (VkExtent2D){CAPTURE_SIZE, (vertices + VERTICES_IN_ROW - 1) / VERTICES_IN_ROW};
}

/* They last until the recorder's next call. */
static const struct captured_vertex *download(struct legacy_context *ctx, uint32_t count)
{
    struct gpu_region rows = {
        .image = ctx->render_mode.capture.image,
        .aspect = VK_IMAGE_ASPECT_COLOR_BIT,
        .extent = {CAPTURE_SIZE, rows_of(count).height, 1},
    };
    return gpu_download_image(ctx->core.gpu, &rows);
}

void capture_read_results(const struct legacy_context *ctx, const struct shader_stage *code, const mat4 *unproject,
                          const struct captured_vertex *results, struct model_vertex *vertex)
{
    vertex->clip = results->position;
    vertex->eye = code->writes_clip_vertex      ? results->clipping[0]
                  : code->position_meets_planes ? vertex->clip
                                                : mat4_transform(unproject, vertex->clip);
    vertex->has_clip_distances = code->clip_distances != 0;
    memcpy(vertex->clip_distances, results->clipping, sizeof vertex->clip_distances);
    for (int side = 0; side < 2; side++) {
        vertex->colors[side] = clamp_color(results->colors[side && ctx->draw.programs.two_side]);
        vertex->secondary_colors[side] = clamp_color(results->secondary_colors[side && ctx->draw.programs.two_side]);
    }
    vertex->fog_distance = results->fog_coord;
    memcpy(vertex->tex_coords, results->tex_coords, sizeof vertex->tex_coords);
}

bool capture_vertices(struct legacy_context *ctx, const struct vertex_block *block, struct model_vertex *vertices)
{
    if (!begin_capture(ctx))
        return false;
    mat4 unproject = mat4_invert(matrix_top(&ctx->draw.matrices.projection));
    uint32_t vectors = (uint32_t)__builtin_popcount(stage_attribute_locations(ctx->draw.stages.vertex)) + 1;
    for (uint32_t first = 0; first < block->count; first += VERTICES_IN_PASS) {
        uint32_t count = block->count - first < VERTICES_IN_PASS ? block->count - first : VERTICES_IN_PASS;
        vec4 *inputs = gpu_write_storage(ctx->core.gpu, GPU_STORAGE_VERTICES, (size_t)count * vectors * sizeof *inputs);
        if (!inputs)
            return false;
        capture_write_inputs(ctx, inputs, block, (struct index_source){.count = count}, first, vectors);
        gpu_draw(ctx->core.gpu, 0, count * CAPTURE_OUTPUTS);
        const struct captured_vertex *texels = download(ctx, count);
        if (!texels)
            return false;
        for (uint32_t i = 0; i < count; i++) {
            struct captured_vertex results;
            memcpy(&results, &texels[i], sizeof results);
            capture_read_results(ctx, ctx->draw.stages.vertex, &unproject, &results, &vertices[first + i]);
        }
    }
    return true;
}
