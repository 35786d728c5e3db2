/* What each libFuzzer target defines, and a way to take numbers from the front of its input. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

#define REQUIRE(condition) \
    ((condition) ? (void)0 : (fprintf(stderr, "%s:%d: not so: %s\n", __FILE__, __LINE__, #condition), abort()))

struct input {
    const uint8_t *data;
    size_t size;
};

/* From 0 to bound - 1, which is at most 255; 0 once the input is used up. */
static inline unsigned take(struct input *input, unsigned bound)
{
    if (input->size == 0)
        return 0;
    input->size--;
    return *input->data++ % bound;
}

#define TAKE_ITEM(input, array) ((array)[take(input, sizeof(array) / sizeof *(array))])

/* Exactly `size` bytes from malloc, so that the sanitizer sees a step outside. They repeat the rest of the input. */
static inline uint8_t *exact_copy(struct input input, size_t size)
{
    uint8_t *copy = malloc(size);
    REQUIRE(copy);
    for (size_t i = 0; i < size; i++)
        copy[i] = input.size ? input.data[i % input.size] : 0;
    return copy;
}
