/* ASTC's sequences of integers (KHR_texture_compression_astc_hdr, sections C.2.12, C.2.13 and C.2.17). */
#pragma once

#include "translate/formats/block_bits.h"

/* A value has some low bits, and may have a digit of base 3 or 5 above them. Ranges are numbered by rising size, from
 * that of 2 values to that of 256. */
enum { ASTC_RANGE_OF_6 = 4, ASTC_RANGE_OF_256 = 20 };

unsigned astc_sequence_bits(unsigned range, unsigned count);

/* Each takes a sequence and scales it: colours to 0..255, and weights to 0..64. */
void astc_take_colors(struct block_bits *bits, unsigned range, unsigned count, uint8_t *colors);
void astc_take_weights(struct block_bits *bits, unsigned range, unsigned count, uint8_t *weights);
