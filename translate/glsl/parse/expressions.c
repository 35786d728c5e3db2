/* Expressions, from those that bind tightest to the comma. */
#include "translate/glsl/parse/parser.h"

static node_list parse_arguments(struct parser *parser)
{
    node_list arguments = {0};
    expect(parser, "(");
    if (peek(parser)->basic_type == BASIC(VOID) && meaning_is(peek_at(parser, 1), ")"))
        take(parser);
    if (accept(parser, ")"))
        return arguments;
    do {
        struct node *argument = parse_assignment(parser);
        LIST_APPEND(parser->checker.job, &arguments, argument);
    } while (accept(parser, ","));
    if (!accept(parser, ")"))
        fail_expecting(parser, "',' or ')'");
    return arguments;
}

static struct node *parse_primary(struct parser *parser)
{
    struct checker *checker = &parser->checker;
    struct place place = next_place(parser);
    const struct meaning *first = peek(parser);
    if (first->word->kind == WORD_NUMBER)
        return parse_number(parser);
    if (meaning_type(first)) {
        struct written_type type = parse_array_sizes(parser, (struct written_type){.type = take_type(parser)});
        return check_constructor(checker, place, type, parse_arguments(parser));
    }
    if (first->role == ROLE_NAME) {
        take(parser);
        return meaning_is(peek(parser), "(") ? check_call(checker, place, first, parse_arguments(parser))
                                             : check_name(checker, place, first);
    }
    if (accept(parser, "true") || accept(parser, "false"))
        return node_scalar(checker, BASIC(BOOL), (union scalar){.integer = meaning_is(first, "true")});
    if (!accept(parser, "("))
        fail_expecting(parser, "an expression");
    struct node *inner = parse_expression(parser);
    expect(parser, ")");
    return inner;
}

static struct node *parse_field(struct parser *parser, struct node *base)
{
    struct place place = next_place(parser);
    const struct meaning *name = expect_name(parser);
    if (strcmp(name->word->text, "length") != 0 || !accept(parser, "("))
        return check_field(&parser->checker, place, base, name);
    expect(parser, ")");
    return check_length(&parser->checker, place, base);
}

/* Returns NO_OPERATION if neither "++" nor "--" follows. */
static enum operation accept_increment(struct parser *parser)
{
    return accept(parser, "++") ? OP_ADD : accept(parser, "--") ? OP_SUBTRACT : NO_OPERATION;
}

static struct node *parse_postfix(struct parser *parser)
{
    struct node *node = parse_primary(parser);
    for (;;) {
        struct place place = next_place(parser);
        enum operation increment = accept_increment(parser);
        if (increment) {
            node = check_increment(&parser->checker, place, NODE_POSTFIX, increment, node);
        } else if (accept(parser, ".")) {
            node = parse_field(parser, node);
        } else if (accept(parser, "[")) {
            node = check_index(&parser->checker, place, node, parse_expression(parser));
            expect(parser, "]");
        } else {
            return node;
        }
    }
}

static struct node *parse_unary(struct parser *parser)
{
    struct place place = next_place(parser);
    char sign = peek(parser)->word->text[0];
    enum operation increment = accept_increment(parser);
    if (!increment && !accept(parser, "-") && !accept(parser, "!") && !accept(parser, "+") && !accept(parser, "~"))
        return parse_postfix(parser);
    descend(parser);
    struct node *operand = parse_unary(parser);
    ascend(parser);
    return increment ? check_increment(&parser->checker, place, NODE_ASSIGN, increment, operand)
                     : check_unary(&parser->checker, place, sign, operand);
}

static struct node *parse_binary(struct parser *parser, int lowest_precedence)
{
    struct node *left = parse_unary(parser);
    while (peek(parser)->binary && peek(parser)->binary->precedence >= lowest_precedence) {
        struct place place = next_place(parser);
        const struct binary_operator *with = take(parser)->binary;
        left = check_binary(&parser->checker, place, with, left, parse_binary(parser, with->precedence + 1));
    }
    return left;
}

struct node *parse_choice(struct parser *parser)
{
    struct node *condition = parse_binary(parser, 0);
    struct place place = next_place(parser);
    if (!accept(parser, "?"))
        return condition;
    descend(parser);
    struct node *first = parse_expression(parser);
    expect(parser, ":");
    struct node *second = parse_assignment(parser);
    ascend(parser);
    return check_choice(&parser->checker, place, condition, first, second);
}

struct node *parse_assignment(struct parser *parser)
{
    struct node *target = parse_choice(parser);
    if (!peek(parser)->assigning && !meaning_is(peek(parser), "="))
        return target;
    struct place place = next_place(parser);
    const struct binary_operator *with = take(parser)->assigning;
    descend(parser);
    struct node *value = parse_assignment(parser);
    ascend(parser);
    return check_assignment(&parser->checker, place, with, target, value);
}

struct node *parse_expression(struct parser *parser)
{
    struct node *node = parse_assignment(parser);
    for (struct place place = next_place(parser); accept(parser, ","); place = next_place(parser)) {
        node = check_sequence(&parser->checker, place, node, parse_assignment(parser));
        parser->sequences++;
    }
    return node;
}
