/* Descriptor sets by their contents. A key names resources by id and keeps none alive; a set that has not been
 * bound for a while is written anew for another key. */
#pragma once

#include "base/array.h"
#include "vk_backend/draw_state.h"
#include "vk_backend/pipeline/layout.h"

struct cached_set {
    struct hash_entry entry;
    struct cached_set *next_spare;
    VkDescriptorSet handle;
    uint64_t last_serial;
    uint64_t key[];
};

/* The first word is the layout's index, and two words follow for each of its bindings. */
struct set_key {
    uint32_t length;
    uint64_t words[1 + 2 * MOST_SET_BINDINGS];
};

union descriptor {
    VkDescriptorBufferInfo buffer;
    VkDescriptorImageInfo image;
    VkBufferView texels;
};

struct descriptor_cache {
    struct hash_table sets;
    size_t sweep_at;
    GROWING_ARRAY(struct cached_set *) spare; /* a list for each layout */
    GROWING_ARRAY(VkDescriptorPool) pools;
    struct open_pool {
        VkDescriptorPool handle;
        uint32_t descriptors_left;
    } open_pools[SET_COUNT];
};

/* `descriptors` has an entry for each binding of the layout, in order, and is read if the set is new.
 * The result may be bound in the open batch. */
VkDescriptorSet descriptor_cache_get(struct gpu_recorder *recorder, const struct set_layout *layout,
                                     const struct set_key *key, const union descriptor *descriptors);

void descriptor_cache_free(struct gpu_recorder *recorder);
