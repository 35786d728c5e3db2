#include "vk_backend/pipeline/spirv_usage.h"

/* From the SPIR-V specification, sections 2.3 and 3. */
enum {
    HEADER_WORDS = 5,
    OP_EXECUTION_MODE = 16,
    OP_TYPE_IMAGE = 25,
    OP_TYPE_SAMPLED_IMAGE = 27,
    OP_TYPE_POINTER = 32,
    OP_FUNCTION = 54,
    OP_VARIABLE = 59,
    OP_DECORATE = 71,
    DECORATION_BINDING = 33,
    DECORATION_DESCRIPTOR_SET = 34,
    DIMENSION_BUFFER = 5,
    MODE_XFB = 11,
};

struct module {
    const uint32_t *code;
    size_t words;
};

/* An instruction of at least `length` words, in which the word at `operand` is `value`. */
struct pattern {
    uint32_t opcode, length, operand, value;
};

/* The next such instruction from `*at` on. NULL once the declarations end. */
static const uint32_t *find_next(struct module module, size_t *at, struct pattern pattern)
{
    while (*at < module.words) {
        const uint32_t *instruction = module.code + *at;
        uint32_t length = instruction[0] >> 16;
        uint32_t opcode = instruction[0] & 0xffff;
        if (length == 0 || length > module.words - *at || opcode == OP_FUNCTION)
            break;
        *at += length;
        if (opcode == pattern.opcode && length >= pattern.length && instruction[pattern.operand] == pattern.value)
            return instruction;
    }
    return NULL;
}

static const uint32_t *find_first(struct module module, struct pattern pattern)
{
    size_t at = HEADER_WORDS;
    return find_next(module, &at, pattern);
}

static bool is_texel_buffer(struct module module, uint32_t id)
{
    const uint32_t *variable = find_first(module, (struct pattern){OP_VARIABLE, 4, 2, id});
    const uint32_t *pointer =
        variable ? find_first(module, (struct pattern){OP_TYPE_POINTER, 4, 1, variable[1]}) : NULL;
    if (!pointer)
        return false;
    const uint32_t *sampled = find_first(module, (struct pattern){OP_TYPE_SAMPLED_IMAGE, 3, 1, pointer[3]});
    const uint32_t *image =
        find_first(module, (struct pattern){OP_TYPE_IMAGE, 4, 1, sampled ? sampled[2] : pointer[3]});
    return image && image[3] == DIMENSION_BUFFER;
}

static void note_in_run(uint16_t *mask, uint32_t first, uint32_t count, uint32_t binding)
{
    if (binding - first < count)
        *mask |= (uint16_t)(1U << (binding - first));
}

static void note_binding(struct descriptor_usage *usage, uint32_t set, uint32_t binding, bool texels)
{
    if (set == SET_UNIFORMS)
        note_in_run(&usage->uniform_blocks, 0, GPU_UNIFORM_BLOCK_COUNT, binding);
    if (set == SET_STORAGE)
        note_in_run(&usage->storage_blocks, 0, GPU_STORAGE_BLOCK_COUNT, binding);
    for (enum gpu_stage stage = 0; stage < GPU_STAGE_COUNT; stage++) {
        if (set == SET_TEXTURES)
            note_in_run(&usage->textures[stage], gpu_texture_binding(stage, 0), GPU_MAX_STAGE_TEXTURES, binding);
        if (set == SET_TEXTURES && texels)
            note_in_run(&usage->texel_buffers[stage], gpu_texture_binding(stage, 0), GPU_MAX_STAGE_TEXTURES, binding);
        if (set == SET_UNIFORM_BUFFERS)
            note_in_run(&usage->uniform_buffers[stage], gpu_uniform_buffer_binding(stage, 0),
                        GPU_MAX_STAGE_UNIFORM_BUFFERS, binding);
    }
}

void descriptor_usage_add(struct descriptor_usage *sum, const struct descriptor_usage *usage)
{
    sum->uniform_blocks |= usage->uniform_blocks;
    sum->storage_blocks |= usage->storage_blocks;
    for (enum gpu_stage stage = 0; stage < GPU_STAGE_COUNT; stage++) {
        sum->textures[stage] |= usage->textures[stage];
        sum->texel_buffers[stage] |= usage->texel_buffers[stage];
        sum->uniform_buffers[stage] |= usage->uniform_buffers[stage];
    }
}

struct descriptor_usage spirv_descriptor_usage(const uint32_t *code, size_t words)
{
    static const struct pattern sets = {OP_DECORATE, 4, 2, DECORATION_DESCRIPTOR_SET};
    static const struct pattern bindings = {OP_DECORATE, 4, 2, DECORATION_BINDING};
    struct module module = {code, words};
    bool has_texels = find_first(module, (struct pattern){OP_TYPE_IMAGE, 4, 3, DIMENSION_BUFFER}) != NULL;
    struct descriptor_usage usage = {0};
    size_t set_at = HEADER_WORDS;
    for (const uint32_t *set; (set = find_next(module, &set_at, sets));) {
        size_t binding_at = HEADER_WORDS;
        const uint32_t *binding;
        do
            binding = find_next(module, &binding_at, bindings);
        while (binding && binding[1] != set[1]);
        if (binding)
            note_binding(&usage, set[3], binding[3], has_texels && is_texel_buffer(module, set[1]));
    }
    return usage;
}

bool spirv_captures(const uint32_t *code, size_t words)
{
    return find_first((struct module){code, words}, (struct pattern){OP_EXECUTION_MODE, 3, 2, MODE_XFB}) != NULL;
}
