/* Random shaders against a model of ATI_fragment_shader.
 *
 *   pixel_ati_shader_model [SHADERS] */
#include "tests/support/shading_model.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { REGISTERS = 6, CONSTANTS = 8, PAIRS = 8, COLOR = 0, ALPHA = 1 };

struct argument {
    GLuint source, replicated, modifiers;
};

struct operation {
    GLenum op; /* 0 for none */
    GLuint target, mask, modifiers;
    struct argument in[3];
};

struct route {
    GLuint source; /* 0 for none */
    GLenum swizzle;
    bool samples;
};

struct pass {
    struct route routes[REGISTERS];
    int count;
    struct operation pairs[PAIRS][2];
};

struct shader {
    int count;
    struct pass passes[2];
    GLfloat constants[CONSTANTS][4];
};

static unsigned shader_count = 36;

static int arguments_of(GLenum op)
{
    return op == GL_MOV_ATI ? 1 : op < GL_MAD_ATI ? 2 : 3;
}

static int dot_length(GLenum op)
{
    return op == GL_DOT2_ADD_ATI ? 2 : op == GL_DOT3_ATI ? 3 : op == GL_DOT4_ATI ? 4 : 0;
}

static bool is_register(GLuint source)
{
    return source - GL_REG_0_ATI < REGISTERS;
}

static bool writes(const struct operation *operation, int half, int channel)
{
    bool in_mask = operation->mask == GL_NONE || operation->mask >> channel & 1;
    return operation->op && (half == ALPHA ? channel == 3 : channel < 3 && in_mask);
}

/* ---- The model ---- */

struct machine {
    const struct model_scene *scene;
    const struct shader *shader;
    struct color registers[REGISTERS];
};

static struct number read_argument(const struct machine *machine, struct argument argument, int channel)
{
    int used = argument.replicated == GL_NONE ? channel : (int)(argument.replicated - GL_RED);
    struct number s = exactly(argument.source == GL_ONE);
    if (is_register(argument.source))
        s = machine->registers[argument.source - GL_REG_0_ATI].c[used];
    else if (argument.source == GL_PRIMARY_COLOR)
        s = color_of(machine->scene->primary).c[used];
    else if (argument.source == GL_SECONDARY_INTERPOLATOR_ATI)
        s = color_of(machine->scene->secondary).c[used];
    else if (argument.source >= GL_CON_0_ATI)
        s = color_of(machine->shader->constants[argument.source - GL_CON_0_ATI]).c[used];
    if (argument.modifiers & GL_COMP_BIT_ATI)
        s = difference_of(exactly(1), s);
    if (argument.modifiers & GL_BIAS_BIT_ATI)
        s = difference_of(s, exactly(0.5));
    if (argument.modifiers & GL_2X_BIT_ATI)
        s = product_of(s, exactly(2));
    return argument.modifiers & GL_NEGATE_BIT_ATI ? difference_of(exactly(0), s) : s;
}

static struct number compute(const struct machine *machine, const struct operation *operation, int channel)
{
    const struct argument *in = operation->in;
    if (dot_length(operation->op)) {
        struct number total = operation->op == GL_DOT2_ADD_ATI ? read_argument(machine, in[2], 2) : exactly(0);
        for (int i = 0; i < dot_length(operation->op); i++)
            total = sum_of(total, product_of(read_argument(machine, in[0], i), read_argument(machine, in[1], i)));
        return total;
    }
    struct number a = read_argument(machine, in[0], channel);
    struct number b = read_argument(machine, in[1], channel);
    struct number c = read_argument(machine, in[2], channel);
    /* clang-format off */
    switch (operation->op) {
    case GL_MOV_ATI: return a;
    case GL_ADD_ATI: return sum_of(a, b);
    case GL_SUB_ATI: return difference_of(a, b);
    case GL_MUL_ATI: return product_of(a, b);
    case GL_MAD_ATI: return sum_of(product_of(a, b), c);
    case GL_LERP_ATI: return sum_of(product_of(a, b), product_of(difference_of(exactly(1), a), c));
    case GL_CND_ATI: return chosen(c.value > 0.5, c, 0.5, a, b);
    default: return chosen(c.value >= 0, c, 0, a, b);
    }
    /* clang-format on */
}

static struct number modified(struct number d, GLuint modifiers)
{
    double scale = modifiers & GL_2X_BIT_ATI        ? 2
                   : modifiers & GL_4X_BIT_ATI      ? 4
                   : modifiers & GL_8X_BIT_ATI      ? 8
                   : modifiers & GL_HALF_BIT_ATI    ? 0.5
                   : modifiers & GL_QUARTER_BIT_ATI ? 0.25
                   : modifiers & GL_EIGHTH_BIT_ATI  ? 0.125
                                                    : 1;
    d = product_of(d, exactly(scale));
    if (modifiers & GL_SATURATE_BIT_ATI)
        return clamped(d, 0, 1);
    /* The specification promises nothing about a register beyond this range. */
    return fabs(d.value) > 8 ? exactly(NAN) : d;
}

static struct color run_route(const struct machine *machine, struct route route, unsigned unit, int x, int y)
{
    struct color at = is_register(route.source) ? machine->registers[route.source - GL_REG_0_ATI]
                                                : model_coordinates(machine->scene, route.source - GL_TEXTURE0, x, y);
    if (route.swizzle == GL_SWIZZLE_STQ_ATI || route.swizzle == GL_SWIZZLE_STQ_DQ_ATI)
        at.c[2] = at.c[3];
    if (route.swizzle == GL_SWIZZLE_STR_DR_ATI || route.swizzle == GL_SWIZZLE_STQ_DQ_ATI) {
        for (int i = 0; i < 3; i++)
            at.c[i] = quotient_of(i < 2 ? at.c[i] : exactly(1), at.c[2]);
    }
    return route.samples ? model_texel(machine->scene, unit, at.c[0], at.c[1]) : at;
}

static void run_pair(struct machine *machine, const struct operation pair[2])
{
    const struct machine before = *machine;
    for (int channel = 0; channel < 4; channel++) {
        const struct operation *operation = &pair[channel == 3];
        const struct operation *computed = dot_length(operation->op) ? &pair[COLOR] : operation;
        if (writes(operation, channel == 3, channel))
            machine->registers[operation->target].c[channel] =
                modified(compute(&before, computed, channel), operation->modifiers);
    }
}

static struct color model(const struct model_scene *scene, const void *data, int x, int y)
{
    struct machine machine = {.scene = scene, .shader = data};
    for (int number = 0; number < machine.shader->count; number++) {
        const struct pass *pass = &machine.shader->passes[number];
        const struct machine before = machine;
        for (unsigned i = 0; i < REGISTERS; i++) {
            if (pass->routes[i].source)
                machine.registers[i] = run_route(&before, pass->routes[i], i, x, y);
        }
        for (int i = 0; i < pass->count; i++)
            run_pair(&machine, pass->pairs[i]);
    }
    struct color result = machine.registers[0];
    struct number clear = model_fog_factor(scene);
    for (int i = 0; i < 3; i++) {
        struct number added = scene->color_sum ? color_of(scene->secondary).c[i] : exactly(0);
        struct number sum = clamped(sum_of(clamped(result.c[i], 0, 1), added), 0, 1);
        result.c[i] = sum_of(product_of(clear, sum),
                             product_of(difference_of(exactly(1), clear), color_of(scene->fog_color).c[i]));
    }
    return result;
}

/* ---- Random shaders, which read nothing that is undefined ---- */

struct generator {
    uint64_t *seed;
    unsigned defined[REGISTERS]; /* a bit for each channel */
    GLuint latest;               /* the last register written, which is read often so that all operations count */
    bool in_last_pass;
};

static bool is_readable(const struct generator *generator, struct argument argument, unsigned channels)
{
    if (argument.replicated != GL_NONE)
        channels = 1U << (argument.replicated - GL_RED);
    if (is_register(argument.source))
        return (generator->defined[argument.source - GL_REG_0_ATI] & channels) == channels;
    if (argument.source == GL_SECONDARY_INTERPOLATOR_ATI)
        return generator->in_last_pass && channels < 8;
    return argument.source != GL_PRIMARY_COLOR || generator->in_last_pass;
}

/* The third argument is never a constant, so that no operation has three. */
static struct argument random_argument(struct generator *generator, unsigned channels, int index)
{
    static const GLuint others[] = {GL_ZERO, GL_ONE, GL_PRIMARY_COLOR, GL_SECONDARY_INTERPOLATOR_ATI};
    uint64_t *seed = generator->seed;
    struct argument argument = {.modifiers = random_below(seed, 2) ? random_below(seed, 16) : GL_NONE};
    do {
        unsigned kind = random_below(seed, index == 2 ? 7 : 8);
        argument.source = kind < 3   ? GL_REG_0_ATI + generator->latest
                          : kind < 6 ? GL_REG_0_ATI + random_below(seed, REGISTERS)
                          : kind < 7 ? RANDOM_ITEM(seed, others)
                                     : GL_CON_0_ATI + random_below(seed, CONSTANTS);
        argument.replicated = random_below(seed, 3) ? GL_NONE : GL_RED + random_below(seed, 4);
    } while (!is_readable(generator, argument, channels));
    return argument;
}

static struct operation random_operation(struct generator *generator, GLenum op, int half, bool is_last)
{
    static const GLuint scales[] = {0,
                                    0,
                                    0,
                                    0,
                                    0,
                                    GL_2X_BIT_ATI,
                                    GL_4X_BIT_ATI,
                                    GL_8X_BIT_ATI,
                                    GL_HALF_BIT_ATI,
                                    GL_HALF_BIT_ATI,
                                    GL_QUARTER_BIT_ATI,
                                    GL_EIGHTH_BIT_ATI};
    uint64_t *seed = generator->seed;
    struct operation operation = {.op = op, .target = is_last ? 0 : random_below(seed, REGISTERS)};
    operation.mask = is_last || random_below(seed, 3) ? GL_NONE : random_below(seed, 8);
    operation.modifiers = RANDOM_ITEM(seed, scales);
    operation.modifiers |= random_below(seed, 4) ? 0 : GL_SATURATE_BIT_ATI;
    unsigned channels = op == GL_DOT4_ATI ? 0xF : half == ALPHA ? 0x8 : 0x7;
    for (int i = 0; i < arguments_of(op); i++)
        operation.in[i] = random_argument(generator, channels, i);
    return operation;
}

static void generate_pair(struct generator *generator, struct operation pair[2], bool follows_color, bool is_last)
{
    static const GLenum ops[] = {GL_MOV_ATI, GL_ADD_ATI,  GL_SUB_ATI,      GL_MUL_ATI,  GL_MAD_ATI, GL_LERP_ATI,
                                 GL_CND_ATI, GL_CND0_ATI, GL_DOT2_ADD_ATI, GL_DOT3_ATI, GL_DOT4_ATI};
    enum { WITHOUT_DOTS = 8 };
    uint64_t *seed = generator->seed;
    /* An alpha operation on its own would join a colour operation that was left on its own. */
    if (is_last || follows_color || random_below(seed, 6))
        pair[COLOR] = random_operation(generator, RANDOM_ITEM(seed, ops), COLOR, is_last);
    GLenum color = pair[COLOR].op;
    if (is_last || !color || random_below(seed, 3)) {
        bool same_dot = color == GL_DOT4_ATI || (dot_length(color) && random_below(seed, 2));
        pair[ALPHA] =
            random_operation(generator, same_dot ? color : ops[random_below(seed, WITHOUT_DOTS)], ALPHA, is_last);
    }
    for (int channel = 3; channel >= 0; channel--) {
        const struct operation *operation = &pair[channel == 3];
        if (writes(operation, channel == 3, channel)) {
            generator->defined[operation->target] |= 1U << channel;
            generator->latest = operation->target;
        }
    }
}

/* Even sets of coordinates give r, and odd ones q. */
static void generate_routes(struct generator *generator, struct route *routes)
{
    uint64_t *seed = generator->seed;
    const struct generator before = *generator;
    unsigned certain = random_below(seed, REGISTERS);
    for (unsigned i = 0; i < REGISTERS; i++) {
        generator->defined[i] = 0;
        if (i != certain && random_below(seed, 4) == 0)
            continue;
        unsigned from = random_below(seed, 2) ? before.latest : random_below(seed, REGISTERS);
        unsigned set = random_below(seed, MODEL_UNITS);
        bool dependent = (before.defined[from] & 0x7) == 0x7 && random_below(seed, 3);
        bool divides = random_below(seed, dependent ? 8 : 3) == 0;
        routes[i].source = dependent ? GL_REG_0_ATI + from : GL_TEXTURE0 + set;
        routes[i].swizzle = (divides ? GL_SWIZZLE_STR_DR_ATI : GL_SWIZZLE_STR_ATI) + (!dependent && set % 2);
        routes[i].samples = random_below(seed, 3);
        generator->defined[i] = routes[i].samples ? 0xF : 0x7;
    }
}

static void generate(uint64_t *seed, struct shader *shader)
{
    struct generator generator = {.seed = seed};
    shader->count = 1 + (int)random_below(seed, 2);
    for (struct pass *pass = shader->passes; pass < shader->passes + shader->count; pass++) {
        generator.in_last_pass = pass + 1 == shader->passes + shader->count;
        generate_routes(&generator, pass->routes);
        pass->count = 1 + (int)random_below(seed, PAIRS);
        for (int i = 0; i < pass->count; i++)
            generate_pair(&generator, pass->pairs[i], i > 0 && !pass->pairs[i - 1][ALPHA].op,
                          generator.in_last_pass && i + 1 == pass->count);
    }
}

#define ARGUMENT(i) o->in[i].source, o->in[i].replicated, o->in[i].modifiers

static void load_operation(const struct operation *o, int half)
{
    GLuint target = GL_REG_0_ATI + o->target;
    int count = o->op ? arguments_of(o->op) : 0;
    if (half == COLOR && count == 1)
        glColorFragmentOp1ATI(o->op, target, o->mask, o->modifiers, ARGUMENT(0));
    else if (half == COLOR && count == 2)
        glColorFragmentOp2ATI(o->op, target, o->mask, o->modifiers, ARGUMENT(0), ARGUMENT(1));
    else if (half == COLOR && count == 3)
        glColorFragmentOp3ATI(o->op, target, o->mask, o->modifiers, ARGUMENT(0), ARGUMENT(1), ARGUMENT(2));
    else if (count == 1)
        glAlphaFragmentOp1ATI(o->op, target, o->modifiers, ARGUMENT(0));
    else if (count == 2)
        glAlphaFragmentOp2ATI(o->op, target, o->modifiers, ARGUMENT(0), ARGUMENT(1));
    else if (count == 3)
        glAlphaFragmentOp3ATI(o->op, target, o->modifiers, ARGUMENT(0), ARGUMENT(1), ARGUMENT(2));
}

/* Half of the constants are the shader's own, and the context's values of those must not show. */
static void load(uint64_t *seed, struct shader *shader)
{
    unsigned own = random_below(seed, 1U << CONSTANTS);
    glBeginFragmentShaderATI();
    for (const struct pass *pass = shader->passes; pass < shader->passes + shader->count; pass++) {
        for (unsigned i = 0; i < REGISTERS; i++) {
            struct route route = pass->routes[i];
            if (route.source)
                (route.samples ? glSampleMapATI : glPassTexCoordATI)(GL_REG_0_ATI + i, route.source, route.swizzle);
        }
        for (int i = 0; i < 2 * pass->count; i++)
            load_operation(&pass->pairs[i / 2][i % 2], i % 2);
    }
    for (unsigned i = 0; i < CONSTANTS; i++) {
        random_color(seed, shader->constants[i]);
        if (own >> i & 1)
            glSetFragmentShaderConstantATI(GL_CON_0_ATI + i, shader->constants[i]);
    }
    glEndFragmentShaderATI();
    for (unsigned i = 0; i < CONSTANTS; i++)
        glSetFragmentShaderConstantATI(GL_CON_0_ATI + i, own >> i & 1 ? (GLfloat[]){1, 0, 1, 0} : shader->constants[i]);
}

TEST(random_shaders_draw_what_the_model_computes)
{
    uint64_t seed = 2001;
    struct model_scene scene;
    model_scene_start(&scene, &seed);
    glEnable(GL_FRAGMENT_SHADER_ATI);
    for (unsigned number = 0; number < shader_count; number++) {
        struct shader shader = {0};
        generate(&seed, &shader);
        glBindFragmentShaderATI(number % 3);
        load(&seed, &shader);
        model_scene_draw(&scene, &seed);
        model_scene_compare(&scene, model, &shader, number);
    }
    model_scene_finish(&scene);
}

int main(int argc, char **argv)
{
    if (argc > 1)
        shader_count = (unsigned)strtoul(argv[1], NULL, 10);
    const struct CMUnitTest tests[] = {GL_TEST(random_shaders_draw_what_the_model_computes)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
