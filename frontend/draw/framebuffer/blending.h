/* The blend state, as the colour buffers of the draw framebuffer take it. Both follow framebuffer_prepare_draw. */
#pragma once

#include <stdbool.h>

struct draw_context;

/* Returns false after GL_INVALID_OPERATION: only draw buffer 0 can be blended with a fragment's second colour. */
bool framebuffer_check_blend(struct draw_context *ctx);

/* Gives the recorder the blending, the write masks, the logic op and the sample mask. */
void framebuffer_prepare_blend(struct draw_context *ctx);
