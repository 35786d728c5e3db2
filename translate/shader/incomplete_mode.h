/* How a shader that counts a texture's levels learns that the texture is not complete. */
#pragma once

#include "shaders/constants/sampling_mode.glsl"

/* Alone, this bit changes no lookup, and no complete texture has it so. Only samplers that are `fetched` get it, so
 * other programs need no further variant when a texture is missing. */
enum { MODE_OF_INCOMPLETE_TEXTURE = SAMPLING_MAGNIFY_LINEAR };
