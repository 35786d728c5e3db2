/* The texture lookups of the fixed function, from the parts in shaders/stage/sampling.glsl.
 *
 *   vec4 sample_2d(sampler2D, uint mode, int index, Lookup)            also 1D and rectangle textures
 *   vec4 sample_shadow(sampler2DShadow, uint mode, int index, Lookup)  the reference is at.z; the result is whole
 *   vec4 sample_3d(sampler3D, ...)    vec4 sample_cube(samplerCube, ...) */

#define lookup_implicit(at, bias) Lookup(LOOKUP_IMPLICIT, at, bias, vec3(0), vec3(0))

/* GLSL has no templates. AT and AXES pick the components of a coordinate and of a gradient. */
#define SAMPLING_FUNCTION(NAME, TYPE, AT, AXES, SIZE, CUBE, BORDER)                                 \
    vec4 NAME(TYPE image, uint mode, int index, Lookup lookup)                                      \
    {                                                                                               \
        if (SAMPLING_HAS(mode, ~SAMPLING_SWIZZLE))                                                  \
            lookup = sampling_adjust(mode, index, lookup);                                          \
        float inside = 1.0;                                                                         \
        if (!CUBE && SAMPLING_HAS(mode, SAMPLING_BORDER))                                           \
            inside = sampling_inside(mode, index, lookup, vec3(0), SIZE);                           \
        vec4 color = vec4(0);                                                                       \
        if (SAMPLING_HAS(mode, SAMPLING_FILTER)) {                                                  \
            Footprint footprint = sampling_footprint(mode, index, CUBE ? sampling_flatten(lookup) : lookup, \
                                                     SIZE * vec3(1, 1, !CUBE));                     \
            for (int tap = 0; tap < footprint.taps; tap++) {                                        \
                vec4 texel;                                                                         \
                float weight = sampling_tap(footprint, tap, texel);                                 \
                if (CUBE)                                                                           \
                    texel.xyz = sampling_unflatten(mode, texel.xy, lookup.at);                      \
                color += weight * textureLod(image, texel.AT, texel.w);                             \
            }                                                                                       \
        } else if (SAMPLING_HAS(mode, SAMPLING_ANISOTROPIC) && lookup.kind == LOOKUP_GRADIENTS) {   \
            Probes probes = sampling_probes(index, lookup, SIZE, CUBE);                             \
            for (float probe = 0.0; probe < probes.count; probe++)                                  \
                color += textureLod(image, (probes.at + probe * probes.stride).AT, probes.lod);     \
            color /= probes.count;                                                                  \
        } else if (lookup.kind == LOOKUP_IMPLICIT) {                                                \
            color = vec4(texture(image, lookup.at.AT, lookup.lod));                                 \
        } else {                                                                                    \
            color = vec4(textureGrad(image, lookup.at.AT, lookup.dx.AXES, lookup.dy.AXES));         \
        }                                                                                           \
        if (!CUBE && SAMPLING_HAS(mode, SAMPLING_BORDER))                                           \
            color = mix(BORDER, color, inside);                                                     \
        return SAMPLING_HAS(mode, SAMPLING_SWIZZLE) ? sampling_swizzle(mode, color) : color;        \
    }

SAMPLING_FUNCTION(sample_2d, sampler2D, xy, xy, vec3(textureSize(image, 0), 0), false, SAMPLING_OF(index).border)
SAMPLING_FUNCTION(sample_3d, sampler3D, xyz, xyz, vec3(textureSize(image, 0)), false, SAMPLING_OF(index).border)
SAMPLING_FUNCTION(sample_cube, samplerCube, xyz, xyz, vec3(textureSize(image, 0).x), true, vec4(0))
SAMPLING_FUNCTION(sampling_depth, sampler2DShadow, xyz, xy, vec3(textureSize(image, 0), 0), false,
                  sampling_compare(index, lookup.at.z))

vec4 sample_shadow(sampler2DShadow image, uint mode, int index, Lookup lookup)
{
    if (!SAMPLING_HAS(mode, SAMPLING_FREE_REFERENCE))
        lookup.at.z = clamp(lookup.at.z, 0.0, 1.0);
    return sampling_as_luminance(mode, sampling_depth(image, mode, index, lookup));
}
