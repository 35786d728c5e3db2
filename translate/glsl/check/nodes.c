/* Makes nodes, folds them, and converts them. */
#include "translate/glsl/check/checker.h"

#include "translate/glsl/fold/fold.h"
#include "translate/glsl/job/limits.h"

static void note_operand(const struct checker *checker, struct place place, struct node *node,
                         const struct node *operand)
{
    const struct variable *unsized = unsized_variable(operand);
    if (unsized && node->kind != NODE_INDEX && (node->type || node->kind == NODE_RETURN))
        fail_at(checker, place, "'%s' is an array without a size, which can only be indexed", unsized->name);
    if (operand->type && type_without_array(operand->type)->kind == TYPE_BLOCK && node->kind != NODE_INDEX &&
        node->kind != NODE_MEMBER)
        fail_at(checker, place, "the block '%s' is not a value; expected one of its members",
                type_without_array(operand->type)->name);
    node->has_effect |= operand->has_effect;
    if (node->type && operand->depth >= node->depth)
        node->depth = operand->depth + 1;
}

struct node *node_make(struct checker *checker, struct place place, enum node_kind kind, const struct type *type,
                       struct node *const *operands, uint32_t count)
{
    struct node *node = job_keep(checker->job, 1, sizeof *node + count * sizeof(struct node *));
    *node = (struct node){
        .kind = kind,
        .has_effect = kind == NODE_CALL || kind == NODE_ASSIGN || kind == NODE_POSTFIX || kind >= NODE_BREAK,
        .operand_count = count,
        .operands = (struct node **)(node + 1),
        .type = type,
    };
    for (uint32_t i = 0; i < count; i++) {
        node->operands[i] = operands[i];
        if (operands[i])
            note_operand(checker, place, node, operands[i]);
    }
    if (node->depth > DEEPEST_SYNTAX)
        fail_at(checker, place, "the expression is over the limit of %d operations deep", DEEPEST_SYNTAX);
    return node;
}

struct node *node_constant(struct checker *checker, const struct type *type, const union scalar *value)
{
    struct node *node = node_make(checker, (struct place){0}, NODE_CONSTANT, type, NULL, 0);
    node->value = value;
    return node;
}

struct node *node_scalar(struct checker *checker, const struct type *type, union scalar value)
{
    return node_constant(checker, type, job_keep_copy(checker->job, &value, 1, sizeof value));
}

struct node *node_variable(struct checker *checker, struct variable *variable)
{
    struct node *node = node_make(checker, (struct place){0}, NODE_VARIABLE, variable->type, NULL, 0);
    node->variable = variable;
    return node;
}

struct node *node_folded(struct checker *checker, struct place place, struct node *node)
{
    uint64_t read = 0;
    for (uint32_t i = 0; i < node->operand_count; i++) {
        if (node->operands[i]->kind != NODE_CONSTANT)
            return node;
        read += node->operands[i]->type->scalars;
    }
    checker->folded_scalars += read + node->type->scalars;
    if (checker->folded_scalars > MOST_FOLDED_SCALARS)
        fail_at(checker, place, "constant expressions are over the limit of %d values", MOST_FOLDED_SCALARS);
    union scalar *value = job_keep(checker->job, node->type->scalars, sizeof *value);
    if (fold(node, value))
        *node = (struct node){.kind = NODE_CONSTANT, .type = node->type, .value = value};
    return node;
}

/* GLSL 4.60, section 4.1.10. */
bool converts_implicitly(const struct checker *checker, const struct type *from, const struct type *to)
{
    if (!type_is_arithmetic(from) || !type_is_arithmetic(to) || from->kind >= to->kind ||
        from->columns != to->columns || from->rows != to->rows)
        return false;
    if (to->kind == TYPE_DOUBLE)
        return HAS(checker, HAS_DOUBLES);
    return to->kind == TYPE_FLOAT ? HAS_SINCE(checker, 120, NEVER) : HAS_SINCE(checker, 400, NEVER);
}

struct node *node_converted(struct checker *checker, struct place place, struct node *node, enum type_kind kind)
{
    if (node->type->kind == kind)
        return node;
    const struct type *type = type_numeric(kind, node->type->columns, node->type->rows);
    return node_folded(checker, place, NODE(checker, place, NODE_CONSTRUCT, type, node));
}

struct node *node_as(struct checker *checker, struct place place, struct node *node, const struct type *type,
                     const char *what)
{
    if (types_identical(node->type, type))
        return node;
    if (!converts_implicitly(checker, node->type, type))
        fail_at(checker, place, "%s has type %s; expected %s", what, NAME_OF(checker, node->type),
                NAME_OF(checker, type));
    return node_converted(checker, place, node, type->kind);
}
