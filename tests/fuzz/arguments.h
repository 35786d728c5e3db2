/* Random arguments for GL calls: mostly plausible, sometimes absurd. A pointer is null, or leads to enough memory for
 * what the other arguments can name. None of this does arithmetic that could trip a floating-point trap. */
#pragma once

#include "tests/support/fixture.h"

#include <stdio.h>

extern bool tracing;
#define TRACE(...) (tracing ? (void)fprintf(stderr, __VA_ARGS__) : (void)0)

/* Everything that follows depends on the seed and on GL's state alone. */
void arguments_reset(uint64_t seed);

/* From 0 to bound - 1. */
uint32_t choose(uint32_t bound);
GLenum one_of(const GLenum *values, size_t count);
#define ONE_OF(...) one_of((const GLenum[]){__VA_ARGS__}, sizeof((const GLenum[]){__VA_ARGS__}) / sizeof(GLenum))

GLenum some_enum(const GLenum *likely, size_t count);
GLbitfield some_bits(GLbitfield likely);
GLint some_integer(void);
GLint some_fixed(void);
GLfloat some_float(void);
GLdouble some_double(void);
GLuint some_name(void);
GLintptr some_offset(void);
GLuint64 some_timeout(void);

/* At most 68. A side may also be beyond every limit. */
GLsizei some_size(void);
GLsizei some_side(void);
GLsizei some_vertex_count(void);
GLsizei some_compressed_size(GLsizei width, GLsizei height);

enum value_kind { BYTES, INTEGERS, NAMES, FIXED, FLOATS, DOUBLES, VALUE_KIND_COUNT };

/* Exactly `size` bytes, before a page that cannot be read; or for 0, more than any call needs. */
const void *some_values(enum value_kind kind, size_t size);
/* Four values, of which the first is often `likely`. */
const void *some_parameters(enum value_kind kind, GLenum likely);
void *some_room(void);

/* These are often offsets, if a buffer is bound for them. */
const void *some_pixels(void);
void *some_pixel_room(void);
const void *some_array(void);
const void *some_indices(void);
const void *const *some_index_lists(void);
const GLint *some_counts(void);

/* A list calls only lists of lower names, since recursion can take 2 to the 64th steps. */
bool compiling_list(void);
GLuint some_list_to_call(void);

void keep_sync(GLsync sync);
GLsync some_sync(void);
GLDEBUGPROC some_debug_callback(void);

/* Those of texts.c. */
const char *some_identifier(void);
const char *const *some_identifiers(void); /* three */
const char *modern_source_for(GLenum type, bool es);
const char *const *some_shader_source(void);
const char *shader_source_for(GLenum type, bool es);
/* Returns the length to pass with chosen_assembly. */
GLsizei choose_assembly(GLenum target);
const char *chosen_assembly(void);
