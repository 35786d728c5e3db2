/* What the files of the parser share. The grammars are in ARB_vertex_program, section 2.14.2, and
 * ARB_fragment_program, section 3.11.2. */
#pragma once

#include "translate/assembly/program.h"
#include "translate/assembly/scanner.h"

enum { MAX_SYMBOLS = 4096 };

struct symbol {
    struct token name;
    struct program_register value;
};

enum precision_hint { PRECISION_ANY, PRECISION_FASTEST, PRECISION_NICEST };

struct parser {
    struct scanner *scanner;
    struct program *program;
    unsigned draw_buffers;
    bool has_conventions;
    bool has_shadow_targets;
    enum precision_hint precision;
    uint32_t bound_inputs; /* also those that are only declared */
    uint32_t symbol_count;
    struct symbol symbols[MAX_SYMBOLS];
};

static inline bool parser_in_vertex_program(const struct parser *parser)
{
    return parser->program->stage == GPU_VERTEX_STAGE;
}

/* parse_declaration.c. The first returns false if no declaration comes next. */
bool parse_declaration(struct parser *parser);
struct program_register parse_declared_name(struct parser *parser);

/* parse_instruction.c */
void parse_instruction(struct parser *parser);

/* parse_binding.c. Each returns false if no such binding comes next. */
bool parse_input_binding(struct parser *parser, struct program_register *bound);
bool parse_output_binding(struct parser *parser, struct program_register *bound);

/* parse_parameter.c. It appends to the program's parameters: one, or in an array any number. */
enum parameter_place { IN_OPERAND, IN_DECLARATION, IN_ARRAY };
bool parse_parameter_binding(struct parser *parser, enum parameter_place place);
