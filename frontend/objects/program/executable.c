#include "frontend/objects/program/executable.h"

#include "frontend/core/dirty.h"
#include "frontend/objects/program/compiler_loader.h"

#include <stdlib.h>
#include <string.h>

static _Atomic size_t last_serial;

static const uint32_t dirty_uniforms[GPU_STAGE_COUNT] = {
    [GPU_VERTEX_STAGE] = DIRTY_VERTEX_UNIFORMS,
    [GPU_GEOMETRY_STAGE] = DIRTY_GEOMETRY_UNIFORMS,
    [GPU_FRAGMENT_STAGE] = DIRTY_FRAGMENT_UNIFORMS,
};

static struct uniform_location locate(struct executable *executable, const struct glsl_uniform *uniform,
                                      uint32_t element)
{
    struct uniform_location location = {
        .remaining = (uint16_t)(uniform->size - element),
        .kind = uniform->kind,
        .columns = uniform->columns,
        .rows = uniform->rows,
        .stride = uniform->stride,
        .is_array = uniform->is_array,
    };
    void **storage = location.storage;
    for (int i = 0; i < GPU_STAGE_COUNT; i++) {
        if (uniform->first[i] == GLSL_UNUSED)
            continue;
        uint32_t first = (uint32_t)uniform->first[i];
        if (location.kind == UNIFORM_SAMPLER) {
            *storage++ = &executable->stages[i].sampler_units[first + element];
            location.dirty = DIRTY_PROGRAM | DIRTY_TEXTURES;
        } else {
            *storage++ =
                (float *)executable->stages[i].uniforms + first + (size_t)element * uniform->columns * uniform->stride;
            location.dirty |= dirty_uniforms[i];
        }
    }
    return location;
}

static uint32_t locations_of(const struct glsl_uniform *uniform)
{
    return uniform->location == GLSL_UNUSED ? 0 : uniform->size;
}

static void fill_locations(struct executable *executable)
{
    const struct glsl_executable *linked = executable->linked;
    for (uint32_t i = 0; i < linked->claim_count; i++) {
        for (uint32_t n = 0; n < linked->claims[i].count; n++)
            executable->locations[linked->claims[i].first + n].is_claimed = true;
    }
    for (uint32_t i = 0; i < linked->uniform_count; i++) {
        const struct glsl_uniform *uniform = &linked->uniforms[i];
        for (uint32_t element = 0; element < locations_of(uniform); element++)
            executable->locations[(uint32_t)uniform->location + element] = locate(executable, uniform, element);
    }
    executable->location_count = linked->location_count;
}

static void take_declared_bindings(struct executable *executable)
{
    const struct glsl_executable *linked = executable->linked;
    for (uint32_t i = 0; i < linked->block_count; i++) {
        if (linked->blocks[i].binding != GLSL_UNUSED)
            executable_bind_block(executable, i, (uint8_t)linked->blocks[i].binding);
    }
    for (uint32_t i = 0; i < linked->uniform_count; i++) {
        const struct glsl_uniform *uniform = &linked->uniforms[i];
        for (int stage = 0; uniform->binding != GLSL_UNUSED && stage < GPU_STAGE_COUNT; stage++) {
            for (int32_t n = 0; uniform->first[stage] != GLSL_UNUSED && n < (int32_t)uniform->size; n++)
                executable->stages[stage].sampler_units[uniform->first[stage] + n] = (uint8_t)(uniform->binding + n);
        }
    }
}

bool executable_replace(struct executable *executable, struct glsl_executable *linked)
{
    struct uniform_location *locations = calloc(linked->location_count + 1, sizeof *locations);
    uint8_t *block_bindings = calloc(linked->block_count + 1, 1);
    if (!locations || !block_bindings) {
        free(locations);
        free(block_bindings);
        compiler_get()->free_executable(linked);
        return false;
    }
    executable_free(executable);
    *executable = (struct executable){
        .locations = locations, .linked = linked, .serial = ++last_serial, .block_bindings = block_bindings};
    for (int i = 0; i < GPU_STAGE_COUNT; i++) {
        const struct glsl_stage *stage = &linked->stages[i];
        executable->stages[i] = (struct program_stage){
            .code = stage->code.spirv ? &stage->code : NULL,
            .uniforms = stage->uniforms,
            .uniform_vectors = stage->uniform_vectors,
            .state_bindings = stage->state_bindings,
            .state_binding_count = stage->state_binding_count,
            .block_count = stage->block_count,
        };
        for (uint32_t n = 0; n < linked->block_count; n++) {
            if (linked->blocks[n].in_stage[i] != GLSL_UNUSED)
                executable->stages[i].block_sizes[linked->blocks[n].in_stage[i]] = linked->blocks[n].size;
        }
    }
    fill_locations(executable);
    take_declared_bindings(executable);
    executable_check_samplers(executable);
    return true;
}

void executable_free(struct executable *executable)
{
    if (!executable->linked)
        return;
    for (int i = 0; i < GPU_STAGE_COUNT; i++)
        variant_cache_free(&executable->stages[i].variants);
    free(executable->locations);
    free(executable->block_bindings);
    compiler_get()->free_executable(executable->linked);
}

void executable_check_samplers(struct executable *executable)
{
    const struct stage_sampler *users[MAX_TEXTURE_UNITS] = {0};
    executable->samplers_conflict = false;
    executable->conflicting_unit = 0;
    for (int i = 0; i < GPU_STAGE_COUNT; i++) {
        const struct program_stage *stage = &executable->stages[i];
        for (uint32_t binding = 0; stage->code && binding < stage->code->sampler_count; binding++) {
            const struct stage_sampler *sampler = &stage->code->samplers[binding];
            uint8_t unit = stage->sampler_units[binding];
            if (users[unit] && (users[unit]->target != sampler->target || users[unit]->shadow != sampler->shadow ||
                                users[unit]->texels != sampler->texels)) {
                executable->samplers_conflict = true;
                if (unit > executable->conflicting_unit)
                    executable->conflicting_unit = unit;
            }
            users[unit] = sampler;
        }
    }
}

bool executable_bind_block(struct executable *executable, uint32_t index, uint8_t binding)
{
    if (executable->block_bindings[index] == binding)
        return false;
    executable->block_bindings[index] = binding;
    const struct glsl_uniform_block *block = &executable->linked->blocks[index];
    for (int i = 0; i < GPU_STAGE_COUNT; i++) {
        if (block->in_stage[i] != GLSL_UNUSED)
            executable->stages[i].block_bindings[block->in_stage[i]] = binding;
    }
    return true;
}

/* Reads "[N]" at the end of a name. Returns UINT32_MAX for anything else, which includes leading zeros. */
static uint32_t parse_subscript(const char *text)
{
    enum { MOST_DIGITS = 8 };
    if (*text++ != '[')
        return UINT32_MAX;
    size_t digits = strspn(text, "0123456789");
    if (digits == 0 || digits > MOST_DIGITS || (digits > 1 && *text == '0') || strcmp(text + digits, "]") != 0)
        return UINT32_MAX;
    return (uint32_t)strtoul(text, NULL, 10);
}

uint32_t element_named(const char *name, const char *variable, bool is_array)
{
    size_t length = strlen(variable);
    if (strncmp(variable, name, length) != 0)
        return UINT32_MAX;
    return name[length] == '\0' ? 0 : is_array ? parse_subscript(name + length) : UINT32_MAX;
}

GLint executable_find_location(const struct executable *executable, const char *name)
{
    for (uint32_t i = 0; i < executable->linked->uniform_count; i++) {
        const struct glsl_uniform *uniform = &executable->linked->uniforms[i];
        uint32_t element = element_named(name, uniform->name, uniform->is_array);
        if (element < locations_of(uniform))
            return uniform->location + (GLint)element;
    }
    return -1;
}
