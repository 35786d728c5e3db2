/* Shorthands for the tests of GLSL. */
#pragma once

#include "tests/support/fixture.h"

/* The arguments as text, so that a shader can be written in place. */
#define GLSL_110(...) #__VA_ARGS__
#define GLSL_120(...) "#version 120\n" #__VA_ARGS__
#define GLSL_ES(...) "#version 100\nprecision mediump float;\n" #__VA_ARGS__

#define PLAIN_VERTEX_SHADER "void main() { gl_Position = gl_Vertex; }"

/* Compiles a shader that only the program keeps alive. Fails the test if it does not compile. */
void attach_source(GLuint program, GLenum type, const char *source);

/* Fails the test, with the log, if it does not link. */
void link_and_use(GLuint program);

/* Either source may be NULL. */
GLuint use_sources(const char *vertex, const char *fragment);

GLint program_integer(GLuint program, GLenum name);

/* In the program in use. Fails the test if there is none. */
GLint location_of(const char *name);

/* Covers the framebuffer, through generic attribute 0, and returns the colour in its middle. */
uint32_t shade(void);
