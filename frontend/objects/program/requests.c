#include "frontend/objects/program/requests.h"

#include <stdlib.h>
#include <string.h>

bool requests_bind(struct glsl_bindings *bindings, const char *name, GLuint location, GLuint index)
{
    for (size_t i = 0; i < bindings->count; i++) {
        if (strcmp(bindings->items[i].name, name) == 0) {
            bindings->items[i].location = location;
            bindings->items[i].index = index;
            return true;
        }
    }
    char *copy = strdup(name);
    void *grown = copy ? reallocarray(bindings->items, bindings->count + 1, sizeof *bindings->items) : NULL;
    if (!grown) {
        free(copy);
        return false;
    }
    bindings->items = grown;
    bindings->items[bindings->count++] = (struct glsl_binding){copy, location, index};
    return true;
}

static void free_names(char **names, size_t count)
{
    for (size_t i = 0; i < count; i++)
        free(names[i]);
    free((void *)names);
}

bool requests_capture(struct glsl_requests *requests, const char *const *names, size_t count, bool separately)
{
    char **copies = (char **)calloc(count + 1, sizeof(char *));
    if (!copies)
        return false;
    for (size_t i = 0; i < count; i++) {
        copies[i] = strdup(names[i]);
        if (!copies[i]) {
            free_names(copies, i);
            return false;
        }
    }
    free_names(requests->captured, requests->captured_count);
    requests->captured = copies;
    requests->captured_count = count;
    requests->captures_separately = separately;
    return true;
}

static void free_bindings(struct glsl_bindings *bindings)
{
    for (size_t i = 0; i < bindings->count; i++)
        free(bindings->items[i].name);
    free(bindings->items);
}

void requests_free(struct glsl_requests *requests)
{
    free_bindings(&requests->attributes);
    free_bindings(&requests->outputs);
    free_names(requests->captured, requests->captured_count);
}
