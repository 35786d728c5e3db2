/* Declarations: types, variables, blocks and functions. */
#include "translate/glsl/parse/parser.h"

/* EXT_gpu_shader4 spells uint in two words. */
static bool begins_unsigned_int(const struct meaning *word)
{
    return word->basic_type == BASIC(UINT) && strcmp(word->word->text, "unsigned") == 0;
}

const struct type *take_type(struct parser *parser)
{
    if (!meaning_type(peek(parser)))
        fail_expecting(parser, "a type");
    const struct meaning *word = take(parser);
    if (begins_unsigned_int(word) && peek(parser)->basic_type != BASIC(INT))
        fail_expecting(parser, "'int'");
    if (begins_unsigned_int(word))
        take(parser);
    return meaning_type(word);
}

struct written_type parse_array_sizes(struct parser *parser, struct written_type element)
{
    struct place place = next_place(parser);
    if (!accept(parser, "["))
        return element;
    uint32_t sequences = parser->sequences;
    const struct node *size = meaning_is(peek(parser), "]") ? NULL : parse_choice(parser);
    if (parser->sequences != sequences &&
        language_has_word(parser->checker.language, (struct availability)SINCE(120, 300)))
        fail_at(&parser->checker, place, "the array's size has a comma operator; expected a constant integer");
    expect(parser, "]");
    descend(parser);
    element = parse_array_sizes(parser, element);
    ascend(parser);
    return check_array_type(&parser->checker, place, element, size);
}

static struct declarator parse_type(struct parser *parser, struct qualifiers qualifiers);

/* Adds a name, and its brackets, to what a declaration's names have in common. */
static struct declarator parse_declarator(struct parser *parser, struct declarator common)
{
    common.place = next_place(parser);
    common.name = expect_name(parser);
    common.type = parse_array_sizes(parser, common.type);
    return common;
}

/* What stands between the braces of a structure or a block. */
static declarator_list parse_members(struct parser *parser)
{
    const struct language *language = parser->checker.language;
    bool may_define_structures = language->dialect->version == 110 || language->lenient;
    declarator_list members = {0};
    expect(parser, "{");
    do {
        struct qualifiers qualifiers = parse_qualifiers(parser);
        if (meaning_is(peek(parser), "struct") && !may_define_structures)
            fail_expecting(parser, "a member whose type is declared outside the structure");
        struct declarator common = parse_type(parser, qualifiers);
        do {
            struct declarator member = parse_declarator(parser, common);
            LIST_APPEND(parser->checker.job, &members, member);
        } while (accept(parser, ","));
        expect(parser, ";");
    } while (!accept(parser, "}"));
    return members;
}

static const struct type *parse_structure(struct parser *parser)
{
    struct place place = next_place(parser);
    struct meaning *name = meaning_is(peek(parser), "{") ? NULL : expect_name(parser);
    declarator_list members = parse_members(parser);
    return check_structure(&parser->checker, place, name, members);
}

static void parse_block(struct parser *parser, struct qualifiers qualifiers)
{
    struct written_block block = {.place = next_place(parser), .qualifiers = qualifiers};
    block.name = expect_name(parser);
    block.members = parse_members(parser);
    block.instance = meaning_is(peek(parser), ";") ? NULL : expect_name(parser);
    block.array = parse_array_sizes(parser, (struct written_type){.type = BASIC(INT)});
    check_block(&parser->checker, &block);
}

/* The result has no name yet. */
static struct declarator parse_type(struct parser *parser, struct qualifiers qualifiers)
{
    struct declarator declarator = {.place = next_place(parser), .qualifiers = qualifiers};
    declarator.type.type = accept(parser, "struct") ? parse_structure(parser) : take_type(parser);
    if (qualifiers.precision != NO_PRECISION)
        check_precision(&parser->checker, &declarator);
    declarator.type = parse_array_sizes(parser, declarator.type);
    return declarator;
}

static struct declarator parse_parameter(struct parser *parser)
{
    struct declarator parameter = parse_type(parser, parse_parameter_qualifiers(parser));
    return meaning_is(peek(parser), ",") || meaning_is(peek(parser), ")") ? parameter
                                                                          : parse_declarator(parser, parameter);
}

static declarator_list parse_parameters(struct parser *parser)
{
    declarator_list parameters = {0};
    expect(parser, "(");
    if (peek(parser)->basic_type == BASIC(VOID) && meaning_is(peek_at(parser, 1), ")"))
        take(parser);
    while (!accept(parser, ")")) {
        if (parameters.count > 0 && !accept(parser, ","))
            fail_expecting(parser, "',' or ')'");
        struct declarator parameter = parse_parameter(parser);
        LIST_APPEND(parser->checker.job, &parameters, parameter);
    }
    return parameters;
}

static void parse_function(struct parser *parser, struct declarator common)
{
    struct checker *checker = &parser->checker;
    struct declarator head = parse_declarator(parser, common);
    declarator_list parameters = parse_parameters(parser);
    bool has_body = !checker->function && meaning_is(peek(parser), "{");
    if (!has_body && !accept(parser, ";"))
        fail_expecting(parser, checker->function ? "';'" : "'{' or ';'");
    struct function *function = check_prototype(checker, &head, parameters, has_body);
    if (!has_body)
        return;
    /* Only in GLSL ES 1.00 does the body have a scope apart from that of the parameters. */
    bool has_own_scope = checker->language->dialect->version == 100;
    function_begin(checker, function, parameters);
    if (has_own_scope)
        scope_open(checker);
    const struct node *body = parse_braces(parser);
    if (has_own_scope)
        scope_close(checker);
    function_end(checker, head.place, body);
}

static void parse_default_precision(struct parser *parser)
{
    enum precision precision = accept_precision(parser);
    if (precision == NO_PRECISION)
        fail_expecting(parser, "lowp, mediump or highp");
    struct declarator declared = parse_type(parser, (struct qualifiers){.precision = precision});
    check_default_precision(&parser->checker, declared.place, precision, declared.type.type);
}

static void parse_invariant_names(struct parser *parser)
{
    do {
        struct place place = next_place(parser);
        check_invariant(&parser->checker, place, expect_name(parser));
    } while (accept(parser, ","));
}

static struct node *parse_initializer(struct parser *parser, struct written_type type)
{
    struct checker *checker = &parser->checker;
    struct place place = next_place(parser);
    if (!accept(parser, "{"))
        return parse_assignment(parser);
    REQUIRE(checker, place, "an initializer in braces", DESKTOP_420PACK);
    node_list parts = {0};
    do {
        struct node *part = parse_initializer(parser, type_in_braces(checker, next_place(parser), type, parts.count));
        LIST_APPEND(checker->job, &parts, part);
    } while (accept(parser, ",") && !meaning_is(peek(parser), "}"));
    expect(parser, "}");
    return check_braces(checker, place, type, parts);
}

static void parse_variables(struct parser *parser, struct declarator common, node_list *statements)
{
    /* A declaration may name no variable, and its list may even begin with a comma. */
    for (bool more = !meaning_is(peek(parser), ",") || accept(parser, ","); more; more = accept(parser, ",")) {
        struct declarator declarator = parse_declarator(parser, common);
        struct node *initializer = accept(parser, "=") ? parse_initializer(parser, declarator.type) : NULL;
        struct node *statement = check_variable(&parser->checker, &declarator, initializer);
        if (statement)
            LIST_APPEND(parser->checker.job, statements, statement);
    }
}

static void parse_qualified(struct parser *parser, node_list *statements)
{
    struct place place = next_place(parser);
    struct qualifiers qualifiers = parse_qualifiers(parser);
    if (qualifiers.storage && meaning_is(peek(parser), ";")) {
        check_default_layout(&parser->checker, place, &qualifiers);
    } else if (qualifiers.storage && peek(parser)->role == ROLE_NAME && meaning_is(peek_at(parser, 1), "{")) {
        parse_block(parser, qualifiers);
    } else {
        struct declarator common = parse_type(parser, qualifiers);
        if (peek(parser)->role == ROLE_NAME && meaning_is(peek_at(parser, 1), "(")) {
            parse_function(parser, common);
            return;
        }
        if (!meaning_is(peek(parser), ";"))
            parse_variables(parser, common, statements);
        else if (common.type.unsized && parser->checker.language->dialect->es)
            fail_at(&parser->checker, place, "the array has no size; expected one between its brackets");
    }
    expect(parser, ";");
}

void parse_declaration(struct parser *parser, node_list *statements)
{
    const struct meaning *second = peek_at(parser, 1);
    if (accept(parser, "precision")) {
        parse_default_precision(parser);
    } else if (second->role == ROLE_NAME && !meaning_type(second) && accept(parser, "invariant")) {
        parse_invariant_names(parser);
    } else {
        parse_qualified(parser, statements);
        return;
    }
    expect(parser, ";");
}

struct node *parse_declared_condition(struct parser *parser)
{
    struct declarator declarator = parse_declarator(parser, parse_type(parser, parse_qualifiers(parser)));
    expect(parser, "=");
    struct node *value = parse_initializer(parser, declarator.type);
    struct node *assignment = check_variable(&parser->checker, &declarator, value);
    return assignment ? assignment : value;
}

/* A type begins a constructor instead if a parenthesis follows it and its brackets. Two names in a row can only be a
 * declaration whose type is misspelt. */
bool declaration_follows(const struct parser *parser)
{
    const struct meaning *first = peek(parser);
    if (!meaning_type(first)) {
        return (first->role == ROLE_NAME && !first->binding && peek_at(parser, 1)->role == ROLE_NAME) ||
               qualifier_follows(parser) || meaning_is(first, "struct") || meaning_is(first, "precision");
    }
    uint32_t distance = 1 + begins_unsigned_int(first);
    for (int open = 0; *peek_at(parser, distance)->word->text; distance++) {
        const struct meaning *word = peek_at(parser, distance);
        if (open == 0 && !meaning_is(word, "["))
            break;
        open += meaning_is(word, "[") - meaning_is(word, "]");
    }
    return !meaning_is(peek_at(parser, distance), "(");
}
