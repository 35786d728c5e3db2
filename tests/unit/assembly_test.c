#include "tests/support/unit.h"
#include "tests/support/valid_spirv.h"
#include "translate/assembly/assembly.h"

#include <stdlib.h>
#include <string.h>

#define VERTEX "!!ARBvp1.0\n"
#define FRAGMENT "!!ARBfp1.0\n"

static struct assembly_source source_of(const char *text, size_t length)
{
    return (struct assembly_source){text[5] == 'v' ? GPU_VERTEX_STAGE : GPU_FRAGMENT_STAGE, text, length, 4, true};
}

static struct assembly_translation translate(const char *text)
{
    struct assembly_source source = source_of(text, strlen(text));
    struct assembly_translation translation;
    struct assembly_error error;
    if (!assembly_translate(&source, &translation, &error))
        fail_msg("%s", error.message);
    assert_true(spirv_is_valid(translation.code.spirv, translation.code.spirv_words));
    return translation;
}

TEST(errors_point_at_their_cause)
{
    /* The text, and what is left of it at the error. */
    static const char *const cases[][2] = {
        {VERTEX "MOV result.color, vertex.color END", "END"},
        {VERTEX "MOV result.color, vertex.color;", ""},
        {VERTEX "TEMP a, a; END", "a; END"},
        {VERTEX "TEMP MOV; END", "MOV; END"},
        {VERTEX "MOV result.color, b; END", "b; END"},
        {VERTEX "TEMP a; MOV a.yx, a; END", "yx, a; END"},
        {VERTEX "TEMP a; MOV a, a.rgba; END", "rgba; END"},
        {VERTEX "TEMP a; RCP a, a.xxxx; END", "xxxx; END"},
        {VERTEX "TEMP a; MOV_SAT a, a; END", "MOV_SAT a, a; END"},
        {VERTEX "PARAM p[3] = {1, 2}; END", "3] = {1, 2}; END"},
        {VERTEX "PARAM p[] = {1}; MOV result.color, p[1]; END", "1]; END"},
        {VERTEX "PARAM p = program.env[256]; END", "256]; END"},
        {VERTEX "PARAM p = state.depth.range; END", "depth.range; END"},
        {VERTEX "ATTRIB a = vertex.normal; ATTRIB b = vertex.attrib[2]; END", "vertex.attrib[2]; END"},
        {VERTEX "OPTION ARB_position_invariant; MOV result.position, 1; END", "result.position, 1; END"},
        {VERTEX "ADDRESS a; PARAM p[] = {program.env[0], program.env[0]}; MOV result.color, p[a.x]; END", ""},
        {FRAGMENT "TEMP a; MOV a, a.xyba; END", "xyba; END"},
        {FRAGMENT "OPTION ARB_fog_exp; OPTION ARB_fog_linear; END", "ARB_fog_linear; END"},
        {FRAGMENT "TEMP a; TEX a, a, texture, 2D; TEX a, a, texture[0], 3D; END", "3D; END"},
        {FRAGMENT "TEMP a; TEX a, a, texture, SHADOW2D; END", "SHADOW2D; END"},
        {FRAGMENT "MOV result.color[1], 1; END", "[1], 1; END"},
        {FRAGMENT "OPTION ARB_draw_buffers; MOV result.color[4], 1; END", "4], 1; END"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct assembly_source source = source_of(cases[i][0], strlen(cases[i][0]));
        struct assembly_translation translation;
        struct assembly_error error;
        assert_false(assembly_translate(&source, &translation, &error));
        assert_string_equal(cases[i][0] + error.position, cases[i][1]);
        assert_true(error.message[0]);
    }
}

TEST(numbers_have_every_form)
{
    struct assembly_translation translation =
        translate(VERTEX "ADDRESS a; PARAM p[] = {{1., .5, -2e3, 12.5E-1}, 1e999, {0.000123456789}};"
                         "MOV result.color, p[a.x]; END");
    assert_memory_equal(translation.uniforms[0].v, ((float[]){1, 0.5F, -2000, 1.25F}), sizeof(vec4));
    assert_true(translation.uniforms[1].w == 0x1.fffffep127F);
    assert_memory_equal(translation.uniforms[2].v, ((float[]){0.000123456789F, 0, 0, 1}), sizeof(vec4));
    assembly_translation_free(&translation);
}

TEST(only_what_is_read_takes_a_slot)
{
    struct assembly_translation translation = translate(
        VERTEX "PARAM all[] = {program.env[0..99]}; TEMP t;"
               "MAD t, all[7], program.env[7], 2; ADD t, all[3], state.matrix.texture[2].invtrans.row[1]; END");
    assert_int_equal(translation.uniform_vectors, 3);
    assert_int_equal(translation.usage.parameters, 102);
    assert_int_equal(translation.slot_counts[BANK_ENV], 2);
    assert_int_equal(translation.slots[BANK_ENV][0].index, 3);
    assert_int_equal(translation.state_binding_count, 1);
    struct state_binding expected = {STATE_TEXTURE_MATRIX, 2, 1, MATRIX_INVERSE | MATRIX_TRANSPOSE, 2};
    assert_memory_equal(translation.state_bindings, &expected, sizeof expected);
    assembly_translation_free(&translation);
}

static const char busy_fragment_program[] =
    FRAGMENT "OPTION ARB_fog_exp; OPTION ARB_draw_buffers; TEMP a, b; PARAM p[] = {program.local[1..2], -3};\n"
             "TEX a, fragment.texcoord[3], texture[9], CUBE; # dependent\n TXP_SAT b.ra, -a.bgra, texture[2], RECT;"
             "SWZ result.color[2], b, -1, 0, x, -w; LRP result.depth.z, p[1], state.light[1].half, {1}.x; KIL a; END";

static const char busy_vertex_program[] =
    VERTEX "ADDRESS a; PARAM m[] = {state.matrix.mvp, 2.5e1}; ATTRIB n = vertex.normal; ALIAS o = n; TEMP t;\n"
           "ARL a.x, o.y; DP4 result.position.x, m[a.x - 1], vertex.attrib[0]; LIT result.color.back.secondary, t; END";

TEST(a_stage_says_what_it_uses)
{
    struct assembly_translation translation = translate(busy_fragment_program);
    assert_int_equal(translation.code.varyings, 1 << VARYING_FOG_COORD | 1 << (VARYING_TEX_COORD_0 + 3));
    assert_int_equal(translation.code.frag_data, 1 << 2);
    assert_true(translation.code.writes_depth);
    assert_memory_equal(translation.sampler_units, ((uint8_t[]){9, 2}), 2);
    assert_int_equal(translation.code.samplers[1].target, TARGET_RECTANGLE);
    assert_int_equal(translation.usage.texture_instructions, 3);
    assert_int_equal(translation.usage.texture_indirections, 2);
    assembly_translation_free(&translation);

    translation = translate(busy_vertex_program);
    assert_int_equal(translation.code.attributes, ATTRIBUTE_BIT(ATTRIBUTE_POSITION) | ATTRIBUTE_BIT(ATTRIBUTE_NORMAL));
    assert_int_equal(translation.code.varyings, 1 << VARYING_BACK_SECONDARY_COLOR);
    assembly_translation_free(&translation);
}

TEST(damaged_programs_are_translated_or_refused)
{
    uint64_t seed = 4;
    for (int round = 0; round < 4000; round++) {
        const char *original = round % 2 ? busy_vertex_program : busy_fragment_program;
        uint32_t whole = (uint32_t)strlen(original);
        uint32_t length = round % 8 < 6 ? whole : 11 + random_below(&seed, whole - 11);
        char *text = malloc(length);
        assert_non_null(text);
        for (uint32_t i = 0; i < length; i++)
            text[i] = original[random_below(&seed, 100) ? i : random_below(&seed, whole)];
        struct assembly_source source = source_of(text, length);
        struct assembly_translation translation;
        struct assembly_error error;
        if (assembly_translate(&source, &translation, &error))
            assert_true(spirv_is_valid(translation.code.spirv, translation.code.spirv_words));
        else
            assert_true(error.position <= length && error.message[0]);
        assembly_translation_free(&translation);
        free(text);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(errors_point_at_their_cause),
        cmocka_unit_test(numbers_have_every_form),
        cmocka_unit_test(only_what_is_read_takes_a_slot),
        cmocka_unit_test(a_stage_says_what_it_uses),
        cmocka_unit_test(damaged_programs_are_translated_or_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
