/* The pixel transfer operations (GL 2.1, section 3.6.5), on runs of one channel. */
#pragma once

#include "translate/pixels/format.h"

/* Whether the operations, which may be NULL, can change pixels of this kind. */
bool transfer_changes(const struct pixel_transfer *transfer, enum pixel_kind kind);

void transfer_color(double *values, size_t count, enum channel channel, const struct pixel_transfer *transfer,
                    const struct pixel_maps *maps);
void transfer_depth(double *values, size_t count, const struct pixel_transfer *transfer);

void transfer_shift_indices(uint32_t *indices, size_t count, const struct pixel_transfer *transfer);

/* Through GL_PIXEL_MAP_I_TO_I or GL_PIXEL_MAP_S_TO_S, if the state says so. */
void transfer_map_indices(uint32_t *indices, size_t count, enum pixel_kind kind, const struct pixel_transfer *transfer,
                          const struct pixel_maps *maps);

void transfer_color_from_indices(double *values, const uint32_t *indices, size_t count, enum channel channel,
                                 const struct pixel_maps *maps);
