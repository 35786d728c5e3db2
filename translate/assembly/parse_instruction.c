/* Instructions and their operands. */
#include "translate/assembly/parser.h"

#include <string.h>

enum letter_set { LETTERS_XYZW = 1, LETTERS_RGBA = 2 };

/* Returns the component, or -1. One operand keeps to one set of letters, so `sets` narrows to the letter's. */
static int component_of(char letter, unsigned *sets)
{
    static const char letters[] = "xyzwrgba";
    for (int i = 0; i < 8; i++) {
        unsigned set = i < 4 ? LETTERS_XYZW : LETTERS_RGBA;
        if (letters[i] == letter && (*sets & set)) {
            *sets = set;
            return i % 4;
        }
    }
    return -1;
}

static unsigned letter_sets(const struct parser *parser)
{
    return parser_in_vertex_program(parser) ? LETTERS_XYZW : LETTERS_XYZW | LETTERS_RGBA;
}

/* Takes a word of up to four components. Returns how many, or 0 if it is no such word. */
static size_t parse_components(struct parser *parser, unsigned *sets, uint8_t components[4])
{
    struct token word = parser->scanner->token;
    if (word.kind != TOKEN_WORD || word.length > 4)
        return 0;
    for (size_t i = 0; i < word.length; i++) {
        int component = component_of(word.text[i], sets);
        if (component < 0)
            return 0;
        components[i] = (uint8_t)component;
    }
    scanner_advance(parser->scanner);
    return word.length;
}

static uint8_t parse_write_mask(struct parser *parser)
{
    if (!scanner_accept(parser->scanner, "."))
        return 0xF;
    struct token word = parser->scanner->token;
    unsigned sets = letter_sets(parser);
    uint8_t components[4];
    size_t count = parse_components(parser, &sets, components);
    bool valid = count > 0;
    unsigned mask = 0;
    for (size_t i = 0; i < count; i++) {
        valid &= mask >> components[i] == 0;
        mask |= 1U << components[i];
    }
    if (!valid)
        scanner_fail(parser->scanner, word, "expected a write mask, with its components in order");
    return (uint8_t)mask;
}

static void parse_destination(struct parser *parser, struct instruction *instruction)
{
    struct program *program = parser->program;
    struct token start = parser->scanner->token;
    struct program_register *to = &instruction->to;
    if (!parse_output_binding(parser, to))
        *to = parse_declared_name(parser);
    if (to->file != FILE_TEMPORARY && to->file != FILE_OUTPUT)
        scanner_fail(parser->scanner, start, "only a temporary or a result can be written");
    if (to->file == FILE_OUTPUT && to->index == REGISTER_POSITION && program->position_invariant)
        scanner_fail(parser->scanner, start, "a position-invariant program cannot write the position");
    if (to->file == FILE_OUTPUT)
        program->outputs |= 1U << to->index;
    instruction->write_mask = parse_write_mask(parser);
}

static struct program_register parse_address_register(struct parser *parser)
{
    struct token start = parser->scanner->token;
    struct program_register address = parse_declared_name(parser);
    if (address.file != FILE_ADDRESS)
        scanner_fail(parser->scanner, start, "expected an address register");
    scanner_expect(parser->scanner, ".");
    scanner_expect(parser->scanner, "x");
    return address;
}

static void parse_array_element(struct parser *parser, struct source_operand *source)
{
    struct scanner *scanner = parser->scanner;
    struct program_register array = source->from;
    scanner_expect(scanner, "[");
    if (scanner->token.kind != TOKEN_WORD) {
        unsigned index = array.index + scanner_expect_integer(scanner, array.count);
        source->from = (struct program_register){.file = FILE_PARAMETER, .index = (uint16_t)index};
    } else {
        source->address = (uint8_t)parse_address_register(parser).index;
        /* The grammar stops at 63, but drivers take any offset within an array, and programs use that. */
        if (!token_is(scanner->token, "]")) {
            int sign = scanner_accept(scanner, "-") ? -1 : 1;
            if (sign > 0)
                scanner_expect(scanner, "+");
            source->offset = (int16_t)(sign * (int)scanner_expect_integer(scanner, MAX_ASSEMBLY_PARAMETERS + 1));
        }
        for (unsigned i = 0; i < array.count; i++)
            parser->program->parameters[array.index + i].indexed = true;
    }
    scanner_expect(scanner, "]");
}

static void parse_source_register(struct parser *parser, struct source_operand *source)
{
    struct program *program = parser->program;
    struct token start = parser->scanner->token;
    struct program_register *from = &source->from;
    *from = (struct program_register){.file = FILE_PARAMETER, .index = (uint16_t)program->parameter_count};
    if (!parse_parameter_binding(parser, IN_OPERAND) && !parse_input_binding(parser, from))
        *from = parse_declared_name(parser);
    if (from->file == FILE_ARRAY)
        parse_array_element(parser, source);
    if (from->file == FILE_OUTPUT || from->file == FILE_ADDRESS)
        scanner_fail(parser->scanner, start, "this register cannot be read here");
    if (parser->scanner->failed)
        return;
    if (from->file == FILE_INPUT)
        program->inputs |= 1U << from->index;
    if (from->file == FILE_PARAMETER)
        program->parameters[from->index].read = true;
}

static void parse_source(struct parser *parser, struct source_operand *source, bool scalar)
{
    struct scanner *scanner = parser->scanner;
    *source = (struct source_operand){.negated = scanner_optional_sign(scanner) ? 0xF : 0, .swizzle = {0, 1, 2, 3}};
    parse_source_register(parser, source);
    if (!scalar && !token_is(scanner->token, "."))
        return;
    scanner_expect(scanner, ".");
    struct token word = scanner->token;
    unsigned sets = letter_sets(parser);
    size_t count = parse_components(parser, &sets, source->swizzle);
    if (count == 1)
        memset(source->swizzle, source->swizzle[0], sizeof source->swizzle);
    else if (scalar || count != 4)
        scanner_fail(scanner, word, scalar ? "expected one component" : "expected one component, or four");
}

static void parse_extended_swizzle(struct parser *parser, struct source_operand *source)
{
    struct scanner *scanner = parser->scanner;
    unsigned sets = letter_sets(parser);
    parse_source_register(parser, source);
    for (int i = 0; i < 4; i++) {
        scanner_expect(scanner, ",");
        source->negated |= (uint8_t)(scanner_optional_sign(scanner) << i);
        struct token word = scanner->token;
        uint8_t components[4] = {0};
        if (scanner_accept(scanner, "0"))
            components[0] = SELECT_ZERO;
        else if (scanner_accept(scanner, "1"))
            components[0] = SELECT_ONE;
        else if (parse_components(parser, &sets, components) != 1)
            scanner_fail(scanner, word, "expected 0, 1 or one component");
        source->swizzle[i] = components[0];
    }
}

static struct stage_sampler parse_texture_target(struct parser *parser)
{
    static const struct {
        const char *name;
        struct stage_sampler sampler;
    } targets[] = {
        {"1D", {.target = TARGET_1D}},
        {"2D", {.target = TARGET_2D}},
        {"3D", {.target = TARGET_3D}},
        {"CUBE", {.target = TARGET_CUBE}},
        {"SHADOW1D", {.target = TARGET_1D, .shadow = true}},
        {"RECT", {.target = TARGET_RECTANGLE}},
        {"SHADOW2D", {.target = TARGET_2D, .shadow = true}},
        {"SHADOWRECT", {.target = TARGET_RECTANGLE, .shadow = true}},
    };
    struct token word = parser->scanner->token;
    for (size_t i = 0; i < COUNT_OF(targets); i++) {
        if (!scanner_accept(parser->scanner, targets[i].name))
            continue;
        if (targets[i].sampler.shadow && !parser->has_shadow_targets)
            scanner_fail(parser->scanner, word, "this needs OPTION ARB_fragment_program_shadow");
        return targets[i].sampler;
    }
    scanner_fail(parser->scanner, word, "expected a texture target");
    return (struct stage_sampler){0};
}

/* Samplers are numbered in the order in which their units first appear. */
static uint8_t parse_sampler(struct parser *parser)
{
    struct scanner *scanner = parser->scanner;
    struct program *program = parser->program;
    scanner_expect(scanner, ",");
    scanner_expect(scanner, "texture");
    unsigned unit = scanner_optional_index(scanner, MAX_STAGE_TEXTURES);
    scanner_expect(scanner, ",");
    struct token word = scanner->token;
    struct stage_sampler sampler = parse_texture_target(parser);

    uint8_t index = 0;
    while (index < program->sampler_count && program->sampler_units[index] != unit)
        index++;
    if (index == program->sampler_count) {
        program->sampler_units[program->sampler_count++] = (uint8_t)unit;
        program->samplers[index] = sampler;
    } else if (program->samplers[index].target != sampler.target || program->samplers[index].shadow != sampler.shadow) {
        scanner_fail(scanner, word, "texture %u is already used with another target", unit);
    }
    return index;
}

static void parse_operands(struct parser *parser, struct instruction *instruction)
{
    enum operand_form form = instruction->opcode->form;
    if (form == FORM_ADDRESS)
        instruction->to = parse_address_register(parser);
    else if (form != FORM_KILL)
        parse_destination(parser, instruction);
    for (unsigned i = 0; i < instruction->opcode->sources; i++) {
        if (form != FORM_KILL)
            scanner_expect(parser->scanner, ",");
        if (form == FORM_SWIZZLE)
            parse_extended_swizzle(parser, &instruction->sources[i]);
        else
            parse_source(parser, &instruction->sources[i], form == FORM_SCALAR || form == FORM_ADDRESS);
    }
    if (form == FORM_SAMPLE)
        instruction->sampler = parse_sampler(parser);
}

void parse_instruction(struct parser *parser)
{
    struct program *program = parser->program;
    struct token word = parser->scanner->token;
    struct instruction instruction = {0};
    instruction.opcode = opcode_find(program->stage, word.text, word.length, &instruction.saturates);
    if (!instruction.opcode) {
        scanner_fail(parser->scanner, word, "expected an instruction, a declaration or END");
    } else if (program->usage.instructions == MAX_ASSEMBLY_INSTRUCTIONS) {
        scanner_fail(parser->scanner, word, "there are more than %d instructions", MAX_ASSEMBLY_INSTRUCTIONS);
    } else {
        scanner_advance(parser->scanner);
        parse_operands(parser, &instruction);
        program->instructions[program->usage.instructions++] = instruction;
    }
}
