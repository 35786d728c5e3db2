#include "translate/computed/interface.h"

#include "translate/shader/spirv/module.h"

#include <string.h>

/* Four for each location, of the inputs and of the outputs. */
enum { MOST_VARYINGS = 2 * 4 * MOST_OWN_LOCATIONS };

_Static_assert((int)MAX_FEEDBACK_INTERLEAVED_COMPONENTS <= MOST_CAPTURED_WORDS, "each captured word has a source");

uint32_t interface_part_count(const struct stage_interface *interface, uint32_t type)
{
    const uint32_t *definition = interface_definition(interface, type);
    SpvOp opcode = spirv_opcode(definition);
    if (opcode == SpvOpTypeArray)
        return interface_definition(interface, definition[3])[3];
    return opcode == SpvOpTypeVector || opcode == SpvOpTypeMatrix ? definition[3] : 0;
}

static uint32_t location_count(const struct stage_interface *interface, uint32_t type)
{
    const uint32_t *definition = interface_definition(interface, type);
    if (spirv_opcode(definition) != SpvOpTypeArray && spirv_opcode(definition) != SpvOpTypeMatrix)
        return 1;
    return interface_part_count(interface, type) * location_count(interface, definition[2]);
}

uint32_t interface_locations(const struct stage_interface *interface, const struct own_varying *varying)
{
    return (uint32_t)(((1ULL << location_count(interface, varying->type)) - 1) << varying->location);
}

static void note_decoration(struct own_varying *varying, const uint32_t *instruction)
{
    switch (instruction[2]) {
    case SpvDecorationComponent:
        varying->component = (uint8_t)instruction[3];
        break;
    case SpvDecorationXfbBuffer:
        varying->captured = true;
        varying->buffer = instruction[3];
        break;
    case SpvDecorationXfbStride:
        varying->stride = instruction[3];
        break;
    case SpvDecorationOffset:
        varying->offset = instruction[3];
        break;
    case SpvDecorationFlat:
    case SpvDecorationNoPerspective:
    case SpvDecorationCentroid:
    case SpvDecorationInvariant:
        varying->qualifiers |= 1ULL << instruction[2];
        break;
    default:
        break;
    }
}

/* The wrapper's varyings have higher locations. Its attributes do not, but a vertex stage has no other inputs. */
static void note_location(struct stage_interface *interface, const uint32_t *instruction, bool has_inputs)
{
    const uint32_t *variable = interface_definition(interface, instruction[1]);
    bool is_output = variable[3] == SpvStorageClassOutput;
    if (instruction[3] >= MOST_OWN_LOCATIONS || !(is_output || has_inputs) || interface->count == MOST_VARYINGS)
        return;
    struct own_varying *varying = &interface->varyings[interface->count++];
    *varying = (struct own_varying){
        .id = instruction[1],
        .type = interface_definition(interface, variable[1])[3],
        .is_output = is_output,
        .location = (uint8_t)instruction[3],
    };
    if (is_output)
        interface->output_locations |= interface_locations(interface, varying);
}

bool stage_interface_read(struct stage_interface *interface, const struct shader_stage *code, struct arena *arena)
{
    const uint32_t *words = code->spirv;
    *interface = (struct stage_interface){
        .words = words,
        .definitions = arena_allocate(arena, words[SPIRV_BOUND_WORD] * sizeof *interface->definitions),
        .varyings = arena_allocate(arena, MOST_VARYINGS * sizeof *interface->varyings),
    };
    if (!interface->definitions || !interface->varyings)
        return false;
    const uint32_t *first = words + SPIRV_HEADER_WORDS;
    const uint32_t *end = first;
    for (; spirv_opcode(end) != SpvOpFunction; end += spirv_length(end))
        interface->definitions[spirv_result(end)] = (uint32_t)(end - words);

    /* A varying's other decorations follow its location. */
    for (const uint32_t *at = first; at < end; at += spirv_length(at)) {
        if (spirv_opcode(at) != SpvOpDecorate)
            continue;
        if (at[2] == SpvDecorationLocation)
            note_location(interface, at, code->geometry.input_vertices);
        else if (interface->count && interface->varyings[interface->count - 1].id == at[1])
            note_decoration(&interface->varyings[interface->count - 1], at);
    }
    return true;
}

/* What is captured is always a scalar or a vector. */
static void note_capture(struct stage_outputs *outputs, const struct stage_interface *interface,
                         const struct own_varying *varying)
{
    uint32_t first = 4 * attribute_rank(outputs->locations, varying->location) + varying->component;
    uint32_t parts = interface_part_count(interface, varying->type);
    outputs->strides[varying->buffer] = varying->stride / sizeof(uint32_t);
    for (uint32_t i = 0; i < (parts ? parts : 1); i++)
        outputs->sources[varying->buffer][varying->offset / sizeof(uint32_t) + i] = (uint8_t)(first + i);
}

bool stage_outputs_find(struct stage_outputs *outputs, const struct shader_stage *code)
{
    struct arena arena = {0};
    struct stage_interface interface;
    bool found = stage_interface_read(&interface, code, &arena);
    *outputs = (struct stage_outputs){.locations = interface.output_locations};
    memset(outputs->sources, NOT_CAPTURED, sizeof outputs->sources);
    for (uint32_t i = 0; i < interface.count; i++) {
        const struct own_varying *varying = &interface.varyings[i];
        outputs->has_flat |= varying->is_output && varying_is_flat(varying);
        if (varying->captured)
            note_capture(outputs, &interface, varying);
    }
    arena_free(arena);
    return found;
}
