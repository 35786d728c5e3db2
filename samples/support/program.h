/* GLSL programs from their sources. */
#pragma once

#include <GL/gl.h>

/* A stage without a source is left out. A shader's error ends the sample. */
GLuint program_build(const char *vertex, const char *geometry, const char *fragment);
