#include "translate/pixels/transfer.h"

#include "translate/pixels/elements.h"

static const struct pixel_map *map_named(const struct pixel_maps *maps, GLenum name)
{
    return &maps->maps[name - GL_PIXEL_MAP_I_TO_I];
}

static bool changes_color(const struct pixel_transfer *transfer)
{
    for (int channel = 0; channel < 4; channel++)
        if (transfer->scale[channel] != 1 || transfer->bias[channel] != 0)
            return true;
    return transfer->map_color;
}

bool transfer_changes(const struct pixel_transfer *transfer, enum pixel_kind kind)
{
    if (!transfer)
        return false;
    bool shifts = transfer->index_shift || transfer->index_offset;
    switch (kind) {
    case PIXEL_COLOR:
        return changes_color(transfer);
    case PIXEL_INDEX:
        return shifts || transfer->map_color;
    case PIXEL_STENCIL:
        return shifts || transfer->map_stencil;
    case PIXEL_DEPTH:
        return transfer->depth_scale != 1 || transfer->depth_bias != 0;
    default:
        return shifts || transfer->map_stencil || transfer->depth_scale != 1 || transfer->depth_bias != 0;
    }
}

void transfer_color(double *values, size_t count, enum channel channel, const struct pixel_transfer *transfer,
                    const struct pixel_maps *maps)
{
    for (size_t i = 0; i < count; i++)
        values[i] = values[i] * transfer->scale[channel] + transfer->bias[channel];
    if (!transfer->map_color)
        return;
    const struct pixel_map *map = map_named(maps, GL_PIXEL_MAP_R_TO_R + channel);
    for (size_t i = 0; i < count; i++)
        values[i] = map->values[(int)(clamp_double(values[i], 0, 1) * (map->size - 1) + 0.5)];
}

void transfer_depth(double *values, size_t count, const struct pixel_transfer *transfer)
{
    for (size_t i = 0; i < count; i++)
        values[i] = values[i] * transfer->depth_scale + transfer->depth_bias;
}

void transfer_shift_indices(uint32_t *indices, size_t count, const struct pixel_transfer *transfer)
{
    GLint shift = transfer->index_shift;
    for (size_t i = 0; i < count; i++) {
        uint32_t shifted = 0;
        if (shift > -32 && shift < 32)
            shifted = shift < 0 ? indices[i] >> -shift : indices[i] << shift;
        indices[i] = shifted + (uint32_t)transfer->index_offset;
    }
}

void transfer_map_indices(uint32_t *indices, size_t count, enum pixel_kind kind, const struct pixel_transfer *transfer,
                          const struct pixel_maps *maps)
{
    if (!(kind == PIXEL_INDEX ? transfer->map_color : transfer->map_stencil))
        return;
    const struct pixel_map *map = map_named(maps, kind == PIXEL_INDEX ? GL_PIXEL_MAP_I_TO_I : GL_PIXEL_MAP_S_TO_S);
    for (size_t i = 0; i < count; i++) {
        double entry = clamp_double(map->values[indices[i] & (uint32_t)(map->size - 1)], INT32_MIN, UINT32_MAX);
        indices[i] = (uint32_t)(int64_t)(entry < 0 ? entry - 0.5 : entry + 0.5);
    }
}

void transfer_color_from_indices(double *values, const uint32_t *indices, size_t count, enum channel channel,
                                 const struct pixel_maps *maps)
{
    const struct pixel_map *map = map_named(maps, GL_PIXEL_MAP_I_TO_R + channel);
    for (size_t i = 0; i < count; i++)
        values[i] = map->values[indices[i] & (uint32_t)(map->size - 1)];
}
