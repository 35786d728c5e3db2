/* The values of a GLSL program's uniforms. They live where a draw copies them from: in each stage's block. A store
 * marks the location's dirty bits only if a value changes. */
#pragma once

#include "frontend/core/core_context.h"
#include "frontend/core/values.h"
#include "frontend/objects/program/executable.h"

#include <string.h>

/* Stores `count` vectors of `size` bytes, each in its own slot, from slot `first` of the location on. */
static inline __attribute__((always_inline)) void uniform_store_sized(struct core_context *core,
                                                                      const struct uniform_location *location,
                                                                      size_t first, const char *vectors, size_t count,
                                                                      size_t size)
{
    enum { SLOT = sizeof(vec4) };
    char *slots = (char *)location->storage[0] + first * SLOT;
    size_t unchanged = 0;
    while (unchanged < count && memcmp(slots + unchanged * SLOT, vectors + unchanged * size, size) == 0)
        unchanged++;
    if (unchanged == count)
        return;
    for (size_t i = unchanged; i < count; i++)
        memcpy(slots + i * SLOT, vectors + i * size, size);
    for (int copy = 1; copy < GPU_STAGE_COUNT && location->storage[copy]; copy++)
        memcpy((char *)location->storage[copy] + first * SLOT, slots, count * SLOT);
    core->dirty |= location->dirty;
}

/* For columns that follow each other with no gap. */
void uniform_store_packed(struct core_context *core, const struct uniform_location *location, size_t first,
                          const void *vectors, size_t count);

/* A constant size lets the compiler turn each comparison and copy into a few instructions. */
static inline void uniform_store(struct core_context *core, const struct uniform_location *location, size_t first,
                                 const void *vectors, size_t count)
{
    if (location->rows == 4)
        uniform_store_sized(core, location, first, vectors, count, 4 * sizeof(float));
    else if (location->stride != 4)
        uniform_store_packed(core, location, first, vectors, count);
    else if (location->rows == 3)
        uniform_store_sized(core, location, first, vectors, count, 3 * sizeof(float));
    else if (location->rows == 2)
        uniform_store_sized(core, location, first, vectors, count, 2 * sizeof(float));
    else
        uniform_store_sized(core, location, first, vectors, count, sizeof(float));
}

void uniform_store_booleans(struct core_context *core, const struct uniform_location *location, size_t count,
                            struct gl_values values);
void uniform_store_transposed(struct core_context *core, const struct uniform_location *location, size_t count,
                              const GLfloat *rows);
void uniform_store_doubles(struct core_context *core, const struct uniform_location *location, size_t count,
                           bool transposed, const GLdouble *values);
/* The units are valid. */
void uniform_store_samplers(struct core_context *core, struct executable *executable,
                            const struct uniform_location *location, size_t count, const GLint *units);

void uniform_read(const struct uniform_location *location, struct gl_results results);
