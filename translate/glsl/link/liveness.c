/* Follows the calls from main. What that code names is active, in GL's word, and only that is compiled further. */
#include "translate/glsl/link/linker.h"

struct walk {
    struct job *job;
    struct linked_stage *stage;
    const struct linked_unit *unit;
};

bool constant_branch(const struct node *node, const struct node **taken)
{
    if (node->kind != NODE_IF || node->operands[0]->kind != NODE_CONSTANT)
        return false;
    *taken = node->operands[node->operands[0]->value->integer ? 1 : 2];
    return true;
}

static void add_function(struct job *job, struct linked_stage *stage, struct linked_function *function)
{
    if (function->live)
        return;
    function->live = true;
    function->number = stage->live_functions.count;
    LIST_APPEND(job, &stage->live_functions, function);
}

static void follow_call(const struct walk *walk, const char *signature)
{
    struct linked_function *callee = stage_function(walk->stage, signature);
    if (!callee)
        job_fail(walk->job, "'%.*s' is called, but no %s shader defines it with those parameters",
                 (int)strcspn(signature, "("), signature, stage_name(walk->stage));
    add_function(walk->job, walk->stage, callee);
}

/* `index` is the constant that picks one element, or NULL. */
static void use_variable(const struct walk *walk, const struct node *node, const struct node *index)
{
    if (!variable_is_global(node->variable))
        return;
    struct symbol *symbol = walk->unit->symbols[node->variable->index];
    symbol->live = true;
    symbol->live_written |= node->written;
    uint32_t count = index ? (uint32_t)index->value->integer + 1 : symbol->variable.type->count;
    uint32_t elements = count < 32 ? (1U << count) - 1 : UINT32_MAX;
    symbol->live_elements |= index ? elements ^ elements >> 1 : elements;
    if (count > symbol->live_count)
        symbol->live_count = count;
}

static void visit(const struct walk *walk, const struct node *node)
{
    while (node && constant_branch(node, &node))
        ;
    if (!node)
        return;
    if (node->kind == NODE_INDEX && node->operands[0]->kind == NODE_VARIABLE &&
        node->operands[0]->type->kind == TYPE_ARRAY && node->operands[1]->kind == NODE_CONSTANT) {
        use_variable(walk, node->operands[0], node->operands[1]);
        return;
    }
    if (node->kind == NODE_VARIABLE)
        use_variable(walk, node, NULL);
    else if (node->kind == NODE_CALL)
        follow_call(walk, node->text);
    else if (node->kind == NODE_BUILT_IN && strcmp(node->text, "ftransform") == 0)
        walk->stage->calls_ftransform = true;
    for (uint32_t i = 0; i < node->operand_count; i++)
        visit(walk, node->operands[i]);
}

void find_live_code(struct linker *linker, struct linked_stage *stage)
{
    add_function(linker->job, stage, stage->main);
    for (uint32_t i = 0; i < stage->initializers.count; i++) {
        if (stage->initializers.items[i]->function->body->operand_count > 0)
            add_function(linker->job, stage, stage->initializers.items[i]);
    }
    /* Programs set uniforms that have an initialiser without asking whether they are active, as other drivers allow. */
    for (uint32_t i = 0; i < stage->symbols.count; i++) {
        struct symbol *symbol = stage->symbols.items[i];
        symbol->live = symbol_is(symbol, STORAGE_UNIFORM) && symbol->variable.value;
    }
    /* The list grows while it is walked. */
    for (uint32_t i = 0; i < stage->live_functions.count; i++) {
        const struct linked_function *function = stage->live_functions.items[i];
        visit(&(struct walk){linker->job, stage, function->unit}, function->function->body);
    }
}
