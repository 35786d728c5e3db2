/* Lays out the uniform block. Only what instructions read is in it, so a change of one parameter copies little:
 * first the arrays that address registers index, whole, and then each other binding once. Constants that are read
 * directly go into the code. */
#include "translate/assembly/program.h"

struct distinct_parameters {
    uint32_t count;
    uint16_t indices[MAX_ASSEMBLY_PARAMETERS];
};

static bool same_binding(const struct parameter *a, const struct parameter *b)
{
    if (a->kind != b->kind)
        return false;
    if (a->kind == PARAMETER_CONSTANT)
        return a->constant.x == b->constant.x && a->constant.y == b->constant.y && a->constant.z == b->constant.z &&
               a->constant.w == b->constant.w;
    return a->index == b->index && a->state.source == b->state.source && a->state.index == b->state.index &&
           a->state.part == b->state.part && a->state.modifiers == b->state.modifiers;
}

static const struct parameter *find_binding(const struct program *program, const struct distinct_parameters *distinct,
                                            const struct parameter *parameter)
{
    for (uint32_t i = 0; i < distinct->count; i++)
        if (same_binding(&program->parameters[distinct->indices[i]], parameter))
            return &program->parameters[distinct->indices[i]];
    return NULL;
}

enum pass { PASS_INDEXED, PASS_READ, PASS_UNUSED, PASS_COUNT };

static enum pass pass_of(const struct parameter *parameter)
{
    if (parameter->indexed)
        return PASS_INDEXED;
    return parameter->read && parameter->kind != PARAMETER_CONSTANT ? PASS_READ : PASS_UNUSED;
}

const char *program_assign_slots(struct program *program, uint32_t *slot_count)
{
    struct distinct_parameters distinct = {0};
    for (enum pass pass = 0; pass < PASS_COUNT; pass++) {
        /* The last pass only counts towards the limit. */
        *slot_count = distinct.count;
        for (uint32_t i = 0; i < program->parameter_count; i++) {
            struct parameter *parameter = &program->parameters[i];
            if (pass_of(parameter) != pass)
                continue;
            bool needs_own_slot = pass == PASS_INDEXED && parameter->kind == PARAMETER_CONSTANT;
            const struct parameter *earlier = needs_own_slot ? NULL : find_binding(program, &distinct, parameter);
            if (earlier && pass == PASS_INDEXED)
                return "arrays that are read through an address register bind the same state twice";
            if (!earlier && distinct.count == MAX_ASSEMBLY_PARAMETERS)
                return "there are more parameters than GL_MAX_PROGRAM_PARAMETERS_ARB";
            parameter->slot = earlier ? earlier->slot : (uint16_t)distinct.count;
            if (!earlier)
                distinct.indices[distinct.count++] = (uint16_t)i;
        }
    }
    program->usage.parameters = distinct.count;
    return NULL;
}
