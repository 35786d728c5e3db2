/* Does the work of the device's vertex input: for each corner of each primitive, it reads the attributes that are in
 * one buffer, and stores them as vectors. */
#version 450
#extension GL_GOOGLE_include_directive : require

#include "shaders/computed/kernel.glsl"

BUFFER(0, readonly, source)
BUFFER(1, readonly, indices)
BUFFER(2, readonly, counters)

layout(push_constant) uniform parameter_block {
    uint first_attribute;
};

uint count_primitives(uint corners, uint step)
{
    uint most = words[SCRATCH_MOST_PRIMITIVES], stride = words[SCRATCH_COUNTED_STRIDE];
    if (stride == 0u)
        return most;
    uint captured = counters[0] / stride;
    uint whole = captured < corners ? 0u : (captured - corners) / step + 1u;
    return min(most, whole - min(whole, words[SCRATCH_FIRST_PRIMITIVE]));
}

uint vertex_of(uint element)
{
    uint bytes = words[SCRATCH_INDEX_BYTES];
    if (bytes == 0u)
        return element;
    uint word = indices[bytes == 2u ? element >> 1 : element];
    return bytes == 2u ? word >> 16u * (element & 1u) & 0xFFFFu : word;
}

/* No component crosses a word, since each is aligned to its size. A packed format's last one takes what is left. */
uvec4 read_attribute(uint address, uint format)
{
    uint bits = format & 0xFFu, count = format >> FETCH_COUNT_SHIFT & 7u;
    uvec4 starts = 8u * (address & 3u) + bits * uvec4(0, 1, 2, 3);
    uvec4 widths = min(uvec4(bits), 32u - (starts & 31u));
    uvec4 raw = uvec4(0);
    for (uint i = 0u; i < 4u; i++) {
        if (i < count)
            raw[i] = source[(address >> 2) + (starts[i] >> 5)];
    }
    raw <<= 32u - widths - (starts & 31u);
    bool is_signed = (format & FETCH_SIGNED) != 0u;
    raw = is_signed ? uvec4(ivec4(raw) >> (32u - widths)) : raw >> (32u - widths);

    vec4 value = vec4(ivec4(raw));
    if ((format & FETCH_NORMALIZED) != 0u)
        value = max(value / vec4((uvec4(1) << (widths - uint(is_signed))) - 1u), -1.0);
    if ((format & FETCH_FLOAT) != 0u) {
        /* The floats of 10 and 11 bits are half floats without a sign and the last digits. */
        uvec4 halves = bits == 16u ? raw : raw << (15u - min(widths, 15u));
        value = vec4(unpackHalf2x16(halves.x | halves.y << 16), unpackHalf2x16(halves.z | halves.w << 16));
    }
    bool is_integer = (format & FETCH_INTEGER) != 0u;
    uvec4 result = is_integer || bits == 32u ? raw : floatBitsToUint(value);
    result = (format & FETCH_BGRA) != 0u ? result.zyxw : result;
    uvec4 defaults = uvec4(0, 0, 0, is_integer ? 1u : floatBitsToUint(1.0));
    return mix(defaults, result, lessThan(uvec4(0, 1, 2, 3), uvec4(count)));
}

void main()
{
    uint slot = gl_GlobalInvocationID.x, corners = words[SCRATCH_INPUT_CORNERS], step = words[SCRATCH_ELEMENT_STEP];
    uint primitives = count_primitives(corners, step);
    if (slot == 0u)
        words[SCRATCH_PRIMITIVES] = primitives;
    if (slot >= primitives * corners)
        return;

    uint number = words[SCRATCH_FIRST_PRIMITIVE] + slot / corners, in_instance = words[SCRATCH_INSTANCE_PRIMITIVES];
    uint instance = words[SCRATCH_FIRST_INSTANCE] + number / in_instance;
    uint element = words[SCRATCH_FIRST_ELEMENT] + number % in_instance * step + slot % corners;
    uint vertex = vertex_of(element) + words[SCRATCH_INDEX_BIAS];
    uint to = words[SCRATCH_INPUTS] + slot * words[SCRATCH_INPUT_VECTORS];
    uint at = SCRATCH_ATTRIBUTES / 4u + first_attribute;
    uvec4 attribute_row;
    do {
        attribute_row = vectors[at++];
        uint offset = attribute_row.x, stride = attribute_row.y, divisor = attribute_row.z, format = attribute_row.w;
        uvec4 value = read_attribute(offset + stride * (divisor != 0u ? instance / divisor : vertex), format);
        vectors[to + (format >> FETCH_RANK_SHIFT)] = (format & FETCH_NUMBERS) != 0u ? uvec4(vertex, instance, 0, 0) : value;
    } while ((attribute_row.w & FETCH_LAST) == 0u);
}
