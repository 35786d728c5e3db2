/* Small programs that between them reach each part of Scoria that allocates. Each ends with the state that it found,
 * whatever fails on the way, and tells whether it drew what it should. */
#pragma once

#include "tests/support/fixture.h"

struct scene {
    const char *name;
    bool (*run)(void);
};

extern const struct scene scenes[];

/* How many of them the current context can run; with none, all. */
size_t scene_count(void);

/* Objects that are made before a fault, and must outlast it. */
struct keepsakes {
    GLuint texture, buffer, list;
};

struct keepsakes keepsakes_make(void);
bool keepsakes_are_whole(struct keepsakes keepsakes);
