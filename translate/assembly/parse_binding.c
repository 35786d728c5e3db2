/* The names that begin with "vertex", "fragment" and "result". */
#include "translate/assembly/parser.h"

/* ARB_vertex_program, table X.2.1. */
unsigned attribute_alias(enum attribute attribute)
{
    if (attribute >= ATTRIBUTE_GENERIC_0)
        return attribute - ATTRIBUTE_GENERIC_0;
    if (attribute >= ATTRIBUTE_TEX_COORD_0)
        return 8 + attribute - ATTRIBUTE_TEX_COORD_0;
    static const uint8_t aliases[ATTRIBUTE_TEX_COORD_0] = {
        [ATTRIBUTE_NORMAL] = 2, [ATTRIBUTE_COLOR] = 3, [ATTRIBUTE_SECONDARY_COLOR] = 4, [ATTRIBUTE_FOG_COORD] = 5};
    return aliases[attribute];
}

static bool is_secondary(struct scanner *scanner)
{
    return !scanner_accept_member(scanner, "primary") && scanner_accept_member(scanner, "secondary");
}

static unsigned fail_unknown(struct scanner *scanner, const char *what)
{
    scanner_expect(scanner, ".");
    scanner_fail(scanner, scanner->token, "there is no such %s", what);
    return 0;
}

static enum attribute parse_vertex_attribute(struct scanner *scanner)
{
    if (scanner_accept_member(scanner, "position"))
        return ATTRIBUTE_POSITION;
    if (scanner_accept_member(scanner, "normal"))
        return ATTRIBUTE_NORMAL;
    if (scanner_accept_member(scanner, "color"))
        return is_secondary(scanner) ? ATTRIBUTE_SECONDARY_COLOR : ATTRIBUTE_COLOR;
    if (scanner_accept_member(scanner, "fogcoord"))
        return ATTRIBUTE_FOG_COORD;
    if (scanner_accept_member(scanner, "texcoord"))
        return ATTRIBUTE_TEX_COORD_0 + scanner_optional_index(scanner, MAX_TEXTURE_COORDS);
    if (scanner_accept_member(scanner, "attrib"))
        return ATTRIBUTE_GENERIC_0 + scanner_expect_index(scanner, MAX_GENERIC_ATTRIBUTES);
    return fail_unknown(scanner, "vertex attribute");
}

/* Scoria keeps the two apart, but a program may not count on that. */
static void check_aliases(struct parser *parser, struct token at, enum attribute attribute)
{
    attribute_mask others = parser->bound_inputs & ~ATTRIBUTE_BIT(attribute);
    while (others)
        if (attribute_alias(attribute_take(&others)) == attribute_alias(attribute))
            scanner_fail(parser->scanner, at, "both a conventional attribute and generic attribute %u are bound",
                         attribute_alias(attribute));
}

static unsigned parse_fragment_attribute(struct scanner *scanner)
{
    if (scanner_accept_member(scanner, "position"))
        return REGISTER_POSITION;
    if (scanner_accept_member(scanner, "color"))
        return is_secondary(scanner) ? VARYING_FRONT_SECONDARY_COLOR : VARYING_FRONT_COLOR;
    if (scanner_accept_member(scanner, "fogcoord"))
        return VARYING_FOG_COORD;
    if (scanner_accept_member(scanner, "texcoord"))
        return VARYING_TEX_COORD_0 + scanner_optional_index(scanner, MAX_TEXTURE_COORDS);
    return fail_unknown(scanner, "fragment attribute");
}

bool parse_input_binding(struct parser *parser, struct program_register *bound)
{
    struct scanner *scanner = parser->scanner;
    struct token start = scanner->token;
    bool vertex = parser_in_vertex_program(parser);
    if (!scanner_accept(scanner, vertex ? "vertex" : "fragment"))
        return false;
    unsigned index = vertex ? parse_vertex_attribute(scanner) : parse_fragment_attribute(scanner);
    if (vertex)
        check_aliases(parser, start, index);
    parser->bound_inputs |= 1U << index;
    if (vertex && index == ATTRIBUTE_GENERIC_0)
        index = ATTRIBUTE_POSITION;
    *bound = (struct program_register){.file = FILE_INPUT, .index = (uint16_t)index};
    return true;
}

static unsigned parse_vertex_result(struct scanner *scanner)
{
    if (scanner_accept_member(scanner, "position"))
        return REGISTER_POSITION;
    if (scanner_accept_member(scanner, "pointsize"))
        return REGISTER_POINT_SIZE;
    if (scanner_accept_member(scanner, "fogcoord"))
        return VARYING_FOG_COORD;
    if (scanner_accept_member(scanner, "texcoord"))
        return VARYING_TEX_COORD_0 + scanner_optional_index(scanner, MAX_TEXTURE_COORDS);
    if (!scanner_accept_member(scanner, "color"))
        return fail_unknown(scanner, "result of a vertex program");
    if (!scanner_accept_member(scanner, "front") && scanner_accept_member(scanner, "back"))
        return is_secondary(scanner) ? VARYING_BACK_SECONDARY_COLOR : VARYING_BACK_COLOR;
    return is_secondary(scanner) ? VARYING_FRONT_SECONDARY_COLOR : VARYING_FRONT_COLOR;
}

static unsigned parse_fragment_result(struct parser *parser)
{
    struct scanner *scanner = parser->scanner;
    if (scanner_accept_member(scanner, "depth"))
        return REGISTER_DEPTH;
    if (!scanner_accept_member(scanner, "color"))
        return fail_unknown(scanner, "result of a fragment program");
    if (!parser->program->separate_draw_buffers && token_is(scanner->token, "["))
        scanner_fail(scanner, scanner->token, "this needs OPTION ARB_draw_buffers");
    return REGISTER_FRAG_DATA_0 + scanner_optional_index(scanner, parser->draw_buffers);
}

bool parse_output_binding(struct parser *parser, struct program_register *bound)
{
    if (!scanner_accept(parser->scanner, "result"))
        return false;
    unsigned index =
        parser_in_vertex_program(parser) ? parse_vertex_result(parser->scanner) : parse_fragment_result(parser);
    *bound = (struct program_register){.file = FILE_OUTPUT, .index = (uint16_t)index};
    return true;
}
