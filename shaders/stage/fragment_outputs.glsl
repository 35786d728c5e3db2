/* From a fragment stage's colours to the attachments. */

#define DECLARE_OUTPUT(n) layout(location = n) out vec4 stage_out_##n;
EACH_OF_8(DECLARE_OUTPUT)

#ifdef STAGE_OF_PROGRAM
/* The attachment's format picks the type, so that no program can make the two differ. The specialiser moves
 * the one that remains to its location. */
#define DECLARE_INTEGER_OUTPUTS(n)                                            \
    layout(location = MAX_DRAW_BUFFERS + n) out ivec4 stage_out_int_##n;    \
    layout(location = 2u * MAX_DRAW_BUFFERS + n) out uvec4 stage_out_uint_##n;
EACH_OF_8(DECLARE_INTEGER_OUTPUTS)
layout(location = 0, index = 1) out vec4 stage_out_second;
#endif

#include "shaders/stage/blending.glsl"

#define SPREAD(color, spread) ((spread) == SPREAD_LUMINANCE ? color.rrra : (spread) == SPREAD_INTENSITY ? color.rrrr : color)

vec4 stage_final_color(vec4 color, float coverage, uint spread)
{
    if (SWITCH_COLOR_RANGE == COLOR_CLAMPED_OUTPUTS)
        color = clamp(color, 0.0, 1.0);
    if (SWITCH_EDGES == EDGES_SMOOTH)
        color.a *= coverage;
    if (SWITCH_ALPHA_TO_ONE != 0u)
        color.a = 1.0;
    color = SPREAD(color, spread);
    if (SWITCH_BLEND != 0u)
        color = stage_blend(color);
    return SWITCH_LOGIC_OP != 0u ? stage_logic_op(color) : color;
}

#ifdef STAGE_OF_PROGRAM
uvec4 stage_final_bits(const uvec4 bits, const uint spread)
{
    return SWITCH_LOGIC_OP != 0u ? stage_integer_logic_op(SPREAD(bits, spread)) : SPREAD(bits, spread);
}
#endif

#define OWN_COLOR_FOR(n) (SWITCH_FIRST_OUTPUT != 0u ? stage_frag_data[n | MAX_DRAW_BUFFERS / 2] : stage_frag_data[n])
#define COLOR_FOR(n) (SWITCH_BROADCAST != 0u ? stage_frag_data[0] : OWN_COLOR_FOR(n))
#define SPREAD_FOR(n) (SWITCH_SPREAD >> 2 * n & 3u)

void stage_store_colors(const float coverage)
{
#define STORE_OUTPUT(n) \
    if (HAS_BIT(SWITCH_OUTPUTS, n)) stage_out_##n = stage_final_color(COLOR_FOR(n), coverage, SPREAD_FOR(n));
    EACH_OF_8(STORE_OUTPUT)
#ifdef STAGE_OF_PROGRAM
#define BITS_FOR(n) stage_final_bits(floatBitsToUint(COLOR_FOR(n)), SPREAD_FOR(n))
#define STORE_INTEGERS(n)                                                                       \
    if ((SWITCH_INTEGER_OUTPUTS >> 2 * n & 3u) == OUTPUT_INT) stage_out_int_##n = ivec4(BITS_FOR(n)); \
    if ((SWITCH_INTEGER_OUTPUTS >> 2 * n & 3u) == OUTPUT_UINT) stage_out_uint_##n = BITS_FOR(n);
    EACH_OF_8(STORE_INTEGERS)
    if (SWITCH_DUAL_SOURCE != 0u)
        stage_out_second = stage_final_color(stage_frag_second, 1.0, 0u);
#endif
}
