/* The SPIR-V of GLSL 3.30 is valid as the compiler writes it, and after the specialiser has cut it down. */
#include "shaders/constants/sampling_mode.glsl"
#include "tests/support/compiler_module.h"
#include "tests/support/unit.h"
#include "tests/support/valid_spirv.h"
#include "translate/shader/specialise.h"

#include <stdlib.h>
#include <string.h>

static const struct glsl_compiler *compiler;

static void check_specialised(const struct shader_stage *code, uint32_t mode, const char *source)
{
    struct shader_key key = {0};
    key.words[SWITCH_OUTPUTS] = 1;
    for (uint32_t i = 0; i < code->sampler_count; i++)
        key.words[SWITCH_SAMPLER_0 + i] = mode;
    struct specialised_shader result;
    assert_true(shader_specialise(&result, code->spirv, code->spirv_words, &key));
    if (!spirv_is_valid(result.words, result.count))
        fail_msg("mode 0x%x of\n%s", mode, source);
    free(result.words);
}

static void check_fragment_shader(const char *source, const uint32_t *modes, size_t mode_count)
{
    static const struct device_limits limits = {
        .draw_buffers = 8, .varying_vectors = 32, .min_texel_offset = -8, .max_texel_offset = 7};
    struct glsl_options options = {
        .api = API_GL | API_COMPAT | API_GL30 | API_GL31 | API_GL32 | API_GL33 | API_CUBE_ARRAYS, .limits = &limits};
    char *log = NULL;
    struct glsl_unit *unit = compiler->compile(&options, GPU_FRAGMENT_STAGE, source, strlen(source), &log);
    if (!unit)
        fail_msg("%s\ngives %s", source, log);
    free(log);
    struct glsl_link_input input = {.units = (const struct glsl_unit *const *)&unit, .unit_count = 1};
    struct glsl_executable *executable = compiler->link(&options, &input, &log);
    if (!executable)
        fail_msg("%s\ngives %s", source, log);
    free(log);
    const struct shader_stage *code = &executable->stages[GPU_FRAGMENT_STAGE].code;
    if (!spirv_is_valid(code->spirv, code->spirv_words))
        fail_msg("%s", source);
    for (size_t i = 0; i < mode_count; i++)
        check_specialised(code, modes[i], source);
    compiler->free_executable(executable);
    compiler->free_unit(unit);
}

TEST(each_type_of_sampler_is_valid_in_each_mode)
{
    static const uint32_t modes[] = {
        0,
        SAMPLING_SWIZZLE | 1U << SAMPLING_WIDTH_SHIFT,
        SAMPLING_BORDER | SAMPLING_GRADIENTS | SAMPLING_BIAS | SAMPLING_MIPMAP_LINEAR,
        SAMPLING_FILTER | SAMPLING_FREE_REFERENCE,
        SAMPLING_ANISOTROPIC | SAMPLING_GRADIENTS,
    };
    check_fragment_shader(
        "#version 330\n#extension GL_ARB_texture_cube_map_array : require\n"
        "uniform sampler1DArrayShadow a; uniform sampler2DArrayShadow b; uniform samplerCubeArrayShadow c;\n"
        "uniform isampler3D d; uniform usampler2DRect e; uniform isamplerBuffer f; uniform usampler2DMSArray g;\n"
        "uniform isampler1DArray h; uniform samplerCubeArray i; uniform sampler1D j[2]; uniform vec4 p; uniform int "
        "n;\n"
        "ivec4 size(sampler1D given) { return ivec4(textureSize(given, n)); }\n"
        "void main() {\n"
        "float passed = textureLodOffset(a, p.xyz, p.w, 1) + textureGradOffset(b, p, p.xy, p.zw, ivec2(-8, 7)) +\n"
        "    texture(c, p, 0.5);\n"
        "ivec4 whole = textureProjOffset(d, p, ivec3(1), 2.0) + ivec4(textureGrad(e, p.xy, p.xy, p.zw)) +\n"
        "    texelFetch(f, textureSize(f)) + ivec4(texelFetch(g, textureSize(g), n)) +\n"
        "    texelFetchOffset(h, textureSize(h, n), n, 3) + size(j[1]) + textureSize(i, 1).zzzz;\n"
        "gl_FragColor = passed + whole + texture(i, p, 1.0) + textureProj(j[0], p); }",
        modes, COUNT_OF(modes));
    check_fragment_shader(
        "#version 330\n#extension all : warn\n"
        "uniform isampler2DArray a; uniform samplerCubeArray b; uniform sampler1DArrayShadow c; uniform vec4 p;\n"
        "void main() { gl_FragColor = textureGatherOffset(a, p.xyz, ivec2(-32, 31)) + textureGather(b, p) +\n"
        "    vec4(textureQueryLOD(c, p.x), textureQueryLOD(b, p.xyz)) * textureQueryLevels(a); }",
        modes, COUNT_OF(modes));
}

/* ---- Random control flow ---- */

struct writing {
    char text[1 << 15];
    uint64_t seed;
};

static void put(struct writing *writing, const char *text)
{
    size_t length = strlen(writing->text);
    assert_true(length + strlen(text) < sizeof writing->text);
    memcpy(writing->text + length, text, strlen(text) + 1);
}

#define PUT_ONE_OF(writing, ...) put(writing, RANDOM_ITEM(&(writing)->seed, ((const char *[]){__VA_ARGS__})))

struct surroundings {
    unsigned depth;
    bool breakable, in_loop;
};

static void put_statement(struct writing *writing, struct surroundings around);

/* The specialiser knows the value of `(n & 0)`, and the compiler does not. */
static void put_switch(struct writing *writing, struct surroundings around)
{
    static const char *const labels[] = {"case 0:", "case 1:", "default:", "case 2:"};
    PUT_ONE_OF(writing, "switch (n) {", "switch (n & 0) {", "switch (1) {", "switch (7) {");
    around.breakable = true;
    uint32_t first = random_below(&writing->seed, COUNT_OF(labels));
    for (uint32_t left = 1 + random_below(&writing->seed, COUNT_OF(labels)); left > 0; left--) {
        put(writing, labels[(first + left) % COUNT_OF(labels)]);
        for (uint32_t count = random_below(&writing->seed, 3) + (left == 1); count > 0; count--)
            put_statement(writing, around);
    }
    put(writing, "}\n");
}

static void put_statement(struct writing *writing, struct surroundings around)
{
    uint32_t choice = random_below(&writing->seed, around.depth++ < 3 ? 9 : 4);
    if (choice == 0 && around.breakable) {
        put(writing, "break;");
    } else if (choice == 1 && around.in_loop) {
        put(writing, "continue;");
    } else if (choice < 4) {
        PUT_ONE_OF(writing, "gl_FragColor.x++;", "gl_FragColor.y++;", "gl_FragColor.z++;", "return;", "discard;");
    } else if (choice < 6) {
        PUT_ONE_OF(writing, "if (n > 0) {", "if ((n & 0) == 0) {", "if ((n & 0) != 0) {");
        put_statement(writing, around);
        put(writing, "} else {");
        put_statement(writing, around);
        put(writing, "}\n");
    } else if (choice == 6) {
        PUT_ONE_OF(writing, "for (int i = 0; i < n; i++) {", "while ((n & 0) == 0) {");
        around.breakable = around.in_loop = true;
        put_statement(writing, around);
        put_statement(writing, around);
        put(writing, "}\n");
    } else {
        put_switch(writing, around);
    }
}

TEST(switches_and_loops_stay_structured_whatever_is_decided)
{
    static struct writing writing = {.seed = 1};
    for (int round = 0; round < 60; round++) {
        writing.text[0] = '\0';
        put(&writing, "#version 330\nuniform int n;\nvoid main() {\n");
        for (int i = 0; i < 3; i++)
            put_switch(&writing, (struct surroundings){0});
        put(&writing, "}");
        check_fragment_shader(writing.text, (uint32_t[]){0}, 1);
    }
}

int main(void)
{
    compiler = load_compiler_module();
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_type_of_sampler_is_valid_in_each_mode),
        cmocka_unit_test(switches_and_loops_stay_structured_whatever_is_decided),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
