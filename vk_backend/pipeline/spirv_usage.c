#include "vk_backend/pipeline/spirv_usage.h"

#include <stdbool.h>

/* From the SPIR-V specification, sections 2.3 and 3. */
enum {
    HEADER_WORDS = 5,
    OP_FUNCTION = 54,
    OP_DECORATE = 71,
    DECORATION_BINDING = 33,
    DECORATION_DESCRIPTOR_SET = 34,
    MOST_BINDINGS = 16,
};

/* The next instruction, from `*at` on, that gives something this decoration with one number. NULL at the end. */
static const uint32_t *next_decoration(const uint32_t *code, size_t words, size_t *at, uint32_t decoration)
{
    while (*at < words) {
        const uint32_t *instruction = code + *at;
        uint32_t length = instruction[0] >> 16;
        uint32_t opcode = instruction[0] & 0xffff;
        if (length == 0 || length > words - *at || opcode == OP_FUNCTION)
            break;
        *at += length;
        if (opcode == OP_DECORATE && length == 4 && instruction[2] == decoration)
            return instruction;
    }
    return NULL;
}

struct descriptor_usage spirv_descriptor_usage(const uint32_t *code, size_t words)
{
    struct descriptor_usage usage = {0};
    size_t set_at = HEADER_WORDS;
    for (const uint32_t *set; (set = next_decoration(code, words, &set_at, DECORATION_DESCRIPTOR_SET));) {
        size_t binding_at = HEADER_WORDS;
        const uint32_t *binding;
        do
            binding = next_decoration(code, words, &binding_at, DECORATION_BINDING);
        while (binding && binding[1] != set[1]);
        if (binding && set[3] < SET_COUNT && binding[3] < MOST_BINDINGS)
            usage.bindings[set[3]] |= (uint16_t)(1U << binding[3]);
    }
    return usage;
}
