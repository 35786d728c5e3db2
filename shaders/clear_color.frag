#version 450
// The pipeline's write mask keeps the other channels.

layout(set = 0, binding = 1) uniform Clear {
    vec4 value;
};

layout(location = 0) out vec4 color;

void main()
{
    color = value;
}
