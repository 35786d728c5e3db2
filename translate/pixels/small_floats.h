/* Floats of fewer than 32 bits (GL 3.3, sections 2.1.2 to 2.1.4 and 3.8.3). */
#pragma once

#include <stdint.h>

/* Rounds to the nearest, and ties to even. A finite value stays finite. */
uint16_t half_from_float(float value);

/* The unsigned floats of 11 and 10 `bits`. A negative value becomes 0, and a finite one stays finite. */
uint32_t small_float_from_float(float value, unsigned bits);
float float_from_small_float(uint32_t value, unsigned bits);

/* A pixel of GL_UNSIGNED_INT_5_9_9_9_REV. */
uint32_t shared_exponent_from_color(double red, double green, double blue);
double float_from_shared_exponent(uint32_t pixel, unsigned channel);
