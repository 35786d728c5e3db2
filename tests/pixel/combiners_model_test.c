/* Random register combiners against a model of NV_register_combiners and NV_register_combiners2.
 *
 *   pixel_combiners_model [PROGRAMS] */
#include "tests/support/shading_model.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { STAGES = 8, RGB = 0, ALPHA = 1 };
enum { PRIMARY, SECONDARY, SPARE0, SPARE1, TEXTURE, WRITABLE = TEXTURE + MODEL_UNITS };
enum { ZERO = WRITABLE, CONSTANT0, CONSTANT1, FOG, READABLE, E_TIMES_F = READABLE, COLOR_SUM, DISCARD, NAMES };

static const GLenum names[NAMES] = {
    GL_PRIMARY_COLOR_NV,
    GL_SECONDARY_COLOR_NV,
    GL_SPARE0_NV,
    GL_SPARE1_NV,
    GL_TEXTURE0,
    GL_TEXTURE1,
    GL_TEXTURE2,
    GL_TEXTURE3,
    GL_TEXTURE4,
    GL_TEXTURE5,
    GL_TEXTURE6,
    GL_TEXTURE7,
    GL_ZERO,
    GL_CONSTANT_COLOR0_NV,
    GL_CONSTANT_COLOR1_NV,
    GL_FOG,
    GL_E_TIMES_F_NV,
    GL_SPARE0_PLUS_SECONDARY_COLOR_NV,
    GL_DISCARD_NV,
};

struct variable {
    int input;
    GLenum mapping, usage;
};

struct portion {
    struct variable in[4];
    int out[3];
    GLenum scale, bias;
    bool dot[2], mux;
};

struct program {
    int count;
    struct portion general[STAGES][2];
    struct variable final[7];
    bool clamps, per_stage;
    GLfloat shared[2][4], own[STAGES][2][4];
};

static unsigned program_count = 36;

/* ---- The model ---- */

static struct number mapped(struct number e, GLenum mapping)
{
    struct number positive = clamped(e, 0, INFINITY);
    struct number doubled = product_of(exactly(2), positive);
    /* clang-format off */
    switch (mapping) {
    case GL_UNSIGNED_IDENTITY_NV: return positive;
    case GL_UNSIGNED_INVERT_NV: return difference_of(exactly(1), clamped(e, 0, 1));
    case GL_EXPAND_NORMAL_NV: return difference_of(doubled, exactly(1));
    case GL_EXPAND_NEGATE_NV: return difference_of(exactly(1), doubled);
    case GL_HALF_BIAS_NORMAL_NV: return difference_of(positive, exactly(0.5));
    case GL_HALF_BIAS_NEGATE_NV: return difference_of(exactly(0.5), positive);
    case GL_SIGNED_IDENTITY_NV: return e;
    default: return difference_of(exactly(0), e);
    }
    /* clang-format on */
}

static struct number read_variable(const struct color *registers, struct variable variable, int channel)
{
    int used = variable.usage == GL_ALPHA ? 3 : variable.usage == GL_BLUE ? 2 : channel;
    return mapped(registers[variable.input].c[used], variable.mapping);
}

static struct number product(const struct color *registers, const struct variable *pair, bool dot, int channel)
{
    struct number total = exactly(0);
    for (int i = dot ? 0 : channel; i <= (dot ? 2 : channel); i++)
        total = sum_of(total, product_of(read_variable(registers, pair[0], i), read_variable(registers, pair[1], i)));
    return total;
}

static void run_general(struct color *registers, const struct portion portions[2])
{
    struct color before[NAMES];
    memcpy(before, registers, sizeof before);
    struct number chooser = before[SPARE0].c[3];
    for (int channel = 0; channel < 4; channel++) {
        const struct portion *portion = &portions[channel == 3];
        struct number ab = product(before, &portion->in[0], portion->dot[0], channel);
        struct number cd = product(before, &portion->in[2], portion->dot[1], channel);
        struct number results[] = {ab, cd,
                                   portion->mux ? chosen(chooser.value < 0.5, chooser, 0.5, ab, cd) : sum_of(ab, cd)};
        double scale = portion->scale == GL_NONE               ? 1
                       : portion->scale == GL_SCALE_BY_TWO_NV  ? 2
                       : portion->scale == GL_SCALE_BY_FOUR_NV ? 4
                                                               : 0.5;
        for (int i = 0; i < 3; i++) {
            struct number biased = sum_of(results[i], exactly(portion->bias == GL_NONE ? 0 : -0.5));
            registers[portion->out[i]].c[channel] = clamped(product_of(biased, exactly(scale)), -1, 1);
        }
    }
}

static struct color run_final(struct color *registers, const struct program *program)
{
    const struct variable *in = program->final;
    struct color result = {.c[3] = read_variable(registers, in[6], 3)};
    for (int i = 0; i < 3; i++) {
        registers[E_TIMES_F].c[i] = product(registers, &in[4], false, i);
        struct number sum = sum_of(clamped(registers[SPARE0].c[i], 0, 1), clamped(registers[SECONDARY].c[i], 0, 1));
        registers[COLOR_SUM].c[i] = program->clamps ? clamped(sum, 0, 1) : sum;
        struct number rest = difference_of(exactly(1), read_variable(registers, in[0], i));
        struct number mixed =
            sum_of(product(registers, &in[0], false, i), product_of(rest, read_variable(registers, in[2], i)));
        result.c[i] = sum_of(mixed, read_variable(registers, in[3], i));
    }
    return result;
}

static struct color model(const struct model_scene *scene, const void *data, int x, int y)
{
    const struct program *program = data;
    struct color registers[NAMES] = {[PRIMARY] = color_of(scene->primary),
                                     [SECONDARY] = color_of(scene->secondary),
                                     [FOG] = color_of(scene->fog_color)};
    registers[FOG].c[3] = model_fog_factor(scene);
    for (unsigned unit = 0; unit < MODEL_UNITS; unit++) {
        struct color at = model_coordinates(scene, unit, x, y);
        registers[TEXTURE + unit] =
            model_texel(scene, unit, quotient_of(at.c[0], at.c[3]), quotient_of(at.c[1], at.c[3]));
    }
    registers[SPARE0].c[3] = registers[TEXTURE].c[3];
    for (int stage = 0; stage <= program->count; stage++) {
        for (int i = 0; i < 2; i++) {
            bool own = program->per_stage && stage < program->count;
            registers[CONSTANT0 + i] = color_of(own ? program->own[stage][i] : program->shared[i]);
        }
        if (stage < program->count)
            run_general(registers, program->general[stage]);
    }
    return run_final(registers, program);
}

/* ---- Random programs, which read nothing that is undefined ---- */

struct generator {
    uint64_t *seed;
    bool defined[NAMES][2];
    int latest[2][3]; /* the outputs of the last combiner, which the next prefers so that all count */
};

static struct variable random_variable(struct generator *generator, bool is_alpha, bool is_final)
{
    uint64_t *seed = generator->seed;
    struct variable variable = {.mapping = GL_UNSIGNED_IDENTITY_NV + random_below(seed, is_final ? 2 : 8)};
    int half = (random_below(seed, 4) == 0) != is_alpha;
    variable.usage = half == ALPHA ? GL_ALPHA : is_alpha ? GL_BLUE : GL_RGB;
    do
        variable.input =
            random_below(seed, 2) ? RANDOM_ITEM(seed, generator->latest[half]) : (int)random_below(seed, READABLE);
    while (!generator->defined[variable.input][half]);
    return variable;
}

static struct portion random_portion(struct generator *generator, bool is_alpha)
{
    static const GLenum scales[] = {GL_NONE, GL_NONE, GL_SCALE_BY_TWO_NV, GL_SCALE_BY_FOUR_NV, GL_SCALE_BY_ONE_HALF_NV};
    uint64_t *seed = generator->seed;
    struct portion portion = {.out = {DISCARD, DISCARD, DISCARD}, .scale = RANDOM_ITEM(seed, scales)};
    portion.mux = random_below(seed, 3) == 0;
    if ((portion.scale == GL_NONE || portion.scale == GL_SCALE_BY_TWO_NV) && random_below(seed, 4) == 0)
        portion.bias = GL_BIAS_BY_NEGATIVE_ONE_HALF_NV;
    for (int i = 0; i < 4; i++)
        portion.in[i] = random_variable(generator, is_alpha, false);
    for (int i = 0; i < 2; i++)
        portion.dot[i] = !is_alpha && random_below(seed, 4) == 0;
    for (int i = 2; i >= 0; i--) {
        int target = (int)random_below(seed, random_below(seed, 2) ? WRITABLE : TEXTURE + 1);
        if (random_below(seed, 5) && target != portion.out[1] && target != portion.out[2])
            portion.out[i] = target;
    }
    return portion;
}

static void generate_final(struct generator *generator, struct program *program)
{
    generator->defined[FOG][ALPHA] = true;
    for (int i = 0; i < 7; i++) {
        struct variable *variable = &program->final[i];
        *variable = random_variable(generator, i == 6, true);
        unsigned choice = random_below(generator->seed, 8);
        if (i < 4 && choice == 0)
            *variable = (struct variable){E_TIMES_F, variable->mapping, GL_RGB};
        else if (i > 0 && i < 4 && choice == 1 && generator->defined[SPARE0][RGB])
            *variable = (struct variable){COLOR_SUM, variable->mapping, GL_RGB};
        else if (i == 0 && choice == 2)
            *variable = (struct variable){FOG, variable->mapping, GL_ALPHA};
        else if (i == 3 && choice > 3)
            *variable = (struct variable){ZERO, GL_UNSIGNED_IDENTITY_NV, GL_RGB};
    }
}

static void generate(uint64_t *seed, struct program *program)
{
    struct generator generator = {.seed = seed};
    for (int i = 0; i < READABLE; i++) {
        generator.defined[i][RGB] = i != SPARE0 && i != SPARE1;
        generator.defined[i][ALPHA] = i != SPARE1 && i != SECONDARY && i != FOG;
    }
    program->count = 1 + (int)random_below(seed, STAGES);
    program->clamps = random_below(seed, 2);
    program->per_stage = random_below(seed, 2);
    for (int stage = 0; stage < program->count; stage++) {
        struct portion *portions = program->general[stage];
        portions[RGB] = random_portion(&generator, false);
        portions[ALPHA] = random_portion(&generator, true);
        for (int i = 0; i < 6; i++) {
            int target = portions[i % 2].out[i / 2];
            generator.latest[i % 2][i / 2] = target;
            generator.defined[target][i % 2] = target != DISCARD;
        }
    }
    generate_final(&generator, program);
}

static void load(const struct program *program)
{
    glCombinerParameteriNV(GL_NUM_GENERAL_COMBINERS_NV, program->count);
    glCombinerParameteriNV(GL_COLOR_SUM_CLAMP_NV, program->clamps);
    (program->per_stage ? glEnable : glDisable)(GL_PER_STAGE_CONSTANTS_NV);
    for (int half = 0; half < 2 * program->count; half++) {
        const struct portion *portion = &program->general[half / 2][half % 2];
        GLenum stage = GL_COMBINER0_NV + half / 2;
        GLenum which = half % 2 ? GL_ALPHA : GL_RGB;
        for (int i = 0; i < 4; i++)
            glCombinerInputNV(stage, which, GL_VARIABLE_A_NV + i, names[portion->in[i].input], portion->in[i].mapping,
                              portion->in[i].usage);
        glCombinerOutputNV(stage, which, names[portion->out[0]], names[portion->out[1]], names[portion->out[2]],
                           portion->scale, portion->bias, portion->dot[0], portion->dot[1], portion->mux);
    }
    for (int i = 0; i < 7; i++)
        glFinalCombinerInputNV(GL_VARIABLE_A_NV + i, names[program->final[i].input], program->final[i].mapping,
                               program->final[i].usage);
}

static void set_random_constants(uint64_t *seed, struct program *program)
{
    for (int i = 0; i < 2; i++) {
        random_color(seed, program->shared[i]);
        glCombinerParameterfvNV(GL_CONSTANT_COLOR0_NV + i, program->shared[i]);
        for (int stage = 0; stage < STAGES; stage++) {
            random_color(seed, program->own[stage][i]);
            glCombinerStageParameterfvNV(GL_COMBINER0_NV + stage, GL_CONSTANT_COLOR0_NV + i, program->own[stage][i]);
        }
    }
}

TEST(random_combiners_draw_what_the_model_computes)
{
    uint64_t seed = 1999;
    struct model_scene scene;
    model_scene_start(&scene, &seed);
    glEnable(GL_REGISTER_COMBINERS_NV);
    for (unsigned number = 0; number < program_count; number++) {
        struct program program = {0};
        generate(&seed, &program);
        load(&program);
        set_random_constants(&seed, &program);
        model_scene_draw(&scene, &seed);
        model_scene_compare(&scene, model, &program, number);
    }
    model_scene_finish(&scene);
}

int main(int argc, char **argv)
{
    if (argc > 1)
        program_count = (unsigned)strtoul(argv[1], NULL, 10);
    const struct CMUnitTest tests[] = {GL_TEST(random_combiners_draw_what_the_model_computes)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
