/* What a vertex stage may use.
 *
 * The stage defines `void stage_run()`, which reads its attributes with ATTRIBUTE(location), sets the stage_x
 * of vertex_results.glsl, and writes its own `layout(location = N) out` varyings. It may run several times in one
 * invocation, for different vertices, so it sets all of its own globals each time. It touches no gl_ variable.
 * Its uniform block is GPU_UNIFORMS_VERTEX, and its samplers start at GPU_TEXTURES_VERTEX. */

#include "shaders/stage/vertex_results.glsl"

int stage_vertex_id, stage_instance_id;

/* Draws push only the matrices that the specialised stage reads. */
layout(push_constant) uniform stage_matrix_block {
    mat4 modelview_projection, modelview;
} stage_matrices;

/* ftransform(), and the position of the fixed function and of position-invariant programs. */
vec4 stage_transform(vec4 position)
{
    return stage_matrices.modelview_projection * position;
}

/* The inverse transpose of the modelview matrix's upper left. */
mat3 stage_normal_matrix()
{
    mat3 m = mat3(stage_matrices.modelview);
    mat3 cofactors = mat3(cross(m[1], m[2]), cross(m[2], m[0]), cross(m[0], m[1]));
    float volume = dot(m[0], cofactors[0]);
    return cofactors / mix(volume, 1.0, volume == 0.0);
}

#define DECLARE_ATTRIBUTE(n) layout(location = n) in vec4 stage_attribute_##n;
EACH_OF_8(DECLARE_ATTRIBUTE)
DECLARE_ATTRIBUTE(8) DECLARE_ATTRIBUTE(9) DECLARE_ATTRIBUTE(10) DECLARE_ATTRIBUTE(11)
DECLARE_ATTRIBUTE(12) DECLARE_ATTRIBUTE(13) DECLARE_ATTRIBUTE(14) DECLARE_ATTRIBUTE(15)

vec4 stage_fetch(uint location);

/* The location is a decimal literal from 0 to 15. */
#define ATTRIBUTE(n) (SWITCH_EXPANDED != 0u ? stage_fetch(n) : stage_attribute_##n)
