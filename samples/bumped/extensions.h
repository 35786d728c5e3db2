/* The calls of extensions, which a program of 2004 had to look up by name. */
#pragma once

#include <GL/gl.h>
#include <stdbool.h>

#define EXTENSION_CALLS(X)          \
    X(ProgramStringARB)             \
    X(ProgramEnvParameter4fARB)     \
    X(CombinerParameteriNV)         \
    X(CombinerParameterfvNV)        \
    X(CombinerInputNV)              \
    X(CombinerOutputNV)             \
    X(FinalCombinerInputNV)         \
    X(BeginFragmentShaderATI)       \
    X(EndFragmentShaderATI)         \
    X(SampleMapATI)                 \
    X(ColorFragmentOp2ATI)          \
    X(ColorFragmentOp3ATI)          \
    X(AlphaFragmentOp1ATI)          \
    X(AlphaFragmentOp2ATI)          \
    X(SetFragmentShaderConstantATI) \
    X(DepthBoundsEXT)

/* One may be called only if the GL has its extension. */
extern struct extension_calls {
#define DECLARE_CALL(name) __typeof__(gl##name) *(name);
    EXTENSION_CALLS(DECLARE_CALL)
#undef DECLARE_CALL
} ext;

void extensions_load(void);
bool extension_is_offered(const char *name);
