#include "translate/vertex/index_list.h"

#include "translate/vertex/adjacency.h"

VkPrimitiveTopology index_list_topology(const struct index_list *list)
{
    return primitive_mode_has_adjacency(list->mode) ? adjacency_list_topology(list->mode, list->with_neighbours)
                                                    : primitive_list_topology(list->mode);
}

uint32_t topology_corners(VkPrimitiveTopology topology)
{
    switch (topology) {
    case VK_PRIMITIVE_TOPOLOGY_POINT_LIST:
        return 1;
    case VK_PRIMITIVE_TOPOLOGY_LINE_LIST:
    case VK_PRIMITIVE_TOPOLOGY_LINE_STRIP:
        return 2;
    case VK_PRIMITIVE_TOPOLOGY_LINE_LIST_WITH_ADJACENCY:
        return 4;
    case VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST_WITH_ADJACENCY:
        return 6;
    default:
        return 3;
    }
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
