/* Which of the extensions in extensions.def a device gets. */
#pragma once

#include "translate/gl.h"
#include "vk_backend/device.h"

/* Old games copy GL_EXTENSIONS into a buffer of this size. */
enum { EXTENSION_STRING_SIZE = 4096 };

/* Writes GL_EXTENSIONS. */
void extensions_list(enum gl_api api, const struct gpu_capabilities *capabilities, char text[EXTENSION_STRING_SIZE]);

/* For `scoria --info`: a line for each extension that this device does not get, with the reason. */
void extensions_describe(const struct gpu_capabilities *capabilities, FILE *out);
