#include "frontend/objects/program/vendor_stages.h"

#include "frontend/core/core_context.h"

#include <stdlib.h>
#include <string.h>

/* No call deletes a state of the combiners, so a full cache starts over. */
enum { MOST_STAGES = 1024 };

static bool free_stage(struct hash_entry *entry, __attribute__((unused)) void *user)
{
    struct vendor_stage *stage = ENTRY_OWNER(struct vendor_stage, entry);
    variant_cache_free(&stage->drawn.variants);
    free(stage->translation.code.spirv);
    free(stage);
    return true;
}

void vendor_stages_free(struct vendor_stages *cache)
{
    hash_table_free(&cache->table, free_stage, NULL);
}

__attribute__((cold)) static struct vendor_stage *create(struct core_context *core, struct vendor_stages *cache,
                                                         const struct vendor_key *key)
{
    struct vendor_stage *stage = calloc(1, sizeof *stage);
    if (!stage || !vendor_translate(key, &stage->translation)) {
        free(stage);
        core_out_of_memory(core);
        return NULL;
    }
    const struct vendor_translation *translation = &stage->translation;
    stage->drawn = (struct program_stage){
        .code = &translation->code,
        .uniforms = cache->uniforms,
        .uniform_vectors = translation->uniform_vectors,
        .state_bindings = translation->state_bindings,
        .state_binding_count = translation->state_binding_count,
    };
    memcpy(stage->drawn.sampler_units, translation->sampler_units, sizeof translation->sampler_units);
    memcpy(&stage->key, key, sizeof *key);

    if (cache->table.count == MOST_STAGES) {
        hash_table_sweep(&cache->table, free_stage, NULL);
        core->dirty |= DIRTY_PROGRAM;
    }
    hash_table_insert(&cache->table, &stage->entry, &stage->key, sizeof stage->key);
    return stage;
}

struct vendor_stage *vendor_stages_get(struct core_context *core, struct vendor_stages *cache,
                                       const struct vendor_key *key)
{
    struct hash_entry *entry = hash_table_find(&cache->table, key, sizeof *key);
    return entry ? ENTRY_OWNER(struct vendor_stage, entry) : create(core, cache, key);
}
