/* From the text of an ARB vertex or fragment program to a stage in SPIR-V. It is a pure function of its
 * input, which may be any bytes. */
#pragma once

#include "translate/math/vector.h"
#include "translate/shader/stage.h"
#include "translate/shader/state_binding.h"
#include "vk_backend/draw_state.h"

enum {
    MAX_ASSEMBLY_INSTRUCTIONS = 4096,
    MAX_ASSEMBLY_TEMPORARIES = 256,
    MAX_ASSEMBLY_ADDRESS_REGISTERS = 4,
    MAX_ASSEMBLY_ATTRIBUTES = 16,
    MAX_ASSEMBLY_PARAMETERS = MAX_UNIFORM_VECTORS,
    MAX_ENV_PARAMETERS = 256,
    MAX_LOCAL_PARAMETERS = 1024,
};

struct assembly_source {
    enum gpu_stage stage;
    const char *text; /* needs no terminator */
    size_t length;
    unsigned draw_buffers;
    bool has_conventions; /* ARB_fragment_coord_conventions is offered */
};

/* What glGetProgramivARB reports. */
struct assembly_usage {
    uint32_t instructions, alu_instructions, texture_instructions, texture_indirections;
    uint32_t temporaries, address_registers, attributes, parameters;
};

enum parameter_bank { BANK_ENV, BANK_LOCAL, BANK_COUNT };

/* Where a program.env or program.local parameter is in the uniform block. None is there twice. */
struct parameter_slot {
    uint16_t index, slot;
};

struct assembly_translation {
    struct shader_stage code;
    uint8_t sampler_units[MAX_STAGE_TEXTURES];
    vec4 *uniforms; /* with the constants in place */
    uint32_t uniform_vectors;
    struct state_binding *state_bindings;
    uint32_t state_binding_count;
    struct parameter_slot *slots[BANK_COUNT]; /* in rising order of index */
    uint32_t slot_counts[BANK_COUNT];
    struct assembly_usage usage;
};

struct assembly_error {
    bool out_of_memory;
    size_t position; /* in bytes; the length of the text for a fault of the whole program */
    char message[160];
};

/* On failure the translation is left empty. */
bool assembly_translate(const struct assembly_source *source, struct assembly_translation *translation,
                        struct assembly_error *error);
void assembly_translation_free(struct assembly_translation *translation);
