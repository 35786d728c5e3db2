/* The command line that all samples take. */
#pragma once

#include "samples/support/sample.h"

struct options {
    int frames; /* 0 for no limit */
    int width, height, samples;
    int path;
    const char *screenshot; /* or NULL */
};

/* Ends the program after --help, and after a mistake. */
struct options options_parse(const struct sample *sample, int argc, char **argv);
