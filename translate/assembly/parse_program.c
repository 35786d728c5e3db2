/* The outline of a program: its header, its options, and the statements up to END. */
#include "translate/assembly/parser.h"

#include <stdlib.h>
#include <string.h>

enum option_kind {
    OPTION_INVARIANT,
    OPTION_PRECISION,
    OPTION_FOG,
    OPTION_SHADOW,
    OPTION_DRAW_BUFFERS,
    OPTION_CONVENTION
};

static const struct option {
    const char *name;
    enum gpu_stage stage;
    enum option_kind kind;
    unsigned value;
} options[] = {
    {"ARB_position_invariant", GPU_VERTEX_STAGE, OPTION_INVARIANT, 0},
    {"ARB_precision_hint_fastest", GPU_FRAGMENT_STAGE, OPTION_PRECISION, PRECISION_FASTEST},
    {"ARB_precision_hint_nicest", GPU_FRAGMENT_STAGE, OPTION_PRECISION, PRECISION_NICEST},
    {"ARB_fog_linear", GPU_FRAGMENT_STAGE, OPTION_FOG, FOG_LINEAR},
    {"ARB_fog_exp", GPU_FRAGMENT_STAGE, OPTION_FOG, FOG_EXP},
    {"ARB_fog_exp2", GPU_FRAGMENT_STAGE, OPTION_FOG, FOG_EXP2},
    {"ARB_fragment_program_shadow", GPU_FRAGMENT_STAGE, OPTION_SHADOW, 0},
    {"ARB_draw_buffers", GPU_FRAGMENT_STAGE, OPTION_DRAW_BUFFERS, 0},
    {"ATI_draw_buffers", GPU_FRAGMENT_STAGE, OPTION_DRAW_BUFFERS, 0},
    {"ARB_fragment_coord_origin_upper_left", GPU_FRAGMENT_STAGE, OPTION_CONVENTION, FRAG_COORD_FROM_TOP},
    {"ARB_fragment_coord_pixel_center_integer", GPU_FRAGMENT_STAGE, OPTION_CONVENTION, FRAG_COORD_WHOLE},
};

/* Returns false if it contradicts an earlier option. */
static bool apply_option(struct parser *parser, const struct option *option)
{
    struct program *program = parser->program;
    unsigned earlier = 0;
    switch (option->kind) {
    case OPTION_INVARIANT:
        program->position_invariant = true;
        program->inputs |= ATTRIBUTE_BIT(ATTRIBUTE_POSITION);
        break;
    case OPTION_PRECISION:
        earlier = parser->precision;
        parser->precision = option->value;
        break;
    case OPTION_FOG:
        earlier = program->fog;
        program->fog = option->value;
        break;
    case OPTION_SHADOW:
        parser->has_shadow_targets = true;
        break;
    case OPTION_DRAW_BUFFERS:
        program->separate_draw_buffers = true;
        break;
    case OPTION_CONVENTION:
        program->conventions |= option->value;
        break;
    }
    return !earlier || earlier == option->value;
}

static void parse_option(struct parser *parser)
{
    struct token name = parser->scanner->token;
    for (const struct option *option = options; option < options + COUNT_OF(options); option++) {
        bool offered = option->kind != OPTION_CONVENTION || parser->has_conventions;
        if (offered && option->stage == parser->program->stage && scanner_accept(parser->scanner, option->name)) {
            if (!apply_option(parser, option))
                scanner_fail(parser->scanner, name, "this option contradicts an earlier one");
            return;
        }
    }
    scanner_fail(parser->scanner, name, "there is no such option");
}

static void parse_statements(struct parser *parser)
{
    struct scanner *scanner = parser->scanner;
    while (scanner_accept(scanner, "OPTION")) {
        parse_option(parser);
        scanner_expect(scanner, ";");
    }
    while (scanner->token.kind != TOKEN_NONE && !token_is(scanner->token, "END")) {
        if (!parse_declaration(parser))
            parse_instruction(parser);
        scanner_expect(scanner, ";");
    }
    scanner_expect(scanner, "END");
    parser->program->usage.attributes = (uint32_t)__builtin_popcount(parser->bound_inputs);
}

bool program_parse(const struct assembly_source *source, struct program *program, struct assembly_error *error)
{
    const char *header = source->stage == GPU_VERTEX_STAGE ? "!!ARBvp1.0" : "!!ARBfp1.0";
    size_t header_length = strlen(header);
    if (source->length < header_length || memcmp(source->text, header, header_length) != 0) {
        snprintf(error->message, sizeof error->message, "line 1: the program must begin with %s", header);
        return false;
    }
    struct parser *parser = calloc(1, sizeof *parser);
    if (!parser) {
        error->out_of_memory = true;
        return false;
    }
    struct scanner scanner = scanner_start(source, header_length, error);
    parser->scanner = &scanner;
    parser->program = program;
    parser->draw_buffers = source->draw_buffers;
    parser->has_conventions = source->has_conventions;
    program->stage = source->stage;
    parse_statements(parser);
    free(parser);
    return !scanner.failed;
}
