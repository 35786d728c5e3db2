/* What Scoria tells a program about itself and the card, with the settings applied. */
#pragma once

#include "vk_backend/device.h"

/* GL_VENDOR and GL_RENDERER. Programs keep the pointers after the context is gone, so the texts are static. */
const char *renderer_vendor(void);
const char *renderer_name(const struct gpu_capabilities *capabilities);

struct renderer_memory {
    uint64_t total, free; /* in bytes. What other programs use is not known, and counts as free */
};

struct renderer_memory renderer_memory(const struct gpu_device *device);
