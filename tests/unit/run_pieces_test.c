/* A run that is cut into pieces has the primitives of the whole. */
#include "tests/support/unit.h"
#include "translate/vertex/index_list.h"
#include "translate/vertex/pieces.h"

enum { LONGEST = 60, MOST = 12, ROOM = 6 * LONGEST };

static size_t list_run(uint32_t *to, GLenum mode, struct index_source source)
{
    struct index_list list = {mode, source, .order = PROVOKE_LAST, .with_neighbours = true};
    index_list_write(to, &list, 0);
    return (size_t)index_list_length(&list);
}

static size_t list_in_pieces(uint32_t *to, GLenum mode, uint32_t length)
{
    size_t count = 0;
    for (uint32_t start = 0; start < length;) {
        struct run_piece piece = run_piece_at(mode, length, start, MOST);
        uint32_t vertices[LONGEST];
        for (uint32_t i = 0; i < run_piece_length(&piece); i++)
            vertices[i] = run_piece_vertex(&piece, i);
        if (mode != GL_POLYGON && mode != GL_TRIANGLE_STRIP_ADJACENCY)
            assert_in_range(run_piece_length(&piece), 1, MOST + 2);
        count += list_run(to + count, piece.mode, (struct index_source){vertices, 4, run_piece_length(&piece)});
        start = piece.next;
    }
    return count;
}

TEST(pieces_list_the_same_primitives_in_every_mode)
{
    for (GLenum mode = GL_POINTS; mode <= GL_TRIANGLE_STRIP_ADJACENCY; mode++) {
        for (uint32_t length = 0; length <= LONGEST; length++) {
            uint32_t whole[ROOM];
            uint32_t joined[ROOM];
            size_t count = list_run(whole, mode, (struct index_source){.count = length});
            assert_int_equal(list_in_pieces(joined, mode, length), count);
            assert_memory_equal(joined, whole, count * sizeof *whole);
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(pieces_list_the_same_primitives_in_every_mode)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
