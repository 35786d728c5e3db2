#include "vk_backend/commands/framebuffer_cache.h"

#include "vk_backend/commands/recorder_state.h"

#include <stdlib.h>

enum { FEW_FRAMEBUFFERS = 64, FRAMEBUFFER_LIFE_IN_BATCHES = 8 };

struct framebuffer {
    struct hash_entry entry;
    struct framebuffer_key key;
    VkFramebuffer handle;
    uint64_t last_serial;
};

static bool destroy_framebuffer(struct hash_entry *entry, void *user)
{
    struct gpu_recorder *recorder = user;
    struct framebuffer *framebuffer = ENTRY_OWNER(struct framebuffer, entry);
    recorder->vk->DestroyFramebuffer(recorder->device->handle, framebuffer->handle, NULL);
    free(framebuffer);
    return true;
}

static bool destroy_framebuffer_if_old(struct hash_entry *entry, void *user)
{
    const struct gpu_recorder *recorder = user;
    uint64_t last_serial = ENTRY_OWNER(struct framebuffer, entry)->last_serial;
    return last_serial + FRAMEBUFFER_LIFE_IN_BATCHES <= recorder->completed_serial && destroy_framebuffer(entry, user);
}

static struct framebuffer *create_framebuffer(struct gpu_recorder *recorder,
                                              const struct framebuffer_description *description,
                                              VkRenderPass render_pass)
{
    struct framebuffer_cache *cache = &recorder->framebuffers;
    if (cache->table.count >= cache->sweep_at) {
        hash_table_sweep(&cache->table, destroy_framebuffer_if_old, recorder);
        cache->sweep_at = FEW_FRAMEBUFFERS + 2 * cache->table.count;
    }
    VkFramebufferCreateInfo info = {
        .sType = VK_STRUCTURE_TYPE_FRAMEBUFFER_CREATE_INFO,
        .renderPass = render_pass,
        .attachmentCount = description->view_count,
        .pAttachments = description->views,
        .width = description->key.width,
        .height = description->key.height,
        .layers = description->key.layers,
    };
    struct framebuffer *framebuffer = malloc(sizeof *framebuffer);
    if (!framebuffer ||
        recorder->vk->CreateFramebuffer(recorder->device->handle, &info, NULL, &framebuffer->handle) != VK_SUCCESS) {
        free(framebuffer);
        return NULL;
    }
    framebuffer->key = description->key;
    hash_table_insert(&cache->table, &framebuffer->entry, &framebuffer->key, sizeof framebuffer->key);
    return framebuffer;
}

VkFramebuffer framebuffer_cache_get(struct gpu_recorder *recorder, const struct framebuffer_description *description,
                                    VkRenderPass render_pass)
{
    struct hash_entry *entry =
        hash_table_find(&recorder->framebuffers.table, &description->key, sizeof description->key);
    struct framebuffer *framebuffer =
        entry ? ENTRY_OWNER(struct framebuffer, entry) : create_framebuffer(recorder, description, render_pass);
    if (!framebuffer)
        return VK_NULL_HANDLE;
    framebuffer->last_serial = recorder->serial;
    return framebuffer->handle;
}

void framebuffer_cache_free(struct gpu_recorder *recorder)
{
    hash_table_free(&recorder->framebuffers.table, destroy_framebuffer, recorder);
}
