/* What the kernels of a computed draw share. They take their parameters from the scratch memory, and not from
 * uniforms: lavapipe compiles a shader that branches on a uniform again at each dispatch. */

#include "shaders/constants/bindings.glsl"
#include "shaders/constants/scratch.glsl"

layout(local_size_x = KERNEL_GROUP_SIZE) in;

layout(set = SET_STORAGE, binding = GPU_STORAGE_VERTICES, std430) buffer word_block {
    uint words[];
};

layout(set = SET_STORAGE, binding = GPU_STORAGE_VERTICES, std430) buffer vector_block {
    uvec4 vectors[];
};

/* The buffers of a struct gpu_dispatch. */
#define BUFFER(index, access, name)                                                            \
    layout(set = SET_STORAGE, binding = 1 + index, std430) access buffer name##_block { \
        uint name[];                                                                           \
    };
