#include "translate/computed/scratch.h"

#include "translate/shader/expansion.h"

enum { VECTOR_WORDS = 4, RECORD_VECTORS = sizeof(struct expansion_record) / sizeof(vec4) };

_Static_assert(SCRATCH_HEADER_WORDS * sizeof(uint32_t) % sizeof(struct expansion_record) == 0, "records follow it");
_Static_assert(SCRATCH_ATTRIBUTES + VECTOR_WORDS * (GPU_MAX_VERTEX_INPUTS + 1) <= SCRATCH_HEADER_WORDS, "all fit");

uint32_t scratch_most_yield(const struct scratch_shape *shape)
{
    uint32_t corners = geometry_output_corners(shape->geometry);
    if (!shape->geometry.input_vertices)
        return 1;
    return shape->geometry.max_vertices < corners ? 0 : shape->geometry.max_vertices - corners + 1;
}

size_t scratch_lay_out(struct scratch_header *header, const struct scratch_shape *shape, uint32_t primitives)
{
    uint32_t *words = header->words;
    bool has_geometry = shape->geometry.input_vertices;
    uint32_t room = has_geometry ? shape->geometry.max_vertices : shape->input_corners;
    uint32_t corners = has_geometry ? geometry_output_corners(shape->geometry) : shape->input_corners;
    uint32_t records = primitives * scratch_most_yield(shape) * shape->records_each;
    uint32_t slots = primitives * shape->input_corners;

    words[SCRATCH_MOST_PRIMITIVES] = words[SCRATCH_PRIMITIVES] = primitives;
    words[SCRATCH_INPUT_CORNERS] = shape->input_corners;
    words[SCRATCH_INPUT_VECTORS] = shape->input_vectors;
    words[SCRATCH_HAS_GEOMETRY] = has_geometry;
    words[SCRATCH_OUTPUT_VECTORS] = has_geometry ? shape->emitted_vectors : shape->vertex_vectors;
    words[SCRATCH_OUTPUTS_EACH] = room;
    words[SCRATCH_OUTPUT_CORNERS] = corners;
    words[SCRATCH_RECORDS_EACH] = shape->records_each;

    uint32_t end = SCRATCH_HEADER_WORDS / VECTOR_WORDS + records * RECORD_VECTORS;
    words[SCRATCH_INPUTS] = end;
    end += slots * shape->input_vectors;
    words[SCRATCH_VERTICES] = words[SCRATCH_OUTPUTS] = end;
    end += slots * shape->vertex_vectors;
    if (!has_geometry)
        return (size_t)end * sizeof(vec4);
    words[SCRATCH_OUTPUTS] = end;
    words[SCRATCH_YIELDS] = VECTOR_WORDS * (end + primitives * room * shape->emitted_vectors);
    words[SCRATCH_ENDS] = words[SCRATCH_YIELDS] + 2 * primitives;
    return ((size_t)words[SCRATCH_ENDS] + (size_t)primitives * room) * sizeof(uint32_t);
}

uint32_t scratch_most_primitives(const struct scratch_shape *shape)
{
    struct scratch_header header;
    size_t each = scratch_lay_out(&header, shape, 1) - sizeof header;
    return (uint32_t)((MOST_SCRATCH_BYTES - sizeof header) / each);
}

uint32_t scratch_fetch_format(VkFormat format)
{
    /* Vulkan numbers the formats of one layout in a run, with their kinds in one order. */
    static const uint16_t kinds[] = {
        FETCH_NORMALIZED, FETCH_NORMALIZED | FETCH_SIGNED, 0,           FETCH_SIGNED,
        FETCH_INTEGER,    FETCH_INTEGER | FETCH_SIGNED,    FETCH_FLOAT,
    };
    enum { FROM_UINT = 4, FROM_FLOAT = 6 };
    static const struct {
        uint8_t first_format, first_kind, bits, count;
        bool bgra;
    } runs[] = {
        {VK_FORMAT_R8_UNORM, 0, 8, 1, false},
        {VK_FORMAT_R8G8_UNORM, 0, 8, 2, false},
        {VK_FORMAT_R8G8B8_UNORM, 0, 8, 3, false},
        {VK_FORMAT_R8G8B8A8_UNORM, 0, 8, 4, false},
        {VK_FORMAT_B8G8R8A8_UNORM, 0, 8, 4, true},
        {VK_FORMAT_A2R10G10B10_UNORM_PACK32, 0, 10, 4, true},
        {VK_FORMAT_A2B10G10R10_UNORM_PACK32, 0, 10, 4, false},
        {VK_FORMAT_R16_UNORM, 0, 16, 1, false},
        {VK_FORMAT_R16G16_UNORM, 0, 16, 2, false},
        {VK_FORMAT_R16G16B16_UNORM, 0, 16, 3, false},
        {VK_FORMAT_R16G16B16A16_UNORM, 0, 16, 4, false},
        {VK_FORMAT_R32_UINT, FROM_UINT, 32, 1, false},
        {VK_FORMAT_R32G32_UINT, FROM_UINT, 32, 2, false},
        {VK_FORMAT_R32G32B32_UINT, FROM_UINT, 32, 3, false},
        {VK_FORMAT_R32G32B32A32_UINT, FROM_UINT, 32, 4, false},
        {VK_FORMAT_B10G11R11_UFLOAT_PACK32, FROM_FLOAT, 11, 3, false},
    };
    size_t row = COUNT_OF(runs) - 1;
    while (row > 0 && runs[row].first_format > format)
        row--;
    return kinds[runs[row].first_kind + format - runs[row].first_format] | runs[row].bits |
           (uint32_t)runs[row].count << FETCH_COUNT_SHIFT | (runs[row].bgra ? FETCH_BGRA : 0);
}
