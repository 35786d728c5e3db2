#include "vk_backend/commands/descriptor_cache.h"

#include "vk_backend/commands/recorder_state.h"

#include <stdlib.h>
#include <string.h>

enum { DESCRIPTORS_IN_POOL = 256, FEW_SETS = 2048, SET_LIFE_IN_BATCHES = 8 };

static bool retire_if_old(struct hash_entry *entry, void *user)
{
    struct gpu_recorder *recorder = user;
    struct cached_set *set = ENTRY_OWNER(struct cached_set, entry);
    if (set->last_serial + SET_LIFE_IN_BATCHES > recorder->completed_serial)
        return false;
    struct cached_set **spare = &recorder->descriptor_cache.spare.items[set->key[0]];
    set->next_spare = *spare;
    *spare = set;
    return true;
}

/* Vulkan 1.0 does not say when a pool is full, so this counts. */
static struct open_pool *pool_with_room(struct gpu_recorder *recorder, enum descriptor_set kind, uint32_t descriptors)
{
    struct descriptor_cache *cache = &recorder->descriptor_cache;
    struct open_pool *pool = &cache->open_pools[kind];
    if (pool->descriptors_left >= descriptors)
        return pool;
    VkDescriptorPoolSize sizes[] = {{descriptor_type_of_set(kind), DESCRIPTORS_IN_POOL},
                                    {VK_DESCRIPTOR_TYPE_UNIFORM_TEXEL_BUFFER, DESCRIPTORS_IN_POOL}};
    VkDescriptorPoolCreateInfo info = {
        .sType = VK_STRUCTURE_TYPE_DESCRIPTOR_POOL_CREATE_INFO,
        .maxSets = DESCRIPTORS_IN_POOL,
        .poolSizeCount = kind == SET_TEXTURES ? 2 : 1,
        .pPoolSizes = sizes,
    };
    VkDescriptorPool handle;
    if (!ARRAY_RESERVE_ONE(&cache->pools) ||
        recorder->vk->CreateDescriptorPool(recorder->device->handle, &info, NULL, &handle) != VK_SUCCESS)
        return NULL;
    cache->pools.items[cache->pools.count++] = handle;
    *pool = (struct open_pool){handle, DESCRIPTORS_IN_POOL};
    return pool;
}

static struct cached_set *allocate_set(struct gpu_recorder *recorder, const struct set_layout *layout, size_t key_size)
{
    uint32_t descriptors = layout->binding_count;
    struct open_pool *pool = pool_with_room(recorder, layout->set, descriptors);
    struct cached_set *set = pool ? malloc(sizeof *set + key_size) : NULL;
    if (!set)
        return NULL;
    VkDescriptorSetAllocateInfo info = {VK_STRUCTURE_TYPE_DESCRIPTOR_SET_ALLOCATE_INFO, NULL, pool->handle, 1,
                                        &layout->handle};
    pool->descriptors_left -= descriptors;
    if (recorder->vk->AllocateDescriptorSets(recorder->device->handle, &info, &set->handle) != VK_SUCCESS) {
        pool->descriptors_left = 0;
        free(set);
        return NULL;
    }
    return set;
}

static struct cached_set *unused_set(struct gpu_recorder *recorder, const struct set_layout *layout, size_t key_size)
{
    struct descriptor_cache *cache = &recorder->descriptor_cache;
    if (!ARRAY_RESERVE(&cache->spare, (size_t)layout->index + 1))
        return NULL;
    while (cache->spare.count <= layout->index)
        cache->spare.items[cache->spare.count++] = NULL;
    if (cache->sets.count >= cache->sweep_at) {
        hash_table_sweep(&cache->sets, retire_if_old, recorder);
        cache->sweep_at = FEW_SETS + 2 * cache->sets.count;
    }
    struct cached_set *set = cache->spare.items[layout->index];
    if (!set)
        return allocate_set(recorder, layout, key_size);
    cache->spare.items[layout->index] = set->next_spare;
    return set;
}

static void write_set(struct gpu_recorder *recorder, VkDescriptorSet set, const struct set_layout *layout,
                      const union descriptor *descriptors)
{
    VkWriteDescriptorSet writes[MOST_SET_BINDINGS];
    for (uint32_t i = 0; i < layout->binding_count; i++) {
        writes[i] = (VkWriteDescriptorSet){
            .sType = VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET,
            .dstSet = set,
            .dstBinding = layout->bindings[i],
            .descriptorCount = 1,
            .descriptorType = descriptor_type_of_entry(layout, i),
            .pImageInfo = &descriptors[i].image,
            .pBufferInfo = &descriptors[i].buffer,
            .pTexelBufferView = &descriptors[i].texels,
        };
    }
    recorder->vk->UpdateDescriptorSets(recorder->device->handle, layout->binding_count, writes, 0, NULL);
    recorder->counters.descriptor_writes++;
}

VkDescriptorSet descriptor_cache_get(struct gpu_recorder *recorder, const struct set_layout *layout,
                                     const struct set_key *key, const union descriptor *descriptors)
{
    struct hash_table *sets = &recorder->descriptor_cache.sets;
    size_t key_size = key->length * sizeof key->words[0];
    struct hash_entry *entry = hash_table_find(sets, key->words, key_size);
    struct cached_set *set = entry ? ENTRY_OWNER(struct cached_set, entry) : unused_set(recorder, layout, key_size);
    if (!set) {
        recorder_out_of_memory(recorder);
        return VK_NULL_HANDLE;
    }
    if (!entry) {
        memcpy(set->key, key->words, key_size);
        hash_table_insert(sets, &set->entry, set->key, key_size);
        write_set(recorder, set->handle, layout, descriptors);
    }
    set->last_serial = recorder->serial;
    return set->handle;
}

static bool free_set(struct hash_entry *entry, void *user)
{
    (void)user;
    free(ENTRY_OWNER(struct cached_set, entry));
    return true;
}

void descriptor_cache_free(struct gpu_recorder *recorder)
{
    struct descriptor_cache *cache = &recorder->descriptor_cache;
    hash_table_free(&cache->sets, free_set, NULL);
    for (size_t i = 0; i < cache->spare.count; i++) {
        for (struct cached_set *set = cache->spare.items[i], *next; set; set = next) {
            next = set->next_spare;
            free(set);
        }
    }
    for (size_t i = 0; i < cache->pools.count; i++)
        recorder->vk->DestroyDescriptorPool(recorder->device->handle, cache->pools.items[i], NULL);
    free((void *)cache->spare.items);
    free((void *)cache->pools.items);
}
