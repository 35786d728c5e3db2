#include "vk_backend/pipeline/pipeline.h"

#include "vk_backend/base/float_traps.h"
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
    struct descriptor_usage usage;
    for (enum descriptor_set set = 0; set < SET_COUNT; set++)
        usage.bindings[set] = recipe->vertex_shader->usage.bindings[set] | recipe->fragment_shader->usage.bindings[set];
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
    pipeline->uniform_blocks = usage.bindings[SET_UNIFORMS];
    return pipeline;
}

/* Returns a reference to the table's pipeline, which `made` becomes if there is none yet. */
static struct pipeline *find_or_insert(struct pipeline_tables *tables, const struct pipeline_key *key,
                                       struct pipeline *made)
{
    pthread_mutex_lock(&tables->lock);
    struct gpu_table_entry *entry = gpu_table_find(&tables->pipelines, key, sizeof *key);
    struct pipeline *pipeline = entry ? ENTRY_OWNER(struct pipeline, entry) : made;
    if (!entry && made)
        gpu_table_insert(&tables->pipelines, &made->entry, &made->key, sizeof made->key);
    if (pipeline)
        gpu_object_retain(&pipeline->object);
    pthread_mutex_unlock(&tables->lock);
    return pipeline;
}

struct pipeline *pipeline_get(struct gpu_device *device, const struct pipeline_recipe *recipe, bool *built)
{
    struct pipeline *pipeline = find_or_insert(&device->pipelines, &recipe->key, NULL);
    *built = !pipeline;
    if (pipeline)
        return pipeline;

    /* Compiling holds no lock. Two threads may build the same pipeline, but neither waits for the other. */
    struct pipeline *made = create_pipeline(device, recipe);
    if (!made)
        return NULL;
    pipeline = find_or_insert(&device->pipelines, &recipe->key, made);
    if (pipeline != made)
        destroy_pipeline(&made->object);
    return pipeline;
}

/* `user` points to a shader's hash, or is NULL to take every pipeline. */
static bool forget_pipeline(struct gpu_table_entry *entry, void *user)
{
    const uint64_t *hash = user;
    struct pipeline *pipeline = ENTRY_OWNER(struct pipeline, entry);
    if (hash && pipeline->key.vertex_shader != *hash && pipeline->key.fragment_shader != *hash)
        return false;
    pipeline->forgotten = true;
    pipeline->device->pipelines.generation++;
    gpu_object_release(&pipeline->object);
    return true;
}

void pipelines_forget_shader(struct gpu_device *device, uint64_t shader_hash)
{
    pthread_mutex_lock(&device->pipelines.lock);
    gpu_table_sweep(&device->pipelines.pipelines, forget_pipeline, &shader_hash);
    pthread_mutex_unlock(&device->pipelines.lock);
}

static bool free_vertex_layout(struct gpu_table_entry *entry, void *user)
{
    (void)user;
    free(ENTRY_OWNER(struct gpu_vertex_layout, entry));
    return true;
}

void pipeline_tables_free(struct gpu_device *device)
{
    gpu_table_free(&device->pipelines.pipelines, forget_pipeline, NULL);
    gpu_table_free(&device->pipelines.shaders, NULL, NULL);
    gpu_table_free(&device->pipelines.vertex_layouts, free_vertex_layout, NULL);
    pipeline_layouts_free(device);
    render_passes_free(device);
}
