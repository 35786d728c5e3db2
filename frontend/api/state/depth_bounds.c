/* The bounds of EXT_depth_bounds_test. */
#include "frontend/api/state/setter.h"

#include <math.h>

void gl_depth_bounds_ext(struct gl_context *ctx, GLclampd zmin, GLclampd zmax)
{
    if (zmin > zmax) {
        gl_error(ctx, GL_INVALID_VALUE, "zmin %g is above zmax %g", zmin, zmax);
        return;
    }
    const GLdouble bounds[2] = {fmin(fmax(zmin, 0), 1), fmin(fmax(zmax, 0), 1)};
    store_bytes(ctx, ctx->draw.depth.bounds, bounds, sizeof bounds, DIRTY_FACES);
}
