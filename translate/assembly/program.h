/* A parsed program: what the parser hands to the layout of uniforms and to the emitter. */
#pragma once

#include "translate/assembly/assembly.h"
#include "translate/shader/key.h"

enum { IN_VERTEX = 1 << GPU_VERTEX_STAGE, IN_FRAGMENT = 1 << GPU_FRAGMENT_STAGE, IN_BOTH = IN_VERTEX | IN_FRAGMENT };

enum operand_form { FORM_VECTOR, FORM_SCALAR, FORM_SWIZZLE, FORM_ADDRESS, FORM_SAMPLE, FORM_KILL };

struct opcode {
    const char *name;
    uint8_t stages;
    uint8_t sources;
    enum operand_form form;
    enum { BY_COPY, BY_INSTRUCTION, BY_EXTENDED, BY_DOT, BY_MULTIPLY_ADD, BY_FUNCTION, BY_BIASED_LOOKUP } method;
    uint32_t number;      /* the instruction of SPIR-V or of GLSL.std.450, or the components of a dot product */
    const char *function; /* of shaders/wrappers/assembly.glsl */
};

/* Takes the name with or without _SAT. Returns NULL if the stage has no such instruction. */
const struct opcode *opcode_find(enum gpu_stage stage, const char *name, size_t length, bool *saturates);

/* A vertex program's inputs are enum attribute. The others are enum varying, and these. */
enum {
    REGISTER_POSITION = VARYING_CLIP,
    REGISTER_POINT_SIZE,
    REGISTER_DEPTH,
    REGISTER_FRAG_DATA_0,
    REGISTER_COUNT = REGISTER_FRAG_DATA_0 + MAX_DRAW_BUFFERS,
};

enum register_file { FILE_TEMPORARY, FILE_ADDRESS, FILE_INPUT, FILE_OUTPUT, FILE_PARAMETER, FILE_ARRAY };

/* A single parameter, and the first of an array, index the program's list of parameters. */
struct program_register {
    enum register_file file;
    uint16_t index;
    uint16_t count; /* of an array */
};

enum { SELECT_ZERO = 4, SELECT_ONE };

struct source_operand {
    struct program_register from; /* an array is read at `address` plus `offset` */
    int16_t offset;
    uint8_t address;
    uint8_t negated;    /* a bit for each component */
    uint8_t swizzle[4]; /* a component, SELECT_ZERO or SELECT_ONE */
};

struct instruction {
    const struct opcode *opcode;
    struct program_register to;
    uint8_t write_mask;
    bool saturates;
    uint8_t sampler;
    struct source_operand sources[3];
};

enum parameter_kind { PARAMETER_ENV = BANK_ENV, PARAMETER_LOCAL = BANK_LOCAL, PARAMETER_STATE, PARAMETER_CONSTANT };

struct parameter {
    vec4 constant;
    struct state_binding state;
    enum parameter_kind kind;
    uint16_t index; /* in its bank */
    uint16_t slot;  /* in the uniform block, once that is laid out */
    bool read;      /* by name or at a fixed index */
    bool indexed;   /* its array is read through an address register */
};

enum fog_option { FOG_NONE, FOG_LINEAR = STAGE_FOG_LINEAR, FOG_EXP = STAGE_FOG_EXP, FOG_EXP2 = STAGE_FOG_EXP2 };

/* Declarations may repeat bindings, so there can be more of them than MAX_ASSEMBLY_PARAMETERS. */
enum { MAX_DECLARED_PARAMETERS = 4 * MAX_ASSEMBLY_INSTRUCTIONS };

struct program {
    enum gpu_stage stage;
    bool position_invariant, separate_draw_buffers;
    enum fog_option fog;
    unsigned conventions;     /* as SWITCH_FRAG_COORD */
    uint32_t inputs, outputs; /* a bit for each that an instruction uses */
    struct assembly_usage usage;

    uint32_t sampler_count;
    struct stage_sampler samplers[MAX_STAGE_TEXTURES];
    uint8_t sampler_units[MAX_STAGE_TEXTURES];

    uint32_t parameter_count;
    struct parameter parameters[MAX_DECLARED_PARAMETERS];
    struct instruction instructions[MAX_ASSEMBLY_INSTRUCTIONS];
};

/* The steps of assembly_translate. The program starts zeroed. */
bool program_parse(const struct assembly_source *source, struct program *program, struct assembly_error *error);

/* Returns NULL, or why the parameters are refused. */
const char *program_assign_slots(struct program *program, uint32_t *slot_count);

/* Gives `code`, which describes the stage, its SPIR-V. Returns false when out of memory. */
bool program_emit(const struct program *program, uint32_t slot_count, struct shader_stage *code);

/* The generic attribute that an attribute may alias. A program has at most one of each, so it serves as a location. */
unsigned attribute_alias(enum attribute attribute);
