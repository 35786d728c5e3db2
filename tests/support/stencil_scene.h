/* Drawing and reading for stencil tests, with only what GL, ES 1.1 and ES 2.0 all have. */
#pragma once

#include "tests/support/fixture.h"

enum winding { COUNTER_CLOCKWISE, CLOCKWISE };

/* Call once in each context. */
void scene_start(void);

bool scene_is_desktop(void);

/* Whether the API has the glStencil*Separate calls. */
bool scene_has_separate_faces(void);

void scene_color(float red, float green, float blue);

/* Three floats a vertex: x and y in pixels, and the depth. */
void scene_draw(GLenum mode, const float *vertices, int count);
void scene_rectangle(int x, int y, int width, int height, float depth, enum winding winding);

/* Fills the stencil buffer through a full mask, and leaves that mask and clear value set. */
void scene_fill_stencil(int value);

/* ES cannot read stencil, so there this draws each bit as colour: it spoils the colour buffer and the stencil state. */
unsigned scene_stencil_at(int x, int y);
