#include "vk_backend/pipeline/pipeline.h"

#include "base/float_traps.h"
#include "vk_backend/device/state.h"
#include "vk_backend/pipeline/build.h"

#include <stdlib.h>

static void destroy_pipeline(struct gpu_object *object)
{
    struct pipeline *pipeline = (struct pipeline *)object;
    pipeline->device->vk.DestroyPipeline(pipeline->device->handle, pipeline->handle, NULL);
    free(pipeline);
}

static struct pipeline *create_pipeline(struct gpu_device *device, const struct pipeline_recipe *recipe)
{
    struct pipeline *pipeline = calloc(1, sizeof *pipeline);
    if (!pipeline)
        return NULL;
    struct descriptor_usage usage = {0};
    for (enum gpu_stage stage = 0; stage < GPU_STAGE_COUNT; stage++) {
        const struct gpu_shader *shader = recipe->shaders.stages[stage];
        if (!shader)
            continue;
        descriptor_usage_add(&usage, &shader->usage);
        pipeline->captures |= shader->captures;
    }
    pipeline->uniform_blocks = usage.uniform_blocks;
    if (recipe->shaders.stages[GPU_GEOMETRY_STAGE])
        usage.uniform_blocks |= 1U << GPU_UNIFORMS_GEOMETRY;
    pthread_mutex_lock(&device->pipelines.lock);
    pipeline->layout = pipeline_layout_get(device, usage);
    pthread_mutex_unlock(&device->pipelines.lock);

    fenv_t environment = float_traps_mask();
    if (pipeline->layout)
        pipeline->handle = pipeline_build(device, recipe, pipeline->layout->handle);
    float_traps_restore(&environment);
    if (!pipeline->handle) {
        free(pipeline);
        return NULL;
    }
    gpu_object_init(&pipeline->object, destroy_pipeline);
    pipeline->device = device;
    pipeline->key = recipe->key;
    return pipeline;
}

static struct pipeline *find_pipeline(struct pipeline_tables *tables, const struct pipeline_key *key)
{
    struct hash_entry *entry = hash_table_find(&tables->pipelines, key, sizeof *key);
    return entry ? ENTRY_OWNER(struct pipeline, entry) : NULL;
}

static bool is_under_way(struct pipeline_tables *tables, const struct pipeline_key *key)
{
    return hash_table_find(&tables->under_way, key, sizeof *key) != NULL;
}

/* Has the lock before and after, but not while the driver compiles. The table gets the one reference. */
static struct pipeline *add_pipeline(struct gpu_device *device, const struct pipeline_recipe *recipe)
{
    struct pipeline_tables *tables = &device->pipelines;
    struct hash_entry claim;
    hash_table_insert(&tables->under_way, &claim, &recipe->key, sizeof recipe->key);
    pthread_mutex_unlock(&tables->lock);
    struct pipeline *pipeline = create_pipeline(device, recipe);
    pthread_mutex_lock(&tables->lock);
    hash_table_remove(&tables->under_way, &claim);
    if (pipeline)
        hash_table_insert(&tables->pipelines, &pipeline->entry, &pipeline->key, sizeof pipeline->key);
    pthread_cond_broadcast(&tables->compiled);
    return pipeline;
}

struct pipeline *pipeline_get(struct gpu_device *device, const struct pipeline_recipe *recipe, bool *built)
{
    struct pipeline_tables *tables = &device->pipelines;
    pthread_mutex_lock(&tables->lock);
    while (is_under_way(tables, &recipe->key))
        pthread_cond_wait(&tables->compiled, &tables->lock);
    struct pipeline *pipeline = find_pipeline(tables, &recipe->key);
    *built = !pipeline;
    if (!pipeline)
        pipeline = add_pipeline(device, recipe);
    if (pipeline)
        gpu_object_retain(&pipeline->object);
    pthread_mutex_unlock(&tables->lock);
    return pipeline;
}

void pipeline_build_ahead(struct gpu_device *device, const struct pipeline_recipe *recipe)
{
    struct pipeline_tables *tables = &device->pipelines;
    pthread_mutex_lock(&tables->lock);
    if (!is_under_way(tables, &recipe->key) && !find_pipeline(tables, &recipe->key))
        add_pipeline(device, recipe);
    pthread_mutex_unlock(&tables->lock);
}

static bool has_shader(const struct pipeline_key *key, uint64_t hash)
{
    for (enum gpu_stage stage = 0; stage < GPU_STAGE_COUNT; stage++) {
        if (key->shaders[stage] == hash)
            return true;
    }
    return false;
}

/* `user` points to a shader's hash, or is NULL to take every pipeline. */
static bool forget_pipeline(struct hash_entry *entry, void *user)
{
    const uint64_t *hash = user;
    struct pipeline *pipeline = ENTRY_OWNER(struct pipeline, entry);
    if (hash && !has_shader(&pipeline->key, *hash))
        return false;
    pipeline->forgotten = true;
    pipeline->device->pipelines.generation++;
    gpu_object_release(&pipeline->object);
    return true;
}

void pipelines_forget_shader(struct gpu_device *device, uint64_t shader_hash)
{
    pthread_mutex_lock(&device->pipelines.lock);
    hash_table_sweep(&device->pipelines.pipelines, forget_pipeline, &shader_hash);
    pthread_mutex_unlock(&device->pipelines.lock);
}

static bool free_vertex_layout(struct hash_entry *entry, void *user)
{
    (void)user;
    free(ENTRY_OWNER(struct gpu_vertex_layout, entry));
    return true;
}

void pipeline_tables_free(struct gpu_device *device)
{
    hash_table_free(&device->pipelines.pipelines, forget_pipeline, NULL);
    hash_table_free(&device->pipelines.under_way, NULL, NULL);
    hash_table_free(&device->pipelines.shaders, NULL, NULL);
    hash_table_free(&device->pipelines.vertex_layouts, free_vertex_layout, NULL);
    pipeline_layouts_free(device);
    render_passes_free(device);
}
