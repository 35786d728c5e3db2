/* A stage of a GLSL program, or an assembly program, as a draw needs it. */
#pragma once

#include "translate/shader/glsl_limits.h"
#include "translate/shader/stage.h"
#include "translate/shader/state_binding.h"

struct shader_variant;
struct stage_outputs;

/* The specialised shaders made from one stage. Zero is an empty cache. */
struct variant_cache {
    struct shader_variant **buckets;
    size_t count, bucket_count;
    struct stage_outputs *outputs; /* NULL until a computed draw asks */
};

void variant_cache_free(struct variant_cache *cache);

struct program_stage {
    const struct shader_stage *code;
    struct variant_cache variants;
    uint8_t sampler_units[MAX_STAGE_TEXTURES];
    /* The stage's uniform block. The draw fills the slots of the state bindings, then copies it to the ring. */
    vec4 *uniforms;
    uint32_t uniform_vectors;
    const struct state_binding *state_bindings;
    uint32_t state_binding_count;
    /* For each named uniform block that it reads: the binding point of its buffer, and the bytes that it declares. */
    uint32_t block_count;
    uint8_t block_bindings[MAX_STAGE_UNIFORM_BLOCKS];
    uint32_t block_sizes[MAX_STAGE_UNIFORM_BLOCKS];
};
