/* The instructions of ARB assembly that are more than one GLSL expression.
 *
 * The hardware that these programs were written for made 0 times infinity 0, and programs count on that when they
 * normalise a zero vector. Keeping reciprocals and logarithms finite gives the same, with no cost in a product. */

const float ARB_LARGEST = 3.4e38;

float arb_rcp(float x)
{
    return clamp(1.0 / x, -ARB_LARGEST, ARB_LARGEST);
}

float arb_rsq(float x)
{
    return min(inversesqrt(abs(x)), ARB_LARGEST);
}

float arb_lg2(float x)
{
    return max(log2(abs(x)), -ARB_LARGEST);
}

/* Unlike pow, it makes 0 to the power of 0 one. */
float arb_pow(float base, float power)
{
    return exp2(power * arb_lg2(base));
}

vec4 arb_lit(vec4 v)
{
    float specular = v.x > 0.0 ? arb_pow(max(v.y, 0.0), clamp(v.w, -128.0, 128.0)) : 0.0;
    return vec4(1, max(v.x, 0.0), specular, 1);
}

vec4 arb_dst(vec4 a, vec4 b)
{
    return vec4(1, a.y * b.y, a.z, b.w);
}

#ifdef GL_FRAGMENT_SHADER
vec4 arb_cmp(vec4 test, vec4 negative, vec4 otherwise)
{
    return mix(otherwise, negative, lessThan(test, vec4(0)));
}

vec4 arb_lrp(vec4 weight, vec4 at_one, vec4 at_zero)
{
    return mix(at_zero, at_one, weight);
}

vec4 arb_scs(float angle)
{
    return vec4(cos(angle), sin(angle), 0, 1);
}

vec4 arb_project(vec4 at)
{
    return vec4(at.xyz / at.w, 0);
}
#else
vec4 arb_exp(float x)
{
    return vec4(exp2(floor(x)), fract(x), exp2(x), 1);
}

vec4 arb_log(float x)
{
    float exponent = floor(arb_lg2(x));
    return vec4(exponent, abs(x) * exp2(-exponent), arb_lg2(x), 1);
}
#endif
