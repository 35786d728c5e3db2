#include "samples/bumped/extensions.h"

#include <SDL.h>

struct extension_calls ext;

void extensions_load(void)
{
#define LOAD_CALL(name) ext.name = (__typeof__(ext.name))SDL_GL_GetProcAddress("gl" #name);
    EXTENSION_CALLS(LOAD_CALL)
}

bool extension_is_offered(const char *name)
{
    return SDL_GL_ExtensionSupported(name);
}
