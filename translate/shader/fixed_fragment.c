#include "translate/shader/fixed_fragment.h"

#include "generated/shaders.h"
#include "translate/shader/raster_uniforms.h"

enum { SOURCE_MASK = OPERAND_ALPHA - 1 };

struct shader_stage fixed_fragment_stage(void)
{
    return (struct shader_stage){.spirv = (uint32_t *)spirv_fixed_frag.words, .spirv_words = spirv_fixed_frag.count};
}

/* The two words of a unit, as shaders/fixed/fragment_switches.glsl lays them out. */
struct combiner_words {
    uint32_t rgb, alpha;
};

static uint32_t argument_at(unsigned index, uint32_t argument)
{
    return argument << (COMBINER_ARGUMENT_SHIFT + index * COMBINER_ARGUMENT_BITS);
}

static uint32_t combiner(uint32_t function, uint32_t first, uint32_t second, uint32_t third)
{
    return function | argument_at(0, first) | argument_at(1, second) | argument_at(2, third);
}

uint32_t fixed_fragment_modulate(unsigned unit)
{
    return combiner(COMBINE_MODULATE, SOURCE_PREVIOUS, SOURCE_TEXTURE_0 + unit, 0);
}

/* The five older environments, as combiners (GL 2.1, tables 3.22 and 3.23). */
static struct combiner_words simple_environment(GLenum mode, GLenum base_format, unsigned unit)
{
    uint32_t texture = SOURCE_TEXTURE_0 + unit;
    bool intensity = base_format == GL_INTENSITY;
    bool has_alpha =
        intensity || base_format == GL_ALPHA || base_format == GL_LUMINANCE_ALPHA || base_format == GL_RGBA;
    uint32_t replace = combiner(COMBINE_REPLACE, texture, 0, 0);
    uint32_t modulate = fixed_fragment_modulate(unit);
    struct combiner_words words = {modulate, modulate};
    if (mode == GL_REPLACE) {
        words.rgb = words.alpha = replace;
    } else if (mode == GL_DECAL) {
        /* The specification leaves the formats without red, green and blue undefined; they change nothing here. */
        uint32_t over = combiner(COMBINE_INTERPOLATE, texture, SOURCE_PREVIOUS, texture | OPERAND_ALPHA);
        bool opaque = base_format == GL_RGB || base_format == GL_RG || base_format == GL_RED;
        words = (struct combiner_words){opaque ? replace : base_format == GL_RGBA ? over : 0, 0};
    } else if (mode == GL_BLEND || mode == GL_ADD) {
        words.rgb = mode == GL_ADD ? combiner(COMBINE_ADD, SOURCE_PREVIOUS, texture, 0)
                                   : combiner(COMBINE_INTERPOLATE, SOURCE_CONSTANT, SOURCE_PREVIOUS, texture);
        words.alpha = intensity ? words.rgb : modulate;
    }
    /* A missing alpha samples as 1, so modulating by it is harmless, and RGB and RGBA textures share a shader. */
    return (struct combiner_words){base_format == GL_ALPHA ? 0 : words.rgb,
                                   has_alpha || words.alpha == modulate ? words.alpha : 0};
}

static const struct {
    uint16_t name;
    uint8_t function, arguments;
} functions[] = {
    {GL_REPLACE, COMBINE_REPLACE, 1},
    {GL_MODULATE, COMBINE_MODULATE, 2},
    {GL_ADD, COMBINE_ADD, 2},
    {GL_ADD_SIGNED, COMBINE_ADD_SIGNED, 2},
    {GL_INTERPOLATE, COMBINE_INTERPOLATE, 3},
    {GL_SUBTRACT, COMBINE_SUBTRACT, 2},
    {GL_DOT3_RGB, COMBINE_DOT3_RGB, 2},
    {GL_DOT3_RGBA, COMBINE_DOT3_RGBA, 2},
    {GL_DOT3_RGB_EXT, COMBINE_DOT3_RGB, 2},
    {GL_DOT3_RGBA_EXT, COMBINE_DOT3_RGBA, 2},
    {GL_MODULATE_ADD_ATI, COMBINE_MODULATE_ADD, 3},
    {GL_MODULATE_SIGNED_ADD_ATI, COMBINE_MODULATE_SIGNED_ADD, 3},
    {GL_MODULATE_SUBTRACT_ATI, COMBINE_MODULATE_SUBTRACT, 3},
};

static uint32_t source_of(GLenum source, unsigned unit)
{
    switch (source) {
    case GL_PREVIOUS:
        return SOURCE_PREVIOUS;
    case GL_PRIMARY_COLOR:
        return SOURCE_PRIMARY;
    case GL_CONSTANT:
        return SOURCE_CONSTANT;
    case GL_ZERO:
        return SOURCE_ZERO;
    case GL_ONE:
        return SOURCE_ZERO | OPERAND_ONE_MINUS;
    case GL_TEXTURE:
        return SOURCE_TEXTURE_0 + unit;
    default:
        return SOURCE_TEXTURE_0 + (source - GL_TEXTURE0) % MAX_TEXTURE_COORDS;
    }
}

static uint32_t encode_combiner(const struct combiner *state, unsigned unit, bool is_alpha, bool four_arguments)
{
    size_t row = 0;
    while (row + 1 < COUNT_OF(functions) && functions[row].name != state->function)
        row++;
    uint32_t word = functions[row].function;
    unsigned arguments = functions[row].arguments;
    if (four_arguments && (word == COMBINE_ADD || word == COMBINE_ADD_SIGNED)) {
        word = word == COMBINE_ADD ? COMBINE_ADD_PRODUCTS : COMBINE_ADD_PRODUCTS_SIGNED;
        arguments = 4;
    }
    /* EXT_texture_env_dot3 ignores the scale, unlike the ARB extension. */
    if (state->function != GL_DOT3_RGB_EXT && state->function != GL_DOT3_RGBA_EXT)
        word |= (uint32_t)(state->scale / 2) << COMBINER_SCALE_SHIFT;

    for (unsigned i = 0; i < arguments; i++) {
        GLenum operand = state->operands[i];
        uint32_t argument = source_of(state->sources[i], unit);
        if (operand == GL_ONE_MINUS_SRC_COLOR || operand == GL_ONE_MINUS_SRC_ALPHA)
            argument ^= OPERAND_ONE_MINUS;
        if (!is_alpha && (operand == GL_SRC_ALPHA || operand == GL_ONE_MINUS_SRC_ALPHA))
            argument |= OPERAND_ALPHA;
        word |= argument_at(i, argument);
    }
    return word;
}

/* A bit for each unit whose texture a combiner reads. */
static uint32_t textures_read(uint32_t word)
{
    uint32_t units = 0;
    for (word >>= COMBINER_ARGUMENT_SHIFT; word; word >>= COMBINER_ARGUMENT_BITS) {
        if ((word & SOURCE_MASK) >= SOURCE_TEXTURE_0)
            units |= 1U << ((word & SOURCE_MASK) - SOURCE_TEXTURE_0);
    }
    return units;
}

static struct combiner_words encode_environment(const struct texture_environment *environment, unsigned unit,
                                                GLenum base_format)
{
    bool four_arguments = environment->mode == GL_COMBINE4_NV;
    if (environment->mode != GL_COMBINE && !four_arguments)
        return simple_environment(environment->mode, base_format, unit);
    bool dot_fills_alpha = environment->rgb.function == GL_DOT3_RGBA || environment->rgb.function == GL_DOT3_RGBA_EXT;
    return (struct combiner_words){
        encode_combiner(&environment->rgb, unit, false, four_arguments),
        dot_fills_alpha ? 0 : encode_combiner(&environment->alpha, unit, true, four_arguments),
    };
}

/* Returns a bit for each unit that is sampled. */
static uint32_t set_unit_switches(uint32_t *words, const struct state_view *state, const struct fixed_texture *textures)
{
    uint32_t enabled = 0;
    for (unsigned unit = 0; unit < MAX_TEXTURE_COORDS; unit++)
        enabled |= (uint32_t)(textures[unit].base_format != 0) << unit;

    uint32_t sampled = 0;
    for (uint32_t units = enabled; units; units &= units - 1) {
        unsigned unit = (unsigned)__builtin_ctz(units);
        struct combiner_words pair =
            encode_environment(&state->units[unit].environment, unit, textures[unit].base_format);
        uint32_t read = textures_read(pair.rgb) | textures_read(pair.alpha);
        /* An environment that names a disabled unit does nothing (ARB_texture_env_crossbar). */
        if (read & ~enabled)
            continue;
        words[SWITCH_RGB_0 + unit] = pair.rgb;
        words[SWITCH_ALPHA_0 + unit] = pair.alpha;
        sampled |= read;
    }
    for (uint32_t units = sampled; units; units &= units - 1) {
        unsigned unit = (unsigned)__builtin_ctz(units);
        uint32_t kind = (UNIT_1D + textures[unit].target) | (textures[unit].compares ? UNIT_SHADOW : 0);
        words[SWITCH_LOOKUPS] |= kind << UNIT_BITS * unit;
    }
    return sampled;
}

uint32_t fixed_fragment_key(struct shader_key *key, const struct state_view *state,
                            const struct fixed_texture textures[MAX_TEXTURE_COORDS], bool lit_in_one_color)
{
    uint32_t *words = key->words;
    uint32_t varyings = VARYING_BIT(VARYING_FRONT_COLOR) | set_unit_switches(words, state, textures)
                                                               << VARYING_TEX_COORD_0;

    const struct lighting_state *lighting = state->lighting;
    bool separate_specular = lighting->enabled && lighting->color_control == GL_SEPARATE_SPECULAR_COLOR;
    words[SWITCH_COLOR_SUM] = separate_specular || (state->fog->color_sum && !lit_in_one_color);
    if (words[SWITCH_COLOR_SUM])
        varyings |= VARYING_BIT(VARYING_FRONT_SECONDARY_COLOR);
    if (state->fog->enabled) {
        words[SWITCH_FOG_MODE] = state->fog->mode == GL_LINEAR ? STAGE_FOG_LINEAR
                                 : state->fog->mode == GL_EXP  ? STAGE_FOG_EXP
                                                               : STAGE_FOG_EXP2;
        varyings |= VARYING_BIT(VARYING_FOG_COORD);
    }
    return varyings;
}

/* Whether a combiner's result depends on the primary colour, given whether the previous unit's colour and alpha do. */
static bool carries_color(uint32_t word, bool in_rgb, bool in_alpha)
{
    uint32_t function = word & ((1U << COMBINER_SCALE_SHIFT) - 1);
    unsigned arguments = 4;
    for (size_t row = 0; row < COUNT_OF(functions) && arguments == 4; row++)
        arguments = functions[row].function == function ? functions[row].arguments : 4;
    for (word >>= COMBINER_ARGUMENT_SHIFT; arguments > 0; arguments--, word >>= COMBINER_ARGUMENT_BITS) {
        uint32_t source = word & SOURCE_MASK;
        if (source == SOURCE_PRIMARY || (source == SOURCE_PREVIOUS && (word & OPERAND_ALPHA ? in_alpha : in_rgb)))
            return true;
    }
    return false;
}

bool fixed_fragment_uses_color(const struct shader_key *key)
{
    bool in_rgb = true;
    bool in_alpha = true;
    for (unsigned unit = 0; unit < MAX_TEXTURE_COORDS && key->words[SWITCH_LOOKUPS]; unit++) {
        uint32_t rgb = key->words[SWITCH_RGB_0 + unit];
        uint32_t alpha = key->words[SWITCH_ALPHA_0 + unit];
        if (!rgb && !alpha)
            continue;
        in_rgb = carries_color(rgb, in_rgb, in_alpha);
        bool dot_fills_alpha = (rgb & ((1U << COMBINER_SCALE_SHIFT) - 1)) == COMBINE_DOT3_RGBA;
        in_alpha = dot_fills_alpha ? in_rgb : carries_color(alpha, in_alpha, in_alpha);
    }
    return in_rgb || in_alpha;
}

struct fixed_fragment_uniforms fixed_fragment_uniforms(const struct state_view *state, const struct shader_key *key)
{
    struct fixed_fragment_uniforms uniforms = {.fog_mode = key->words[SWITCH_FOG_MODE],
                                               .lookups = key->words[SWITCH_LOOKUPS]};
    for (unsigned unit = 0; unit < MAX_TEXTURE_COORDS; unit++) {
        if (key->words[SWITCH_RGB_0 + unit] | key->words[SWITCH_ALPHA_0 + unit])
            uniforms.environment_colors[unit] = fragment_constant(state, state->units[unit].environment.color);
    }
    return uniforms;
}
