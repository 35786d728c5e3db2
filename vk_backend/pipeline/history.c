#include "vk_backend/pipeline/history.h"

#include "base/cache_files.h"
#include "vk_backend/pipeline/cache_format.h"

#include <stdlib.h>
#include <string.h>

enum { LARGEST_FILE = 16 << 20, NEARLY_FULL = 15 << 20, MOST_RECORDS = 4096 };

struct known_record {
    struct hash_entry entry;
    struct cache_record record;
    size_t run;                /* the first that has it */
    bool own;                  /* a run with this command line has it */
    struct gpu_shader *shader; /* once it is made */
};

static struct known_record *find_record(const struct hash_table *table, uint64_t hash)
{
    struct hash_entry *entry = hash_table_find(table, &hash, sizeof hash);
    return entry ? ENTRY_OWNER(struct known_record, entry) : NULL;
}

/* Returns the first record with that hash, or NULL without memory. */
static struct known_record *remember(struct hash_table *table, struct cache_record record, size_t run)
{
    struct known_record *known = find_record(table, record.hash);
    if (known || !(known = malloc(sizeof *known)))
        return known;
    *known = (struct known_record){.record = record, .run = run};
    hash_table_insert(table, &known->entry, &known->record.hash, sizeof known->record.hash);
    return known;
}

static bool free_record(struct hash_entry *entry, void *user)
{
    (void)user;
    struct known_record *known = ENTRY_OWNER(struct known_record, entry);
    gpu_shader_release(known->shader);
    free(known);
    return true;
}

/* Returns how many bytes are good. */
static size_t index_records(struct pipeline_history *history, size_t size)
{
    size_t good = 0;
    size_t offset = 0;
    for (struct cache_record record; cache_record_read(history->data, size, &offset, &record); good = offset) {
        if (record.kind == CACHE_RUN || history->runs.count == 0) {
            if (!ARRAY_RESERVE_ONE(&history->runs))
                break;
            bool wanted = record.kind == CACHE_RUN && *(const uint64_t *)record.payload == history->arguments;
            history->runs.items[history->runs.count++] = (struct history_run){.built_to = good, .wanted = wanted};
        }
        struct history_run *run = &history->runs.items[history->runs.count - 1];
        run->end = offset;
        struct known_record *known = remember(&history->records, record, history->runs.count - 1);
        if (known)
            known->own |= run->wanted;
    }
    return good;
}

void pipeline_history_load(struct pipeline_history *history)
{
    size_t size;
    history->data = cache_file_read(history->path, LARGEST_FILE, &size);
    size_t good = index_records(history, size);
    /* What fills a file is mostly what the program used long ago. */
    if (size > NEARLY_FULL || history->records.count >= MOST_RECORDS) {
        hash_table_free(&history->records, free_record, NULL);
        good = history->runs.count = 0;
    }
    for (size_t i = 0; i < history->runs.count; i++)
        history->command_line_is_known |= history->runs.items[i].wanted;
    if (good < size || !history->data)
        cache_file_replace(history->path, history->data ? history->data : (const void *)"", good);
}

bool pipeline_history_has(const struct pipeline_history *history, uint64_t hash)
{
    return find_record(&history->records, hash) != NULL;
}

static void append(struct pipeline_history *history, enum cache_record_kind kind, const void *payload, size_t size)
{
    uint8_t *bytes = malloc(cache_record_bytes(size));
    if (bytes) {
        cache_record_write(bytes, kind, payload, size);
        cache_file_append(history->path, bytes, cache_record_bytes(size), LARGEST_FILE);
    }
    free(bytes);
}

static bool was_added(const struct pipeline_history *history, uint64_t hash)
{
    for (size_t i = 0; i < history->added.count; i++) {
        if (history->added.items[i] == hash)
            return true;
    }
    return false;
}

static void add_record(struct pipeline_history *history, enum cache_record_kind kind, const void *payload, size_t size)
{
    uint64_t hash = hash_bytes(payload, size);
    /* Each command line lists its own pipelines, but one copy of a shader serves all. */
    bool listed = kind != CACHE_PIPELINE && pipeline_history_has(history, hash);
    if (listed || was_added(history, hash) || !ARRAY_RESERVE_ONE(&history->added))
        return;
    history->added.items[history->added.count++] = hash;
    if (history->added.count == 1)
        append(history, CACHE_RUN, &history->arguments, sizeof history->arguments);
    append(history, kind, payload, size);
}

static struct known_record *find_payload(struct pipeline_history *history, uint64_t hash, enum cache_record_kind kind)
{
    struct known_record *known = find_record(&history->records, hash);
    return known && known->record.kind == kind ? known : NULL;
}

void pipeline_history_note(struct pipeline_history *history, const struct pipeline_recipe *recipe)
{
    const struct known_record *known =
        find_payload(history, hash_bytes(&recipe->key, sizeof recipe->key), CACHE_PIPELINE);
    if (known && !history->command_line_is_known)
        history->runs.items[known->run].wanted = true;
    if ((known && known->own) || history->records.count + history->added.count >= MOST_RECORDS)
        return;
    for (enum gpu_stage stage = 0; stage < GPU_STAGE_COUNT; stage++) {
        const struct gpu_shader *shader = recipe->shaders.stages[stage];
        if (shader)
            add_record(history, CACHE_SHADER, shader->code, shader->words * sizeof(uint32_t));
    }
    if (recipe->vertex_layout)
        add_record(history, CACHE_VERTEX_LAYOUT, &recipe->vertex_layout->description,
                   sizeof recipe->vertex_layout->description);
    add_record(history, CACHE_PIPELINE, &recipe->key, sizeof recipe->key);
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
        .vertex_layout = layout ? gpu_vertex_layout_intern(device, layout->record.payload) : NULL,
    };
    for (enum gpu_stage stage = 0; stage < GPU_STAGE_COUNT; stage++) {
        recipe.shaders.stages[stage] = shader_named(history, device, key->shaders[stage]);
        if (!recipe.shaders.stages[stage] && (key->shaders[stage] || (int)stage < GPU_REQUIRED_STAGES))
            return;
    }
    if (recipe.vertex_layout || !key->vertex_layout)
        pipeline_build_ahead(device, &recipe);
}

bool pipeline_history_build_next(struct pipeline_history *history, struct gpu_device *device)
{
    for (size_t i = 0; i < history->runs.count; i++) {
        struct history_run *run = &history->runs.items[i];
        struct cache_record record;
        while (run->wanted && cache_record_read(history->data, run->end, &run->built_to, &record)) {
            if (record.kind == CACHE_PIPELINE) {
                build(history, device, record.payload);
                return true;
            }
        }
    }
    return false;
}

void pipeline_history_free(struct pipeline_history *history)
{
    hash_table_free(&history->records, free_record, NULL);
    free(history->added.items);
    free(history->runs.items);
    free(history->data);
    free(history->path);
}
