/* Writes a struct expansion_record for each primitive that came out, or three for a triangle's edges or corners. */
#version 450
#extension GL_GOOGLE_include_directive : require

#include "shaders/computed/kernel.glsl"
#include "shaders/computed/outputs.glsl"

/* How many pixels a line has. */
float stipple_steps(uint first_position, uint second_position)
{
    vec4 a = uintBitsToFloat(vectors[first_position]), b = uintBitsToFloat(vectors[second_position]);
    vec2 half_viewport = uintBitsToFloat(uvec2(words[SCRATCH_HALF_VIEWPORT], words[SCRATCH_HALF_VIEWPORT + 1u]));
    vec2 span = abs(b.xy / b.w - a.xy / a.w) * half_viewport;
    return min(a.w, b.w) > 0.0 ? max(span.x, span.y) : 0.0;
}

void main()
{
    uint primitive = gl_GlobalInvocationID.x;
    if (primitive >= words[SCRATCH_PRIMITIVES])
        return;
    yield from = yield_of(primitive);
    uint number = (words[SCRATCH_FIRST_PRIMITIVE] + primitive) % words[SCRATCH_INSTANCE_PRIMITIVES];
    uint records = words[SCRATCH_RECORDS_EACH], own = words[SCRATCH_OWN_VECTORS], period = words[SCRATCH_STIPPLE_PERIOD];
    uint to = SCRATCH_HEADER_WORDS / 4u + 2u * records * from.before;
    float counter = 0.0;
    for (uint i = 0u; i < from.count; i++) {
        uvec4 corners = corners_of(from, i);
        uint provoking = from.provokes_first ? corners.x : corners.z;
        uvec4 numbers = uvec4(number, number, number, 0);
        if (from.has_geometry)
            numbers = vectors[provoking + own + RESULT_NUMBERS];
        if (corners.w == 0u || from.corners == 3u)
            counter = 0.0;
        for (uint record = 0u; record < records; record++) {
            vectors[to++] = uvec4(corners.xyz, provoking);
            vectors[to++] = uvec4(floatBitsToUint(counter), numbers[NUMBER_PRIMITIVE], numbers[NUMBER_LAYER], 0);
            if (period != 0u)
                counter = mod(counter + stipple_steps(corners.x + own, corners.y + own), float(period));
            corners.xyz = corners.yzx;
        }
    }
}
