/* A recorder's Vulkan framebuffers, by their views. Those that go unused for some batches are destroyed. */
#pragma once

#include "base/table.h"
#include "vk_backend/pipeline/render_pass.h"

struct framebuffer_key {
    uint64_t views[PASS_ATTACHMENTS]; /* ids, by slot */
    uint32_t width, height, layers, unused;
};

struct framebuffer_description {
    struct framebuffer_key key;
    VkImageView views[PASS_ATTACHMENTS]; /* without the empty slots */
    uint32_t view_count;
};

struct framebuffer_cache {
    struct hash_table table;
    size_t sweep_at; /* the number of framebuffers at which old ones go */
};

/* It lasts as long as the open batch. Returns VK_NULL_HANDLE when out of memory. */
VkFramebuffer framebuffer_cache_get(struct gpu_recorder *recorder, const struct framebuffer_description *description,
                                    VkRenderPass render_pass);

void framebuffer_cache_free(struct gpu_recorder *recorder);
