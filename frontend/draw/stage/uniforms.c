/* Keeps the uniform blocks and push constants up to date. A change of state makes a block stale, and a stale block is
 * rebuilt only once a shader reads it. */
#include "frontend/draw/stage/stages.h"
#include "frontend/draw/stage/work.h"
#include "frontend/draw/state/color_material.h"
#include "frontend/draw/state/draw_context.h"
#include "translate/math/matrix.h"
#include "translate/shader/state_value.h"

#include <string.h>

#define BLOCK(name) (1U << GPU_UNIFORMS_##name)

/* Runs of enum state_source, each up to `last`, and the dirty bits that change them. */
static const struct {
    uint8_t last;
    uint32_t dirty;
} state_dependencies[] = {
    {STATE_MODELVIEW_MATRIX, DIRTY_MODELVIEW},
    {STATE_PROJECTION_MATRIX, DIRTY_PROJECTION},
    {STATE_MODELVIEW_PROJECTION_MATRIX, DIRTY_MODELVIEW | DIRTY_PROJECTION},
    {STATE_TEXTURE_MATRIX, DIRTY_TEXTURE_MATRIX},
    {STATE_PROGRAM_MATRIX, DIRTY_PROGRAM_MATRIX},
    {STATE_NORMAL_SCALE, DIRTY_MODELVIEW},
    {STATE_SCENE_COLOR, DIRTY_MATERIAL | DIRTY_LIGHTING},
    {STATE_LIGHT_SPOT_CUTOFF, DIRTY_LIGHTING},
    {STATE_LIGHT_PRODUCT_SPECULAR, DIRTY_MATERIAL | DIRTY_LIGHTING},
    {STATE_TEXTURE_ENVIRONMENT_COLOR, DIRTY_TEXTURE_UNITS},
    {STATE_CLIP_PLANE, DIRTY_CLIP_PLANES},
    {STATE_FOG_PARAMETERS, DIRTY_FOG},
    {STATE_POINT_ATTENUATION, DIRTY_RASTER},
    {STATE_DEPTH_RANGE, DIRTY_VIEWPORT},
};

uint32_t program_state_dirty_bits(const struct program_stage *program)
{
    uint32_t dirty = 0;
    for (uint32_t i = 0; i < program->state_binding_count; i++) {
        size_t row = 0;
        while (state_dependencies[row].last < program->state_bindings[i].source)
            row++;
        dirty |= state_dependencies[row].dirty;
    }
    return dirty;
}

static state_sources changed_sources(uint32_t dirty)
{
    state_sources changed = 0;
    state_sources earlier = 0;
    for (size_t row = 0; row < COUNT_OF(state_dependencies); row++) {
        state_sources so_far = STATE_SOURCE_BIT(state_dependencies[row].last + 1) - 1;
        if (dirty & (state_dependencies[row].dirty | DIRTY_PROGRAM))
            changed |= so_far & ~earlier;
        earlier = so_far;
    }
    return changed;
}

static void send(struct draw_context *ctx, enum gpu_uniform_block block, const void *data, uint32_t size)
{
    void *memory = gpu_write_uniforms(ctx->core.gpu, block, size);
    if (memory)
        memcpy(memory, data, size);
}

static void send_if_changed(struct draw_context *ctx, enum gpu_uniform_block block, void *sent, const void *data,
                            uint32_t size)
{
    uint32_t *sent_size = &ctx->stages.work->sent.sizes[block];
    if (size <= *sent_size && memcmp(sent, data, size) == 0)
        return;
    *sent_size = size;
    memcpy(sent, data, size);
    send(ctx, block, data, size);
}

static void update_program(struct draw_context *ctx, enum gpu_stage which)
{
    struct stage_work *work = ctx->stages.work;
    const struct active_stage *stage = &work->stages[which];
    const struct program_stage *program = stage->program;
    uint32_t own_bit = which == GPU_VERTEX_STAGE     ? DIRTY_VERTEX_UNIFORMS
                       : which == GPU_FRAGMENT_STAGE ? DIRTY_FRAGMENT_UNIFORMS
                                                     : DIRTY_GEOMETRY_UNIFORMS;
    if (!(ctx->core.dirty & (own_bit | stage->state_dirty_bits | DIRTY_PROGRAM)) || !program->uniform_vectors)
        return;

    if (stage->state_dirty_bits & DIRTY_MATERIAL && ctx->lighting.color_material)
        lighting_apply_color_material(ctx);
    /* Another context may have left its own state in a shared program's slots, but then DIRTY_PROGRAM is set. */
    if (stage->state_dirty_bits && ctx->core.dirty & (stage->state_dirty_bits | DIRTY_PROGRAM))
        state_bindings_evaluate(program->uniforms, program->state_bindings, program->state_binding_count, &work->view,
                                changed_sources(ctx->core.dirty));
    send(ctx, gpu_stage_uniforms(which), program->uniforms, program->uniform_vectors * sizeof(vec4));
}

static void update_fixed_vertex(struct draw_context *ctx, struct stage_work *work)
{
    struct fixed_vertex_uniforms uniforms;
    uint32_t size = fixed_vertex_uniforms(&uniforms, &work->view, &work->stages[GPU_VERTEX_STAGE].variant->key);
    send_if_changed(ctx, GPU_UNIFORMS_VERTEX, &work->sent.vertex, &uniforms, size);
}

static void update_fixed_fragment(struct draw_context *ctx, struct stage_work *work)
{
    struct fixed_fragment_uniforms uniforms =
        fixed_fragment_uniforms(&work->view, &work->stages[GPU_FRAGMENT_STAGE].variant->key);
    send_if_changed(ctx, GPU_UNIFORMS_FRAGMENT, &work->sent.fragment, &uniforms, sizeof uniforms);
}

static void update_lighting(struct draw_context *ctx, struct stage_work *work)
{
    if (!work->lighting_size)
        work->lighting_size = lighting_uniforms(&work->lighting, &ctx->lighting);
    work->lighting.materials = material_uniforms(&ctx->lighting.materials);
    send_if_changed(ctx, GPU_UNIFORMS_LIGHTING, &work->sent.lighting, &work->lighting, work->lighting_size);
}

static void update_raster(struct draw_context *ctx, struct stage_work *work)
{
    const struct active_stage *vertex = &work->stages[last_vertex_stage(work)];
    struct raster_uniforms uniforms;
    const struct shader_variant *drawn =
        work->plan.computed && work->computed.replay ? work->computed.replay : vertex->variant;
    uint32_t size = raster_uniforms(&uniforms, &work->view, &work->plan, &drawn->key,
                                    vertex->program ? vertex->program->code : NULL);
    send_if_changed(ctx, GPU_UNIFORMS_RASTER, &work->sent.raster, &uniforms, size);
}

/* Only a new program can make the block longer, and that makes it stale. */
static void update_sampling(struct draw_context *ctx, struct stage_work *work)
{
    uint32_t count = work->stages[GPU_GEOMETRY_STAGE].samplers ? GPU_MAX_TEXTURES
                     : work->stages[GPU_VERTEX_STAGE].samplers ? GPU_TEXTURES_GEOMETRY
                                                               : GPU_TEXTURES_VERTEX;
    send(ctx, GPU_UNIFORMS_SAMPLING, work->sampling, count * sizeof work->sampling[0]);
}

/* The fixed function has no geometry stage, so that block is always a program's. */
static const struct {
    uint32_t dirty;
    void (*update)(struct draw_context *ctx, struct stage_work *work);
} blocks[GPU_UNIFORMS_GEOMETRY] = {
    [GPU_UNIFORMS_VERTEX] = {DIRTY_TEXTURE_MATRIX | DIRTY_TEXTURE_UNITS | DIRTY_RASTER, update_fixed_vertex},
    [GPU_UNIFORMS_FRAGMENT] = {DIRTY_TEXTURE_UNITS, update_fixed_fragment},
    [GPU_UNIFORMS_LIGHTING] = {DIRTY_LIGHTING | DIRTY_MATERIAL, update_lighting},
    [GPU_UNIFORMS_RASTER] = {DIRTY_VIEWPORT | DIRTY_FACES | DIRTY_RASTER | DIRTY_ALPHA_TEST | DIRTY_PROJECTION |
                                 DIRTY_CLIP_PLANES | DIRTY_FOG | DIRTY_DRAW_KIND,
                             update_raster},
    [GPU_UNIFORMS_SAMPLING] = {0, update_sampling},
};

/* From window coordinates to clip coordinates, for a viewport that is the whole target. */
static mat4 window_projection(const struct draw_surfaces *target)
{
    float x = 2 / (float)target->width;
    float y = 2 / (float)target->height;
    return (mat4){{x, 0, 0, 0, 0, y, 0, 0, 0, 0, 2, 0, -1, -1, -1, 1}};
}

static void push_matrices(struct draw_context *ctx, uint32_t count)
{
    const mat4 *modelview = matrix_top(&ctx->matrices.modelview);
    mat4 matrices[2] = {mat4_multiply(matrix_top(&ctx->matrices.projection), modelview), *modelview};
    if (ctx->prepared.kind == DRAW_PIXELS)
        matrices[0] = window_projection(&ctx->framebuffers.target);
    gpu_set_push_constants(ctx->core.gpu, matrices, count * sizeof(mat4));
    ctx->stages.work->pushed_matrices = count;
}

static void note_stale_state(struct stage_work *work, uint32_t dirty, bool new_shaders)
{
    for (unsigned block = 0; block < COUNT_OF(blocks); block++)
        work->stale_blocks |= (uint32_t)((dirty & blocks[block].dirty) != 0) << block;
    /* What these hold depends on the keys. */
    if (new_shaders)
        work->stale_blocks |= BLOCK(VERTEX) | BLOCK(FRAGMENT) | BLOCK(RASTER);
    if (dirty & DIRTY_LIGHTING)
        work->lighting_size = 0;
    if (dirty & (DIRTY_MODELVIEW | DIRTY_PROJECTION | DIRTY_PROGRAM))
        work->pushed_matrices = 0;
    if (dirty & DIRTY_PROGRAM) {
        work->stale_blocks = ~0U;
        memset(work->sent.sizes, 0, sizeof work->sent.sizes);
    }
}

void stage_uniforms_update(struct draw_context *ctx, bool new_shaders)
{
    struct stage_work *work = ctx->stages.work;
    const struct active_stage *vertex = &work->stages[GPU_VERTEX_STAGE];
    note_stale_state(work, ctx->core.dirty, new_shaders);
    if (work->pushed_matrices < vertex->needs.matrices)
        push_matrices(ctx, vertex->needs.matrices);

    uint32_t wanted = 0;
    uint32_t state_read = 0;
    for (unsigned i = 0; i < work->stage_count; i++) {
        wanted |= work->stages[i].needs.uniform_blocks & work->stale_blocks;
        if (work->stages[i].program) {
            update_program(ctx, i);
            wanted &= ~(1U << gpu_stage_uniforms(i));
            state_read |= work->stages[i].state_dirty_bits;
        }
    }
    work->stale_blocks &= ~wanted;
    for (; wanted; wanted &= wanted - 1)
        blocks[__builtin_ctz(wanted)].update(ctx, work);

    /* glColor marks nothing, and with glColorMaterial it changes the materials. */
    ctx->stages.always_dirty = ctx->lighting.color_material ? state_read & DIRTY_MATERIAL : 0;
    /* Each draw of a stand-in chooses its shaders again: the arrays may have changed, or the time be up. */
    if (vertex->running != vertex->variant)
        ctx->stages.always_dirty |= DIRTY_SHADER_CHOICE;
}

void stages_number_primitives(struct draw_context *ctx, GLenum mode)
{
    struct stage_work *work = ctx->stages.work;
    struct sent_uniforms *sent = &work->sent;
    if (!sent->sizes[GPU_UNIFORMS_RASTER])
        update_raster(ctx, work);
    sent->raster.primitive_shift = mode == GL_POLYGON ? 31 : mode == GL_QUADS || mode == GL_QUAD_STRIP;
    send(ctx, GPU_UNIFORMS_RASTER, &sent->raster, sent->sizes[GPU_UNIFORMS_RASTER]);
}
