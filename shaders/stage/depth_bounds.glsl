/* The depth bounds test, on a copy of the depth buffer. */

layout(set = SET_TEXTURES, binding = GPU_TEXTURES_FRAGMENT + BINDING_DEPTHS) uniform sampler2D stage_depths;
layout(set = SET_TEXTURES, binding = GPU_TEXTURES_FRAGMENT + BINDING_DEPTHS) uniform sampler2DMS stage_depth_samples;

int stage_is_in_bounds(const float depth)
{
    return int(depth >= stage_raster.depth_bounds.x) & int(depth <= stage_raster.depth_bounds.y);
}

/* A bit for each of the pixel's samples that passes. */
int stage_samples_in_bounds()
{
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    int samples = 0;
    if (SWITCH_DEPTH_BOUNDS == 1u) {
        samples = stage_is_in_bounds(texelFetch(stage_depths, pixel, 0).r);
    } else {
        for (int i = 0; i < int(SWITCH_DEPTH_BOUNDS); i++)
            samples |= stage_is_in_bounds(texelFetch(stage_depth_samples, pixel, i).r) << i;
    }
    return samples;
}
