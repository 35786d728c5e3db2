/* GLSL's grammar, by recursive descent. It builds nothing itself: the checker makes each node. */
#pragma once

#include "translate/glsl/check/declarations.h"

struct parser {
    struct checker checker;
    const struct token *next, *end;
    struct place last_place; /* just after the last token that was taken */
    uint32_t brackets, depth;
    uint32_t sequences; /* how many comma operators there have been */
};

/* ---- tokens.c ---- */

/* What the token that far ahead means. Past the end there is one that matches nothing. */
const struct meaning *peek_at(const struct parser *parser, uint32_t distance);
struct place next_place(const struct parser *parser);
struct meaning *take(struct parser *parser);

static inline const struct meaning *peek(const struct parser *parser)
{
    return peek_at(parser, 0);
}

/* For punctuation and keywords. A word that is no keyword in this version does not match. */
bool meaning_is(const struct meaning *meaning, const char *text);
bool accept(struct parser *parser, const char *text);
void expect(struct parser *parser, const char *text);
struct meaning *expect_name(struct parser *parser);

/* "expected WHAT, but found" the next token. */
__attribute__((noreturn)) void fail_expecting(const struct parser *parser, const char *what);

/* They go round whatever can contain itself, and bound the stack. */
void descend(struct parser *parser);
void ascend(struct parser *parser);

/* ---- literals.c ---- */

struct node *parse_number(struct parser *parser);

/* ---- expressions.c ---- */

struct node *parse_expression(struct parser *parser);
struct node *parse_assignment(struct parser *parser); /* one without commas */
struct node *parse_choice(struct parser *parser);     /* and without assignments */

/* ---- qualifiers.c ---- */

bool qualifier_follows(const struct parser *parser);

/* Those before a type, with the precision. */
struct qualifiers parse_qualifiers(struct parser *parser);
struct qualifiers parse_parameter_qualifiers(struct parser *parser);
enum precision accept_precision(struct parser *parser);

/* ---- declarations.c ---- */

/* The name of a type, which must follow. */
const struct type *take_type(struct parser *parser);

/* The brackets after a type or a name, if there are any. */
struct written_type parse_array_sizes(struct parser *parser, struct written_type element);

bool declaration_follows(const struct parser *parser);

/* Appends the statements that initialise its locals. */
void parse_declaration(struct parser *parser, node_list *statements);

/* The declaration that a loop may have for its condition. Returns the expression that sets it. */
struct node *parse_declared_condition(struct parser *parser);

/* ---- statements.c ---- */

/* Statements between braces, in the scope that is open. */
struct node *parse_braces(struct parser *parser);
