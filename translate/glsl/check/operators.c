/* The types that operators take and give (GLSL 4.60, sections 5.8 and 5.9). */
#include "translate/glsl/check/checker.h"

static const char *const expectations[] = {
    [TAKES_NUMBERS] = "numbers of one kind, in sizes that fit together",
    [TAKES_INTEGERS] = "integers of one kind, in sizes that fit together",
    [TAKES_SHIFT] = "integers, in sizes that fit together",
    [TAKES_SCALAR_NUMBERS] = "two ints or two floats",
    [TAKES_BOOLEANS] = "two bools",
    [TAKES_ANYTHING] = "two values of one type, without samplers",
};

static struct node *with_operation(struct node *node, enum operation operation)
{
    node->operation = operation;
    return node;
}

struct node *check_unary(struct checker *checker, struct place place, char sign, struct node *operand)
{
    const struct type *type = operand->type;
    if (sign == '~')
        REQUIRE(checker, place, "the operator '~'", SHADER_MODEL_4);
    if (sign == '!' ? type != BASIC(BOOL) : sign == '~' ? !type_is_integer(type) : !type_is_arithmetic(type))
        fail_at(checker, place, "'%c' cannot take %s; expected %s", sign, NAME_OF(checker, type),
                sign == '!'   ? "a bool"
                : sign == '~' ? "an integer"
                              : "a number");
    /* A plus changes nothing, but its result cannot be written. */
    if (sign == '+')
        return node_folded(checker, place, NODE(checker, place, NODE_CONSTRUCT, type, operand));
    enum operation operation = sign == '-' ? OP_NEGATE : sign == '!' ? OP_NOT : OP_COMPLEMENT;
    return node_folded(checker, place, with_operation(NODE(checker, place, NODE_OPERATION, type, operand), operation));
}

struct node *check_increment(struct checker *checker, struct place place, enum node_kind kind, enum operation operation,
                             struct node *target)
{
    if (!type_is_arithmetic(target->type))
        fail_at(checker, place, "'%s' cannot take %s; expected a number", operation == OP_ADD ? "++" : "--",
                NAME_OF(checker, target->type));
    check_target(checker, place, target);
    struct node *one = node_scalar(checker, BASIC(INT), (union scalar){.integer = 1});
    one = node_converted(checker, place, one, target->type->kind);
    return with_operation(NODE(checker, place, kind, target->type, target, one), operation);
}

/* Converts the operand of the lower kind, where the language does that. */
static void balance(struct checker *checker, struct place place, struct node **left, struct node **right)
{
    struct node **lower = (*left)->type->kind < (*right)->type->kind ? left : right;
    const struct type *higher = (*(lower == left ? right : left))->type;
    const struct type *from = (*lower)->type;
    if (type_is_arithmetic(from) && type_is_arithmetic(higher) &&
        converts_implicitly(checker, type_numeric(from->kind, 1, 1), type_numeric(higher->kind, 1, 1)))
        *lower = node_converted(checker, place, *lower, higher->kind);
}

static bool is_matrix_product(enum operation operation, const struct type *left, const struct type *right)
{
    return operation == OP_MULTIPLY && (type_is_matrix(left) || type_is_matrix(right)) && left->scalars > 1 &&
           right->scalars > 1;
}

/* Each of these three returns NULL for types that do not fit. */
static const struct type *product_type(const struct type *left, const struct type *right)
{
    if (type_is_vector(left))
        return left->rows == right->rows ? type_numeric(left->kind, 1, right->columns) : NULL;
    return left->columns == right->rows ? type_numeric(left->kind, right->columns, left->rows) : NULL;
}

static const struct type *arithmetic_type(enum operation operation, const struct type *left, const struct type *right)
{
    if (!type_is_arithmetic(left) || left->kind != right->kind)
        return NULL;
    if (is_matrix_product(operation, left, right))
        return product_type(left, right);
    return left == right || type_is_scalar(right) ? left : type_is_scalar(left) ? right : NULL;
}

static const struct type *result_type(const struct binary_operator *with, const struct type *left,
                                      const struct type *right)
{
    switch (with->rule) {
    case TAKES_NUMBERS:
        return arithmetic_type(with->operation, left, right);
    case TAKES_INTEGERS:
        return type_is_integer(left) ? arithmetic_type(with->operation, left, right) : NULL;
    case TAKES_SHIFT:
        return type_is_integer(left) && type_is_integer(right) && (right->rows == 1 || right->rows == left->rows)
                   ? left
                   : NULL;
    case TAKES_SCALAR_NUMBERS:
        return left == right && type_is_arithmetic(left) && type_is_scalar(left) ? BASIC(BOOL) : NULL;
    case TAKES_BOOLEANS:
        return left == BASIC(BOOL) && right == left ? left : NULL;
    default:
        return types_identical(left, right) && left->kind != TYPE_VOID && !left->has_opaque ? BASIC(BOOL) : NULL;
    }
}

/* GLSL 1.10 cannot treat an array as a value, and GLSL ES 1.00 not even a structure that has one. */
static void check_as_value(const struct checker *checker, struct place place, const struct type *type, const char *what)
{
    if (type->kind == TYPE_ARRAY || (type->has_array && checker->language->dialect->es && !checker->language->lenient))
        REQUIRE_SINCE(checker, place, 120, 300, what);
}

/* Not yet folded. */
static struct node *make_binary(struct checker *checker, struct place place, const struct binary_operator *with,
                                struct node *left, struct node *right)
{
    if (!language_has(checker->language, with->availability))
        require_available(checker, place, with->availability,
                          job_format(checker->job, "the operator '%s'", with->text));
    const struct type *given[] = {left->type, right->type};
    if (with->rule != TAKES_SHIFT)
        balance(checker, place, &left, &right);
    const struct type *type = result_type(with, left->type, right->type);
    if (!type)
        fail_at(checker, place, "'%s' cannot take %s and %s; expected %s", with->text, NAME_OF(checker, given[0]),
                NAME_OF(checker, given[1]), expectations[with->rule]);
    check_as_value(checker, place, left->type, "comparing arrays");
    bool is_product = is_matrix_product(with->operation, left->type, right->type);
    return with_operation(NODE(checker, place, NODE_OPERATION, type, left, right),
                          is_product ? OP_MATRIX_PRODUCT : with->operation);
}

struct node *check_binary(struct checker *checker, struct place place, const struct binary_operator *with,
                          struct node *left, struct node *right)
{
    return node_folded(checker, place, make_binary(checker, place, with, left, right));
}

struct node *check_assignment(struct checker *checker, struct place place, const struct binary_operator *with,
                              struct node *target, struct node *value)
{
    check_target(checker, place, target);
    if (!with) {
        struct node *node = NODE(checker, place, NODE_ASSIGN, target->type, target, value);
        check_as_value(checker, place, target->type, "assigning arrays");
        node->operands[1] = node_as(checker, place, value, target->type, "the assigned value");
        return node;
    }
    struct node *node = make_binary(checker, place, with, target, value);
    if (node->type != target->type)
        fail_at(checker, place, "'%s' gives %s; expected %s, the type of its left side", with->assigning_text,
                node->type->name, target->type->name);
    node->kind = NODE_ASSIGN;
    node->has_effect = true;
    return node;
}

struct node *check_condition(struct checker *checker, struct place place, struct node *condition)
{
    return node_as(checker, place, condition, BASIC(BOOL), "the condition");
}

struct node *check_choice(struct checker *checker, struct place place, struct node *condition, struct node *first,
                          struct node *second)
{
    check_condition(checker, place, condition);
    balance(checker, place, &first, &second);
    if (!types_identical(first->type, second->type) || first->type->has_opaque)
        fail_at(checker, place, "'?:' cannot take %s and %s; expected %s", NAME_OF(checker, first->type),
                NAME_OF(checker, second->type), expectations[TAKES_ANYTHING]);
    check_as_value(checker, place, first->type, "choosing between arrays");
    struct node *node = NODE(checker, place, NODE_CHOICE, first->type, condition, first, second);
    if (condition->kind != NODE_CONSTANT || node->has_effect)
        return node;
    struct node *chosen = condition->value->integer ? first : second;
    return chosen->kind == NODE_CONSTANT ? chosen : node;
}

struct node *check_sequence(struct checker *checker, struct place place, struct node *first, struct node *second)
{
    if (first->kind == NODE_CONSTANT && second->kind == NODE_CONSTANT && !HAS_SINCE(checker, 430, 300))
        return second;
    return NODE(checker, place, NODE_SEQUENCE, second->type, first, second);
}
