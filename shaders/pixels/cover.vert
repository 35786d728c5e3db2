#version 450
/* One front-facing triangle that covers the viewport. The scissor cuts out the rectangle. */

void main()
{
    vec2 corner = vec2(gl_VertexIndex & 1, gl_VertexIndex >> 1);
    gl_Position = vec4(corner * 4.0 - 1.0, 0.0, 1.0);
}
