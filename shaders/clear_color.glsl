// Writes one colour of the type COLOR. The pipeline's write mask keeps the other channels.

#include "shaders/constants/bindings.glsl"

layout(set = SET_UNIFORMS, binding = GPU_UNIFORMS_FRAGMENT) uniform Clear {
    COLOR value;
};

layout(location = 0) out COLOR color;

void main()
{
    color = value;
}
