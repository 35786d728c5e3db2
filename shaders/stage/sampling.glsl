/* Every texture lookup of both stages. The build includes this file, and the run-time compiler gets it as text.
 *
 *   vec4 sample_2d(sampler2D, uint mode, int index, Lookup)            also 1D and rectangle textures
 *   vec4 sample_shadow(sampler2DShadow, uint mode, int index, Lookup)  the reference is at.z; the result is whole
 *   vec4 sample_3d(sampler3D, ...)    vec4 sample_cube(samplerCube, ...)
 *
 * A Lookup comes from lookup_implicit(at, bias), lookup_lod(at, lod) or lookup_gradients(at, dx, dy), all with vec3.
 * The caller divides for projection, and passes 0 for what the target lacks: a 1D lookup has y = 0.
 * For a rectangle texture, pass lookup_rectangle(lookup, textureSize(sampler, 0)).
 *
 * `mode` is the sampler's specialisation constant, which the caller declares with the id 32 + index. It names what
 * the Vulkan sampler cannot do (translate/sampler.h has the same bits). 0 is a plain lookup that reads no uniform.
 * `index` is the sampler's binding, and picks its three vectors of the block below. */

#define SAMPLING_CLAMP_SHIFT 0       /* a bit for each axis: GL_CLAMP's limit on the coordinate */
#define SAMPLING_BORDER_SHIFT 3      /* a bit for each axis that has a border, when filtering here */
#define SAMPLING_GRADIENTS 0x40u     /* the level of detail comes from the coordinates before they are clamped */
#define SAMPLING_BIAS 0x80u          /* add the texture's bias */
#define SAMPLING_FILTER 0x100u       /* filter here, from single texels */
#define SAMPLING_MAGNIFY_LINEAR 0x200u
#define SAMPLING_MINIFY_LINEAR 0x400u
#define SAMPLING_MIPMAP_LINEAR 0x800u
#define SAMPLING_SWIZZLE_SHIFT 12    /* a VkComponentSwizzle of three bits for each channel */

struct SamplingParameters {
    vec4 border;
    vec4 lod;    /* bias, minimum, maximum, last level */
    vec4 passes; /* what the comparison gives for less, equal and greater */
};

#ifdef GL_FRAGMENT_SHADER
#define SAMPLING_BINDING 5
#define SAMPLING_IMPLICIT(image, at, bias) texture(image, at, bias)
#else
#define SAMPLING_BINDING 4
#define SAMPLING_IMPLICIT(image, at, bias) textureLod(image, at, bias)
#endif

layout(set = 0, binding = SAMPLING_BINDING, std140) uniform Sampling {
    SamplingParameters sampling[16];
};

#define LOOKUP_IMPLICIT 0
#define LOOKUP_LOD 1
#define LOOKUP_GRADIENTS 2

struct Lookup {
    int kind;
    vec3 at;
    float lod; /* a bias, unless the kind is LOOKUP_LOD */
    vec3 dx, dy;
};

#ifdef GL_FRAGMENT_SHADER
#define lookup_implicit(at, bias) Lookup(LOOKUP_IMPLICIT, at, bias, vec3(0), vec3(0))
#else
#define lookup_implicit(at, bias) lookup_lod(at, bias)
#endif
#define lookup_lod(at, lod) Lookup(LOOKUP_LOD, at, lod, vec3(0), vec3(0))
#define lookup_gradients(at, dx, dy) Lookup(LOOKUP_GRADIENTS, at, 0.0, dx, dy)

Lookup lookup_rectangle(Lookup lookup, ivec2 size)
{
    vec3 texels = vec3(size, 1);
    return Lookup(lookup.kind, lookup.at / texels, lookup.lod, lookup.dx / texels, lookup.dy / texels);
}

bvec3 sampling_axes(uint bits)
{
    return bvec3(uvec3(bits) & uvec3(1, 2, 4));
}

Lookup sampling_adjust(uint mode, int index, Lookup lookup)
{
    if ((mode & SAMPLING_BIAS) != 0u)
        lookup.lod += sampling[index].lod.x;
#ifdef GL_FRAGMENT_SHADER
    if ((mode & SAMPLING_GRADIENTS) != 0u && lookup.kind == LOOKUP_IMPLICIT)
        lookup = Lookup(LOOKUP_GRADIENTS, lookup.at, lookup.lod, dFdx(lookup.at), dFdy(lookup.at));
#endif
    lookup.dx *= exp2(lookup.lod);
    lookup.dy *= exp2(lookup.lod);
    /* Just under 1, where a nearest filter still finds the last texel. */
    lookup.at = mix(lookup.at, clamp(lookup.at, 0.0, 0.999999), sampling_axes(mode >> SAMPLING_CLAMP_SHIFT));
    return lookup;
}

/* What to filter (GL 2.1, section 3.8.8). `size` is 0 on an axis that the texture lacks. */
struct Footprint {
    vec3 at, size;
    float level;
    bool linear;
    int corners, taps;
};

Footprint sampling_footprint(uint mode, int index, Lookup lookup, vec3 size)
{
    vec4 limits = sampling[index].lod;
    float scale = max(length(lookup.dx * size), length(lookup.dy * size));
    float lambda = min(max(lookup.kind == LOOKUP_LOD ? lookup.lod : log2(max(scale, 1e-9)), limits.y), limits.z);
    bool linear = (mode & (lambda > 0.0 ? SAMPLING_MINIFY_LINEAR : SAMPLING_MAGNIFY_LINEAR)) != 0u;
    float level = clamp((mode & SAMPLING_MIPMAP_LINEAR) != 0u ? lambda : ceil(lambda - 0.5), 0.0, limits.w);
    int corners = linear ? (size.z > 0.0 ? 8 : 4) : 1;
    return Footprint(lookup.at, size, level, linear, corners, fract(level) > 0.0 ? 2 * corners : corners);
}

/* Finds one texel of the footprint, as coordinates and a level, and returns its weight. */
float sampling_tap(Footprint footprint, int tap, out vec4 texel)
{
    float upper = tap < footprint.corners ? 0.0 : 1.0;
    float level = floor(footprint.level) + upper;
    vec3 size = max(floor(footprint.size * exp2(-level)), 1.0);
    vec3 position = footprint.at * size - (footprint.linear ? 0.5 : 0.0);
    vec3 corner = vec3(sampling_axes(uint(tap & (footprint.corners - 1))));
    bvec3 used = bvec3(footprint.size);
    texel = vec4(mix(footprint.at, (floor(position) + corner + 0.5) / size, used), level);
    vec3 weights = 1.0 - abs(corner - fract(position)) * vec3(used) * float(footprint.linear);
    return weights.x * weights.y * weights.z * (1.0 - abs(upper - fract(footprint.level)));
}

bool sampling_is_border(uint mode, vec3 at)
{
    return any(bvec3(uvec3(sampling_axes(mode >> SAMPLING_BORDER_SHIFT)) & uvec3(bvec3(floor(at)))));
}

vec4 sampling_swizzle(uint mode, vec4 color)
{
    uvec4 from = (uvec4(mode >> SAMPLING_SWIZZLE_SHIFT) >> uvec4(0, 3, 6, 9)) & 7u;
    vec4 result = mix(vec4(equal(from, uvec4(2))), color, equal(from, uvec4(0)));
    result = mix(mix(result, color.rrrr, equal(from, uvec4(3))), color.gggg, equal(from, uvec4(4)));
    return mix(mix(result, color.bbbb, equal(from, uvec4(5))), color.aaaa, equal(from, uvec4(6)));
}

/* GLSL has no templates. AT and AXES pick the components of a coordinate and of a gradient. */
#define SAMPLING_FUNCTION(NAME, TYPE, AT, AXES, SIZE, BORDER)                                        \
    vec4 NAME(TYPE image, uint mode, int index, Lookup lookup)                                       \
    {                                                                                                \
        if (mode != 0u)                                                                              \
            lookup = sampling_adjust(mode, index, lookup);                                           \
        vec4 color = vec4(0);                                                                        \
        if ((mode & SAMPLING_FILTER) != 0u) {                                                        \
            Footprint footprint = sampling_footprint(mode, index, lookup, SIZE);                     \
            for (int tap = 0; tap < footprint.taps; tap++) {                                         \
                vec4 texel;                                                                          \
                float weight = sampling_tap(footprint, tap, texel);                                  \
                vec4 inside = vec4(textureLod(image, texel.AT, texel.w));                            \
                color += weight * (sampling_is_border(mode, texel.xyz) ? BORDER : inside);           \
            }                                                                                        \
        } else if (lookup.kind == LOOKUP_IMPLICIT) {                                                 \
            color = vec4(SAMPLING_IMPLICIT(image, lookup.at.AT, lookup.lod));                        \
        } else if (lookup.kind == LOOKUP_LOD) {                                                      \
            color = vec4(textureLod(image, lookup.at.AT, lookup.lod));                               \
        } else {                                                                                     \
            color = vec4(textureGrad(image, lookup.at.AT, lookup.dx.AXES, lookup.dy.AXES));          \
        }                                                                                            \
        return mode >> SAMPLING_SWIZZLE_SHIFT == 0u ? color : sampling_swizzle(mode, color);         \
    }

/* The comparison of a reference with the border's depth. */
vec4 sampling_compare(int index, float reference)
{
    return vec4(sampling[index].passes[int(sign(reference - sampling[index].border.r)) + 1]);
}

SAMPLING_FUNCTION(sample_2d, sampler2D, xy, xy, vec3(textureSize(image, 0), 0), sampling[index].border)
SAMPLING_FUNCTION(sample_3d, sampler3D, xyz, xyz, vec3(textureSize(image, 0)), sampling[index].border)
SAMPLING_FUNCTION(sample_cube, samplerCube, xyz, xyz, vec3(0), vec4(0))
SAMPLING_FUNCTION(sampling_depth, sampler2DShadow, xyz, xy, vec3(textureSize(image, 0), 0),
                  sampling_compare(index, texel.z))

vec4 sample_shadow(sampler2DShadow image, uint mode, int index, Lookup lookup)
{
    lookup.at.z = clamp(lookup.at.z, 0.0, 1.0); /* Vulkan does not, for a float format */
    vec4 color = sampling_depth(image, mode, index, lookup);
    /* Without a swizzle of its own for alpha, the result is a luminance. */
    return mode >> (SAMPLING_SWIZZLE_SHIFT + 9) == 0u ? vec4(color.rgb, 1) : color;
}
