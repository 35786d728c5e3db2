/* What a texture lookup does in the shader because the Vulkan sampler cannot. The fixed function joins these parts in
 * shaders/fixed/lookups.glsl, and programs go through the steps of lookup_steps.glsl.
 *
 * In a Lookup, the caller has divided for projection and for a rectangle's size, and what the target lacks is 0: a 1D
 * lookup has y = 0.
 *
 * `index` counts the stage's samplers, and picks three vectors of the block below. `mode` is the sampler's
 * specialisation constant, SAMPLER_MODE_<index>, an enum sampling_mode. 0 is a plain lookup that reads no uniform. */

#include "shaders/constants/sampling_mode.glsl"

#define EACH_SAMPLER(X) EACH_OF_8(X) X(8) X(9) X(10) X(11) X(12) X(13) X(14) X(15)
#define DECLARE_SAMPLER_MODE(n) layout(constant_id = SWITCH_SAMPLER_0 + n) const uint SAMPLER_MODE_##n = 0u;
#define OR_SAMPLER_MODE(n) | SAMPLER_MODE_##n
EACH_SAMPLER(DECLARE_SAMPLER_MODE)

/* The specialiser cannot follow `mode` into a function, but with this it drops what no sampler of the stage needs.
 * Otherwise the driver would inline all of this file at each lookup of a program. */
const uint SAMPLING_ALL_MODES = 0u EACH_SAMPLER(OR_SAMPLER_MODE);
#define SAMPLING_HAS(mode, bits) ((SAMPLING_ALL_MODES & (bits) & mode) != 0u)

struct SamplingParameters {
    vec4 border;
    vec4 lod;    /* bias, minimum, maximum, last level */
    vec3 passes; /* what the comparison gives for less, equal and greater */
    float anisotropy;
};

#ifdef GL_FRAGMENT_SHADER
#define SAMPLING_OF(index) sampling[GPU_TEXTURES_FRAGMENT + index]
#elif defined GL_GEOMETRY_SHADER
#define SAMPLING_OF(index) sampling[GPU_TEXTURES_GEOMETRY + index]
#else
#define SAMPLING_OF(index) sampling[GPU_TEXTURES_VERTEX + index]
#endif

layout(set = SET_UNIFORMS, binding = GPU_UNIFORMS_SAMPLING, std140) uniform Sampling {
    SamplingParameters sampling[GPU_MAX_TEXTURES]; /* by binding */
};

#include "shaders/constants/lookup_kind.glsl"

struct Lookup {
    uint kind;
    vec3 at;
    float lod; /* a bias, unless the kind is LOOKUP_LOD */
    vec3 dx, dy;
};

bvec3 sampling_axes(uint bits)
{
    return bvec3(uvec3(bits) & uvec3(1, 2, 4));
}

Lookup sampling_adjust(uint mode, int index, Lookup lookup)
{
#ifndef GL_FRAGMENT_SHADER
    if (SAMPLING_HAS(mode, 1u << SAMPLING_LATE_MINIFY_SHIFT) && lookup.lod + SAMPLING_OF(index).lod.x <= 0.5)
        lookup.lod = -SAMPLING_OF(index).lod.x;
#endif
    if (SAMPLING_HAS(mode, SAMPLING_BIAS))
        lookup.lod += SAMPLING_OF(index).lod.x;
#ifdef GL_FRAGMENT_SHADER
    if (SAMPLING_HAS(mode, SAMPLING_GRADIENTS) && lookup.kind == LOOKUP_IMPLICIT)
        lookup = Lookup(LOOKUP_GRADIENTS, lookup.at, lookup.lod, dFdx(lookup.at), dFdy(lookup.at));
#endif
    lookup.dx *= exp2(lookup.lod);
    lookup.dy *= exp2(lookup.lod);
    if (SAMPLING_HAS(mode, SAMPLING_MIRROR))
        lookup.at = mix(lookup.at, abs(lookup.at), sampling_axes(mode >> SAMPLING_MIRROR_SHIFT));
    /* Just under 1, where a nearest filter still finds the last texel. */
    lookup.at = mix(lookup.at, clamp(lookup.at, 0.0, 0.999999), sampling_axes(mode >> SAMPLING_CLAMP_SHIFT));
    return lookup;
}

/* Which levels a lookup reads, and how (GL 2.1, section 3.8.8). */
struct Levels {
    float level; /* its fraction is the weight of the next one */
    bool linear;
};

/* Here and below, `size` is 0 on an axis that the texture lacks. */
Levels sampling_levels(uint mode, int index, Lookup lookup, vec3 size)
{
    vec4 limits = SAMPLING_OF(index).lod;
    float scale = max(length(lookup.dx * size), length(lookup.dy * size));
    float lambda = min(max(lookup.kind == LOOKUP_LOD ? lookup.lod : log2(max(scale, 1e-9)), limits.y), limits.z);
    return Levels(clamp((mode & SAMPLING_MIPMAP_LINEAR) != 0u ? lambda : ceil(lambda - 0.5), 0.0, limits.w),
                  (mode & (lambda > 0.0 ? SAMPLING_MINIFY_LINEAR : SAMPLING_MAGNIFY_LINEAR)) != 0u);
}

vec3 sampling_level_size(vec3 size, float level)
{
    return max(floor(size * exp2(-level)), 1.0);
}

/* The weight that a filter of one level gives to texels, and not to the border. */
float sampling_level_inside(uint mode, vec3 at, vec3 offset, vec3 size, bool linear)
{
    at += offset / size;
    vec3 from_start = mix(at, vec3(1), sampling_axes(mode >> SAMPLING_MIRROR_SHIFT));
    vec3 share = linear ? clamp(min(from_start, 1.0 - at) * size + 0.5, 0.0, 1.0) : vec3(equal(floor(at), vec3(0)));
    share = mix(vec3(1), share, sampling_axes(mode >> SAMPLING_BORDER_SHIFT));
    return share.x * share.y * share.z;
}

/* The same for a whole lookup, whose sampler clamps to the edge. The border takes more of one level than of the
 * other, so the lookup moves between the two, to weigh their texels as GL does. */
float sampling_inside(uint mode, int index, inout Lookup lookup, vec3 offset, vec3 size)
{
    Levels levels = sampling_levels(mode, index, lookup, size);
    float level = floor(levels.level), fraction = levels.level - level;
    float first = sampling_level_inside(mode, lookup.at, offset, sampling_level_size(size, level), levels.linear);
    if (!SAMPLING_HAS(mode, SAMPLING_MIPMAP_LINEAR))
        return first;
    vec3 next_size = sampling_level_size(size, level + 1.0);
    float second = sampling_level_inside(mode, lookup.at, offset, next_size, levels.linear);
    float inside = mix(first, second, fraction), shift = fraction * second / max(inside, 1e-9) - fraction;
    lookup = Lookup(lookup.kind, lookup.at, lookup.lod + shift, lookup.dx * exp2(shift), lookup.dy * exp2(shift));
    return inside;
}

/* The lookups that an anisotropic filter averages. */
struct Probes {
    vec3 at, stride;
    float lod, count;
};

/* A gradient of a cube map's direction, as it moves across the face, whose side is then 1. */
vec3 sampling_on_face(vec3 at, vec3 gradient)
{
    float major = max(max(abs(at.x), abs(at.y)), abs(at.z));
    vec3 axis = abs(at.z) == major ? vec3(0, 0, 1) : abs(at.y) == major ? vec3(0, 1, 0) : vec3(1, 0, 0);
    return (gradient - at * dot(gradient, axis) / dot(at, axis)) / (2.0 * major);
}

/* A pixel covers an ellipse of the texture. Its short axis picks the level, as far as the texture's anisotropy lets
 * it, and the probes spread along the long one (EXT_texture_filter_anisotropic, section 3.8.5). */
Probes sampling_probes(int index, Lookup lookup, vec3 size, bool cube)
{
    vec3 x = (cube ? sampling_on_face(lookup.at, lookup.dx) : lookup.dx) * size;
    vec3 y = (cube ? sampling_on_face(lookup.at, lookup.dy) : lookup.dy) * size;
    float xx = dot(x, x), xy = dot(x, y), yy = dot(y, y);
    float mean = 0.5 * (xx + yy), spread = length(vec2(0.5 * (xx - yy), xy));
    float longest = sqrt(mean + spread), shortest = sqrt(max(mean - spread, 1.0));
    /* Written so that a gradient that is not a number gives one probe. */
    float ratio = longest > shortest ? min(longest / shortest, SAMPLING_OF(index).anisotropy) : 1.0;
    float count = ceil(ratio);

    vec2 direction = xx > yy ? vec2(mean + spread - yy, xy) : vec2(xy, mean + spread - xx);
    direction /= max(length(direction), 1e-20);
    vec3 span = (lookup.dx * direction.x + lookup.dy * direction.y) * vec3(bvec3(size)) * (1.0 - 1.0 / ratio);
    return Probes(lookup.at - 0.5 * span, span / max(count - 1.0, 1.0), log2(max(longest / ratio, 1e-9)), count);
}

/* The texels that a filter reads. */
struct Footprint {
    vec3 at, size;
    Levels levels;
    int corners, taps;
};

Footprint sampling_footprint(uint mode, int index, Lookup lookup, vec3 size)
{
    Levels levels = sampling_levels(mode, index, lookup, size);
    int corners = levels.linear ? (size.z > 0.0 ? 8 : 4) : 1;
    return Footprint(lookup.at, size, levels, corners, fract(levels.level) > 0.0 ? 2 * corners : corners);
}

/* Finds one texel of the footprint, as coordinates and a level, and returns its weight. */
float sampling_tap(Footprint footprint, int tap, out vec4 texel)
{
    float upper = tap < footprint.corners ? 0.0 : 1.0;
    float level = floor(footprint.levels.level) + upper;
    vec3 size = sampling_level_size(footprint.size, level);
    vec3 position = footprint.at * size - (footprint.levels.linear ? 0.5 : 0.0);
    vec3 corner = vec3(sampling_axes(uint(tap & (footprint.corners - 1))));
    bvec3 used = bvec3(footprint.size);
    texel = vec4(mix(footprint.at, (floor(position) + corner + 0.5) / size, used), level);
    vec3 weights = 1.0 - abs(corner - fract(position)) * vec3(used) * float(footprint.levels.linear);
    return weights.x * weights.y * weights.z * (1.0 - abs(upper - fract(footprint.levels.level)));
}

/* Exchanges a direction's longest axis with z, so that x and y lie along the face's s and t. It undoes itself. */
vec3 sampling_turn_to_face(vec3 vector, vec3 direction)
{
    vec3 lengths = abs(direction);
    return lengths.z >= max(lengths.x, lengths.y) ? vector : lengths.y >= lengths.x ? vector.xzy : vector.zyx;
}

/* The same lookup, as one of a 2D texture that is the face which it meets. */
Lookup sampling_flatten(Lookup lookup)
{
    vec3 at = sampling_turn_to_face(lookup.at, lookup.at);
    return Lookup(lookup.kind, vec3(at.xy / abs(at.z) * 0.5 + 0.5, 0), lookup.lod,
                  sampling_on_face(lookup.at, lookup.dx), sampling_on_face(lookup.at, lookup.dy));
}

/* The direction of a texel of that face. */
vec3 sampling_unflatten(uint mode, vec2 at, vec3 direction)
{
    at = mix(clamp(at, 0.00001, 0.99999), fract(at), sampling_axes(mode >> SAMPLING_REPEAT_SHIFT).xy);
    return sampling_turn_to_face(vec3(at * 2.0 - 1.0, sign(sampling_turn_to_face(direction, direction).z)), direction);
}

/* A VkComponentSwizzle for each channel. */
uvec4 sampling_sources(uint mode)
{
    return (uvec4(mode >> SAMPLING_SWIZZLE_SHIFT) >> uvec4(0, 3, 6, 9)) & 7u;
}

vec4 sampling_swizzle(uint mode, vec4 color)
{
    uvec4 from = sampling_sources(mode);
    vec4 result = mix(vec4(equal(from, uvec4(2))), color, equal(from, uvec4(0)));
    result = mix(mix(result, color.rrrr, equal(from, uvec4(3))), color.gggg, equal(from, uvec4(4)));
    return mix(mix(result, color.bbbb, equal(from, uvec4(5))), color.aaaa, equal(from, uvec4(6)));
}

/* The comparison of a reference with the border's depth. */
vec4 sampling_compare(int index, float reference)
{
    return vec4(SAMPLING_OF(index).passes[int(sign(reference - SAMPLING_OF(index).border.r)) + 1]);
}

/* A comparison without a swizzle of its own gives a luminance. */
vec4 sampling_as_luminance(uint mode, vec4 color)
{
    return (mode & SAMPLING_SWIZZLE) == 0u ? vec4(color.rgb, 1) : color;
}

#include "shaders/stage/lookup_steps.glsl"
