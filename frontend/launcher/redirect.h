/* What the launcher and its module in the dynamic linker agree on. */
#pragma once

/* The folder that holds a folder of libraries for each architecture. */
#define LIBRARIES_VARIABLE "SCORIA_LIBRARIES"
