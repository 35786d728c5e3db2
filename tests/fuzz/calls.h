/* What write_calls.py writes. */
#pragma once

#include "tests/support/fixture.h"

typedef GLfixed GLclampx; /* only in the headers of ES */
typedef void (*gl_proc)(void);

struct random_call {
    const char *name;
    void (*make)(gl_proc proc);
    unsigned apis; /* a bit for each of the fixture's es_version values */
    unsigned weight;
};

extern const struct random_call random_calls[];
extern const size_t random_call_count;

/* One of the enums that Scoria offers. */
GLenum any_enum(void);
