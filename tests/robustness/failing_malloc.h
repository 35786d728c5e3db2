/* Takes the place of the C library's allocator, and fails the calls that libscoria.so makes on this thread. */
#pragma once

#include <stdbool.h>

/* The Nth allocation from now fails, and if the fault lasts, all after it. */
void malloc_fail_at(unsigned long number, bool lasting);

/* Returns whether any has failed. */
bool malloc_stop_failing(void);
