/* The frame around a sample: its options, its window and its loop. */
#pragma once

#include <stdbool.h>

enum { ANY_PATH = -1 };

struct frame {
    float time;   /* in seconds, counted in frames of 1/60, so that a frame always looks the same */
    float aspect; /* width over height */
    int path;     /* the one of the sample's paths that --path names, or ANY_PATH */
};

enum sample_api { SAMPLE_GL_2_1, SAMPLE_GL_3_3_CORE, SAMPLE_ES_1_1 };

struct sample {
    const char *name, *summary;
    enum sample_api api;
    void (*set_up)(void);
    void (*draw)(const struct frame *frame);
    const char *const *paths; /* the names of its ways to draw, and then NULL; NULL if it has only one */
};

/* The body of main. */
int sample_run(const struct sample *sample, int argc, char **argv);

/* Prints the message as one line, and ends the program with status 1. */
__attribute__((format(printf, 1, 2))) _Noreturn void sample_fail(const char *format, ...);

/* Zeroed memory. It ends the program if there is none. */
void *sample_allocate(int count, unsigned size);
