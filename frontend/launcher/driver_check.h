/* A cheap look for a Vulkan driver, where starting Vulkan twice would add to every program's start-up. */
#pragma once

#include <stdbool.h>

/* Whether there is a driver's manifest where the Vulkan loader looks. Logs the cause and the remedy if not. */
bool vulkan_driver_is_installed(void);
