#include "frontend/core/extensions.h"

#include "frontend/core/settings/settings.h"

#include <assert.h>
#include <string.h>
#include <strings.h>

static const struct extension {
    const char *name;
    enum gl_api apis;
    int year;
} extensions[] = {
#define EXTENSION(name, apis, year) {#name, apis, year},
#include "frontend/core/offer.def"
};

static_assert(sizeof(""
#define EXTENSION(name, apis, year) #name " "
#include "frontend/core/offer.def"
                     ) <= EXTENSION_STRING_SIZE,
              "even the extensions of all APIs together fit the string");

/* A name in the setting may leave out the "GL_". */
static bool hidden_by_settings(const struct extension *extension)
{
    const char *list = setting_text(SETTING_HIDE_EXTENSIONS);
    for (size_t length = 0; list && *list; list += length + strspn(list + length, ",; ")) {
        length = strcspn(list, ",; ");
        const char *name = extension->name + (strncasecmp(list, "GL_", 3) == 0 ? 0 : 3);
        if (strlen(name) == length && strncasecmp(name, list, length) == 0)
            return true;
    }
    return setting_integer(SETTING_EXTENSION_YEAR) && extension->year > setting_integer(SETTING_EXTENSION_YEAR);
}

static bool is_listed(const struct extension *extension, enum gl_api api)
{
    return (extension->apis & api) && !hidden_by_settings(extension);
}

/* A program that was written for Scoria's OpenGL 2.1 must still find that version's names, whatever their age. */
static bool is_always_kept(const struct extension *extension)
{
    return extension->apis & (API_ALL | API_COMPAT);
}

/* The bytes that are left for the other names. */
static size_t spare_room(enum gl_api api, size_t size)
{
    size_t room = size - 1;
    for (const struct extension *extension = extensions; extension < extensions + COUNT_OF(extensions); extension++) {
        if (is_always_kept(extension) && is_listed(extension, api))
            room -= strlen(extension->name) + 1;
    }
    return room;
}

void extensions_list(enum gl_api api, char *text, size_t size)
{
    size_t room = spare_room(api, size);
    for (const struct extension *extension = extensions; extension < extensions + COUNT_OF(extensions); extension++) {
        if (!is_listed(extension, api))
            continue;
        size_t cost = is_always_kept(extension) ? 0 : strlen(extension->name) + 1;
        if (cost > room) {
            room = 0;
            continue;
        }
        room -= cost;
        /* A space follows the last name too, since some programs search for a name with its space. */
        text = stpcpy(text, extension->name);
        *text++ = ' ';
    }
    *text = '\0';
}

const char *extensions_name(enum gl_api api, size_t index)
{
    for (const struct extension *extension = extensions; extension < extensions + COUNT_OF(extensions); extension++) {
        if (is_listed(extension, api) && index-- == 0)
            return extension->name;
    }
    return NULL;
}

size_t extensions_count(enum gl_api api)
{
    size_t count = 0;
    for (const struct extension *extension = extensions; extension < extensions + COUNT_OF(extensions); extension++)
        count += is_listed(extension, api);
    return count;
}
