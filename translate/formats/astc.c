/* ASTC blocks of low dynamic range, as appendix C.2 of KHR_texture_compression_astc_hdr lays them out. A block has up
 * to four partitions with two ends each, and a grid of weights that is stretched over its texels. */
#include "translate/formats/astc_ends.h"
#include "translate/formats/astc_sequence.h"

#include <string.h>

enum { MOST_WEIGHTS = 64, MOST_PARTITIONS = 4, MOST_COLOR_VALUES = 18, LONGEST_SIDE = 12, NO_CHANNEL = 4 };

static const uint8_t error_color[4] = {255, 0, 255, 255};

struct grid {
    unsigned width, height, planes, range;
    uint8_t weights[MOST_WEIGHTS + 2 * (LONGEST_SIDE + 1)]; /* with room for the neighbours of the last */
};

struct partitions {
    unsigned count, seed;
    unsigned second_plane_channel;
    bool valid[MOST_PARTITIONS];
    struct astc_color ends[MOST_PARTITIONS][2];
};

/* Section C.2.10. A reserved mode gives a grid with no weights. */
static struct grid grid_of_mode(unsigned mode)
{
    unsigned a = mode >> 5 & 3;
    unsigned b = mode >> 7 & 3;
    unsigned flags = mode >> 9 & 3;
    const unsigned sizes[8][2] = {
        {b + 4, a + 2}, {b + 8, a + 2}, {a + 2, b + 8},     {b < 2 ? a + 2 : b, b < 2 ? b + 6 : a + 2},
        {12, a + 2},    {a + 2, 12},    {a + 6, flags + 6}, {a == 0 ? 6 : a == 1 ? 10 : 0, a == 0 ? 10 : 6},
    };
    unsigned layout = mode & 3 ? mode >> 2 & 3 : 4 + b;
    unsigned precision = (mode & 3 ? mode & 3 : mode >> 2 & 3) << 1 | (mode >> 4 & 1);
    if (precision < 2)
        return (struct grid){0};
    if (layout == 6)
        flags = 0;
    return (struct grid){sizes[layout][0], sizes[layout][1], 1 + (flags >> 1), precision - 2 + 6 * (flags & 1), {0}};
}

static uint64_t reversed(uint64_t word)
{
    word = (word & 0x5555555555555555) << 1 | (word >> 1 & 0x5555555555555555);
    word = (word & 0x3333333333333333) << 2 | (word >> 2 & 0x3333333333333333);
    return __builtin_bswap64((word & 0x0F0F0F0F0F0F0F0F) << 4 | (word >> 4 & 0x0F0F0F0F0F0F0F0F));
}

/* Returns how many bits the weights take from the top of the block, or 0 if the grid is not a legal one. */
static unsigned read_grid(const struct block_bits *bits, struct block_shape shape, struct grid *grid)
{
    *grid = grid_of_mode(bits_at(bits, 0, 11));
    unsigned count = grid->width * grid->height * grid->planes;
    unsigned length = astc_sequence_bits(grid->range, count);
    if (count > MOST_WEIGHTS || length < 24 || length > 96 || grid->width > shape.width || grid->height > shape.height)
        return 0;
    struct block_bits downwards = {reversed(bits->high), reversed(bits->low), 0};
    astc_take_weights(&downwards, grid->range, count, grid->weights);
    return length;
}

/* Section C.2.11. What does not fit at the start of the block lies just below `top`, which then moves down. */
static void take_end_modes(struct block_bits *bits, unsigned count, unsigned *top, unsigned modes[MOST_PARTITIONS])
{
    unsigned classes = count > 1 ? bits_take(bits, 2) : 0;
    unsigned fields = bits_take(bits, 4);
    if (classes) {
        *top -= 3 * count - 4;
        fields |= bits_at(bits, *top, 3 * count - 4) << 4;
    }
    for (unsigned i = 0; i < count; i++)
        modes[i] = classes ? (classes - 1 + (fields >> i & 1)) * 4 + (fields >> (count + 2 * i) & 3) : fields;
}

/* The colours take the finest range that fits below `top`. Returns false if the block is not a legal one. */
static bool read_partitions(struct block_bits bits, unsigned top, unsigned planes, struct partitions *partitions)
{
    bits.position = 11;
    partitions->count = bits_take(&bits, 2) + 1;
    partitions->seed = bits_take(&bits, partitions->count > 1 ? 10 : 0);
    unsigned modes[MOST_PARTITIONS] = {0};
    take_end_modes(&bits, partitions->count, &top, modes);
    top -= planes > 1 ? 2 : 0;
    partitions->second_plane_channel = planes > 1 ? bits_at(&bits, top, 2) : NO_CHANNEL;

    unsigned count = 0;
    for (size_t i = 0; i < partitions->count; i++)
        count += astc_end_values(modes[i]);
    unsigned range = ASTC_RANGE_OF_256;
    while (range >= ASTC_RANGE_OF_6 && bits.position + astc_sequence_bits(range, count) > top)
        range--;
    if (range < ASTC_RANGE_OF_6 || count > MOST_COLOR_VALUES || (planes > 1 && partitions->count == MOST_PARTITIONS))
        return false;
    uint8_t values[MOST_COLOR_VALUES];
    astc_take_colors(&bits, range, count, values);
    for (size_t i = 0, first = 0; i < partitions->count; first += astc_end_values(modes[i++]))
        partitions->valid[i] = astc_make_ends(modes[i], &values[first], partitions->ends[i]);
    return true;
}

static uint32_t scramble(uint32_t number)
{
    number = (number ^ number >> 15) * 0xEEDE0891;
    number = (number ^ number >> 5) * 0x10001;
    number ^= number >> 7;
    number ^= number >> 3;
    number ^= number << 6;
    return number ^ number >> 17;
}

/* Section C.2.21. Each partition has a sawtooth across the block, and a texel belongs to the one that is highest. */
static unsigned partition_at(const struct partitions *partitions, unsigned x, unsigned y)
{
    if (partitions->count == 1)
        return 0;
    uint32_t noise = scramble(partitions->seed + 1024 * (partitions->count - 1));
    unsigned shifts[2] = {partitions->count == 3 ? 6 : 5, partitions->seed & 2 ? 4 : 5};
    unsigned odd = partitions->seed & 1;
    unsigned highest = 0;
    unsigned winner = 0;
    for (unsigned i = 0; i < partitions->count; i++) {
        unsigned across = noise >> (8 * i) & 15;
        unsigned up = noise >> (8 * i + 4) & 15;
        unsigned height =
            (x * (across * across >> shifts[odd]) + y * (up * up >> shifts[!odd]) + (noise >> (14 - 4 * i))) % 64;
        winner = height > highest ? i : winner;
        highest = height > highest ? height : highest;
    }
    return winner;
}

/* Section C.2.18: where a texel lies in the grid, in 16ths. */
static unsigned grid_position(unsigned texel, unsigned texels, unsigned weights)
{
    return ((1024 + texels / 2) / (texels - 1) * texel * (weights - 1) + 32) / 64;
}

static int weight_at(const struct grid *grid, unsigned plane, unsigned x, unsigned y)
{
    size_t right = grid->planes;
    size_t above = (size_t)grid->width * grid->planes;
    const uint8_t *near = &grid->weights[y / 16 * above + x / 16 * right + plane];
    int across = (int)(x % 16);
    int up = (int)(y % 16);
    int both = (across * up + 8) / 16;
    return (near[0] * (16 - across - up + both) + near[right] * (across - both) + near[above] * (up - both) +
            near[above + right] * both + 8) /
           16;
}

static void interpolate(const struct astc_color ends[2], const int weights[2], unsigned second_plane_channel, bool srgb,
                        uint8_t texel[4])
{
    for (unsigned channel = 0; channel < 4; channel++) {
        int weight = weights[channel == second_plane_channel];
        int sum = ends[0].channels[channel] * (64 - weight) + ends[1].channels[channel] * weight;
        int wide = srgb && channel < 3 ? sum * 256 + 128 * 64 : sum * 257;
        texel[channel] = (uint8_t)((wide + 32) / 64 / 256);
    }
}

/* Section C.2.23: a block of one colour, which may say how far that colour reaches. */
static bool read_constant_color(const struct block_bits *bits, uint8_t color[4])
{
    enum { LOW_RANGE_HEADER = 0xDFC, UNBOUNDED = 0x1FFF };
    unsigned bounds[4];
    for (unsigned i = 0; i < 4; i++) {
        bounds[i] = bits_at(bits, 12 + 13 * i, 13);
        color[i] = (uint8_t)bits_at(bits, 72 + 16 * i, 8);
    }
    bool unbounded = (bounds[0] & bounds[1] & bounds[2] & bounds[3]) == UNBOUNDED;
    return bits_at(bits, 0, 12) == LOW_RANGE_HEADER && (unbounded || (bounds[0] < bounds[1] && bounds[2] < bounds[3]));
}

void astc_decode_block(const uint8_t *block, struct block_shape shape, bool srgb, struct texel_block *decoded)
{
    struct block_bits bits = bits_load(block);
    struct grid grid;
    struct partitions partitions = {0};
    unsigned weight_bits = read_grid(&bits, shape, &grid);
    if (!weight_bits || !read_partitions(bits, 128 - weight_bits, grid.planes, &partitions)) {
        uint8_t constant[4];
        const uint8_t *color = read_constant_color(&bits, constant) ? constant : error_color;
        for (size_t i = 0; i < (size_t)shape.width * shape.height; i++)
            memcpy(decoded->texels[i], color, sizeof constant);
        return;
    }
    unsigned spread = shape.width * shape.height < 31 ? 2 : 1;
    for (unsigned y = 0; y < shape.height; y++) {
        unsigned up = grid_position(y, shape.height, grid.height);
        for (unsigned x = 0; x < shape.width; x++) {
            uint8_t *texel = decoded->texels[y * shape.width + x];
            unsigned across = grid_position(x, shape.width, grid.width);
            unsigned partition = partition_at(&partitions, spread * x, spread * y);
            int weights[2] = {weight_at(&grid, 0, across, up), grid.planes > 1 ? weight_at(&grid, 1, across, up) : 0};
            if (partitions.valid[partition])
                interpolate(partitions.ends[partition], weights, partitions.second_plane_channel, srgb, texel);
            else
                memcpy(texel, error_color, sizeof error_color);
        }
    }
}
