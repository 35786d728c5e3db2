/* Turns a path into one of the program's own uniforms, such as lights[i].color, into the number of a slot. */
#include "translate/glsl/emit/emitter.h"

struct path {
    struct symbol *symbol;
    uint32_t slot;
    struct text run_time_terms; /* that add to the slot, each with its " + " */
    struct slot_range reach;    /* all that it may lead to */
};

/* The components of a vector share a slot, so a path ends before them. */
static bool is_path(const struct node *node)
{
    while (node->kind == NODE_MEMBER || (node->kind == NODE_INDEX && node->operands[0]->type->columns != 1))
        node = node->operands[0];
    return node->kind == NODE_VARIABLE && node->variable->storage == STORAGE_UNIFORM && !node->variable->built_in;
}

static bool has_constant_indices(const struct node *node)
{
    for (; node->kind != NODE_VARIABLE; node = node->operands[0]) {
        if (node->kind == NODE_INDEX && node->operands[1]->kind != NODE_CONSTANT)
            return false;
    }
    return true;
}

static struct path follow(struct emitter *emitter, const struct node *node)
{
    if (node->kind == NODE_VARIABLE) {
        struct symbol *symbol = symbol_of(emitter, node->variable);
        return (struct path){symbol, symbol->place, {.job = emitter->job}, {symbol->place, node->type->slots}};
    }
    struct path path = follow(emitter, node->operands[0]);
    if (node->kind == NODE_MEMBER) {
        path.slot += type_part_offset(node->operands[0]->type, node->member);
    } else if (node->operands[1]->kind == NODE_CONSTANT) {
        path.slot += (uint32_t)node->operands[1]->value->integer * node->type->slots;
    } else {
        text_printf(&path.run_time_terms, " + %u * ", node->type->slots);
        emit_index(emitter, &path.run_time_terms, node);
    }
    if (path.run_time_terms.length == 0)
        path.reach = (struct slot_range){path.slot, node->type->slots};
    return path;
}

static struct path use_path(struct emitter *emitter, const struct node *node)
{
    struct path path = follow(emitter, node);
    if (type_has_sampler(node->type))
        LIST_APPEND(emitter->job, &path.symbol->sampled, path.reach);
    return path;
}

bool emit_uniform_access(struct emitter *emitter, struct text *out, const struct node *node)
{
    if (!is_path(node))
        return false;
    struct path path = use_path(emitter, node);
    const char *slot = job_format(emitter->job, "%u%s", path.slot, text_string(&path.run_time_terms));
    text_append(out, emit_load(emitter, node->type, slot));
    return true;
}

bool find_constant_sampler(struct emitter *emitter, const struct node *node, uint32_t *slot)
{
    if (!is_path(node) || !has_constant_indices(node))
        return false;
    *slot = use_path(emitter, node).slot;
    return true;
}
