#include "frontend/core/extensions.h"

#include "frontend/core/settings/settings.h"

#include <string.h>
#include <strings.h>

static const struct extension extensions[] = {
#define EXTENSION(name, apis, year) {#name, apis, year},
#include "frontend/core/offer.def"
};

/* In the order in which they get room in a short string. */
enum rank { RANK_OLD, RANK_SOUGHT, RANK_OTHER, RANK_COUNT };
enum { LAST_OLD_YEAR = 2005 };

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

static enum rank rank_of(const struct extension *extension)
{
    static const char *const sought[] = {
#define SOUGHT(name) #name,
#include "frontend/core/sought_extensions.def"
    };
    if (extension->year <= LAST_OLD_YEAR)
        return RANK_OLD;
    for (size_t i = 0; i < COUNT_OF(sought); i++) {
        if (strcmp(sought[i], extension->name) == 0)
            return RANK_SOUGHT;
    }
    return RANK_OTHER;
}

void extensions_join(const struct extension *rows, size_t count, enum gl_api api, char *text, size_t size)
{
    /* First what each rank would take, and then what it gets. */
    size_t room[RANK_COUNT] = {0};
    for (const struct extension *row = rows; row < rows + count; row++)
        room[rank_of(row)] += is_listed(row, api) ? strlen(row->name) + 1 : 0;
    size_t left = size - 1;
    for (enum rank rank = 0; rank < RANK_COUNT; rank++) {
        room[rank] = room[rank] < left ? room[rank] : left;
        left -= room[rank];
    }

    for (const struct extension *row = rows; row < rows + count; row++) {
        if (!is_listed(row, api) || strlen(row->name) >= room[rank_of(row)])
            continue;
        room[rank_of(row)] -= strlen(row->name) + 1;
        /* A space follows the last name too, since some programs search for a name with its space. */
        text = stpcpy(text, row->name);
        *text++ = ' ';
    }
    *text = '\0';
}

void extensions_list(enum gl_api api, char *text, size_t size)
{
    extensions_join(extensions, COUNT_OF(extensions), api, text, size);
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
