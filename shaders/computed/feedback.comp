/* Transform feedback: copies the vertices of the primitives that fit to one of the buffers. */
#version 450
#extension GL_GOOGLE_include_directive : require

#include "shaders/computed/kernel.glsl"
#include "shaders/computed/outputs.glsl"

BUFFER(0, writeonly, target)

layout(push_constant) uniform parameter_block {
    uint which;
};

void main()
{
    uint primitive = gl_GlobalInvocationID.x;
    if (primitive >= words[SCRATCH_PRIMITIVES])
        return;
    yield from = yield_of(primitive);
    uint captured = words[SCRATCH_CAPTURED_PRIMITIVES], stride = words[SCRATCH_CAPTURE_STRIDES + which];
    uint count = min(from.count, captured - min(captured, from.before));
    uint to = words[SCRATCH_CAPTURE_OFFSETS + which] + (words[SCRATCH_CAPTURE_START] + from.before * from.corners) * stride;
    for (uint i = 0u; i < count; i++) {
        uvec4 corners = corners_of(from, i);
        for (uint corner = 0u; corner < from.corners; corner++, to += stride) {
            for (uint word = 0u; word < stride; word += 4u) {
                uint sources = words[SCRATCH_CAPTURE_SOURCES + (which * MOST_CAPTURED_WORDS + word) / 4u];
                for (uint k = 0u; k < 4u; k++) {
                    uint source = sources >> 8u * k & 0xFFu;
                    if (source != NOT_CAPTURED)
                        target[to + word + k] = words[4u * corners[corner] + source];
                }
            }
        }
    }
}
