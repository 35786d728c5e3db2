#include "vk_backend/pipeline/shader.h"

#include "vk_backend/device/state.h"
#include "vk_backend/pipeline/compute_pipeline.h"
#include "vk_backend/pipeline/disk_cache.h"

#include <stdlib.h>
#include <string.h>

static void destroy_shader(struct gpu_object *object)
{
    struct gpu_shader *shader = (struct gpu_shader *)object;
    struct pipeline_tables *tables = &shader->device->pipelines;
    pthread_mutex_lock(&tables->lock);
    hash_table_remove(&tables->shaders, &shader->entry);
    pthread_mutex_unlock(&tables->lock);
    pipelines_forget_shader(shader->device, shader->entry.hash);
    compute_pipeline_destroy(shader->device, shader->compute_pipeline);
    free(shader);
}

static struct gpu_shader *create_shader(struct gpu_device *device, const uint32_t *code, size_t words)
{
    size_t size = words * sizeof *code;
    struct gpu_shader *shader = malloc(sizeof *shader + size);
    if (!shader)
        return NULL;
    gpu_object_init(&shader->object, destroy_shader);
    shader->device = device;
    shader->usage = spirv_descriptor_usage(code, words);
    shader->captures = spirv_captures(code, words);
    shader->compute_pipeline = NULL;
    shader->words = words;
    memcpy(shader->code, code, size);
    hash_table_insert(&device->pipelines.shaders, &shader->entry, shader->code, size);
    return shader;
}

struct gpu_shader *gpu_shader_intern(struct gpu_device *device, const uint32_t *code, size_t words)
{
    pthread_mutex_lock(&device->pipelines.lock);
    struct hash_entry *entry = hash_table_find(&device->pipelines.shaders, code, words * sizeof *code);
    struct gpu_shader *shader = entry ? ENTRY_OWNER(struct gpu_shader, entry) : NULL;
    if (!shader || !gpu_object_retain_if_alive(&shader->object))
        shader = create_shader(device, code, words);
    pthread_mutex_unlock(&device->pipelines.lock);
    return shader;
}

void gpu_shader_release(struct gpu_shader *shader)
{
    if (shader)
        gpu_object_release(&shader->object);
}

bool gpu_shader_in_history(const struct gpu_shader *shader)
{
    const struct pipeline_history *history = disk_cache_history(shader->device->disk_cache);
    return history && pipeline_history_has(history, shader->entry.hash);
}

static struct gpu_vertex_layout *create_vertex_layout(struct hash_table *table,
                                                      const struct gpu_vertex_description *description)
{
    struct gpu_vertex_layout *layout = calloc(1, sizeof *layout);
    if (!layout)
        return NULL;
    layout->description = *description;
    for (uint32_t i = 0; i < description->attribute_count; i++)
        layout->bindings |= 1U << description->attributes[i].binding;
    hash_table_insert(table, &layout->entry, &layout->description, sizeof layout->description);
    return layout;
}

const struct gpu_vertex_layout *gpu_vertex_layout_intern(struct gpu_device *device,
                                                         const struct gpu_vertex_description *description)
{
    struct pipeline_tables *tables = &device->pipelines;
    pthread_mutex_lock(&tables->lock);
    struct hash_entry *entry = hash_table_find(&tables->vertex_layouts, description, sizeof *description);
    const struct gpu_vertex_layout *layout = entry ? ENTRY_OWNER(struct gpu_vertex_layout, entry)
                                                   : create_vertex_layout(&tables->vertex_layouts, description);
    pthread_mutex_unlock(&tables->lock);
    return layout;
}
