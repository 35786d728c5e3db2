/* A binary is a head, the flat executable, and each stage's SPIR-V. */
#include "frontend/objects/program/binary.h"

#include "frontend/objects/program/compiler_loader.h"
#include "frontend/objects/program/flat_executable.h"

#include <stdlib.h>
#include <string.h>

#define XXH_INLINE_ALL
#include <xxhash.h>

struct binary_head {
    uint64_t checksum; /* of all that follows it */
    uint64_t maker;    /* the build, the kind of API and the limits */
    uint64_t flat_size;
};

static uint64_t maker_of(const struct glsl_options *options)
{
    const uint64_t build[] = {compiler_module_identity(), sizeof(void *), (options->api & API_ES2) != 0};
    return XXH3_64bits_withSeed(options->limits, sizeof *options->limits, XXH3_64bits(build, sizeof build));
}

static uint64_t checksum_of(const uint8_t *binary, size_t size)
{
    return XXH3_64bits(binary + sizeof(uint64_t), size - sizeof(uint64_t));
}

static size_t spirv_size(const struct glsl_stage *stage)
{
    return stage->code.spirv_words * sizeof(uint32_t);
}

void *binary_save(const struct glsl_executable *executable, const struct glsl_options *options, size_t *size)
{
    size_t flat_size = 0;
    void *flat = executable_flatten(executable, &(struct flat_notes){0}, &flat_size);
    struct binary_head head = {.maker = maker_of(options), .flat_size = flat_size};
    *size = sizeof head + flat_size;
    for (int i = 0; i < GPU_STAGE_COUNT; i++)
        *size += spirv_size(&executable->stages[i]);
    uint8_t *binary = flat ? malloc(*size) : NULL;
    if (binary) {
        uint8_t *end = mempcpy(mempcpy(binary, &head, sizeof head), flat, flat_size);
        for (const struct glsl_stage *stage = executable->stages; stage < executable->stages + GPU_STAGE_COUNT; stage++)
            end = stage->code.spirv ? mempcpy(end, stage->code.spirv, spirv_size(stage)) : end;
        head.checksum = checksum_of(binary, *size);
        memcpy(binary, &head, sizeof head);
    }
    free(flat);
    return binary;
}

static void reset_uniforms(const struct glsl_stage *stage)
{
    for (uint32_t i = 0; i < stage->uniform_vectors; i++)
        stage->uniforms[i] = stage->initial_uniforms ? stage->initial_uniforms[i] : (vec4){0};
}

static struct glsl_executable *unpack(const uint8_t *next, size_t flat_size)
{
    void *flat = aligned_alloc(sizeof(vec4), flat_size);
    if (!flat)
        return NULL;
    struct glsl_executable *executable = executable_unflatten(memcpy(flat, next, flat_size), &(struct flat_notes){0});
    next += flat_size;
    for (struct glsl_stage *stage = executable->stages; stage < executable->stages + GPU_STAGE_COUNT; stage++) {
        size_t size = spirv_size(stage);
        if (size == 0)
            continue;
        stage->code.spirv = malloc(size);
        if (!stage->code.spirv) {
            compiler_get()->free_executable(executable);
            return NULL;
        }
        memcpy(stage->code.spirv, next, size);
        next += size;
        reset_uniforms(stage);
    }
    return executable;
}

struct glsl_executable *binary_load(const void *binary, size_t size, const struct glsl_options *options,
                                    const char **reason)
{
    struct binary_head head;
    *reason = "is damaged";
    if (!binary || size < sizeof head)
        return NULL;
    memcpy(&head, binary, sizeof head);
    if (head.checksum != checksum_of(binary, size) || head.flat_size > size - sizeof head)
        return NULL;
    *reason = "is from another build of Scoria, another device or another API";
    if (head.maker != maker_of(options))
        return NULL;
    *reason = NULL;
    return unpack((const uint8_t *)binary + sizeof head, (size_t)head.flat_size);
}
