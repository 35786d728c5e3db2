/* cmocka, with the headers that it needs first, and seeded random numbers. */
#pragma once

#include <setjmp.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

/* Defines a test. Its name is the behaviour that it checks. */
#define TEST(name) static void name(__attribute__((unused)) void **state)

/* From 0 to bound - 1. */
static inline uint32_t random_below(uint64_t *seed, uint32_t bound)
{
    *seed = *seed * 6364136223846793005U + 1442695040888963407U;
    return (uint32_t)(*seed >> 33) % bound;
}

#define RANDOM_ITEM(seed, array) ((array)[random_below(seed, sizeof(array) / sizeof((array)[0]))])
