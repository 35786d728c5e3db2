/* For the vertex stage that shows what a computed draw has made; see translate/computed/replay.c. */

layout(set = SET_STORAGE, binding = GPU_STORAGE_LAYER, std430) readonly buffer stage_layer_block {
    uint stage_drawn_layer;
};

/* The second half of the expansion record. */
uvec4 stage_replayed_numbers()
{
    return stage_storage[uint(gl_VertexIndex) / (SWITCH_SHAPE == SHAPE_FILL ? 3u : 6u) * 2u + 1u];
}

int stage_replayed_primitive()
{
    return int(stage_replayed_numbers().y);
}

/* The draw is repeated for each layer, and a primitive of another one shrinks to a point outside the view. */
void stage_keep_to_layer()
{
    if (stage_replayed_numbers().z != stage_drawn_layer)
        stage_position = vec4(2, 2, 0, 1);
}
