/* Lets a stand-in draw for new fixed-function states; translate/shader/stand_in.h has the idea and the schedule. */
#include "frontend/draw/bindings/textures.h"
#include "frontend/draw/stage/work.h"
#include "frontend/draw/state/draw_context.h"

static bool all_settled(const struct active_stage *stages)
{
    return stages[GPU_VERTEX_STAGE].variant->settled && stages[GPU_FRAGMENT_STAGE].variant->settled;
}

static void settle(struct active_stage *stages)
{
    stages[GPU_VERTEX_STAGE].variant->settled = stages[GPU_FRAGMENT_STAGE].variant->settled = true;
}

/* Notes the batch in each variant that has none, and returns the later of the two. */
static uint64_t first_batch(struct active_stage *stages, uint64_t batch, bool *is_new)
{
    uint64_t first = 0;
    for (unsigned i = 0; i < GPU_REQUIRED_STAGES; i++) {
        struct shader_variant *variant = stages[i].variant;
        *is_new |= !variant->first_batch;
        if (!variant->first_batch)
            variant->first_batch = batch;
        if (!variant->settled && variant->first_batch > first)
            first = variant->first_batch;
    }
    return first;
}

/* Games leave arrays enabled that their state does not read, with pointers that lead nowhere. */
static bool reads_client_array(const struct draw_context *ctx, attribute_mask attributes)
{
    const struct vertex_array_object *object = ctx->arrays.bound;
    for (attributes &= object->enabled; attributes;) {
        if (!object->arrays[attribute_take(&attributes)].buffer)
            return true;
    }
    return false;
}

static bool get_variants(struct draw_context *ctx, const struct shader_key *keys, struct shader_variant **variants)
{
    for (unsigned i = 0; i < GPU_REQUIRED_STAGES; i++) {
        struct program_stage *fixed = &ctx->stages.work->stages[i].fixed;
        variants[i] = variant_get(&ctx->core, &fixed->variants, fixed->code, &keys[i]);
        if (!variants[i])
            return false;
    }
    return true;
}

/* The texels are not used. Taking the texture that is bound anyway keeps the descriptors as they are. */
static bool bind_some_texture(struct draw_context *ctx)
{
    const struct sampled_texture *texture =
        texture_for_sampling(ctx, GPU_FRAGMENT_STAGE, 0, TARGET_2D, TEXELS_FLOAT, false);
    if (texture)
        gpu_set_textures(ctx->core.gpu, GPU_FRAGMENT_STAGE, &texture->gpu, 1);
    return texture != NULL;
}

bool stand_in_choose(struct draw_context *ctx, struct shader_variant *chosen[GPU_STAGE_COUNT])
{
    struct stage_work *work = ctx->stages.work;
    struct active_stage *vertex = &work->stages[GPU_VERTEX_STAGE];
    struct active_stage *fragment = &work->stages[GPU_FRAGMENT_STAGE];
    if (all_settled(work->stages) || vertex->program || fragment->program || work->plan.expanded || work->plan.pixels ||
        work->plan.shape == SHAPE_POINT || work->passes.needed)
        return true;

    uint64_t batch = gpu_batch_serial(ctx->core.gpu);
    bool new_state = false;
    uint64_t first = first_batch(work->stages, batch, &new_state);
    struct shader_key keys[GPU_REQUIRED_STAGES] = {vertex->variant->key, fragment->variant->key};
    attribute_mask more = ~ctx->stages.attributes & stand_in_keys(&keys[GPU_VERTEX_STAGE], &keys[GPU_FRAGMENT_STAGE],
                                                                  work->view.target.float_color);
    if (reads_client_array(ctx, more) || stand_in_settle(&work->stand_ins, first, batch)) {
        settle(work->stages);
        return true;
    }

    bool new_family;
    struct shader_variant *stand_ins[GPU_REQUIRED_STAGES];
    struct shader_family *family =
        stand_in_family(&work->stand_ins, shader_keys_hash(keys, GPU_REQUIRED_STAGES), &new_family);
    /* An earlier run may have drawn this state with the stand-in alone, and so left no pipeline of its own. */
    if (new_family && gpu_has_history(ctx->core.gpu)) {
        if (!get_variants(ctx, keys, stand_ins))
            return false;
        family->has_stand_in = stand_ins[GPU_VERTEX_STAGE]->settled && stand_ins[GPU_FRAGMENT_STAGE]->settled;
    }
    if (new_state)
        stand_in_count_state(family, batch);
    if (!family->has_stand_in)
        return true;
    ctx->stages.attributes |= more;
    bool needs_texture = keys[GPU_FRAGMENT_STAGE].words[SWITCH_LOOKUPS] != fragment->variant->key.words[SWITCH_LOOKUPS];
    return get_variants(ctx, keys, chosen) && (!needs_texture || bind_some_texture(ctx));
}
