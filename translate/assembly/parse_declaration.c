/* The statements that give names, and the table of those names. */
#include "translate/assembly/parser.h"

#include <string.h>

static bool is_reserved(enum gpu_stage stage, struct token name)
{
    static const struct {
        const char *word;
        uint8_t stages;
    } keywords[] = {
        {"ADDRESS", IN_VERTEX}, {"ALIAS", IN_BOTH},    {"ATTRIB", IN_BOTH},       {"END", IN_BOTH},
        {"OPTION", IN_BOTH},    {"OUTPUT", IN_BOTH},   {"PARAM", IN_BOTH},        {"TEMP", IN_BOTH},
        {"program", IN_BOTH},   {"result", IN_BOTH},   {"fragment", IN_FRAGMENT}, {"texture", IN_FRAGMENT},
        {"state", IN_BOTH},     {"vertex", IN_VERTEX},
    };
    for (size_t i = 0; i < COUNT_OF(keywords); i++)
        if ((keywords[i].stages & (1 << stage)) && token_is(name, keywords[i].word))
            return true;
    bool saturates = false;
    return opcode_find(stage, name.text, name.length, &saturates) != NULL;
}

static const struct symbol *find_symbol(const struct parser *parser, struct token name)
{
    for (const struct symbol *symbol = parser->symbols; symbol < parser->symbols + parser->symbol_count; symbol++)
        if (symbol->name.length == name.length && memcmp(symbol->name.text, name.text, name.length) == 0)
            return symbol;
    return NULL;
}

struct program_register parse_declared_name(struct parser *parser)
{
    struct token name = parser->scanner->token;
    const struct symbol *symbol = find_symbol(parser, name);
    if (!symbol) {
        scanner_fail(parser->scanner, name, "expected a name that has been declared");
        return (struct program_register){0};
    }
    scanner_advance(parser->scanner);
    return symbol->value;
}

static struct token parse_new_name(struct parser *parser)
{
    struct token name = parser->scanner->token;
    if (name.kind != TOKEN_WORD || (name.text[0] >= '0' && name.text[0] <= '9'))
        scanner_fail(parser->scanner, name, "expected a name");
    else if (is_reserved(parser->program->stage, name))
        scanner_fail(parser->scanner, name, "this word is reserved");
    else if (find_symbol(parser, name))
        scanner_fail(parser->scanner, name, "this name is already declared");
    else if (parser->symbol_count == MAX_SYMBOLS)
        scanner_fail(parser->scanner, name, "there are more than %d names", MAX_SYMBOLS);
    scanner_advance(parser->scanner);
    return name;
}

static void declare(struct parser *parser, struct token name, struct program_register value)
{
    if (!parser->scanner->failed)
        parser->symbols[parser->symbol_count++] = (struct symbol){name, value};
}

static void parse_variables(struct parser *parser, enum register_file file, uint32_t *count, uint32_t limit)
{
    do {
        struct token name = parse_new_name(parser);
        if (*count == limit)
            scanner_fail(parser->scanner, name, "there are more than %u registers of this kind", limit);
        declare(parser, name, (struct program_register){.file = file, .index = (uint16_t)(*count)++});
    } while (scanner_accept(parser->scanner, ","));
}

static bool parse_alias_target(struct parser *parser, struct program_register *bound)
{
    *bound = parse_declared_name(parser);
    return true;
}

static void parse_named_binding(struct parser *parser, bool (*parse)(struct parser *, struct program_register *),
                                const char *expected)
{
    struct token name = parse_new_name(parser);
    scanner_expect(parser->scanner, "=");
    struct program_register bound = {0};
    if (!parse(parser, &bound))
        scanner_fail(parser->scanner, parser->scanner->token, "expected %s", expected);
    declare(parser, name, bound);
}

static void expect_parameter(struct parser *parser, enum parameter_place place)
{
    if (!parse_parameter_binding(parser, place))
        scanner_fail(parser->scanner, parser->scanner->token, "expected a constant, state or a program parameter");
}

static void parse_parameter_array(struct parser *parser, struct token name)
{
    struct scanner *scanner = parser->scanner;
    struct token size_token = scanner->token;
    bool sized = !token_is(size_token, "]");
    unsigned size = sized ? scanner_expect_integer(scanner, MAX_ASSEMBLY_PARAMETERS + 1) : 0;
    scanner_expect(scanner, "]");
    scanner_expect(scanner, "=");
    scanner_expect(scanner, "{");
    uint32_t first = parser->program->parameter_count;
    do
        expect_parameter(parser, IN_ARRAY);
    while (scanner_accept(scanner, ","));
    scanner_expect(scanner, "}");

    uint32_t count = parser->program->parameter_count - first;
    if (sized && size != count)
        scanner_fail(scanner, size_token, "the array is given %u vectors", count);
    declare(parser, name, (struct program_register){FILE_ARRAY, (uint16_t)first, (uint16_t)count});
}

static void parse_parameter_declaration(struct parser *parser)
{
    struct token name = parse_new_name(parser);
    if (scanner_accept(parser->scanner, "[")) {
        parse_parameter_array(parser, name);
        return;
    }
    struct program_register value = {.file = FILE_PARAMETER, .index = (uint16_t)parser->program->parameter_count};
    scanner_expect(parser->scanner, "=");
    expect_parameter(parser, IN_DECLARATION);
    declare(parser, name, value);
}

bool parse_declaration(struct parser *parser)
{
    struct scanner *scanner = parser->scanner;
    struct assembly_usage *usage = &parser->program->usage;
    if (scanner_accept(scanner, "TEMP"))
        parse_variables(parser, FILE_TEMPORARY, &usage->temporaries, MAX_ASSEMBLY_TEMPORARIES);
    else if (parser_in_vertex_program(parser) && scanner_accept(scanner, "ADDRESS"))
        parse_variables(parser, FILE_ADDRESS, &usage->address_registers, MAX_ASSEMBLY_ADDRESS_REGISTERS);
    else if (scanner_accept(scanner, "PARAM"))
        parse_parameter_declaration(parser);
    else if (scanner_accept(scanner, "ATTRIB"))
        parse_named_binding(parser, parse_input_binding, "an attribute");
    else if (scanner_accept(scanner, "OUTPUT"))
        parse_named_binding(parser, parse_output_binding, "a result");
    else if (scanner_accept(scanner, "ALIAS"))
        parse_named_binding(parser, parse_alias_target, "a name");
    else
        return false;
    return true;
}
