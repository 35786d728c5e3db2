/* From a fragment stage's colours to the attachments, with the fallbacks for blending and logic ops. */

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

layout(set = SET_TEXTURES, binding = GPU_TEXTURES_FRAGMENT + BINDING_DESTINATION) uniform sampler2D stage_destination;

vec4 stage_logic_op(vec4 color)
{
    uvec4 s = uvec4(clamp(color, 0.0, 1.0) * stage_raster.color_maximum + 0.5);
    uvec4 d = uvec4(texelFetch(stage_destination, ivec2(gl_FragCoord.xy), 0) * stage_raster.color_maximum + 0.5);
#define TERM(bit, bits) (HAS_BIT(SWITCH_LOGIC_OP, bit) ? bits : uvec4(0))
    uvec4 result = TERM(0, s & d) | TERM(1, s & ~d) | TERM(2, ~s & d) | TERM(3, ~s & ~d);
    return vec4(result & uvec4(stage_raster.color_maximum)) / stage_raster.color_maximum;
}

/* VkBlendFactor has pairs of a value and 1 less it, and then SRC_ALPHA_SATURATE. */
vec4 stage_blend_factor(uint factor, vec4 s, vec4 d)
{
    uint pair = factor >> 1;
    vec4 constant = stage_raster.blend_color;
    vec4 value = pair == 1u ? s : pair == 2u ? d : pair == 3u ? s.aaaa : pair == 4u ? d.aaaa : vec4(0);
    value = pair == 5u ? constant : pair == 6u ? constant.aaaa : value;
    return pair == 7u ? vec4(vec3(min(s.a, 1.0 - d.a)), 1) : HAS_BIT(factor, 0) ? 1.0 - value : value;
}

#define BLEND_FIELD(rule, n) (rule >> n * BLEND_FIELD_BITS & (1u << BLEND_FIELD_BITS) - 1u)

vec4 stage_blend_by(uint rule, vec4 s, vec4 d)
{
    vec4 a = s * stage_blend_factor(BLEND_FIELD(rule, 0), s, d), b = d * stage_blend_factor(BLEND_FIELD(rule, 1), s, d);
    uint operation = BLEND_FIELD(rule, 2);
    vec4 sum = operation == 0u ? a + b : operation == 1u ? a - b : b - a;
    return operation == 3u ? min(s, d) : operation == 4u ? max(s, d) : sum;
}

/* The switch has the rule of the colour, then that of alpha, then a set bit, and then BLEND_SIGNED. */
vec4 stage_blend(vec4 s)
{
    if ((SWITCH_BLEND & BLEND_SIGNED) != 0u)
        s = clamp(s, -1.0, 1.0);
    vec4 d = texelFetch(stage_destination, ivec2(gl_FragCoord.xy), 0);
    return vec4(stage_blend_by(SWITCH_BLEND, s, d).rgb, stage_blend_by(SWITCH_BLEND >> BLEND_RULE_BITS, s, d).a);
}

#define SPREAD(color, spread) ((spread) == SPREAD_LUMINANCE ? color.rrra : (spread) == SPREAD_INTENSITY ? color.rrrr : color)

vec4 stage_final_color(vec4 color, float coverage, uint spread, bool first)
{
    if (SWITCH_COLOR_RANGE == COLOR_CLAMPED_OUTPUTS)
        color = clamp(color, 0.0, 1.0);
    if (SWITCH_EDGES == EDGES_SMOOTH)
        color.a *= coverage;
    if (SWITCH_ALPHA_TO_ONE != 0u)
        color.a = 1.0;
    color = SPREAD(color, spread);
    if (first && SWITCH_BLEND != 0u)
        color = stage_blend(color);
    return SWITCH_LOGIC_OP != 0u ? stage_logic_op(color) : color;
}

uvec4 stage_spread_bits(const uvec4 bits, const uint spread)
{
    return SPREAD(bits, spread);
}

#define COLOR_FOR(n) (SWITCH_BROADCAST != 0u ? stage_frag_data[0] : stage_frag_data[n])
#define SPREAD_FOR(n) (SWITCH_SPREAD >> 2 * n & 3u)

void stage_store_colors(const float coverage)
{
#define STORE_OUTPUT(n) \
    if (HAS_BIT(SWITCH_OUTPUTS, n)) stage_out_##n = stage_final_color(COLOR_FOR(n), coverage, SPREAD_FOR(n), n == 0);
    EACH_OF_8(STORE_OUTPUT)
#ifdef STAGE_OF_PROGRAM
#define BITS_FOR(n) stage_spread_bits(floatBitsToUint(COLOR_FOR(n)), SPREAD_FOR(n))
#define STORE_INTEGERS(n)                                                                       \
    if ((SWITCH_INTEGER_OUTPUTS >> 2 * n & 3u) == OUTPUT_INT) stage_out_int_##n = ivec4(BITS_FOR(n)); \
    if ((SWITCH_INTEGER_OUTPUTS >> 2 * n & 3u) == OUTPUT_UINT) stage_out_uint_##n = BITS_FOR(n);
    EACH_OF_8(STORE_INTEGERS)
    if (SWITCH_DUAL_SOURCE != 0u)
        stage_out_second = stage_final_color(stage_frag_second, 1.0, 0u, false);
#endif
}
