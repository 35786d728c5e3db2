#include "frontend/objects/program/flat_executable.h"

#include <stdlib.h>

struct flat_head {
    struct glsl_executable executable;
    struct flat_notes notes;
};

/* Visits a pointer to `size` bytes, or to a string if that is SIZE_MAX. Returns where those bytes can be reached. */
typedef void *pointer_visitor(void *user, const void **pointer, size_t size);

#define VISIT(pointer, count) visit(user, (const void **)&(pointer), (count) * sizeof *(pointer))

static void visit_variables(const struct glsl_variable **list, uint32_t count, pointer_visitor *visit, void *user)
{
    struct glsl_variable *variables = VISIT(*list, count);
    for (uint32_t i = 0; i < count; i++)
        VISIT(variables[i].name, SIZE_MAX);
}

/* The one list of a program's pointers, for measuring, copying and relocating. */
static void visit_pointers(struct flat_head *head, pointer_visitor *visit, void *user)
{
    struct glsl_executable *executable = &head->executable;
    for (struct glsl_stage *stage = executable->stages; stage < executable->stages + GPU_STAGE_COUNT; stage++) {
        VISIT(stage->uniforms, stage->uniform_vectors);
        VISIT(stage->initial_uniforms, stage->uniform_vectors);
        VISIT(stage->state_bindings, stage->state_binding_count);
    }
    struct glsl_uniform *uniforms = VISIT(executable->uniforms, executable->uniform_count);
    for (uint32_t i = 0; i < executable->uniform_count; i++)
        VISIT(uniforms[i].name, SIZE_MAX);
    struct glsl_uniform_block *blocks = VISIT(executable->blocks, executable->block_count);
    for (uint32_t i = 0; i < executable->block_count; i++)
        VISIT(blocks[i].name, SIZE_MAX);
    visit_variables(&executable->attributes, executable->attribute_count, visit, user);
    visit_variables(&executable->outputs, executable->output_count, visit, user);
    visit_variables(&executable->first_inputs, executable->first_input_count, visit, user);
    visit_variables(&executable->last_outputs, executable->last_output_count, visit, user);
    VISIT(executable->claims, executable->claim_count);
    visit_variables(&executable->feedback.varyings, executable->feedback.varying_count, visit, user);
    struct glsl_source *sources = VISIT(executable->sources, executable->source_count);
    for (uint32_t i = 0; i < executable->source_count; i++)
        VISIT(sources[i].text, SIZE_MAX);
    VISIT(head->notes.log, SIZE_MAX);
}

struct flattening {
    uint8_t *block; /* NULL while measuring */
    size_t size;
};

static size_t aligned(size_t size)
{
    return (size + sizeof(vec4) - 1) / sizeof(vec4) * sizeof(vec4);
}

static void *append(void *user, const void **pointer, size_t size)
{
    struct flattening *flat = user;
    void *data = NULL;
    memcpy((void *)&data, (const void *)pointer, sizeof data);
    if (!data)
        return NULL;
    size_t offset = flat->size;
    size = size == SIZE_MAX ? strlen(data) + 1 : size;
    flat->size += aligned(size);
    if (!flat->block)
        return data;
    memcpy((void *)pointer, &offset, sizeof offset);
    return memcpy(flat->block + offset, data, size);
}

void *executable_flatten(const struct glsl_executable *executable, const struct flat_notes *notes, size_t *size)
{
    struct flat_head head = {*executable, *notes};
    for (int i = 0; i < GPU_STAGE_COUNT; i++)
        head.executable.stages[i].code.spirv = NULL;
    struct flattening flat = {.size = aligned(sizeof head)};
    visit_pointers(&head, append, &flat);
    *size = flat.size;

    flat = (struct flattening){aligned_alloc(sizeof(vec4), *size), aligned(sizeof head)};
    if (!flat.block)
        return NULL;
    memset(flat.block, 0, *size);
    visit_pointers(memcpy(flat.block, &head, sizeof head), append, &flat);
    return flat.block;
}

static void *relocate(void *block, const void **pointer, size_t size)
{
    (void)size;
    size_t offset = 0;
    memcpy(&offset, (const void *)pointer, sizeof offset);
    void *data = offset ? (uint8_t *)block + offset : NULL;
    memcpy((void *)pointer, (const void *)&data, sizeof data);
    return data;
}

struct glsl_executable *executable_unflatten(void *block, struct flat_notes *notes)
{
    struct flat_head *head = block;
    visit_pointers(head, relocate, block);
    *notes = head->notes;
    return &head->executable;
}
