#include "frontend/context/extensions.h"

#include <assert.h>
#include <string.h>

static const struct extension {
    const char *name;
    enum gl_api apis;
    int year;
} extensions[] = {
#define EXTENSION(name, apis, year) {#name, apis, year},
#include "frontend/context/extensions.def"
#undef EXTENSION
};

static_assert(sizeof(""
#define EXTENSION(name, apis, year) #name " "
#include "frontend/context/extensions.def"
#undef EXTENSION
                     ) <= EXTENSION_STRING_SIZE,
              "even the extensions of all APIs together fit the string");

/* Every other extension has a fallback on any device. */
static const struct requirement {
    const char *extension;
    enum gpu_feature feature;
    const char *reason;
} requirements[] = {
    {"GL_EXT_texture_filter_anisotropic", GPU_ANISOTROPY, "anisotropic filtering is missing or switched off"},
};

static bool device_serves(const struct gpu_capabilities *capabilities, const char *extension)
{
    for (size_t i = 0; i < COUNT_OF(requirements); i++)
        if (!capabilities->has[requirements[i].feature] && strcmp(requirements[i].extension, extension) == 0)
            return false;
    return true;
}

void extensions_list(enum gl_api api, const struct gpu_capabilities *capabilities, char text[EXTENSION_STRING_SIZE])
{
    /* A space follows the last name too, since some programs search for a name with its space. */
    for (const struct extension *extension = extensions; extension < extensions + COUNT_OF(extensions); extension++) {
        if (!(extension->apis & api) || !device_serves(capabilities, extension->name))
            continue;
        text = stpcpy(text, extension->name);
        *text++ = ' ';
    }
    *text = '\0';
}

void extensions_describe(const struct gpu_capabilities *capabilities, FILE *out)
{
    for (size_t i = 0; i < COUNT_OF(requirements); i++)
        if (!capabilities->has[requirements[i].feature])
            fprintf(out, "Not offered: %s, because %s\n", requirements[i].extension, requirements[i].reason);
}
