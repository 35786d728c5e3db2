/* The formats of buffer textures (GL 3.3, table 3.15). The program lays the texels out, so they are not widened. */
#pragma once

#include "translate/formats/format_table.h"

/* STORED_NOTHING for an internal format that a buffer texture cannot have. */
enum storage_name buffer_format_storage(GLenum internal_format);
