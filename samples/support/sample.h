/* The frame around a sample: its options, its window and its loop. */
#pragma once

#include <stdbool.h>

struct frame {
    float time;   /* in seconds, counted in frames of 1/60, so that a frame always looks the same */
    float aspect; /* width over height */
};

enum sample_api { SAMPLE_GL_2_1, SAMPLE_GL_3_3_CORE, SAMPLE_ES_1_1 };

struct sample {
    const char *name, *summary;
    enum sample_api api;
    void (*set_up)(void);
    void (*draw)(const struct frame *frame);
};

/* The body of main. */
int sample_run(const struct sample *sample, int argc, char **argv);

/* Prints the message as one line, and ends the program with status 1. */
__attribute__((format(printf, 1, 2))) _Noreturn void sample_fail(const char *format, ...);

/* Zeroed memory. It ends the program if there is none. */
void *sample_allocate(int count, unsigned size);
