/* NV_fence's fences. Unlike sync objects, they belong to one context. */
#pragma once

#include "frontend/core/names.h"

void fences_free(struct name_table *fences);
