/* The scenes that need OpenGL 3.3; see scenes.h. */
#pragma once

#include "tests/support/fixture.h"

bool scene_blocks_and_capture(void);
bool scene_layers_and_geometry(void);
