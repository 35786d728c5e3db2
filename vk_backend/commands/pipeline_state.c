#include "vk_backend/commands/pipeline_state.h"

#include "base/log.h"
#include "vk_backend/commands/recorder_state.h"
#include "vk_backend/pipeline/disk_cache.h"

#include <inttypes.h>
#include <string.h>

enum {
    CHANGED_EXTENDED = CHANGED_STENCIL | CHANGED_DEPTH | CHANGED_RASTER | CHANGED_TOPOLOGY,
    CHANGED_ALWAYS_KEYED = CHANGED_SHADERS | CHANGED_VERTEX_LAYOUT | CHANGED_BLEND | CHANGED_RASTER | CHANGED_TOPOLOGY,
};

static void update_extended_state(struct gpu_recorder *recorder)
{
    const struct wanted_state *wanted = &recorder->wanted;
    struct extended_state *extended = &recorder->extended;
    if (recorder->changed & CHANGED_STENCIL)
        extended_state_set_stencil(extended, &wanted->stencil, recorder->pass.depth_stencil_aspects);
    if (recorder->changed & CHANGED_DEPTH)
        extended_state_set_depth(extended, &wanted->depth, recorder->pass.depth_stencil_aspects);
    extended->cull = wanted->raster.cull;
    extended->front_face = wanted->raster.front_face;
    extended->topology = (uint8_t)wanted->topology;
}

static void update_key(struct gpu_recorder *recorder)
{
    const struct gpu_capabilities *capabilities = &recorder->device->capabilities;
    const struct wanted_state *wanted = &recorder->wanted;
    struct pipeline_key *key = &recorder->key;
    for (enum gpu_stage stage = 0; stage < GPU_STAGE_COUNT; stage++)
        key->shaders[stage] = wanted->shaders.stages[stage] ? wanted->shaders.stages[stage]->entry.hash : 0;
    key->vertex_layout = wanted->vertex_layout ? wanted->vertex_layout->entry.hash : 0;
    if (recorder->changed & CHANGED_BLEND)
        pipeline_key_set_blend(key, &wanted->blend, capabilities);
    pipeline_key_set_raster(key, &wanted->raster);
    if (!capabilities->has[GPU_EXTENDED_DYNAMIC_STATE])
        key->extended = recorder->extended;
    pipeline_key_set_assembly(key, wanted->topology, wanted->restart, capabilities);
}

static struct pipeline *fetch_pipeline(struct gpu_recorder *recorder)
{
    struct pipeline_recipe recipe = {
        .key = recorder->key, .shaders = recorder->wanted.shaders, .vertex_layout = recorder->wanted.vertex_layout};
    bool built;
    struct pipeline *pipeline = pipeline_get(recorder->device, &recipe, &built);
    if (!pipeline)
        return recorder_out_of_memory(recorder);
    if (!atomic_exchange(&pipeline->needed, true))
        disk_cache_note(recorder->device->disk_cache, &recipe);
    if (built) {
        recorder->counters.pipelines_created++;
        log_message(LOG_DEBUG, "a draw waited for a new pipeline, after %" PRIu64 " frames",
                    recorder->counters.presents);
        /* A program that keeps making and deleting shaders leaves their pipelines to the batch. */
        batch_add_weight(recorder, BATCH_WEIGHT_LIMIT / 256);
    }
    return pipeline;
}

static bool matches_key(const struct gpu_recorder *recorder, const struct pipeline *pipeline)
{
    return pipeline && memcmp(&pipeline->key, &recorder->key, sizeof recorder->key) == 0;
}

/* A hash selects a pair of slots, so two pipelines that collide do not drive each other out. */
static struct pipeline *find_pipeline(struct gpu_recorder *recorder)
{
    size_t pair = hash_bytes(&recorder->key, sizeof recorder->key) % (RECENT_PIPELINES / 2);
    struct pipeline **slots = &recorder->recent_pipelines[2 * pair];
    if (matches_key(recorder, slots[0]))
        return slots[0];
    if (matches_key(recorder, slots[1]))
        return slots[1];
    struct pipeline *pipeline = fetch_pipeline(recorder);
    if (!pipeline)
        return NULL;
    if (slots[1])
        gpu_object_release(&slots[1]->object);
    slots[1] = slots[0];
    slots[0] = pipeline;
    return pipeline;
}

bool pipeline_state_update(struct gpu_recorder *recorder)
{
    if (recorder->changed & CHANGED_EXTENDED)
        update_extended_state(recorder);
    bool dynamic = recorder->device->capabilities.has[GPU_EXTENDED_DYNAMIC_STATE];
    if (!(recorder->changed & (CHANGED_ALWAYS_KEYED | (dynamic ? 0 : CHANGED_EXTENDED))))
        return true;
    if (!recorder->wanted.shaders.stages[GPU_VERTEX_STAGE] || !recorder->wanted.shaders.stages[GPU_FRAGMENT_STAGE])
        return false;
    update_key(recorder);
    if (!matches_key(recorder, recorder->pipeline))
        recorder->pipeline = find_pipeline(recorder);
    if (!recorder->pipeline)
        return false;
    if (recorder->pipeline->layout != recorder->recorded.layout)
        recorder->changed |= CHANGED_TEXTURES | CHANGED_STORAGE | CHANGED_UNIFORM_BUFFERS;
    return true;
}

static void drop_recent_pipelines(struct gpu_recorder *recorder, bool all)
{
    recorder->pipeline = NULL;
    for (size_t i = 0; i < RECENT_PIPELINES; i++) {
        struct pipeline *pipeline = recorder->recent_pipelines[i];
        if (pipeline && (all || pipeline->forgotten)) {
            gpu_object_release(&pipeline->object);
            recorder->recent_pipelines[i] = NULL;
        }
    }
}

void pipeline_state_carry_over(struct gpu_recorder *recorder)
{
    unsigned generation = recorder->device->pipelines.generation;
    if (recorder->pipeline_generation != generation)
        drop_recent_pipelines(recorder, false);
    recorder->pipeline_generation = generation;
}

void pipeline_state_free(struct gpu_recorder *recorder)
{
    drop_recent_pipelines(recorder, true);
}
