/* Gives each primitive that came out its place in GL's order, by a prefix sum. The total then goes to the draw, the
 * capture's counters and the queries. One group does it all. */
#version 450
#extension GL_GOOGLE_include_directive : require

#include "shaders/computed/kernel.glsl"

BUFFER(0, , counters)
BUFFER(1, , generated)
BUFFER(2, , written)

#define ADD_TO_64_BITS(tally, amount)                   \
    {                                                   \
        uint low = tally[0] + (amount);                 \
        tally[1] += uint(low < (amount));               \
        tally[0] = low;                                 \
    }

shared uint sums[KERNEL_GROUP_SIZE];

/* Returns how many of the primitives fit. */
uint advance_capture(uint primitives)
{
    uint corners = words[SCRATCH_OUTPUT_CORNERS], room = words[SCRATCH_CAPTURE_ROOM];
    uint start = words[SCRATCH_CAPTURE_RESUMES] != 0u ? counters[0] / (4u * words[SCRATCH_CAPTURE_STRIDES]) : 0u;
    uint fitting = min(primitives, (room - min(room, start)) / corners), end = start + fitting * corners;
    words[SCRATCH_CAPTURE_START] = start;
    words[SCRATCH_CAPTURED_PRIMITIVES] = fitting;
    for (uint i = 0u; i < GPU_MAX_CAPTURE_BUFFERS; i++) {
        counters[i] = end * 4u * words[SCRATCH_CAPTURE_STRIDES + i];
        counters[GPU_COUNTERS_DRAW_COMMAND + i] = uvec4(end, 1, 0, 0)[i];
    }
    return fitting;
}

void use_total(uint total)
{
    words[SCRATCH_DRAW_VERTICES] = total * words[SCRATCH_RECORDS_EACH] * words[SCRATCH_RECORD_VERTICES];
    uint captured = words[SCRATCH_CAPTURE_STRIDES] != 0u ? advance_capture(total) : 0u;
    if ((words[SCRATCH_TALLIES] & TALLY_GENERATED) != 0u)
        ADD_TO_64_BITS(generated, total)
    if ((words[SCRATCH_TALLIES] & TALLY_WRITTEN) != 0u)
        ADD_TO_64_BITS(written, captured)
}

void main()
{
    uint member = gl_LocalInvocationID.x, primitives = words[SCRATCH_PRIMITIVES], yields = words[SCRATCH_YIELDS];
    bool has_geometry = words[SCRATCH_HAS_GEOMETRY] != 0u;
    uint share = has_geometry ? (primitives + KERNEL_GROUP_SIZE - 1u) / KERNEL_GROUP_SIZE : 0u;
    uint first = member * share, end = min(first + share, primitives);

    uint sum = 0u;
    for (uint i = first; i < end; i++)
        sum += words[yields + 2u * i];
    sums[member] = sum;
    memoryBarrierShared();
    barrier();

    sum = 0u;
    for (uint i = 0u; has_geometry && i < member; i++)
        sum += sums[i];
    for (uint i = first; i < end; i++) {
        words[yields + 2u * i + 1u] = sum;
        sum += words[yields + 2u * i];
    }
    if (member == KERNEL_GROUP_SIZE - 1u)
        use_total(has_geometry ? sum : primitives);
}
