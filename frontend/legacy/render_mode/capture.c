#include "frontend/legacy/render_mode/capture.h"

#include "frontend/core/values.h"
#include "frontend/draw/bindings/programs.h"
#include "frontend/draw/stage/stages.h"
#include "frontend/draw/stage/work.h"
#include "frontend/draw/vertices/block.h"
#include "frontend/legacy/state/legacy_context.h"
#include "generated/shaders.h"
#include "translate/math/matrix.h"
#include "translate/shader/glsl_limits.h"
#include "translate/vertex/index_list.h"
#include "vk_backend/capture.h"
#include "vk_backend/transfer.h"

#include <stdlib.h>
#include <string.h>

/* The texels of one vertex, in the order of shaders/stage/capture.glsl. */
struct captured_vertex {
    vec4 position;
    vec4 clipping[2]; /* the distances, or else the clip vertex */
    float fog_coord, emitted, starts_strip, unused;
    vec4 colors[2], secondary_colors[2], tex_coords[MAX_TEXTURE_COORDS];
};

enum { VERTICES_IN_ROW = CAPTURE_SIZE / CAPTURE_OUTPUTS, VERTICES_IN_PASS = VERTICES_IN_ROW * CAPTURE_SIZE };
_Static_assert(sizeof(struct captured_vertex) == CAPTURE_OUTPUTS * sizeof(vec4), "a texel for each output");
_Static_assert((int)MAX_GEOMETRY_OUTPUT_VERTICES <= VERTICES_IN_PASS, "a pass holds a whole primitive");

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

static bool use_variant(struct legacy_context *ctx, enum gpu_stage which, struct shader_key *key,
                        struct gpu_shaders *shaders)
{
    struct active_stage *stage = &ctx->draw.stages.work->stages[which];
    memcpy(&key->words[SWITCH_SAMPLER_0], stage->sampler_modes, sizeof stage->sampler_modes);
    const struct shader_variant *variant =
        variant_get(&ctx->core, &stage->program->variants, stage->program->code, key);
    if (!variant)
        return false;
    stage->needs = variant->needs;
    shaders->stages[which] = variant->shader;
    return true;
}

static const struct shader_stage *code_of(const struct legacy_context *ctx, enum gpu_stage stage)
{
    return ctx->draw.stages.work->stages[stage].program->code;
}

static uint32_t most_vertices(const struct shader_stage *geometry)
{
    return geometry->geometry.max_vertices ? geometry->geometry.max_vertices : 1;
}

/* Prepares the stages as for any draw, for their textures and uniforms, and then swaps the shaders. */
static bool set_shaders(struct legacy_context *ctx, enum gpu_stage captured, struct gpu_shader *fragment)
{
    ctx->draw.prepared.kind = DRAW_POINTS;
    ctx->core.dirty = DIRTY_ALL;
    if (!stages_prepare(&ctx->draw))
        return false;

    struct shader_key keys[GPU_STAGE_COUNT] = {0};
    uint32_t *vertex = keys[GPU_VERTEX_STAGE].words;
    vertex[SWITCH_CAPTURE] = captured == GPU_VERTEX_STAGE ? CAPTURE_RESULTS : CAPTURE_FEED;
    vertex[SWITCH_EXPANDED] = vertex[SWITCH_NUMBERED] = true;
    vertex[SWITCH_LOCATIONS] = location_mask(code_of(ctx, GPU_VERTEX_STAGE));
    uint32_t *last = keys[captured].words;
    last[SWITCH_CLIP_VERTEX] = true;
    last[SWITCH_CLIP_DISTANCES] = code_of(ctx, captured)->clip_distances != 0;
    last[SWITCH_VARYINGS] = VARYING_BIT(VARYING_CLIP);

    struct gpu_shaders shaders = {.stages[GPU_FRAGMENT_STAGE] = fragment};
    if (captured == GPU_GEOMETRY_STAGE) {
        last[SWITCH_CAPTURE] = most_vertices(code_of(ctx, captured));
        if (!use_variant(ctx, captured, &keys[captured], &shaders))
            return false;
    }
    if (!use_variant(ctx, GPU_VERTEX_STAGE, &keys[GPU_VERTEX_STAGE], &shaders))
        return false;
    stage_uniforms_update(&ctx->draw, true);
    gpu_set_shaders(ctx->core.gpu, &shaders);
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

static bool begin_capture(struct legacy_context *ctx, enum gpu_stage captured)
{
    struct capture_resources *resources = &ctx->render_mode.capture;
    if (!make_resources(ctx, resources) || !set_shaders(ctx, captured, resources->fragment))
        return false;
    set_target(ctx->core.gpu, resources->image);
    ctx->core.dirty = DIRTY_ALL;
    return true;
}

/* A vertex is a vector for each of the stage's locations and one for its numbers, as in an expanded draw. Without a
 * `list`, the block's vertices come in their own order. */
static bool write_inputs(struct legacy_context *ctx, const struct vertex_block *block, const uint32_t *list,
                         uint32_t first, uint32_t count)
{
    const struct shader_stage *code = ctx->draw.stages.vertex;
    uint32_t locations = location_mask(code);
    size_t stride = (size_t)__builtin_popcount(locations) + 1;
    vec4 *inputs = gpu_write_storage(ctx->core.gpu, GPU_STORAGE_VERTICES, count * stride * sizeof *inputs);
    for (uint32_t i = 0; inputs && i < count; i++) {
        uint32_t index = list ? list[first + i] : first + i;
        for (attribute_mask slots = code->attributes; slots;) {
            enum attribute slot = attribute_take(&slots);
            inputs[i * stride + attribute_rank(locations, code->attribute_locations[slot])] =
                vertex_block_attribute(&ctx->draw, block, index, slot);
        }
        uint32_t id = block->vertex_ids ? (uint32_t)block->vertex_ids[index] : index;
        memcpy(&inputs[i * stride + stride - 1], (uint32_t[4]){id, block->instance}, sizeof *inputs);
    }
    return inputs;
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

static void read_results(const struct legacy_context *ctx, const struct shader_stage *code, const mat4 *unproject,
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
    if (!begin_capture(ctx, GPU_VERTEX_STAGE))
        return false;
    mat4 unproject = mat4_invert(matrix_top(&ctx->draw.matrices.projection));
    for (uint32_t first = 0; first < block->count; first += VERTICES_IN_PASS) {
        uint32_t count = block->count - first < VERTICES_IN_PASS ? block->count - first : VERTICES_IN_PASS;
        if (!write_inputs(ctx, block, NULL, first, count))
            return false;
        gpu_draw(ctx->core.gpu, 0, count * CAPTURE_OUTPUTS);
        const struct captured_vertex *texels = download(ctx, count);
        if (!texels)
            return false;
        for (uint32_t i = 0; i < count; i++) {
            struct captured_vertex results;
            memcpy(&results, &texels[i], sizeof results);
            read_results(ctx, ctx->draw.stages.vertex, &unproject, &results, &vertices[first + i]);
        }
    }
    return true;
}

/* ---- After a geometry shader ---- */

/* A point can be emitted only once, so each result takes a draw. */
static void draw_results(struct legacy_context *ctx, uint32_t first_primitive, uint32_t inputs, uint32_t outputs)
{
#define RESULT(member) (offsetof(struct captured_vertex, member) / sizeof(vec4))
    static const uint8_t results[] = {RESULT(position),  RESULT(clipping[0]), RESULT(clipping[1]), RESULT(fog_coord),
                                      RESULT(colors[0]), RESULT(colors[1]),   RESULT(tex_coords)};
    gpu_clear(ctx->core.gpu, &(struct gpu_clear){.area.extent = rows_of(outputs), .color_attachments = 1});
    for (size_t i = 0; i < COUNT_OF(results); i++) {
        stage_uniforms_set_capture(&ctx->draw, results[i], first_primitive);
        gpu_draw(ctx->core.gpu, 0, inputs);
    }
}

/* `strip` has room for what one primitive may become. */
static void hand_over_strips(const struct legacy_context *ctx, const struct captured_vertex *texels, uint32_t count,
                             struct model_vertex *strip, struct strip_sink sink)
{
    const struct shader_stage *code = code_of(ctx, GPU_GEOMETRY_STAGE);
    mat4 unproject = mat4_invert(matrix_top(&ctx->draw.matrices.projection));
    uint32_t length = 0;
    for (uint32_t i = 0; i < count; i++) {
        struct captured_vertex results;
        memcpy(&results, &texels[i], sizeof results);
        if (results.starts_strip != 0 || i % most_vertices(code) == 0) {
            sink.take(sink.user, code->geometry.output, strip, length);
            length = 0;
        }
        if (results.emitted == 0)
            continue;
        strip[length].edge = true;
        read_results(ctx, code, &unproject, &results, &strip[length++]);
    }
    sink.take(sink.user, code->geometry.output, strip, length);
}

void capture_strips(struct legacy_context *ctx, const struct vertex_block *block, struct strip_sink sink)
{
    struct index_list primitives = {.mode = block->mode, .source.count = block->count, .with_neighbours = true};
    uint64_t length = index_list_length(&primitives);
    if (length == 0 || !begin_capture(ctx, GPU_GEOMETRY_STAGE))
        return;
    const struct shader_stage *code = code_of(ctx, GPU_GEOMETRY_STAGE);
    if (code->fills_locations) {
        core_error(&ctx->core, GL_INVALID_OPERATION,
                   "selection and feedback need a varying that the geometry shader has taken; give it fewer outputs");
        return;
    }
    uint32_t *list = length <= INT32_MAX / sizeof *list ? calloc((size_t)length, sizeof *list) : NULL;
    struct model_vertex *strip = aligned_alloc(alignof(struct model_vertex), most_vertices(code) * sizeof *strip);
    if (list && strip)
        index_list_write(list, &primitives, 0);
    else
        core_out_of_memory(&ctx->core);

    gpu_set_topology(ctx->core.gpu, index_list_topology(&primitives));
    uint32_t corners = code->geometry.input_vertices;
    uint32_t total = list && strip ? (uint32_t)length / corners : 0;
    uint32_t in_pass = VERTICES_IN_PASS / most_vertices(code);
    for (uint32_t first = 0; first < total; first += in_pass) {
        uint32_t count = total - first < in_pass ? total - first : in_pass;
        if (!write_inputs(ctx, block, list, first * corners, count * corners))
            break;
        draw_results(ctx, first, count * corners, count * most_vertices(code));
        const struct captured_vertex *texels = download(ctx, count * most_vertices(code));
        if (!texels)
            break;
        hand_over_strips(ctx, texels, count * most_vertices(code), strip, sink);
    }
    free(strip);
    free(list);
}
