#include "translate/vertex/index_list.h"

#include "translate/vertex/adjacency.h"

VkPrimitiveTopology index_list_topology(const struct index_list *list)
{
    return primitive_mode_has_adjacency(list->mode) ? adjacency_list_topology(list->mode, list->with_neighbours)
                                                    : primitive_list_topology(list->mode);
}

static uint64_t run_list_length(const struct index_list *list, uint32_t count)
{
    return primitive_mode_has_adjacency(list->mode) ? adjacency_list_length(list->mode, count, list->with_neighbours)
                                                    : primitive_list_length(list->mode, count);
}

uint64_t index_list_length(const struct index_list *list)
{
    uint64_t length = 0;
    for (struct index_source rest = list->source; rest.count;)
        length += run_list_length(list, restart_take_run(&rest, list->restart).count);
    return length;
}

void index_list_write(uint32_t *to, const struct index_list *list, uint32_t bias)
{
    for (struct index_source rest = list->source; rest.count;) {
        struct index_source run = restart_take_run(&rest, list->restart);
        if (primitive_mode_has_adjacency(list->mode))
            adjacency_write_list(to, list->mode, run, bias, list->order, list->with_neighbours);
        else
            primitive_write_list(to, list->mode, run, bias, list->order);
        to += run_list_length(list, run.count);
    }
}
