/* A program's lookup through a sampler that has a mode, in steps that do not depend on the sampler's type.
 * translate/codegen/stage_lookups.c calls them in this order, and reads the image between them:
 *
 *   lookup_start, then lookup_set_gradients and lookup_set_offset if it has those, then lookup_plan;
 *   one read at lookup_at, or while (lookup_next_tap) { one read, and lookup_add_tap };
 *   one of the lookup_finish functions. */

/* The arguments of the next read. */
vec3 lookup_at, lookup_dx, lookup_dy;
float lookup_lod;

vec4 lookup_sum; /* of the taps */

struct LookupProgress {
    uint kind;
    vec3 direction; /* lookup_at before the first tap */
    vec3 size, offset;
    bool cube;
    float inside, weight;
    int tap;
    Footprint footprint;
    Probes probes;
} lookup_progress;

void lookup_start(const uint kind, const vec3 at, const float lod, const ivec3 size)
{
    lookup_at = at;
    lookup_lod = lod;
    lookup_dx = lookup_dy = lookup_progress.offset = vec3(0);
    lookup_progress.kind = kind;
    lookup_progress.size = vec3(size);
}

void lookup_set_gradients(const vec3 dx, const vec3 dy)
{
    lookup_dx = dx;
    lookup_dy = dy;
}

void lookup_set_offset(const ivec3 offset)
{
    lookup_progress.offset = vec3(offset);
}

void lookup_plan(const uint mode, const int index, const bool cube)
{
    Lookup lookup = Lookup(lookup_progress.kind, lookup_at, lookup_lod, lookup_dx, lookup_dy);
    vec3 size = lookup_progress.size;
    if (SAMPLING_HAS(mode, ~SAMPLING_SWIZZLE))
        lookup = sampling_adjust(mode, index, lookup);
    /* The sampler adds the offset, which belongs before the mirror. */
    if (SAMPLING_HAS(mode, SAMPLING_MIRROR) && lookup_progress.offset != vec3(0)) {
        float level = floor(sampling_levels(mode, index, lookup, size).level);
        vec3 shift = lookup_progress.offset / sampling_level_size(size, level);
        lookup.at = mix(lookup.at, abs(sign(lookup_at) * lookup.at + shift) - shift,
                        sampling_axes(mode >> SAMPLING_MIRROR_SHIFT));
    }
    lookup_progress.inside = 1.0;
    if (SAMPLING_HAS(mode, SAMPLING_BORDER))
        lookup_progress.inside = sampling_inside(mode, index, lookup, lookup_progress.offset, size);
    if (SAMPLING_HAS(mode, SAMPLING_FILTER)) {
        lookup_progress.footprint =
            sampling_footprint(mode, index, cube ? sampling_flatten(lookup) : lookup, size * vec3(1, 1, !cube));
    } else if (SAMPLING_HAS(mode, SAMPLING_ANISOTROPIC)) {
        lookup_progress.probes = sampling_probes(index, lookup, size, cube);
    }
    lookup_progress.direction = lookup_at = lookup.at;
    lookup_lod = lookup.lod;
    lookup_set_gradients(lookup.dx, lookup.dy);
    lookup_progress.cube = cube;
    lookup_progress.tap = 0;
    lookup_sum = vec4(0);
}

/* Returns false after the last one. */
bool lookup_next_tap(const uint mode)
{
    int tap = lookup_progress.tap++;
    if (SAMPLING_HAS(mode, SAMPLING_FILTER)) {
        vec4 texel;
        lookup_progress.weight = sampling_tap(lookup_progress.footprint, tap, texel);
        lookup_at = lookup_progress.cube ? sampling_unflatten(mode, texel.xy, lookup_progress.direction) : texel.xyz;
        lookup_lod = texel.w;
        return tap < lookup_progress.footprint.taps;
    }
    Probes probes = lookup_progress.probes;
    lookup_progress.weight = 1.0 / probes.count;
    lookup_at = probes.at + float(tap) * probes.stride;
    lookup_lod = probes.lod;
    return float(tap) < probes.count;
}

void lookup_add_tap(const vec4 color)
{
    lookup_sum += lookup_progress.weight * color;
}

/* These two are all that a mode does to a fetch. */
vec4 lookup_swizzle(const uint mode, const vec4 color)
{
    return SAMPLING_HAS(mode, SAMPLING_SWIZZLE) ? sampling_swizzle(mode, color) : color;
}

uvec4 lookup_swizzle_integers(const uint mode, const uvec4 texel)
{
    uvec4 color = texel;
    if (SAMPLING_HAS(mode, 3u << SAMPLING_WIDTH_SHIFT)) {
        uint width = mode >> SAMPLING_WIDTH_SHIFT & 3u;
        uvec4 above = 32u - (width == 3u ? uvec4(10, 10, 10, 2) : uvec4(8u * width));
        color = (width == 3u ? texel.rrrr >> uvec4(0, 10, 20, 30) : texel) << above;
        color = (mode & SAMPLING_EXTENDS_SIGN) != 0u ? uvec4(ivec4(color) >> above) : color >> above;
    }
    uvec4 from = sampling_sources(mode);
    uvec4 result = mix(uvec4(equal(from, uvec4(2))), color, equal(from, uvec4(0)));
    result = mix(mix(result, color.rrrr, equal(from, uvec4(3))), color.gggg, equal(from, uvec4(4)));
    return mix(mix(result, color.bbbb, equal(from, uvec4(5))), color.aaaa, equal(from, uvec4(6)));
}

vec4 lookup_finish(const uint mode, const int index, const vec4 color)
{
    bool bordered = SAMPLING_HAS(mode, SAMPLING_BORDER);
    return lookup_swizzle(mode, bordered ? mix(SAMPLING_OF(index).border, color, lookup_progress.inside) : color);
}

uvec4 lookup_finish_integers(const uint mode, const int index, const uvec4 color)
{
    uvec4 texel = color;
    if (SAMPLING_HAS(mode, SAMPLING_BORDER))
        texel = lookup_progress.inside > 0.0 ? color : floatBitsToUint(SAMPLING_OF(index).border);
    return lookup_swizzle_integers(mode, texel);
}

vec4 lookup_finish_comparison(const uint mode, const int index, const vec4 passed, const float reference)
{
    vec4 color = passed;
    if (SAMPLING_HAS(mode, SAMPLING_BORDER))
        color = mix(sampling_compare(index, reference), passed, lookup_progress.inside);
    return sampling_as_luminance(mode, lookup_swizzle(mode, color));
}
