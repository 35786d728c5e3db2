#include "frontend/objects/program/variants.h"

#include "frontend/core/core_context.h"
#include "translate/computed/forms.h"

#include <stdlib.h>
#include <string.h>

#define XXH_INLINE_ALL
#include <xxhash.h>

enum { FIRST_BUCKET_COUNT = 4 };

void variant_cache_free(struct variant_cache *cache)
{
    for (size_t i = 0; i < cache->bucket_count; i++) {
        while (cache->buckets[i]) {
            struct shader_variant *variant = cache->buckets[i];
            cache->buckets[i] = variant->next;
            gpu_shader_release(variant->shader);
            free(variant);
        }
    }
    free(cache->buckets);
    free(cache->outputs);
    *cache = (struct variant_cache){0};
}

static void insert(struct variant_cache *cache, struct shader_variant *variant)
{
    struct shader_variant **bucket = &cache->buckets[variant->hash & (cache->bucket_count - 1)];
    variant->next = *bucket;
    *bucket = variant;
    cache->count++;
}

static bool make_room(struct variant_cache *cache)
{
    if (cache->count < cache->bucket_count)
        return true;
    struct variant_cache larger = {.bucket_count = cache->count ? 2 * cache->count : FIRST_BUCKET_COUNT,
                                   .outputs = cache->outputs};
    larger.buckets = calloc(larger.bucket_count, sizeof(struct shader_variant *));
    if (!larger.buckets)
        return false;
    for (size_t i = 0; i < cache->bucket_count; i++) {
        while (cache->buckets[i]) {
            struct shader_variant *variant = cache->buckets[i];
            cache->buckets[i] = variant->next;
            insert(&larger, variant);
        }
    }
    free(cache->buckets);
    *cache = larger;
    return true;
}

__attribute__((cold)) static struct shader_variant *create(struct core_context *core, struct variant_cache *cache,
                                                           const struct shader_stage *code,
                                                           const struct shader_key *key, uint32_t hash)
{
    struct specialised_shader specialised;
    struct shader_variant *variant = malloc(sizeof *variant);
    if (!variant || !make_room(cache) || !stage_specialise(&specialised, code, key)) {
        free(variant);
        core_out_of_memory(core);
        return NULL;
    }
    struct gpu_shader *shader = gpu_shader_get(core->gpu, specialised.words, specialised.count);
    free(specialised.words);
    if (!shader) {
        free(variant);
        return NULL;
    }
    *variant = (struct shader_variant){
        .hash = hash,
        .shader = shader,
        .needs = specialised.needs,
        .settled = gpu_shader_in_history(shader),
        .key = *key,
    };
    insert(cache, variant);
    return variant;
}

uint32_t shader_keys_hash(const struct shader_key *keys, size_t count)
{
    return (uint32_t)XXH3_64bits(keys, count * sizeof *keys);
}

struct shader_variant *variant_get(struct core_context *core, struct variant_cache *cache,
                                   const struct shader_stage *code, const struct shader_key *key)
{
    uint32_t hash = shader_keys_hash(key, 1);
    struct shader_variant *variant = cache->count ? cache->buckets[hash & (cache->bucket_count - 1)] : NULL;
    for (; variant; variant = variant->next) {
        if (variant->hash == hash && memcmp(&variant->key, key, sizeof *key) == 0)
            return variant;
    }
    return create(core, cache, code, key, hash);
}

const struct stage_outputs *variant_cache_outputs(struct core_context *core, struct variant_cache *cache,
                                                  const struct shader_stage *code)
{
    if (cache->outputs)
        return cache->outputs;
    struct stage_outputs *outputs = malloc(sizeof *outputs);
    if (outputs && stage_outputs_find(outputs, code))
        return cache->outputs = outputs;
    free(outputs);
    core_out_of_memory(core);
    return NULL;
}
