#include "translate/vertex/restart.h"

#include <string.h>

#define DEFINE_SEARCH(name, type)                                              \
    static uint32_t name(const uint8_t *data, uint32_t count, uint32_t wanted) \
    {                                                                          \
        for (uint32_t i = 0; i < count; i++) {                                 \
            type index;                                                        \
            memcpy(&index, data + i * sizeof index, sizeof index);             \
            if (index == wanted)                                               \
                return i;                                                      \
        }                                                                      \
        return count;                                                          \
    }

DEFINE_SEARCH(search_bytes, uint8_t)
DEFINE_SEARCH(search_shorts, uint16_t)
DEFINE_SEARCH(search_words, uint32_t)

static uint32_t run_length(struct index_source source, uint32_t restart_index)
{
    if (source.size == 4)
        return search_words(source.data, source.count, restart_index);
    return source.size == 2 ? search_shorts(source.data, source.count, restart_index)
                            : search_bytes(source.data, source.count, restart_index);
}

struct index_source restart_take_run(struct index_source *rest, struct restart restart)
{
    struct index_source run = *rest;
    if (restart.enabled && rest->size)
        run.count = run_length(*rest, restart.index);
    rest->count -= run.count;
    if (rest->count) {
        rest->count--;
        rest->data = (const uint8_t *)rest->data + ((size_t)run.count + 1) * rest->size;
    }
    return run;
}

struct index_range restart_scan_range(struct index_source source, struct restart restart)
{
    struct index_range all = index_range_scan(source);
    if (!restart.enabled || (restart.index != all.lowest && restart.index != all.highest))
        return all;
    all = (struct index_range){UINT32_MAX, 0};
    while (source.count) {
        struct index_source run = restart_take_run(&source, restart);
        struct index_range range = run.count ? index_range_scan(run) : all;
        all.lowest = range.lowest < all.lowest ? range.lowest : all.lowest;
        all.highest = range.highest > all.highest ? range.highest : all.highest;
    }
    return all;
}
