/* What a fragment stage may use.
 *
 * The stage defines `void stage_run()`, which reads the stage_x inputs below and its own `layout(location = N) in`
 * varyings, may discard, and sets the stage_x outputs. It touches no gl_ variable.
 * Its uniform block is GPU_UNIFORMS_FRAGMENT, and its samplers start at GPU_TEXTURES_FRAGMENT. */

/* The inputs. A varying that the vertex stage does not write is 0, 0, 0, 1, or 0 for the fog coordinate. */
vec4 stage_color, stage_secondary_color;
vec4 stage_tex_coord[MAX_TEXTURE_COORDS];
float stage_fog_coord;
vec4 stage_frag_coord;
vec2 stage_point_coord;
bool stage_front_facing;
#ifdef STAGE_OF_PROGRAM
float stage_clip_distance[MAX_CLIP_PLANES];
int stage_primitive_id;
#endif

/* The outputs. gl_FragColor is element 0, and an integer is stored as its bits. The colours start as zero, and the
 * depth as the fragment's own. */
vec4 stage_frag_data[MAX_DRAW_BUFFERS];
vec4 stage_frag_second; /* for blending with two sources */
float stage_frag_depth;

/* Fogs a colour by the context's state, for the fixed function and the fog options of ARB_fragment_program.
 * It reads stage_fog_coord, so the stage lists VARYING_FOG_COORD. */
vec4 stage_apply_fog(uint mode, vec4 color)
{
    float thickness = stage_raster.fog_density * stage_fog_coord;
    float clearness = mode == STAGE_FOG_LINEAR ? (stage_raster.fog_end - stage_fog_coord) * stage_raster.fog_scale
                      : mode == STAGE_FOG_EXP  ? exp(-thickness)
                                               : exp(-thickness * thickness);
    return vec4(mix(stage_raster.fog_color, STAGE_IN_RANGE(color.rgb), clamp(clearness, 0.0, 1.0)), color.a);
}

/* Under SWITCH_WHOLE_PIXELS: how far the primitive was moved, and the value that an input had before that. */
vec2 stage_shift;
#define STAGE_CENTRED(value) \
    (SWITCH_WHOLE_PIXELS != 0u ? (value) + dFdx(value) * stage_shift.x + dFdy(value) * stage_shift.y : (value))
