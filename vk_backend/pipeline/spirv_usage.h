/* Reads from SPIR-V which descriptors a shader declares. */
#pragma once

#include <stddef.h>
#include <stdint.h>

enum descriptor_set { SET_UNIFORMS, SET_FRAGMENT_TEXTURES, SET_VERTEX_TEXTURES, SET_STORAGE, SET_COUNT };

/* For each set, a bit for each binding. */
struct descriptor_usage {
    uint16_t bindings[SET_COUNT];
};

struct descriptor_usage spirv_descriptor_usage(const uint32_t *code, size_t words);
