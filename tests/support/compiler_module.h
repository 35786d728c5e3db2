/* The GLSL compiler by itself, for a program that is built with COMPILER_MODULE. */
#pragma once

#include "translate/glsl/compiler.h"

#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>

/* Ends the program if it cannot. */
static inline const struct glsl_compiler *load_compiler_module(void)
{
    void *module = dlopen(COMPILER_MODULE, RTLD_NOW);
    const struct glsl_compiler *compiler = module ? dlsym(module, GLSL_COMPILER_SYMBOL) : NULL;
    if (!compiler) {
        (void)fprintf(stderr, "%s; build the target scoria_glsl\n", dlerror());
        exit(EXIT_FAILURE);
    }
    return compiler;
}
