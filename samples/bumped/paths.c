#include "samples/bumped/paths.h"

#include "samples/bumped/extensions.h"
#include "samples/support/sample.h"

#include <string.h>

/* The texture units. Each has the set of coordinates of its own number. */
enum { NORMALS, TO_LAMP, HALF_WAY, COLORS, UNITS };

const char *const PATH_NAMES[PATH_COUNT + 1] = {"combiners", "ati", "arb", NULL};

static const GLfloat HIGHLIGHT_START[4] = {0.75F, 0.75F, 0.75F, 0.75F};

static GLuint cube_map, combiners_list;

static void load_program(GLenum target, const char *text)
{
    ext.ProgramStringARB(target, GL_PROGRAM_FORMAT_ASCII_ARB, (GLsizei)strlen(text), text);
    if (glGetError() != GL_NO_ERROR)
        sample_fail("a program does not load: %s", (const char *)glGetString(GL_PROGRAM_ERROR_STRING_ARB));
}

static const char VERTEX_PROGRAM[] = "!!ARBvp1.0\n"
                                     "OPTION ARB_position_invariant;\n"
                                     "PARAM lamp = program.env[0];  # w is 1 over the square of its reach\n"
                                     "PARAM color = program.env[1];\n"
                                     "PARAM eye = program.env[2];\n"
                                     "TEMP l, h, fade;\n"
                                     "SUB l, lamp, vertex.position;\n"
                                     "DP3 l.w, l, l;\n"
                                     "MAD fade.x, l.w, -lamp.w, 1;\n"
                                     "MAX fade.x, fade.x, 0;\n"
                                     "MUL fade.x, fade.x, fade.x;\n"
                                     "MUL result.color, color, fade.x;\n"
                                     "RSQ l.w, l.w;\n"
                                     "SUB h, eye, vertex.position;\n"
                                     "DP3 h.w, h, h;\n"
                                     "RSQ h.w, h.w;\n"
                                     "MUL h, h, h.w;\n"
                                     "MAD h, l, l.w, h;\n"
                                     "MOV result.texcoord[0], vertex.texcoord[0];\n"
                                     "DP3 result.texcoord[1].x, l, vertex.texcoord[1];\n"
                                     "DP3 result.texcoord[1].y, l, vertex.texcoord[2];\n"
                                     "DP3 result.texcoord[1].z, l, vertex.normal;\n"
                                     "DP3 result.texcoord[2].x, h, vertex.texcoord[1];\n"
                                     "DP3 result.texcoord[2].y, h, vertex.texcoord[2];\n"
                                     "DP3 result.texcoord[2].z, h, vertex.normal;\n"
                                     "MOV result.texcoord[3], vertex.texcoord[0];\n"
                                     "END\n";

/* ---- ARB_fragment_program: the Radeon 9700 and the GeForce FX ---- */

static void set_up_arb(void)
{
    load_program(GL_FRAGMENT_PROGRAM_ARB, "!!ARBfp1.0\n"
                                          "TEMP n, l, h, color, terms;\n"
                                          "TEX n, fragment.texcoord[0], texture[0], 2D;\n"
                                          "TEX l, fragment.texcoord[1], texture[1], CUBE;\n"
                                          "TEX h, fragment.texcoord[2], texture[2], CUBE;\n"
                                          "TEX color, fragment.texcoord[3], texture[3], 2D;\n"
                                          "MAD n.xyz, n, 2, -1;\n"
                                          "MAD l, l, 2, -1;\n"
                                          "MAD h, h, 2, -1;\n"
                                          "DP3_SAT terms.x, n, l;\n"
                                          "DP3 terms.y, n, h;\n"
                                          "MAD_SAT terms.y, terms.y, 4, -3;\n"
                                          "MUL terms.y, terms.y, terms.y;\n"
                                          "MUL terms.y, terms.y, terms.y;\n"
                                          "MUL_SAT terms.z, l.z, 4;\n"
                                          "MUL color, color, terms.x;\n"
                                          "MAD_SAT color, terms.y, n.w, color;\n"
                                          "MUL color, color, terms.z;\n"
                                          "MUL result.color.rgb, color, fragment.color;\n"
                                          "MOV result.color.a, 0;\n"
                                          "END\n");
}

/* ---- ATI_fragment_shader: the Radeon 8500 ---- */

#define REGISTER(unit) (GL_REG_0_ATI + (unit))
#define RGB_OF(unit) REGISTER(unit), GL_NONE, GL_NONE
#define ALPHA_OF(unit) REGISTER(unit), GL_ALPHA, GL_NONE
#define UNPACKED(unit, component) REGISTER(unit), component, GL_BIAS_BIT_ATI | GL_2X_BIT_ATI

/* Each unit's register starts with its texel. Two spare ones hold the terms. */
static void set_up_ati(void)
{
    enum { DIFFUSE = UNITS, HIGHLIGHT, RESULT = 0, SATURATED = GL_SATURATE_BIT_ATI };
    ext.BeginFragmentShaderATI();
    ext.SetFragmentShaderConstantATI(GL_CON_0_ATI, HIGHLIGHT_START);
    for (GLuint unit = 0; unit < UNITS; unit++)
        ext.SampleMapATI(REGISTER(unit), GL_TEXTURE0 + unit, GL_SWIZZLE_STR_ATI);

    ext.ColorFragmentOp2ATI(GL_DOT3_ATI, REGISTER(HIGHLIGHT), GL_NONE, GL_NONE, UNPACKED(NORMALS, GL_NONE),
                            UNPACKED(HALF_WAY, GL_NONE));
    ext.AlphaFragmentOp1ATI(GL_MOV_ATI, REGISTER(TO_LAMP), GL_4X_BIT_ATI | SATURATED, UNPACKED(TO_LAMP, GL_BLUE));

    ext.ColorFragmentOp2ATI(GL_DOT3_ATI, REGISTER(DIFFUSE), GL_NONE, SATURATED, UNPACKED(NORMALS, GL_NONE),
                            UNPACKED(TO_LAMP, GL_NONE));
    ext.AlphaFragmentOp2ATI(GL_SUB_ATI, REGISTER(HIGHLIGHT), GL_4X_BIT_ATI | SATURATED, REGISTER(HIGHLIGHT), GL_BLUE,
                            GL_NONE, GL_CON_0_ATI, GL_NONE, GL_NONE);

    ext.ColorFragmentOp2ATI(GL_MUL_ATI, REGISTER(DIFFUSE), GL_NONE, GL_NONE, RGB_OF(DIFFUSE), RGB_OF(COLORS));
    ext.AlphaFragmentOp2ATI(GL_MUL_ATI, REGISTER(HIGHLIGHT), GL_NONE, ALPHA_OF(HIGHLIGHT), ALPHA_OF(HIGHLIGHT));

    ext.ColorFragmentOp2ATI(GL_MUL_ATI, REGISTER(TO_LAMP), GL_NONE, GL_NONE, ALPHA_OF(TO_LAMP), GL_PRIMARY_COLOR,
                            GL_NONE, GL_NONE);
    ext.AlphaFragmentOp2ATI(GL_MUL_ATI, REGISTER(HIGHLIGHT), GL_NONE, ALPHA_OF(HIGHLIGHT), ALPHA_OF(HIGHLIGHT));

    ext.ColorFragmentOp3ATI(GL_MAD_ATI, REGISTER(RESULT), GL_NONE, SATURATED, ALPHA_OF(HIGHLIGHT), ALPHA_OF(NORMALS),
                            RGB_OF(DIFFUSE));

    ext.ColorFragmentOp2ATI(GL_MUL_ATI, REGISTER(RESULT), GL_NONE, GL_NONE, RGB_OF(RESULT), RGB_OF(TO_LAMP));
    ext.AlphaFragmentOp1ATI(GL_MOV_ATI, REGISTER(RESULT), GL_NONE, GL_ZERO, GL_NONE, GL_NONE);
    ext.EndFragmentShaderATI();
}

/* ---- NV_register_combiners: the GeForce 3 ---- */

struct input {
    GLenum name, mapping, usage;
};

static struct input positive(GLenum name, GLenum usage)
{
    return (struct input){name, GL_UNSIGNED_IDENTITY_NV, usage};
}

static struct input unpacked(GLenum unit, GLenum usage)
{
    return (struct input){GL_TEXTURE0 + unit, GL_EXPAND_NORMAL_NV, usage};
}

/* Gives A B + C D, scaled, to one register. */
static void combine(GLenum stage, GLenum portion, GLenum output, GLenum scale, const struct input in[4])
{
    for (GLenum i = 0; i < 4; i++)
        ext.CombinerInputNV(stage, portion, GL_VARIABLE_A_NV + i, in[i].name, in[i].mapping, in[i].usage);
    ext.CombinerOutputNV(stage, portion, GL_DISCARD_NV, GL_DISCARD_NV, output, scale, GL_NONE, GL_FALSE, GL_FALSE,
                         GL_FALSE);
}

static void multiply(GLenum stage, GLenum portion, GLenum output, GLenum scale, struct input a, struct input b)
{
    struct input zero = positive(GL_ZERO, GL_ALPHA);
    combine(stage, portion, output, scale, (struct input[]){a, b, zero, zero});
}

/* The combiners have no object, so a display list takes its place. */
static void set_up_combiners(void)
{
    const struct input one = {GL_ZERO, GL_UNSIGNED_INVERT_NV, GL_ALPHA};
    const struct input zero = positive(GL_ZERO, GL_ALPHA);
    const struct input less_start = {GL_CONSTANT_COLOR0_NV, GL_SIGNED_NEGATE_NV, GL_ALPHA};
    const struct input diffuse = positive(GL_SPARE0_NV, GL_RGB);
    const struct input highlight = positive(GL_SPARE0_NV, GL_ALPHA);
    const struct input facing = positive(GL_SPARE1_NV, GL_ALPHA);
    const struct input lamp = positive(GL_PRIMARY_COLOR_NV, GL_RGB);
    const struct input normal = unpacked(NORMALS, GL_RGB);
    combiners_list = glGenLists(1);
    glNewList(combiners_list, GL_COMPILE);
    ext.CombinerParameteriNV(GL_NUM_GENERAL_COMBINERS_NV, 5);
    ext.CombinerParameterfvNV(GL_CONSTANT_COLOR0_NV, HIGHLIGHT_START);

    /* The first combiner gives its two products apart, as dot products. */
    combine(GL_COMBINER0_NV, GL_RGB, GL_DISCARD_NV, GL_NONE,
            (struct input[]){normal, unpacked(TO_LAMP, GL_RGB), normal, unpacked(HALF_WAY, GL_RGB)});
    ext.CombinerOutputNV(GL_COMBINER0_NV, GL_RGB, GL_SPARE0_NV, GL_SPARE1_NV, GL_DISCARD_NV, GL_NONE, GL_NONE, GL_TRUE,
                         GL_TRUE, GL_FALSE);
    multiply(GL_COMBINER0_NV, GL_ALPHA, GL_SPARE1_NV, GL_SCALE_BY_FOUR_NV, unpacked(TO_LAMP, GL_BLUE), one);

    multiply(GL_COMBINER1_NV, GL_RGB, GL_SPARE0_NV, GL_NONE, diffuse, positive(GL_TEXTURE0 + COLORS, GL_RGB));
    combine(GL_COMBINER1_NV, GL_ALPHA, GL_SPARE0_NV, GL_SCALE_BY_FOUR_NV,
            (struct input[]){positive(GL_SPARE1_NV, GL_BLUE), one, less_start, one});

    multiply(GL_COMBINER2_NV, GL_RGB, GL_PRIMARY_COLOR_NV, GL_NONE, lamp, facing);
    multiply(GL_COMBINER2_NV, GL_ALPHA, GL_SPARE0_NV, GL_NONE, highlight, highlight);

    multiply(GL_COMBINER3_NV, GL_RGB, GL_DISCARD_NV, GL_NONE, zero, zero);
    multiply(GL_COMBINER3_NV, GL_ALPHA, GL_SPARE0_NV, GL_NONE, highlight, highlight);

    combine(GL_COMBINER4_NV, GL_RGB, GL_SPARE0_NV, GL_NONE,
            (struct input[]){diffuse, one, highlight, positive(GL_TEXTURE0 + NORMALS, GL_ALPHA)});
    multiply(GL_COMBINER4_NV, GL_ALPHA, GL_DISCARD_NV, GL_NONE, zero, zero);

    const struct input final[] = {diffuse, lamp, zero, zero, zero, zero, zero};
    for (GLenum i = 0; i < 7; i++)
        ext.FinalCombinerInputNV(GL_VARIABLE_A_NV + i, final[i].name, final[i].mapping, final[i].usage);
    glEndList();
}

/* ---- What they share ---- */

static const struct {
    const char *extension;
    GLenum capability;
    void (*set_up)(void);
} PATHS[PATH_COUNT] = {
    [PATH_COMBINERS] = {"GL_NV_register_combiners", GL_REGISTER_COMBINERS_NV, set_up_combiners},
    [PATH_ATI] = {"GL_ATI_fragment_shader", GL_FRAGMENT_SHADER_ATI, set_up_ati},
    [PATH_ARB] = {"GL_ARB_fragment_program", GL_FRAGMENT_PROGRAM_ARB, set_up_arb},
};

const char *path_obstacle(enum path path)
{
    return extension_is_offered(PATHS[path].extension) ? NULL : PATHS[path].extension;
}

void paths_set_up(void)
{
    if (!extension_is_offered("GL_ARB_vertex_program"))
        sample_fail("the GL lacks GL_ARB_vertex_program; run this under scoria");
    load_program(GL_VERTEX_PROGRAM_ARB, VERTEX_PROGRAM);
    cube_map = normalising_cube_map();
    for (enum path path = 0; path < PATH_COUNT; path++) {
        if (!path_obstacle(path))
            PATHS[path].set_up();
    }
}

void path_begin(enum path path)
{
    for (GLenum unit = 0; unit < UNITS; unit++) {
        glActiveTexture(GL_TEXTURE0 + unit);
        glBindTexture(GL_TEXTURE_CUBE_MAP, cube_map);
        glEnable(unit == TO_LAMP || unit == HALF_WAY ? GL_TEXTURE_CUBE_MAP : GL_TEXTURE_2D);
    }
    glEnable(GL_VERTEX_PROGRAM_ARB);
    glEnable(PATHS[path].capability);
    if (path == PATH_COMBINERS)
        glCallList(combiners_list);
}

void paths_set_lamp(vec3 position, vec3 color, float reach, vec3 eye)
{
    ext.ProgramEnvParameter4fARB(GL_VERTEX_PROGRAM_ARB, 0, position.x, position.y, position.z, 1 / (reach * reach));
    ext.ProgramEnvParameter4fARB(GL_VERTEX_PROGRAM_ARB, 1, color.x, color.y, color.z, 0);
    ext.ProgramEnvParameter4fARB(GL_VERTEX_PROGRAM_ARB, 2, eye.x, eye.y, eye.z, 1);
}

void paths_set_material(struct material material)
{
    glActiveTexture(GL_TEXTURE0 + COLORS);
    glBindTexture(GL_TEXTURE_2D, material.colors);
    glActiveTexture(GL_TEXTURE0 + NORMALS);
    glBindTexture(GL_TEXTURE_2D, material.normals);
}
