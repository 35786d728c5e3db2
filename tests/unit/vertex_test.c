/* Primitive lists, index scans and the grouping of vertex arrays. */
#include "tests/support/unit.h"
#include "translate/vertex/index_range.h"
#include "translate/vertex/vertex_layout.h"
#include "translate/vertex/weld.h"

#include <stdlib.h>
#include <string.h>

static void check_list(GLenum mode, uint32_t count, enum provoking_order order, const char *expected)
{
    uint32_t list[32] = {0};
    char digits[33] = {0};
    primitive_write_list(list, mode, (struct index_source){.count = count}, '0', order);
    for (size_t i = 0; i < 32; i++)
        digits[i] = (char)list[i];
    assert_string_equal(digits, expected);
    assert_int_equal(primitive_list_length(mode, count), strlen(expected));
}

TEST(lists_keep_winding_and_put_the_provoking_vertex_where_the_device_reads_it)
{
    check_list(GL_TRIANGLE_STRIP, 4, PROVOKE_LAST, "012213");
    check_list(GL_TRIANGLE_STRIP, 4, PROVOKE_FIRST, "012132");
    check_list(GL_TRIANGLE_STRIP, 4, PROVOKE_LAST_AS_FIRST, "201321");
    check_list(GL_TRIANGLE_FAN, 4, PROVOKE_FIRST, "120230");
    check_list(GL_POLYGON, 4, PROVOKE_LAST, "120230");
    check_list(GL_POLYGON, 4, PROVOKE_LAST_AS_FIRST, "012023");
    check_list(GL_QUADS, 7, PROVOKE_LAST, "013123");
    check_list(GL_QUAD_STRIP, 5, PROVOKE_LAST_AS_FIRST, "320301");
    check_list(GL_LINE_LOOP, 3, PROVOKE_LAST, "011220");
    check_list(GL_LINES, 3, PROVOKE_LAST_AS_FIRST, "10");
}

TEST(too_few_vertices_make_no_primitive)
{
    for (GLenum mode = GL_LINES; mode <= GL_POLYGON; mode++)
        check_list(mode, mode < GL_TRIANGLES ? 1 : 2, PROVOKE_LAST, "");
}

TEST(vector_scan_agrees_with_the_portable_one)
{
    uint64_t seed = 1;
    uint8_t bytes[1024];
    for (int round = 0; round < 500; round++) {
        for (size_t i = 0; i < sizeof bytes; i++)
            bytes[i] = (uint8_t)random_below(&seed, 256);
        struct index_source source = {bytes + round % 7, 1U << round % 3, 1 + random_below(&seed, 250)};
        struct index_range fast = index_range_scan(source);
        struct index_range portable = index_range_scan_portable(source);
        assert_memory_equal(&fast, &portable, sizeof fast);
    }
}

TEST(interleaved_arrays_share_a_binding_and_the_rest_get_their_own)
{
    static struct gpu_capabilities capabilities;
    capabilities.vertex_format[VK_FORMAT_R32G32_SFLOAT] = true;
    static const float memory[64];
    const uint8_t *bytes = (const uint8_t *)memory;
    struct vertex_array arrays[ATTRIBUTE_COUNT] = {
        [ATTRIBUTE_POSITION] = {bytes + 8, .format = {.type = GL_FLOAT, .size = 2}, .stride = 16, .step = 16},
        [ATTRIBUTE_NORMAL] = {bytes + 64, .format = {.type = GL_DOUBLE, .size = 3}, .stride = 0, .step = 24},
        [ATTRIBUTE_TEX_COORD_0] = {bytes, .format = {.type = GL_FLOAT, .size = 2}, .stride = 16, .step = 16},
    };
    attribute_mask enabled = 3 | ATTRIBUTE_BIT(ATTRIBUTE_TEX_COORD_0);
    struct shader_inputs shader = {enabled | ATTRIBUTE_BIT(ATTRIBUTE_COLOR),
                                   .locations = {0, 1, 2, [ATTRIBUTE_TEX_COORD_0] = 8}};
    struct array_plan plan;
    struct gpu_vertex_description description;
    plan_arrays(arrays, enabled, &shader, &capabilities, &plan, &description);

    assert_int_equal(plan.group_count, 2);
    assert_ptr_equal(plan.groups[0].pointer, bytes);
    assert_int_equal(plan.groups[0].width, 16);
    assert_int_equal(description.attributes[0].offset, 8);
    assert_true(plan.groups[1].converted);
    assert_int_equal(plan.constants, ATTRIBUTE_BIT(ATTRIBUTE_COLOR));
    assert_int_equal(description.per_instance, 1 << 2);
}

TEST(vertices_weld_only_if_every_attribute_is_equal)
{
    enum { COUNT = 500, WIDTH = 2 };
    vec4 vertices[COUNT][WIDTH] = {0};
    uint64_t seed = 1;
    for (size_t i = 0; i < COUNT; i++) {
        vertices[i][0].x = (float)random_below(&seed, 20);
        vertices[i][1].w = (float)random_below(&seed, 10);
    }
    uint32_t distinct = 0;
    uint32_t *numbers = weld_vertices(vertices[0], WIDTH, COUNT, &distinct);
    uint32_t next = 0;
    for (size_t i = 0; i < COUNT; i++) {
        assert_in_range(numbers[i], 0, next);
        next += numbers[i] == next;
        for (size_t k = 0; k < i; k++) {
            bool equal = vertices[i][0].x == vertices[k][0].x && vertices[i][1].w == vertices[k][1].w;
            assert_int_equal(numbers[i] == numbers[k], equal);
        }
    }
    assert_int_equal(distinct, next);
    free(numbers);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(lists_keep_winding_and_put_the_provoking_vertex_where_the_device_reads_it),
        cmocka_unit_test(too_few_vertices_make_no_primitive),
        cmocka_unit_test(vector_scan_agrees_with_the_portable_one),
        cmocka_unit_test(interleaved_arrays_share_a_binding_and_the_rest_get_their_own),
        cmocka_unit_test(vertices_weld_only_if_every_attribute_is_equal),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
