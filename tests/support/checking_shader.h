/* Fragment shaders of GLSL 3.30 that check their own results. */
#pragma once

#include "tests/support/programs.h"

#define SHADER(...) "#version 330\n" #__VA_ARGS__
#define COVER SHADER(layout(location = 0) in vec4 position; void main() { gl_Position = position; })

/* The arguments define run(), which calls check(). It draws green, or else red with the number of the first check that
 * failed in blue. */
#define CHECKING(...)                                                                                      \
    "#version 330\n#extension GL_ARB_shading_language_packing : enable\n"                                  \
    "out vec4 color; int checks = 0, failure = 0;\n"                                                       \
    "void check(bool good) { checks++; if (!good && failure == 0) failure = checks; }\n" #__VA_ARGS__ "\n" \
    "void main() { run(); color = failure == 0 ? vec4(0, 1, 0, 1) : vec4(1, 0, float(failure) / 255.0, 1); }"
