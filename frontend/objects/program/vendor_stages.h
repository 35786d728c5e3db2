/* The fragment stages that a context has made of register combiners and ATI shaders, found by their keys. */
#pragma once

#include "base/table.h"
#include "frontend/objects/program/program_stage.h"
#include "translate/assembly/vendor/vendor.h"

struct core_context;

struct vendor_stage {
    struct hash_entry entry;
    struct vendor_key key;
    struct vendor_translation translation;
    struct program_stage drawn; /* points into the translation, and to the cache's uniforms */
};

/* Zero is an empty cache. */
struct vendor_stages {
    struct hash_table table;
    vec4 uniforms[VENDOR_MOST_UNIFORMS]; /* of whichever stage draws */
};

/* Returns NULL after an error. Making a new stage may free the others, and then marks DIRTY_PROGRAM. */
struct vendor_stage *vendor_stages_get(struct core_context *core, struct vendor_stages *cache,
                                       const struct vendor_key *key);
void vendor_stages_free(struct vendor_stages *cache);
