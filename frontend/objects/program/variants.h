/* Specialised shaders, found by their keys. */
#pragma once

#include "frontend/objects/program/program_stage.h"
#include "translate/computed/interface.h"
#include "translate/shader/specialise.h"
#include "vk_backend/draw_state.h"

struct core_context;

struct shader_variant {
    struct shader_variant *next; /* in its bucket */
    uint32_t hash;
    struct gpu_shader *shader;
    struct shader_needs needs;
    uint64_t first_batch; /* that drew a state with it; 0 before that */
    bool settled;         /* no stand-in draws for it any more */
    struct shader_key key;
};

uint32_t shader_keys_hash(const struct shader_key *keys, size_t count);

/* Specialises the stage if the key is new. Returns NULL after reporting that memory ran out. */
struct shader_variant *variant_get(struct core_context *core, struct variant_cache *cache,
                                   const struct shader_stage *code, const struct shader_key *key);

/* Of the cache's stage. Returns NULL likewise. */
const struct stage_outputs *variant_cache_outputs(struct core_context *core, struct variant_cache *cache,
                                                  const struct shader_stage *code);
