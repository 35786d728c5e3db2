/* Host memory for a command pool. Some drivers allocate for every command and free it all at the reset; with malloc
 * that costs more than the rest of a draw, and scatters the program's heap. Here blocks are cut from the end of a
 * page, and a page is used again once all of its blocks are free. Vulkan calls these functions only from within calls
 * on the pool and its buffers, so they need no lock.
 *
 * A command that finds no memory spoils its whole buffer, and with it the uploads and drawing before it. So some pages
 * are held back, to reach the end of the batch with. */
#pragma once

#include <stdbool.h>
#include <vulkan/vulkan_core.h>

struct command_memory {
    struct command_page *current, *spare;
    size_t spare_count;
    bool ran_short; /* the reserve is in use; the owner clears this */
};

/* Returns false when out of memory. It must be freed even then. */
bool command_memory_init(struct command_memory *memory);

VkAllocationCallbacks command_memory_callbacks(struct command_memory *memory);

/* After the pool is destroyed. */
void command_memory_free(struct command_memory *memory);
