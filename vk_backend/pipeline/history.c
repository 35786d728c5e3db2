#include "vk_backend/pipeline/history.h"

#include "vk_backend/pipeline/cache_files.h"
#include "vk_backend/pipeline/cache_format.h"

#include <stdlib.h>
#include <string.h>

enum { LARGEST_FILE = 16 << 20, NEARLY_FULL = 15 << 20, MOST_RECORDS = 4096 };

struct known_record {
    struct gpu_table_entry entry;
    uint64_t hash;
    struct cache_record record; /* it has no payload if this process added it */
    struct gpu_shader *shader;  /* once it is made */
};

static struct known_record *find_record(struct pipeline_history *history, uint64_t hash)
{
    struct gpu_table_entry *entry = gpu_table_find(&history->records, &hash, sizeof hash);
    return entry ? ENTRY_OWNER(struct known_record, entry) : NULL;
}

/* Returns whether it is new. */
static bool remember(struct pipeline_history *history, struct cache_record record)
{
    struct known_record *known = find_record(history, record.hash) ? NULL : malloc(sizeof *known);
    if (!known)
        return false;
    *known = (struct known_record){.hash = record.hash, .record = record};
    gpu_table_insert(&history->records, &known->entry, &known->hash, sizeof known->hash);
    return true;
}

static bool free_record(struct gpu_table_entry *entry, void *user)
{
    (void)user;
    struct known_record *known = ENTRY_OWNER(struct known_record, entry);
    gpu_shader_release(known->shader);
    free(known);
    return true;
}

void pipeline_history_load(struct pipeline_history *history)
{
    size_t size;
    history->data = cache_file_read(history->path, LARGEST_FILE, &size);
    for (struct cache_record record; cache_record_read(history->data, size, &history->size, &record);)
        remember(history, record);
    /* What fills a file is mostly what the program used long ago. */
    if (size > NEARLY_FULL || history->records.count >= MOST_RECORDS) {
        gpu_table_free(&history->records, free_record, NULL);
        history->size = 0;
    }
    if (history->size < size || !history->data)
        cache_file_replace(history->path, history->data ? history->data : (const void *)"", history->size);
}

static void add_record(struct pipeline_history *history, enum cache_record_kind kind, const void *payload, size_t size)
{
    if (!remember(history, (struct cache_record){.kind = kind, .hash = gpu_hash(payload, size)}))
        return;
    uint8_t *bytes = malloc(cache_record_bytes(size));
    if (bytes) {
        cache_record_write(bytes, kind, payload, size);
        cache_file_append(history->path, bytes, cache_record_bytes(size), LARGEST_FILE);
    }
    free(bytes);
}

void pipeline_history_add(struct pipeline_history *history, const struct pipeline_recipe *recipe)
{
    if (history->records.count >= MOST_RECORDS)
        return;
    add_record(history, CACHE_SHADER, recipe->vertex_shader->code, recipe->vertex_shader->words * sizeof(uint32_t));
    add_record(history, CACHE_SHADER, recipe->fragment_shader->code, recipe->fragment_shader->words * sizeof(uint32_t));
    if (recipe->vertex_layout)
        add_record(history, CACHE_VERTEX_LAYOUT, &recipe->vertex_layout->description,
                   sizeof recipe->vertex_layout->description);
    add_record(history, CACHE_PIPELINE, &recipe->key, sizeof recipe->key);
}

static struct known_record *find_payload(struct pipeline_history *history, uint64_t hash, enum cache_record_kind kind)
{
    struct known_record *known = find_record(history, hash);
    return known && known->record.kind == kind && known->record.payload ? known : NULL;
}

bool pipeline_history_has(struct pipeline_history *history, const struct pipeline_key *key)
{
    return find_payload(history, gpu_hash(key, sizeof *key), CACHE_PIPELINE) != NULL;
}

static struct gpu_shader *shader_named(struct pipeline_history *history, struct gpu_device *device, uint64_t hash)
{
    struct known_record *known = find_payload(history, hash, CACHE_SHADER);
    if (known && !known->shader)
        known->shader = gpu_shader_intern(device, known->record.payload, known->record.size / sizeof(uint32_t));
    return known ? known->shader : NULL;
}

static void build(struct pipeline_history *history, struct gpu_device *device, const struct pipeline_key *key)
{
    const struct known_record *layout = find_payload(history, key->vertex_layout, CACHE_VERTEX_LAYOUT);
    struct pipeline_recipe recipe = {
        .key = *key,
        .vertex_shader = shader_named(history, device, key->vertex_shader),
        .fragment_shader = shader_named(history, device, key->fragment_shader),
        .vertex_layout = layout ? gpu_vertex_layout_intern(device, layout->record.payload) : NULL,
    };
    if (recipe.vertex_shader && recipe.fragment_shader && (recipe.vertex_layout || !key->vertex_layout))
        pipeline_build_ahead(device, &recipe);
}

bool pipeline_history_build_next(struct pipeline_history *history, struct gpu_device *device)
{
    for (struct cache_record record; cache_record_read(history->data, history->size, &history->built_to, &record);) {
        if (record.kind == CACHE_PIPELINE) {
            build(history, device, record.payload);
            return true;
        }
    }
    free(history->data);
    history->data = NULL;
    history->size = history->built_to = 0;
    return false;
}

void pipeline_history_free(struct pipeline_history *history)
{
    gpu_table_free(&history->records, free_record, NULL);
    free(history->data);
    free(history->path);
}
