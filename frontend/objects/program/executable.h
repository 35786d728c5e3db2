/* A linked program as GL calls use it: its stages, and the table that uniform locations index. */
#pragma once

#include "frontend/objects/program/program_stage.h"
#include "translate/glsl/compiler.h"

/* One element of a uniform, with all that glUniform needs. A location that has no active uniform has no columns. */
struct uniform_location {
    /* Its slots, or a sampler's unit, in each stage that uses it. The rest are NULL, and come last. */
    void *storage[GPU_STAGE_COUNT];
    uint32_t dirty;     /* what a change marks */
    uint16_t remaining; /* the elements from here to the end of the array */
    uint8_t kind;       /* enum uniform_kind */
    uint8_t columns, rows;
    uint8_t stride; /* in floats, from each column to the next: whole vectors, unless uniforms are packed */
    bool is_array;
    bool is_claimed; /* without being active, so that setting it does nothing and is no error */
};

/* Zero is a program that never linked. */
struct executable {
    struct uniform_location *locations;
    GLuint location_count;
    bool samplers_conflict; /* two types share a unit; the highest such is `conflicting_unit` */
    uint8_t conflicting_unit;
    struct program_stage stages[GPU_STAGE_COUNT]; /* `code` is NULL for a stage that the program lacks */
    struct glsl_executable *linked;
    uint64_t serial;         /* no other link or binary has the same */
    uint8_t *block_bindings; /* for each of its uniform blocks */
};

/* Takes over `linked`. Returns false when out of memory, and then leaves `executable` as it was. */
bool executable_replace(struct executable *executable, struct glsl_executable *linked);
void executable_free(struct executable *executable);

/* Call after a sampler's unit changes. */
void executable_check_samplers(struct executable *executable);

/* Returns whether that is a change. */
bool executable_bind_block(struct executable *executable, uint32_t index, uint8_t binding);

/* The element of `variable` that `name` stands for: 0 for its own name, N with "[N]" after it, or else UINT32_MAX. */
uint32_t element_named(const char *name, const char *variable, bool is_array);

/* Returns -1 for a name that has no location. */
GLint executable_find_location(const struct executable *executable, const char *name);
