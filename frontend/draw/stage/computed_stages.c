/* The stages of a computed draw: a kernel for the vertex and the geometry stage, and a replay in their place. */
#include "frontend/draw/stage/work.h"
#include "frontend/draw/state/draw_context.h"
#include "translate/computed/results.h"

#include <string.h>

bool computed_stages_are_needed(const struct draw_context *ctx)
{
    const struct stage_work *work = ctx->stages.work;
    const bool *has = ctx->core.capabilities->has;
    if (!work->stages[GPU_VERTEX_STAGE].program)
        return false;
    bool has_geometry = last_vertex_stage(work) == GPU_GEOMETRY_STAGE;
    bool queried = ctx->queries.active[GPU_QUERY_PRIMITIVES_GENERATED] != NULL;
    if (ctx->sink)
        return has_geometry;
    return ((has_geometry || ctx->stages.numbers_primitives) && !has[GPU_GEOMETRY_SHADERS]) ||
           (ctx->transform_feedback.capturing && !has[GPU_TRANSFORM_FEEDBACK]) ||
           (has_geometry && queried && !has[GPU_PRIMITIVE_QUERIES]);
}

/* The number of the primitive is one more varying, at the first location that no other has. */
static void place_primitive_id(struct draw_context *ctx, struct shader_key *replay, struct shader_key *fragment)
{
    uint32_t taken = ctx->stages.work->computed.outputs->locations | replay->words[SWITCH_VARYINGS];
    int location = __builtin_ctzll(~(uint64_t)taken);
    fragment->primitive_id = PRIMITIVE_ID_ZERO;
    if (location >= ctx->core.limits.varying_vectors - 1)
        return;
    replay->primitive_id = fragment->primitive_id = PRIMITIVE_ID_VARYING;
    replay->primitive_id_location = fragment->primitive_id_location = (uint8_t)location;
    replay->words[SWITCH_FLAT_OUTPUTS] = true;
}

/* `key` is what the last stage would have on the expanded route. */
static bool choose_replay(struct draw_context *ctx, struct shader_key key, struct shader_key *fragment, bool *changed)
{
    struct stage_work *work = ctx->stages.work;
    struct program_stage *last = work->stages[last_vertex_stage(work)].program;
    memset(&key.words[SWITCH_SAMPLER_0], 0, sizeof work->stages[0].sampler_modes);
    key.form = FORM_REPLAY;
    key.results = work->computed.results;
    key.words[SWITCH_LOCATIONS] = UINT32_MAX;
    key.words[SWITCH_NUMBERED] = false;
    key.words[SWITCH_FLAT_OUTPUTS] = work->computed.outputs->has_flat;
    const struct program_stage *program = work->stages[GPU_FRAGMENT_STAGE].program;
    if (program && program->code->reads_primitive_id)
        place_primitive_id(ctx, &key, fragment);
    const struct shader_variant *replay = variant_get(&ctx->core, &last->variants, last->code, &key);
    *changed |= replay != work->computed.replay;
    work->computed.replay = replay;
    return replay != NULL;
}

/* Keeps of a key only what the stage's own code reads. */
static void make_kernel_key(struct shader_key *key, const struct active_stage *stage, uint32_t input_locations)
{
    struct shader_key kernel = {.form = FORM_KERNEL};
    memcpy(&kernel.words[SWITCH_SAMPLER_0], stage->sampler_modes, sizeof stage->sampler_modes);
    kernel.words[SWITCH_HIDDEN_UNIFORMS] = key->words[SWITCH_HIDDEN_UNIFORMS];
    kernel.words[SWITCH_COLOR_RANGE] = key->words[SWITCH_COLOR_RANGE];
    kernel.words[SWITCH_LOCATIONS] = input_locations;
    kernel.words[SWITCH_CLIP_VERTEX] = true;
    kernel.words[SWITCH_CLIP_DISTANCES] = stage->program->code->clip_distances != 0;
    *key = kernel;
}

static void make_kernel_keys(struct stage_work *work, struct shader_key keys[GPU_STAGE_COUNT], uint32_t passed)
{
    const struct shader_stage *code = work->stages[GPU_VERTEX_STAGE].program->code;
    uint32_t locations = stage_attribute_locations(code);
    uint32_t *vertex = keys[GPU_VERTEX_STAGE].words;
    make_kernel_key(&keys[GPU_VERTEX_STAGE], &work->stages[GPU_VERTEX_STAGE], locations);
    vertex[SWITCH_EXPANDED] = true;
    vertex[SWITCH_NUMBERED] = code->reads_vertex_id || code->reads_instance_id || !locations;
    if (last_vertex_stage(work) == GPU_GEOMETRY_STAGE)
        make_kernel_key(&keys[GPU_GEOMETRY_STAGE], &work->stages[GPU_GEOMETRY_STAGE], passed);
    keys[last_vertex_stage(work)].results = work->computed.results;
}

bool computed_stages_adapt_keys(struct draw_context *ctx, struct shader_key keys[GPU_STAGE_COUNT], bool *changed)
{
    struct stage_work *work = ctx->stages.work;
    struct computed_stages *computed = &work->computed;
    struct program_stage *vertex = work->stages[GPU_VERTEX_STAGE].program;
    struct program_stage *last = work->stages[last_vertex_stage(work)].program;
    const struct stage_outputs *passed = variant_cache_outputs(&ctx->core, &vertex->variants, vertex->code);
    computed->outputs = variant_cache_outputs(&ctx->core, &last->variants, last->code);
    if (!passed || !computed->outputs)
        return false;
    ctx->stages.attributes = vertex->code->attributes;

    const struct shader_key *drawn = &keys[last_vertex_stage(work)];
    computed->passed_locations = passed->locations;
    computed->results = 0;
    if (ctx->sink || !ctx->transform_feedback.rasterizer_discard)
        computed->results = results_of_stage(last->code, ctx->sink ? UINT32_MAX : drawn->words[SWITCH_VARYINGS]);
    if (ctx->sink || ctx->transform_feedback.rasterizer_discard)
        computed->replay = NULL;
    else if (!choose_replay(ctx, *drawn, &keys[GPU_FRAGMENT_STAGE], changed))
        return false;
    make_kernel_keys(work, keys, passed->locations);
    return true;
}

void computed_stages_replace_shaders(struct stage_work *work, struct gpu_shaders *shaders)
{
    const struct shader_variant *replay = work->computed.replay;
    shaders->stages[GPU_VERTEX_STAGE] = replay ? replay->shader : NULL;
    shaders->stages[GPU_GEOMETRY_STAGE] = NULL;
    if (replay)
        work->stages[GPU_VERTEX_STAGE].needs.uniform_blocks |= replay->needs.uniform_blocks;
}
