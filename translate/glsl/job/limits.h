/* What a shader may not exceed. Each is far above what games use, and bounds the compiler's time, memory and stack.
 * docs/glsl.md lists them. */
#pragma once

enum {
    MOST_SOURCE_BYTES = 4 << 20,
    MOST_TOKENS = 1 << 20,  /* in the source; and again, made by macros */
    DEEPEST_NESTING = 256,  /* of brackets of any kind, of macros, and of conditionals */
    DEEPEST_SYNTAX = 2048,  /* operators and statements that apply to one another's results */
    BYTES_FOR_A_TOKEN = 64, /* each further run of this length counts as another token that a macro makes */
    MOST_PARAMETERS = 255,  /* SPIR-V's limit */
    MOST_CASES = 16383,     /* likewise */
    LONGEST_ES_NAME = 1024, /* GLSL ES 3.00, section 3.8 */
    MOST_OVERLOADS = 256,
    MOST_FOLDED_SCALARS = 1 << 23, /* that all constant expressions read and make: a name can stand for a large array */
    MOST_WARNINGS = 100,           /* the log leaves out the rest */
    MOST_INLINED_CALLS = 1 << 16,  /* a driver copies a function into each place that calls it */
    MOST_VALUE_VECTORS = 1 << 16,
    MOST_TYPE_VECTORS = 1 << 26,   /* shared headers declare the structures of large buffers that a shader never uses */
    MOST_STRUCT_MEMBERS = 1 << 12, /* with those of nested structures */
};
