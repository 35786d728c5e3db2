/* Finds the outputs that glTransformFeedbackVaryings named, and lays out their buffers (GL 3.3, section 2.11.6). */
#include "translate/glsl/link/linker.h"

#include <stdlib.h>

/* A part of an output, and what is left of the name that leads to it. */
struct path {
    const char *rest;
    const struct type *type;
    uint32_t first_scalar;
};

static bool take_word(struct path *path, const char *word)
{
    size_t length = strlen(word);
    if (strncmp(path->rest, word, length) != 0 || !strchr(".[", path->rest[length]))
        return false;
    path->rest += length;
    return true;
}

static bool take_dot(struct path *path)
{
    return *path->rest == '.' && path->rest++;
}

static bool take_element(struct path *path)
{
    if (*path->rest != '[' || path->type->kind != TYPE_ARRAY || path->rest[1] < '0' || path->rest[1] > '9')
        return false;
    char *end = NULL;
    unsigned long index = strtoul(path->rest + 1, &end, 10);
    if (*end != ']' || index >= path->type->count)
        return false;
    *path = (struct path){end + 1, path->type->element, path->first_scalar + index * path->type->element->words};
    return true;
}

static bool take_member(struct path *path)
{
    if (path->type->kind != TYPE_STRUCT || !take_dot(path))
        return false;
    for (const struct member *member = path->type->members; member < path->type->members + path->type->count;
         member++) {
        if (take_word(path, member->name)) {
            *path = (struct path){path->rest, member->type, path->first_scalar + member->words_before};
            return true;
        }
    }
    return false;
}

/* A member of a block is "Block.member" or "Block[1].member". Without an instance name it is also just "member". */
static bool take_variable(struct path *path, const struct variable *output)
{
    const struct block *block = output->block;
    if (!block || output->built_in)
        return take_word(path, output->name);
    const char *member = block->type->members[output->member].name;
    if (!block->instance_name && take_word(path, member))
        return true;
    bool found = take_word(path, block->name);
    for (uint32_t i = 0; found && i < block->shape->depth; i++)
        found = take_element(path);
    return found && take_dot(path) && take_word(path, member);
}

static bool leads_into(struct path *path, const struct variable *output)
{
    bool found = take_variable(path, output);
    while (found && *path->rest)
        found = take_element(path) || take_member(path);
    return found;
}

static struct symbol *find_output(struct job *job, const struct linked_stage *stage, const char *name,
                                  struct path *path)
{
    for (uint32_t i = 0; i < stage->symbols.count; i++) {
        struct symbol *symbol = stage->symbols.items[i];
        *path = (struct path){name, symbol->variable.type, 0};
        if (symbol->variable.storage == STORAGE_OUTPUT && leads_into(path, &symbol->variable))
            return symbol;
    }
    job_fail(job, "transform feedback is to capture '%s', which is no output of the %s shader", name,
             stage_name(stage));
}

static void capture(struct linker *linker, struct linked_stage *stage, const char *name, uint32_t buffer,
                    struct glsl_variable *listed)
{
    struct job *job = linker->job;
    struct glsl_feedback *feedback = &linker->executable->feedback;
    struct path path;
    struct symbol *output = find_output(job, stage, name, &path);
    if (!type_is_plain(type_without_array(path.type)))
        job_fail(job, "transform feedback cannot capture the structure '%s'; name its members", name);
    struct capture added = {path.first_scalar, path.type->words, buffer, feedback->strides[buffer]};
    for (uint32_t i = 0; i < output->captures.count; i++) {
        const struct capture *other = &output->captures.items[i];
        if (added.first_scalar < other->first_scalar + other->count &&
            other->first_scalar < added.first_scalar + added.count)
            job_fail(job, "transform feedback is to capture '%s' twice", name);
    }
    uint32_t limit = feedback->separate ? MAX_FEEDBACK_SEPARATE_COMPONENTS : MAX_FEEDBACK_INTERLEAVED_COMPONENTS;
    feedback->strides[buffer] += added.count * sizeof(float);
    if (feedback->strides[buffer] > limit * sizeof(float))
        job_fail(job, "with '%s', transform feedback is over the limit of %u components in a buffer", name, limit);
    feedback->buffer_count = buffer + 1;
    LIST_APPEND(job, &output->captures, added);
    output->live = true;
    *listed = describe_variable(job, (struct glsl_variable){name, .location = GLSL_UNUSED}, path.type);
}

void find_captures(struct linker *linker)
{
    const struct glsl_requests *requests = &linker->input->requests;
    struct glsl_feedback *feedback = &linker->executable->feedback;
    feedback->separate = requests->captures_separately;
    if (requests->captured_count == 0)
        return;
    struct linked_stage *stage = stage_before_fragments(linker);
    if (!stage->present)
        job_fail(linker->job, "transform feedback needs a vertex shader");
    struct glsl_variable *varyings = job_keep(linker->job, requests->captured_count, sizeof *varyings);
    for (uint32_t i = 0; i < requests->captured_count; i++)
        capture(linker, stage, requests->captured[i], feedback->separate ? i : 0, &varyings[i]);
    feedback->varyings = varyings;
    feedback->varying_count = (uint32_t)requests->captured_count;
}
