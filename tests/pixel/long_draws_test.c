/* Draws with more vertices than one block, or than a device's indices can name. */
#include "tests/support/fixture.h"

#include <stdlib.h>

enum { FAR_VERTEX = (1 << 24) + 5 };
static const uint32_t WHITE = 0xFFFFFFFF;

/* Outlines are expanded on every device. Only the last triangle has an area, and it needs the fan's first vertex. */
TEST(a_long_fan_keeps_its_first_vertex_in_every_piece)
{
    enum { COUNT = 200000 };
    int16_t(*corners)[2] = calloc(COUNT, sizeof *corners);
    assert_non_null(corners);
    for (int i = 0; i < COUNT; i++)
        corners[i][0] = corners[i][1] = i == 0 ? 4 : -100;
    corners[COUNT - 1][0] = 100;
    corners[COUNT - 1][1] = 4;
    use_pixel_coordinates();
    glTranslatef(0.5F, 0.5F, 0);
    glEnable(GL_CULL_FACE);
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    glVertexPointer(2, GL_SHORT, 0, corners);
    glEnableClientState(GL_VERTEX_ARRAY);
    glClear(GL_COLOR_BUFFER_BIT);
    glDrawArrays(GL_TRIANGLE_FAN, 0, COUNT);
    free(corners);
    assert_color(20, 4, WHITE);
    assert_color(20, 5, 0);
}

TEST(an_index_may_be_above_two_to_the_24th)
{
    static const int16_t triangle[] = {0, 0, SIZE, 0, 0, SIZE};
    static const uint32_t indices[] = {FAR_VERTEX, FAR_VERTEX + 1, FAR_VERTEX + 2};
    GLuint buffer;
    glGenBuffers(1, &buffer);
    glBindBuffer(GL_ARRAY_BUFFER, buffer);
    glBufferData(GL_ARRAY_BUFFER, FAR_VERTEX * sizeof(int16_t[2]) + sizeof triangle, NULL, GL_STATIC_DRAW);
    glBufferSubData(GL_ARRAY_BUFFER, FAR_VERTEX * sizeof(int16_t[2]), sizeof triangle, triangle);
    use_pixel_coordinates();
    glVertexPointer(2, GL_SHORT, 0, NULL);
    glEnableClientState(GL_VERTEX_ARRAY);
    glClear(GL_COLOR_BUFFER_BIT);
    glDrawElements(GL_TRIANGLES, 3, GL_UNSIGNED_INT, indices);
    assert_color(2, 2, WHITE);
    glClear(GL_COLOR_BUFFER_BIT);
    glDrawArrays(GL_TRIANGLES, FAR_VERTEX, 3);
    assert_color(2, 2, WHITE);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        GL_TEST(a_long_fan_keeps_its_first_vertex_in_every_piece),
        GL_TEST(an_index_may_be_above_two_to_the_24th),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
