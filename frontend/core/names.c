#include "frontend/core/names.h"

#include "frontend/core/settings/settings.h"

#include <stdlib.h>
#include <string.h>

enum { RISING_NAMES = 1 << 14, DIRECT_NAMES = 1 << 17, MOST_NAMES_AT_ONCE = 1 << 24 };

/* A removed name keeps its slot, with no object, until the table is next rebuilt. */
static struct name_slot *find_slot(const struct name_table *table, GLuint name)
{
    size_t mask = table->hashed_size - 1;
    size_t index = (size_t)((name * UINT64_C(0x9E3779B97F4A7C15)) >> 32) & mask;
    while (table->hashed[index].name && table->hashed[index].name != name)
        index = (index + 1) & mask;
    return &table->hashed[index];
}

void *names_find_hashed(const struct name_table *table, GLuint name)
{
    return table->hashed_size ? find_slot(table, name)->object : NULL;
}

static bool rebuild_hashed(struct name_table *table)
{
    size_t live = 0;
    for (size_t i = 0; i < table->hashed_size; i++)
        live += table->hashed[i].object != NULL;

    struct name_table rebuilt = *table;
    for (rebuilt.hashed_size = 64; rebuilt.hashed_size < 4 * live;)
        rebuilt.hashed_size *= 2;
    rebuilt.hashed = calloc(rebuilt.hashed_size, sizeof *rebuilt.hashed);
    if (!rebuilt.hashed)
        return false;
    rebuilt.hashed_used = live;
    for (size_t i = 0; i < table->hashed_size; i++)
        if (table->hashed[i].object)
            *find_slot(&rebuilt, table->hashed[i].name) = table->hashed[i];
    free(table->hashed);
    *table = rebuilt;
    return true;
}

static bool grow_direct(struct name_table *table, GLuint name)
{
    GLuint size = table->direct_size ? table->direct_size : 64;
    while (size <= name)
        size *= 2;
    void **direct = realloc(table->direct, size * sizeof *direct);
    if (!direct)
        return false;
    memset(direct + table->direct_size, 0, (size - table->direct_size) * sizeof *direct);
    table->direct = direct;
    table->direct_size = size;
    return true;
}

bool names_insert(struct name_table *table, GLuint name, void *object)
{
    if (name < DIRECT_NAMES) {
        if (name >= table->direct_size && !grow_direct(table, name))
            return false;
        table->direct[name] = object;
    } else {
        if (2 * table->hashed_used >= table->hashed_size && !rebuild_hashed(table))
            return false;
        struct name_slot *slot = find_slot(table, name);
        table->hashed_used += !slot->name;
        *slot = (struct name_slot){name, object};
    }
    if (name > table->highest)
        table->highest = name;
    return true;
}

void names_remove(struct name_table *table, GLuint name)
{
    table->freed++;
    if (name < table->direct_size)
        table->direct[name] = NULL;
    else if (table->hashed_size)
        find_slot(table, name)->object = NULL;
}

/* Names rise, as in the drivers that old games were written for: a stale name then meets no new object. Once they
 * reach the ceiling, gaps are used again, so that a program that makes and deletes for ever does not grow. */
static GLuint find_free_names(const struct name_table *table, GLuint count, GLuint ceiling)
{
    if ((uint64_t)table->highest + count < ceiling)
        return table->highest + 1;
    GLuint run = 0;
    for (GLuint name = table->cursor + 1; name < ceiling; name++) {
        run = names_entry(table, name) ? 0 : run + 1;
        if (run == count)
            return name - count + 1;
    }
    return 0;
}

static GLuint find_lowest_names(const struct name_table *table, GLuint count)
{
    GLuint run = 0;
    for (GLuint name = 1; name; name++) {
        run = names_entry(table, name) ? 0 : run + 1;
        if (run == count)
            return name - count + 1;
    }
    return 0;
}

static GLuint choose_names(struct name_table *table, GLuint count)
{
    if (setting_integer(SETTING_REUSE_NAMES))
        return find_lowest_names(table, count);
    GLuint ceiling = table->direct_size > RISING_NAMES ? table->direct_size : RISING_NAMES;
    GLuint first = find_free_names(table, count, ceiling);
    if (!first && table->freed >= ceiling / 8) {
        table->cursor = 0;
        table->freed = 0;
        first = find_free_names(table, count, ceiling);
    }
    table->cursor = first ? first + count - 1 : ceiling;
    if (first)
        return first;
    return table->highest <= UINT32_MAX - count ? table->highest + 1 : find_lowest_names(table, count);
}

GLuint names_reserve(struct name_table *table, GLuint count)
{
    GLuint first = count <= MOST_NAMES_AT_ONCE ? choose_names(table, count) : 0;
    for (GLuint i = 0; first && i < count; i++) {
        if (names_insert(table, first + i, NAME_RESERVED))
            continue;
        while (i--)
            names_remove(table, first + i);
        return 0;
    }
    return first;
}

void names_visit(struct name_table *table, void (*visit)(void *object, void *user), void *user)
{
    for (GLuint name = 0; name < table->direct_size; name++)
        if (names_find(table, name))
            visit(table->direct[name], user);
    for (size_t i = 0; i < table->hashed_size; i++)
        if (table->hashed[i].object && table->hashed[i].object != NAME_RESERVED)
            visit(table->hashed[i].object, user);
}

void names_free(struct name_table *table)
{
    free(table->direct);
    free(table->hashed);
    *table = (struct name_table){0};
}
