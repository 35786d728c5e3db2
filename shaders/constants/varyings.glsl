/* The locations of the built-in varyings. A fragment stage lists its colours as the front ones. A linked pair may
 * use for its own varyings those of colours, fog and texture coordinates that neither of its stages lists,
 * and all from VARYING_COUNT up. */
#ifndef SHARED_VARYINGS
#define SHARED_VARYINGS
#include "shaders/constants/language.glsl"
#include "shaders/constants/limits.glsl"

SHARED_ENUM(varying)
    VARYING_FRONT_COLOR = 0,
    VARYING_FRONT_SECONDARY_COLOR = 1,
    VARYING_BACK_COLOR = 2,
    VARYING_BACK_SECONDARY_COLOR = 3,
    VARYING_FOG_COORD = 4,
    VARYING_TEX_COORD_0 = 5,
    VARYING_CLIP = VARYING_TEX_COORD_0 + MAX_TEXTURE_COORDS, /* on a device that cannot clip */
    VARYING_PRIMITIVE = VARYING_CLIP + 1,                    /* the place in a point or along a line */
    VARYING_COUNT = VARYING_PRIMITIVE + 1,
    VARYING_MORE_CLIP = VARYING_CLIP - 1 /* there, clip distances from the fifth on borrow the last coordinate */
SHARED_END

#endif
