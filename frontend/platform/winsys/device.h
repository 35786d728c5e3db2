/* The process's one Vulkan device. */
#pragma once

#include "base/log.h"
#include "frontend/platform/winsys/call.h"
#include "vk_backend/device.h"

/* Made at the first call, and kept for the life of the process; a forked child makes its own. NULL, after one logged
 * line, when there is none. */
struct gpu_device *winsys_device(void);

/* The same, but a lost device is first replaced, if a new one can be opened. The old one lives on for its contexts. */
struct gpu_device *winsys_working_device(void);

/* The largest width and height of a drawable's images. There must be a device. */
uint32_t winsys_max_size(void);

/* Cuts a size down to that, and returns whether it already fitted. */
bool winsys_fit_size(VkExtent2D *size);

/* For `scoria --info`. Returns false when there is no device. */
WINSYS_EXPORT bool scoria_describe(FILE *out, const char *name, const char *disabled, enum log_level level);

/* For `scoria --self-test`. The second needs a device. */
WINSYS_EXPORT const char *scoria_feature_name(enum gpu_feature feature);
WINSYS_EXPORT bool scoria_uses_feature(enum gpu_feature feature);
