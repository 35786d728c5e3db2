/* Logic ops and blending, for a pass of translate/fragment_ops/color_passes.h. */

#define DESTINATION layout(set = SET_TEXTURES, binding = GPU_TEXTURES_FRAGMENT + BINDING_DESTINATION) uniform
#define FETCH(destination) texelFetch(destination, ivec2(gl_FragCoord.xy), 0)
DESTINATION sampler2D stage_destination;

#define TERM(bit, bits) (HAS_BIT(SWITCH_LOGIC_OP, bit) ? bits : uvec4(0))
#define COMBINED(s, d) (TERM(0, s & d) | TERM(1, s & ~d) | TERM(2, ~s & d) | TERM(3, ~s & ~d))

vec4 stage_logic_op(vec4 color)
{
    uvec4 s = uvec4(clamp(color, 0.0, 1.0) * stage_raster.color_maximum + 0.5);
    uvec4 d = uvec4(FETCH(stage_destination) * stage_raster.color_maximum + 0.5);
    return vec4(COMBINED(s, d) & uvec4(stage_raster.color_maximum)) / stage_raster.color_maximum;
}

#ifdef STAGE_OF_PROGRAM
DESTINATION isampler2D stage_signed_destination;
DESTINATION usampler2D stage_unsigned_destination;

/* The result stays within the attachment's range, since a device may clamp it or cut it. */
uvec4 stage_integer_logic_op(const uvec4 s)
{
    const uint ALL_SIGNED = 0x5555u * OUTPUT_INT;
    ivec4 bits = ivec4(stage_raster.color_maximum);
    uvec4 d;
    if ((SWITCH_INTEGER_OUTPUTS & ALL_SIGNED) != 0u)
        d = uvec4(FETCH(stage_signed_destination));
    else
        d = FETCH(stage_unsigned_destination);
    uvec4 high = COMBINED(s, d) << 32 - bits;
    return (SWITCH_INTEGER_OUTPUTS & ALL_SIGNED) != 0u ? uvec4(ivec4(high) >> 32 - bits) : high >> 32 - bits;
}
#endif

vec4 stage_in_buffer_range(const vec4 color)
{
    return (SWITCH_BLEND & BLEND_UNSIGNED) != 0u ? clamp(color, 0.0, 1.0)
           : (SWITCH_BLEND & BLEND_SIGNED) != 0u ? clamp(color, -1.0, 1.0)
                                                 : color;
}

/* VkBlendFactor has pairs of a value and 1 less it, then SRC_ALPHA_SATURATE, and then the second colour's pairs. */
vec4 stage_blend_factor(uint factor, vec4 s, vec4 d)
{
    const uint SATURATE = 14u;
    uint number = factor > SATURATE ? factor - 1u : factor, pair = number >> 1;
    vec4 constant = stage_raster.blend_color;
    vec4 second = stage_in_buffer_range(stage_frag_second);
    if (SWITCH_ALPHA_TO_ONE != 0u)
        second.a = 1.0;
    vec4 value = pair == 1u ? s : pair == 2u ? d : pair == 3u ? s.aaaa : pair == 4u ? d.aaaa : vec4(0);
    value = pair == 5u ? constant : pair == 6u ? constant.aaaa : pair == 7u ? second : pair == 8u ? second.aaaa : value;
    return factor == SATURATE ? vec4(vec3(min(s.a, 1.0 - d.a)), 1) : HAS_BIT(number, 0) ? 1.0 - value : value;
}

#define BLEND_FIELD(rule, n) ((rule & (1u << BLEND_RULE_BITS) - 1u) >> n * BLEND_FIELD_BITS & (1u << BLEND_FIELD_BITS) - 1u)

vec4 stage_blend_by(uint rule, vec4 s, vec4 d)
{
    vec4 a = s * stage_blend_factor(BLEND_FIELD(rule, 0), s, d), b = d * stage_blend_factor(BLEND_FIELD(rule, 1), s, d);
    uint operation = BLEND_FIELD(rule, 2);
    vec4 sum = operation == 0u ? a + b : operation == 1u ? a - b : b - a;
    return operation == 3u ? min(s, d) : operation == 4u ? max(s, d) : sum;
}

vec4 stage_weigh_by(uint rule, vec4 s)
{
    return stage_blend_factor(BLEND_FIELD(rule, 0), s, vec4(0)) * (BLEND_FIELD(rule, 1) != 0u ? vec4(1) : s);
}

vec4 stage_blend(const vec4 color)
{
    const uint alpha_rule = SWITCH_BLEND >> BLEND_RULE_BITS;
    vec4 s = stage_in_buffer_range(color), result;
    if ((SWITCH_BLEND & BLEND_READS) != 0u) {
        vec4 d = FETCH(stage_destination);
        result = vec4(stage_blend_by(SWITCH_BLEND, s, d).rgb, stage_blend_by(alpha_rule, s, d).a);
    } else {
        vec4 alphas = stage_weigh_by(alpha_rule, s);
        uint channel = BLEND_FIELD(alpha_rule, 2);
        result = vec4(stage_weigh_by(SWITCH_BLEND, s).rgb,
                      channel == 0u ? alphas.r : channel == 1u ? alphas.g : channel == 2u ? alphas.b : alphas.a);
    }
    return result;
}
