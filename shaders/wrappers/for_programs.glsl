/* What the wrappers offer a program's stage beyond the prologues, and the place that its code takes. */

/* STAGE_UNKNOWN_ZERO, for translate/codegen to hide uniforms with. */
uvec4 stage_unknown_zero;

void stage_find_unknown_zero()
{
    stage_unknown_zero = uvec4(STAGE_UNKNOWN_ZERO);
}

/* The steps of textureGather, beside those of lookup_steps.glsl. This one puts lookup_at on the corner that the four
 * texels share, where no rounding can choose others. */
void gather_start(const uint mode, const vec3 at, const ivec2 size, const vec2 offset)
{
    vec2 mirrored = vec2(sampling_axes(mode >> SAMPLING_MIRROR_SHIFT).xy);
    vec2 clamped = mix(at.xy, clamp(at.xy, -mirrored, vec2(1)), sampling_axes(mode >> SAMPLING_CLAMP_SHIFT).xy);
    vec2 corner = (floor(clamped * vec2(size) + 0.5) + offset) / vec2(size);
    lookup_progress.size = vec3(size, 1);
    lookup_progress.offset = vec3(min(corner, 0.0) * mirrored, 0); /* below zero where the mirror turns it round */
    lookup_at = vec3(corner - 2.0 * lookup_progress.offset.xy, 0);
}

/* Prepares lookup_finish for one of the four. They go round the corner, from the upper left. Returns which of the
 * device's four it is. */
int gather_choose(const uint mode, const int wanted)
{
    int texel = wanted ^ (lookup_progress.offset.x < 0.0 ? 1 : 0) ^ (lookup_progress.offset.y < 0.0 ? 3 : 0);
    if (!SAMPLING_HAS(mode, SAMPLING_MIRROR))
        texel = wanted;
    vec3 side = vec3(texel == 1 || texel == 2 ? 0.5 : -0.5, texel < 2 ? 0.5 : -0.5, 0);
    if (SAMPLING_HAS(mode, SAMPLING_BORDER))
        lookup_progress.inside = sampling_level_inside(mode, lookup_at, side, lookup_progress.size, false);
    return texel;
}

#ifdef GL_FRAGMENT_SHADER
/* The two go round a query of the level of detail. That takes no bias, so the first moves the coordinates of each
 * square of four fragments apart, by as much as has the same effect. */
vec3 query_spread(const uint mode, const int index, const vec3 at)
{
    if (!SAMPLING_HAS(mode, SAMPLING_BIAS))
        return at;
    vec2 side = vec2(ivec2(gl_FragCoord.xy) & 1) - 0.5;
    return at + (exp2(SAMPLING_OF(index).lod.x) - 1.0) * (side.x * dFdx(at) + side.y * dFdy(at));
}

vec2 query_finish(const uint mode, const int index, const vec2 levels)
{
    if (!SAMPLING_HAS(mode, SAMPLING_FILTER))
        return levels;
    Lookup lookup = Lookup(LOOKUP_LOD, vec3(0), levels.y, vec3(0), vec3(0));
    return vec2(sampling_levels(mode, index, lookup, vec3(0)).level, levels.y);
}

vec4 stage_centred(const vec4 value)
{
    return STAGE_CENTRED(value);
}

/* Takes Vulkan's number of the primitive. The wrapper does not declare that, since it needs a feature. */
void stage_number_primitive(const int number)
{
    stage_primitive_id = number >> stage_raster.primitive_shift;
}
#elif defined GL_VERTEX_SHADER
mat4 stage_modelview()
{
    return stage_matrices.modelview;
}

mat4 stage_modelview_projection()
{
    return stage_matrices.modelview_projection;
}
#endif

/* translate/codegen/stage_writer.c puts the stage's own in its place. */
void stage_run()
{
}
