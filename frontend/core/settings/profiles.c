#include "frontend/core/settings/profiles.h"

#include <stdio.h>
#include <string.h>

static const char table[] = {
#include "generated/profiles.inc"
    '\0',
};

/* Every program pays for this at its start, so the table is searched, and only the section that matches is parsed. */
static const char *find_section(const char *program)
{
    char head[80];
    if (snprintf(head, sizeof head, "\n[%s]\n", program) >= (int)sizeof head)
        return NULL;
    /* Not tolower, which follows the program's locale. */
    for (char *letter = head; *letter; letter++)
        *letter = *letter >= 'A' && *letter <= 'Z' ? (char)(*letter - 'A' + 'a') : *letter;
    const char *found = strstr(table, head);
    return found ? found + strlen(head) : NULL;
}

bool profile_find(const char *program, struct profile *profile)
{
    const char *keys = find_section(program);
    if (!keys)
        return false;
    snprintf(profile->keys, sizeof profile->keys, "%.*s", (int)strcspn(keys, "[#"), keys);

    static const char opening[] = "\n\n# ";
    const char *title = keys;
    while (title > table && strncmp(title, opening, strlen(opening)) != 0)
        title--;
    title += strlen(opening);
    snprintf(profile->title, sizeof profile->title, "%.*s", (int)strcspn(title, "\n"), title);
    return true;
}
