/* The counts, for a test to read as it runs or from a file afterwards. */
#include "tests/probe/probe.h"

#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct counts counts;

#define DEFINE(name, keyword, type, parameters, arguments) \
    type probe_##name parameters                           \
    {                                                      \
        add(&counts.name, 1);                              \
        keyword next.name arguments;                       \
    }
COUNTED(DEFINE)

void probe_CmdSetDepthBias(VkCommandBuffer commands, float units, float clamp, float slope)
{
    float size = units < 0 ? -units : units;
    add(&counts.depth_bias_units, size < 1e6F ? (unsigned long)size : 1000000);
    next.CmdSetDepthBias(commands, units, clamp, slope);
}

#define CALL_ROW(name, ...) {"vk" #name, &counts.name},
#define AMOUNT_ROW(name) {#name, &counts.name},
static const struct {
    const char *name;
    const atomic_ulong *total;
} rows[] = {ALL_CALLS(CALL_ROW) AMOUNTS(AMOUNT_ROW)};

/* For a test to call, through dlsym. ULONG_MAX for a name that is not counted. */
unsigned long vkprobe_count(const char *name)
{
    for (size_t i = 0; i < sizeof rows / sizeof *rows; i++) {
        if (strcmp(rows[i].name, name) == 0)
            return *rows[i].total;
    }
    return ULONG_MAX;
}

__attribute__((destructor)) static void write_counts(void)
{
    const char *path = getenv("VKPROBE_COUNTS");
    FILE *file = path ? fopen(path, "a") : NULL;
    if (!file)
        return;
    for (size_t i = 0; i < sizeof rows / sizeof *rows; i++) {
        if (*rows[i].total)
            fprintf(file, "%s %lu\n", rows[i].name, (unsigned long)*rows[i].total);
    }
    fclose(file);
}
