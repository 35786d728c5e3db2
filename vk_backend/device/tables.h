/* The device's tables of samplers, shaders, pipelines and what pipelines are made from. No draw in a steady frame
 * reaches them: each recorder remembers what it has used. */
#pragma once

#include "base/table.h"

#include <pthread.h>
#include <stdatomic.h>

enum { MOST_KEPT_SAMPLERS = 1000 };

struct sampler_table {
    pthread_mutex_t lock;
    struct hash_table table;
    uint32_t count, custom_border_count, custom_border_limit;
    /* The newest outlive their users, since programs go back and forth between a few, and some drivers compile code
     * for each that is made. */
    struct gpu_sampler *kept[MOST_KEPT_SAMPLERS];
    uint32_t next_kept;
};

struct pipeline_tables {
    pthread_mutex_t lock;
    struct hash_table shaders, pipelines;
    struct hash_table under_way; /* the keys that threads are compiling */
    pthread_cond_t compiled;
    atomic_uint generation; /* rises when pipelines leave the table */

    /* These only grow, and their entries last as long as the device. */
    struct hash_table vertex_layouts, set_layouts, pipeline_layouts, render_passes;
};
