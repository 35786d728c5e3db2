#version 450
// One triangle over a swapchain image, for the cases that a transfer cannot serve.

layout(push_constant) uniform Present {
    vec2 s_from_xy;
    vec2 t_from_xy;
    float decode_srgb;
} present;

layout(location = 0) out vec2 coordinate;
layout(location = 1) flat out float decode_srgb;

void main()
{
    vec2 position = vec2(gl_VertexIndex & 1, gl_VertexIndex >> 1) * 4.0 - 1.0;
    coordinate = 0.5 + 0.5 * vec2(dot(present.s_from_xy, position), dot(present.t_from_xy, position));
    decode_srgb = present.decode_srgb;
    gl_Position = vec4(position, 0.0, 1.0);
}
