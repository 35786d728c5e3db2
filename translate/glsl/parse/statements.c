/* Statements, and the scopes that they open (GLSL 4.60, chapter 6). */
#include "translate/glsl/parse/parser.h"

static void parse_statement(struct parser *parser, node_list *statements);

static struct node *block_of(struct parser *parser, node_list statements)
{
    return node_make(&parser->checker, parser->last_place, NODE_BLOCK, NULL, statements.items, statements.count);
}

struct node *parse_braces(struct parser *parser)
{
    node_list statements = {0};
    expect(parser, "{");
    while (!accept(parser, "}")) {
        if (parser->next == parser->end)
            fail_expecting(parser, "'}'");
        parse_statement(parser, &statements);
    }
    return block_of(parser, statements);
}

/* What follows `if`, `else` or the head of a loop, in the scope that is open. */
static struct node *parse_body(struct parser *parser)
{
    if (meaning_is(peek(parser), "{"))
        return parse_braces(parser);
    node_list statements = {0};
    parse_statement(parser, &statements);
    return statements.count == 1 ? statements.items[0] : block_of(parser, statements);
}

static struct node *parse_scoped_body(struct parser *parser)
{
    scope_open(&parser->checker);
    struct node *body = parse_body(parser);
    scope_close(&parser->checker);
    return body;
}

static struct node *parse_condition(struct parser *parser, bool may_declare)
{
    struct place place = next_place(parser);
    bool declares = may_declare && declaration_follows(parser);
    return check_condition(&parser->checker, place,
                           declares ? parse_declared_condition(parser) : parse_expression(parser));
}

static struct node *parse_parenthesised_condition(struct parser *parser, bool may_declare)
{
    expect(parser, "(");
    struct node *condition = parse_condition(parser, may_declare);
    expect(parser, ")");
    return condition;
}

static struct node *parse_if(struct parser *parser)
{
    struct node *condition = parse_parenthesised_condition(parser, false);
    struct node *then = parse_scoped_body(parser);
    struct node *otherwise = accept(parser, "else") ? parse_scoped_body(parser) : NULL;
    return NODE(&parser->checker, parser->last_place, NODE_IF, NULL, condition, then, otherwise);
}

/* The body of `for` and `while` shares the scope of the head; old drivers gave it its own. */
static struct node *parse_loop_body(struct parser *parser, bool has_own_scope)
{
    parser->checker.loop_depth++;
    struct node *body = has_own_scope ? parse_scoped_body(parser) : parse_body(parser);
    parser->checker.loop_depth--;
    return body;
}

static struct node *parse_while(struct parser *parser)
{
    scope_open(&parser->checker);
    struct node *condition = parse_parenthesised_condition(parser, true);
    struct node *body = parse_loop_body(parser, parser->checker.language->lenient);
    scope_close(&parser->checker);
    return NODE(&parser->checker, parser->last_place, NODE_FOR, NULL, condition, body, NULL);
}

static struct node *parse_do(struct parser *parser)
{
    struct node *body = parse_loop_body(parser, true);
    expect(parser, "while");
    struct node *condition = parse_parenthesised_condition(parser, false);
    expect(parser, ";");
    return NODE(&parser->checker, parser->last_place, NODE_DO_WHILE, NULL, condition, body);
}

static bool label_follows(const struct parser *parser)
{
    return meaning_is(peek(parser), "case") || meaning_is(peek(parser), "default");
}

static struct node *parse_case(struct parser *parser, struct switch_labels *labels)
{
    struct place place = next_place(parser);
    if (!label_follows(parser))
        fail_expecting(parser, "'case' or 'default'");
    struct node *label = meaning_is(take(parser), "case") ? parse_expression(parser) : NULL;
    check_label(&parser->checker, place, labels, label);
    expect(parser, ":");
    if (meaning_is(peek(parser), "}") && !parser->checker.language->lenient)
        fail_expecting(parser, "a statement after the last label");
    node_list statements = {0};
    while (!label_follows(parser) && !meaning_is(peek(parser), "}"))
        parse_statement(parser, &statements);
    struct node *body = block_of(parser, statements);
    return NODE(&parser->checker, place, NODE_CASE, NULL, label, body);
}

static struct node *parse_switch(struct parser *parser)
{
    struct checker *checker = &parser->checker;
    expect(parser, "(");
    struct place place = next_place(parser);
    struct node *selector = parse_expression(parser);
    struct switch_labels labels = check_selector(checker, place, selector);
    expect(parser, ")");
    expect(parser, "{");
    node_list operands = {0};
    LIST_APPEND(checker->job, &operands, selector);
    scope_open(checker);
    checker->switch_depth++;
    while (!accept(parser, "}")) {
        struct node *next = parse_case(parser, &labels);
        LIST_APPEND(checker->job, &operands, next);
    }
    checker->switch_depth--;
    scope_close(checker);
    return node_make(checker, place, NODE_SWITCH, NULL, operands.items, operands.count);
}

/* An expression that may be left out, and the token after it. */
static struct node *parse_expression_until(struct parser *parser, const char *end)
{
    struct node *expression = meaning_is(peek(parser), end) ? NULL : parse_expression(parser);
    expect(parser, end);
    return expression;
}

static void parse_simple_statement(struct parser *parser, node_list *statements)
{
    if (declaration_follows(parser)) {
        parse_declaration(parser, statements);
        return;
    }
    struct node *expression = parse_expression_until(parser, ";");
    if (expression)
        LIST_APPEND(parser->checker.job, statements, expression);
}

static struct node *parse_for(struct parser *parser)
{
    struct checker *checker = &parser->checker;
    node_list statements = {0};
    expect(parser, "(");
    scope_open(checker);
    parse_simple_statement(parser, &statements);
    struct node *condition = meaning_is(peek(parser), ";") ? NULL : parse_condition(parser, true);
    expect(parser, ";");
    struct node *step = parse_expression_until(parser, ")");
    struct node *body = parse_loop_body(parser, checker->language->lenient);
    scope_close(checker);
    struct node *loop = NODE(checker, parser->last_place, NODE_FOR, NULL, condition, body, step);
    LIST_APPEND(checker->job, &statements, loop);
    return block_of(parser, statements);
}

/* Each returns NULL if its kind of statement does not follow. */
static struct node *accept_jump(struct parser *parser)
{
    struct place place = next_place(parser);
    if (accept(parser, "return"))
        return check_jump(&parser->checker, place, NODE_RETURN, parse_expression_until(parser, ";"));
    static const char *const words[] = {"break", "continue", "discard"};
    for (unsigned i = 0; i < COUNT_OF(words); i++) {
        if (accept(parser, words[i])) {
            expect(parser, ";");
            return check_jump(&parser->checker, place, NODE_BREAK + i, NULL);
        }
    }
    return NULL;
}

static struct node *accept_compound(struct parser *parser)
{
    if (meaning_is(peek(parser), "{"))
        return parse_scoped_body(parser);
    if (accept(parser, "if"))
        return parse_if(parser);
    if (accept(parser, "switch"))
        return parse_switch(parser);
    if (accept(parser, "for"))
        return parse_for(parser);
    if (accept(parser, "while"))
        return parse_while(parser);
    return accept(parser, "do") ? parse_do(parser) : NULL;
}

static void parse_statement(struct parser *parser, node_list *statements)
{
    descend(parser);
    struct node *statement = accept_compound(parser);
    if (!statement)
        statement = accept_jump(parser);
    if (statement)
        LIST_APPEND(parser->checker.job, statements, statement);
    else
        parse_simple_statement(parser, statements);
    ascend(parser);
}
