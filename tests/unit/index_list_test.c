/* Restarts, adjacency, the modes that a draw may have, and the array formats of OpenGL 3. */
#include "tests/support/unit.h"
#include "translate/vertex/index_list.h"
#include "translate/vertex/mode_sets.h"
#include "translate/vertex/vertex_format.h"

#include <string.h>

/* Each character is an index, and a bar restarts. */
static void check_list(struct index_list list, const char *indices, const char *expected)
{
    uint32_t written[40] = {0};
    char text[41] = {0};
    list.source = (struct index_source){indices, 1, (uint32_t)strlen(indices)};
    list.restart = (struct restart){true, '|'};
    index_list_write(written, &list, 0);
    for (size_t i = 0; i < COUNT_OF(written); i++)
        text[i] = (char)written[i];
    assert_string_equal(text, expected);
    assert_int_equal(index_list_length(&list), strlen(expected));
}

TEST(a_restart_begins_the_primitive_anew_and_drops_what_is_unfinished)
{
    check_list((struct index_list){.mode = GL_TRIANGLE_STRIP}, "abc|defg||h", "abcdeffeg");
    check_list((struct index_list){.mode = GL_LINE_LOOP}, "|abc|de|", "abbccadeed");
    check_list((struct index_list){.mode = GL_TRIANGLES}, "ab|cdef|ghi", "cdeghi");
    check_list((struct index_list){.mode = GL_POINTS}, "|||", "");
}

TEST(a_geometry_shader_gets_each_primitive_with_its_neighbours)
{
    struct index_list strip = {.mode = GL_TRIANGLE_STRIP_ADJACENCY, .with_neighbours = true};
    check_list(strip, "1234567", "123654");
    check_list(strip, "12345678", "123754513678");
    check_list(strip, "123456789A", "123754513679537A98");
    check_list((struct index_list){.mode = GL_LINE_STRIP_ADJACENCY, .with_neighbours = true}, "abcde|fgh", "abcdbcde");
}

TEST(without_a_geometry_shader_the_neighbours_are_dropped)
{
    check_list((struct index_list){.mode = GL_LINES_ADJACENCY}, "abcdefghi", "bcfg");
    check_list((struct index_list){.mode = GL_TRIANGLES_ADJACENCY}, "abcdef", "ace");
    check_list((struct index_list){.mode = GL_TRIANGLE_STRIP_ADJACENCY}, "12345678", "135537");
    check_list((struct index_list){GL_TRIANGLE_STRIP_ADJACENCY, .order = PROVOKE_FIRST}, "12345678", "135375");
    check_list((struct index_list){GL_TRIANGLE_STRIP_ADJACENCY, .order = PROVOKE_LAST_AS_FIRST}, "12345678", "513753");
}

TEST(the_range_of_indices_leaves_out_the_restart_index)
{
    const uint16_t indices[] = {0xFFFF, 7, 9, 0xFFFF, 3};
    struct restart restart = {true, largest_index(2)};
    struct index_range range = restart_scan_range((struct index_source){indices, 2, 5}, restart);
    assert_int_equal(range.lowest, 3);
    assert_int_equal(range.highest, 9);
    range = restart_scan_range((struct index_source){indices, 2, 1}, restart);
    assert_true(range.lowest > range.highest);
}

TEST(only_desktop_gl_captures_strips_and_no_geometry_shader_takes_quads)
{
    assert_true(mode_set_has(modes_for_capture(GL_TRIANGLES, API_GL), GL_QUAD_STRIP));
    assert_false(mode_set_has(modes_for_capture(GL_TRIANGLES, API_ES2 | API_ES3), GL_TRIANGLE_STRIP));
    assert_false(mode_set_has(modes_for_geometry_input(GL_TRIANGLES), GL_QUADS));
    assert_false(mode_set_has(ALL_MODES, GL_PATCHES));
}

TEST(packed_words_and_integers_convert_with_their_signs)
{
    const uint32_t word = 2U << 30 | 0x200 << 20 | 0x3FF << 10 | 0x1FF;
    vec4 value;
    array_convert((struct array_format){.type = GL_INT_2_10_10_10_REV, .size = 4}, (const uint8_t *)&word, 0, 1, &value,
                  1);
    assert_memory_equal(value.v, ((const float[]){511, -1, -512, -2}), sizeof value);
    array_convert((struct array_format){GL_INT_2_10_10_10_REV, 4, .normalized = true, .bgra = true},
                  (const uint8_t *)&word, 0, 1, &value, 1);
    assert_memory_equal(value.v, ((const float[]){-1, -1.0F / 511, 1, -1}), sizeof value);
    const int16_t shorts[] = {-2, 300};
    array_convert((struct array_format){GL_SHORT, 2, .integer = true}, (const uint8_t *)shorts, 0, 1, &value, 1);
    assert_memory_equal(value.v, ((const int32_t[]){-2, 300, 0, 1}), sizeof value);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_restart_begins_the_primitive_anew_and_drops_what_is_unfinished),
        cmocka_unit_test(a_geometry_shader_gets_each_primitive_with_its_neighbours),
        cmocka_unit_test(without_a_geometry_shader_the_neighbours_are_dropped),
        cmocka_unit_test(the_range_of_indices_leaves_out_the_restart_index),
        cmocka_unit_test(only_desktop_gl_captures_strips_and_no_geometry_shader_takes_quads),
        cmocka_unit_test(packed_words_and_integers_convert_with_their_signs),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
