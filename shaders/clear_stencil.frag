#version 450
// The stencil operation does the work.

void main()
{
}
